package org.groverscope.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.groverscope.Fuzz;
import org.groverscope.hardware.PlatformType;
import org.groverscope.problem.Goal;
import org.groverscope.quantum.Diffusion;
import org.groverscope.scenario.Algorithm;
import org.groverscope.scenario.CouplingError;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Recursion;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.StepWidth;
import org.groverscope.slide.Document;
import org.groverscope.slide.Slide;
import org.groverscope.support.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioFilesTest {
  private static final Path VERSION_1 = Path.of("src/test/resources/scenarios/version-1.grover");

  @TempDir Path folder;

  @Test
  void version1StaysReadable() {
    Scenario scenario = ScenarioFiles.open(VERSION_1);
    assertThat(scenario)
        .isEqualTo(
            new Scenario(
                new Instance.Typed(
                    Stream.of("1.9", "1.7", "1.3", "0.9", "0.60").map(BigDecimal::new).toList(),
                    OptionalInt.of(9)),
                Optional.of(new BigDecimal("3.0")),
                Goal.BEST,
                7,
                StepWidth.parse("0.015625"),
                1000,
                Optional.empty(),
                false,
                new CouplingError.Given(List.of(0.1, -0.2, 0.0, 0.05, 0.0)),
                new Diffusion.Generalized(0.25),
                Algorithm.STANDARD,
                new Recursion(3, Optional.of(StepWidth.Named.CRITICAL), List.of(2, 3, 2)),
                OptionalInt.of(12)));
  }

  @Test
  void everyExampleSurvivesAFile() {
    Path file = folder.resolve("my example.grover");
    for (Examples.Example example : Examples.all()) {
      ScenarioFiles.save(Document.of(Slide.of(example.scenario())), file);
      assertThat(ScenarioFiles.open(file)).as(example.title()).isEqualTo(example.scenario());
    }
  }

  @Property(tries = 300, seed = "1")
  void everyDigitSurvives(@ForAll long seed) {
    Random random = new Random(seed);
    Instance instance =
        random.nextBoolean()
            ? new Instance.Drawn(2 + random.nextInt(12), 1 + random.nextInt(20))
            : new Instance.Typed(
                random
                    .longs(2 + random.nextInt(10), 1, 1_000_000)
                    .mapToObj(digits -> BigDecimal.valueOf(digits, random.nextInt(4)))
                    .toList(),
                OptionalInt.empty());
    Scenario scenario =
        Scenario.of(instance).toBuilder()
            .seed(random.nextInt(1_000_000))
            .gamma(StepWidth.parse(Double.toString(Math.pow(2, -12 * random.nextDouble()))))
            .rho(
                random.nextBoolean()
                    ? Double.POSITIVE_INFINITY
                    : Math.pow(10, 6 * random.nextDouble()))
            .echo(random.nextBoolean())
            .couplingError(new CouplingError.Gaussian(random.nextDouble()))
            .platform(
                Stream.of(PlatformType.values())
                    .skip(random.nextInt(6))
                    .findFirst()
                    .map(PlatformType::preset))
            .build();
    assertThat(ScenarioJson.read(ScenarioJson.write(scenario))).isEqualTo(scenario);
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void theLocaleChangesNothing(String tag) {
    Scenario scenario =
        ScenarioFiles.open(VERSION_1)
            .with(s -> s.platform(Optional.of(PlatformType.RYDBERG.preset())));
    String usual = ScenarioJson.write(scenario);
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertThat(ScenarioJson.write(scenario)).isEqualTo(usual);
      assertThat(ScenarioJson.read(usual)).isEqualTo(scenario);
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE"})
  void anEditorMayAddAByteOrderMark(String charset) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("edited.json"),
            "\uFEFF" + Files.readString(VERSION_1),
            Charset.forName(charset));
    assertThat(ScenarioFiles.looksLikeScenario(file)).isTrue();
    assertThat(ScenarioFiles.open(file)).isEqualTo(ScenarioFiles.open(VERSION_1));
  }

  @Test
  void commentsAndALastCommaAreAllowed() throws IOException {
    String edited = "// For Monday\n" + Files.readString(VERSION_1).replace("12\n", "12,\n");
    assertThat(ScenarioJson.read(edited)).isEqualTo(ScenarioFiles.open(VERSION_1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"19, 17", "{19, 17}", "{\"weights\": [19, 17]}"})
  void aListOfWeightsIsNoScenario(String text) throws IOException {
    assertThat(ScenarioFiles.looksLikeScenario(Files.writeString(folder.resolve("w.txt"), text)))
        .isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      value = {
        "\"version\": 1 → \"version\": 4 → format version 4, and this GroverScope reads up to 3",
        "groverscope-scenario → other → lacks the line",
        "\"seed\": 7, → \"seed\": 7 → damaged at line 11",
        "\"seed\" → \"sead\" → no setting \"sead\"",
        "\"seed\" → \"goal\" → Duplicate",
        "false → 0 → must be true or false",
        "1000.0 → -1 → cannot be −1",
        "1.9 → 1e999999999 → weight"
      })
  void aDamagedOrNewerFileGetsAMessage(String from, String to, String message) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("bad.grover"), Files.readString(VERSION_1).replace(from, to));
    assertThatThrownBy(() -> ScenarioFiles.open(file))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("bad.grover", message);
  }

  @Test
  void damagedTextIsReadOrRefused() throws IOException {
    List<String> samples = new ArrayList<>(List.of(Files.readString(VERSION_1)));
    Examples.all().forEach(example -> samples.add(ScenarioJson.write(example.scenario())));
    Fuzz.run(
        samples,
        text -> {
          Scenario scenario = ScenarioJson.read(text);
          assertThat(ScenarioJson.read(ScenarioJson.write(scenario))).isEqualTo(scenario);
        });
  }
}
