package org.groverscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.groverscope.ensemble.Ensemble;
import org.groverscope.ensemble.Population;
import org.groverscope.ensemble.Protocol;
import org.groverscope.io.ScenarioEdit;
import org.groverscope.io.ScenarioFiles;
import org.groverscope.lesson.Lesson;
import org.groverscope.lesson.LessonReader;
import org.groverscope.scenario.Dial;
import org.groverscope.scenario.Differences;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.ScenarioSetting;
import org.groverscope.scenario.SettingType;
import org.groverscope.scenario.Settings;
import org.groverscope.slide.Document;
import org.groverscope.slide.Slide;
import org.groverscope.support.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every declared setting must reach a file, the command line, a lesson, a scan and a sweep. */
class SettingsTest {
  /** Each setting applies in one of these. */
  private static final List<String> BASES =
      List.of(
          "n=6 k=6 gamma=2^-5 couplingError=0.25",
          "n=6 k=6 gamma=2^-5 diffusion=generalized",
          "n=6 k=6 algorithm=recursive recursion.m=3",
          "twoPhase=0.25 n=6");

  /** Values for settings that have no slider or options to take one from. */
  private static final Map<String, String> TYPED =
      Map.of(
          "target",
          "60",
          "couplingOffsets",
          "0.5,-0.25,0,0,0.125,1",
          "recursion.cycles",
          "1,3",
          "steps",
          "3");

  @TempDir Path folder;

  static List<ScenarioSetting<?>> settings() {
    return Settings.withProblem();
  }

  @ParameterizedTest
  @MethodSource("settings")
  void aSettingTakesEffectByEveryWayIn(ScenarioSetting<?> setting) {
    String words =
        BASES.stream()
            .filter(each -> setting.appliesTo(ScenarioEdit.parse(each).scenario()))
            .findFirst()
            .orElseThrow();
    Scenario base = ScenarioEdit.parse(words).scenario();
    String value = otherValue(setting, base);
    Scenario changed = setting.withText(base, value);
    assertThat(changed).isNotEqualTo(base);
    assertThat(setting.label()).isNotBlank();
    assertThat(setting.help()).endsWith(".");

    Path baseFile = saved("base", base);
    Path changedFile = saved("changed", changed);
    assertThat(ScenarioFiles.open(changedFile)).isEqualTo(changed);

    String flag =
        setting.type().shape() != SettingType.Shape.SWITCH
            ? setting.flag() + "=" + value
            : value.equals("true") ? setting.flag() : setting.flag().replace("--", "--no-");
    JsonNode simulated = Cli.json("simulate " + baseFile + " " + flag);
    assertThat(simulated).isEqualTo(Cli.json("simulate " + changedFile));

    Lesson lesson =
        LessonReader.read(
            "# A lesson\n## A step\n```step\nscenario: %s\nset: %s=%s\nshow: success\n%s```\nWords.\n"
                .formatted(
                    words,
                    setting.key(),
                    value,
                    setting.type().shape() == SettingType.Shape.NUMBERS
                        ? ""
                        : "controls: " + setting.key() + "\n"));
    assertThat(lesson.steps().get(0).staging().scenario()).isEqualTo(changed);

    if (setting.type().shape() != SettingType.Shape.NUMBERS) {
      JsonNode point =
          Cli.json("scan %s --vary %s=%s".formatted(baseFile, setting.key(), value))
              .get("points")
              .get(0);
      assertThat(point.has(setting.key())).isTrue();
      assertThat(point.get("pOpt")).isEqualTo(simulated.get("pOpt"));
      assertThat(Differences.labels(List.of(base, changed)).get(1))
          .contains(setting.describe(changed));
    }

    if (setting.servesEnsembles()) {
      JsonNode cell =
          Cli.json("sweep %s --n 6 --instances 15 %s".formatted(baseFile, flag))
              .get("cells")
              .get(0);
      Population population =
          Population.of(6, 6, 15).withSeed(changed.seed()).withGoal(changed.goal());
      Protocol protocol = Protocol.of(changed);
      assertThat(setting.text(protocol.scenario(population, changed.seed())))
          .isEqualTo(setting.text(changed));
      assertThat(cell.get("pOpt").asDouble())
          .isEqualTo(
              Ensemble.draw(population, Job.UNWATCHED)
                  .evaluate(protocol, Job.UNWATCHED)
                  .success()
                  .median());
    }
  }

  @ParameterizedTest
  @MethodSource("settings")
  void theManualNamesItsKeyAndItsFlag(ScenarioSetting<?> setting) throws IOException {
    assertThat(Files.readString(Path.of("resources/manual/files.md")))
        .contains("`" + setting.shortKey() + "`");
    assertThat(Files.readString(Path.of("resources/manual/command-line.md")))
        .contains(setting.flag());
  }

  @Test
  void aScenarioStartsWithEveryDeclaredDefault() {
    Scenario plain = Scenario.of(new Instance.Drawn(6, 6));
    assertThat(Settings.ALL)
        .filteredOn(setting -> setting.appliesTo(plain))
        .allSatisfy(setting -> assertThat((Object) setting.in(plain)).isEqualTo(setting.usual()));
  }

  @Test
  void aFlagThatDoesNotApplyIsRefusedOrNoted() {
    assertThat(Cli.refusal("simulate --two-phase 0.1 --rho 100")).contains("textbook", "--rho");
    assertThat(Cli.line("simulate --n 4 --no-echo --echo-period 3").err())
        .contains("no echo", "--echo-period");
    assertThat(Cli.refusal("simulate --n 4 --echo-period 0")).contains("echo period", "from 1");
    assertThat(Cli.refusal("simulate --n 4 --echo-period 1.5")).contains("whole number");
  }

  private static <T> String otherValue(ScenarioSetting<T> setting, Scenario base) {
    if (TYPED.containsKey(setting.key())) {
      return TYPED.get(setting.key());
    }
    Stream<String> options = setting.type().options().stream().map(setting.type().text());
    Stream<String> dialled =
        setting.dial().stream()
            .map(Dial::parameter)
            .flatMap(
                parameter ->
                    Stream.of(0.15, 0.3)
                        .map(
                            share ->
                                BigDecimal.valueOf(
                                        parameter.between(
                                            parameter.slider().min(),
                                            parameter.slider().max(),
                                            share))
                                    .stripTrailingZeros()
                                    .toPlainString()));
    return Stream.concat(options, dialled)
        .filter(value -> !setting.withText(base, value).equals(base))
        .findFirst()
        .orElseThrow();
  }

  private Path saved(String name, Scenario scenario) {
    Path file = folder.resolve(name + ".grover");
    ScenarioFiles.save(Document.of(Slide.of(scenario)), file);
    return file;
  }
}
