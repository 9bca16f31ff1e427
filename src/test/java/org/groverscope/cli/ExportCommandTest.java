package org.groverscope.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.groverscope.figure.run.Layout;
import org.groverscope.figure.run.Presentation;
import org.groverscope.figure.run.RunView;
import org.groverscope.figure.spins.SpinsState;
import org.groverscope.io.ScenarioFiles;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Settings;
import org.groverscope.scenario.scan.ScanChoice;
import org.groverscope.scenario.scan.ScanMeasure;
import org.groverscope.scenario.spins.EchoSequence;
import org.groverscope.slide.Deck;
import org.groverscope.slide.Document;
import org.groverscope.slide.ScreenId;
import org.groverscope.slide.Slide;
import org.groverscope.support.Names;
import org.groverscope.support.Notation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ExportCommandTest {
  private static final String PROBLEM = "--weights 19,17,13,9,6";

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(RunView.class)
  void everyViewExportsAsVectorsThatRunAgain(RunView view) {
    String expected = Cli.line("simulate --rho 300 " + PROBLEM).out();
    for (String name : List.of("a.svg", "a.pdf")) {
      Path file = export(Names.of(view) + " --rho 300 " + PROBLEM, name);
      assertThat(Cli.run("simulate", file.toString()).out()).isEqualTo(expected);
    }
    assertThat(export(Names.of(view) + " --two-phase 0.25 --n 4", "b.pdf")).isNotEmptyFile();
  }

  @ParameterizedTest
  @CsvSource({
    "--size 400x300,400,300",
    "--size 2x1in --dpi 150,300,150",
    "--size slide,1920,1080",
    "--dpi 300,1016,813"
  })
  void aPictureHasTheSizeAskedFor(String options, int width, int height) throws IOException {
    BufferedImage image =
        ImageIO.read(export("bloch " + PROBLEM + " " + options, "a.png").toFile());
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(width, height);
  }

  @Test
  void theCsvHasTheNumbersOfSimulate() throws IOException {
    double success = Cli.json("simulate " + PROBLEM).at("/steps/2/success").asDouble();
    assertThat(Files.readString(export("success " + PROBLEM, "a.csv"))).contains(",2," + success);
  }

  @Test
  void theStepAndTheAngleChangeThePicture() throws IOException {
    String usual = Files.readString(export("bloch " + PROBLEM, "a.svg"));
    assertThat(export("bloch --at 2 " + PROBLEM, "b.svg"))
        .content()
        .endsWith(usual.substring(usual.indexOf("</metadata>")));
    assertThat(Files.readString(export("bloch --at 0.5 " + PROBLEM, "b.svg")))
        .contains("after the oracle");
    assertThat(Files.readString(export("bloch --azimuth 10 " + PROBLEM, "b.svg")))
        .doesNotEndWith(usual.substring(usual.indexOf("</metadata>")));
  }

  @Test
  void aFigureReopensToTheSamePictureUnlessAFlagSaysOtherwise() throws IOException {
    Path first =
        export(
            "bloch,histogram --at 1.5 --azimuth 20 --zoom capture --vary gamma=2^-6,2^-4 "
                + PROBLEM,
            "a.svg");
    assertThat(export("screen " + first, "b.svg")).hasSameTextualContentAs(first);
    assertThat(export("dashboard " + first, "b.svg")).hasSameTextualContentAs(first);

    Presentation kept =
        ScenarioFiles.openDocument(export("bloch --elevation 40 " + first, "c.pdf"))
            .shown()
            .presentation();
    assertThat(kept.position()).hasValue(3);
    assertThat(kept.pins()).hasSize(1);
    assertThat(Math.toDegrees(kept.camera().azimuth())).isCloseTo(20, within(1e-6));
    assertThat(Math.toDegrees(kept.camera().elevation())).isCloseTo(40, within(1e-6));
    assertThat(
            ScenarioFiles.openDocument(export("dashboard " + folder.resolve("c.pdf"), "d.svg"))
                .shown()
                .layout())
        .isEqualTo(Presentation.DEFAULT.layout());
  }

  @Test
  void eachVariedValueHasItsOwnLabelledCurve() throws IOException {
    String csv = Files.readString(export("success --vary gamma=2^-8:2^-4:3 " + PROBLEM, "a.csv"));
    for (int power : List.of(-8, -6, -4)) {
      double success =
          Cli.json("simulate --gamma 2^" + power + " " + PROBLEM).at("/steps/2/success").asDouble();
      assertThat(csv).contains("γ = " + Notation.power(2, power) + ",2," + success);
    }
  }

  @Test
  void theEchosSignalComesBackAtTwiceTheTimeOfItsPulse() throws IOException {
    List<double[]> signal =
        Files.readAllLines(export("echo --flip-at 6 " + PROBLEM, "a.csv")).stream()
            .filter(line -> line.startsWith("coherence,"))
            .map(
                line ->
                    Stream.of(line.split(",", -1))
                        .skip(1)
                        .limit(2)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
            .toList();
    assertThat(signal.get(signal.size() - 1)[0]).isGreaterThan(12);
    assertThat(signal)
        .filteredOn(point -> point[0] > 6 && point[1] > 0.99)
        .isNotEmpty()
        .allMatch(point -> Math.abs(point[0] - 12) < 0.5);
    assertThat(shown("echo --flip-at 6").spins().time()).isEqualTo(12);
    assertThat(shown("echo --flip-at 6 --at 3 --drive-error 0.1").spins())
        .isEqualTo(
            SpinsState.DEFAULT.withSequence(new EchoSequence(List.of(6.0), 0.1)).withTime(3));
    assertThat(shown("echo --train 2x1.5 --pulse-on ancilla --spin-flips 0.05").spins())
        .isEqualTo(
            SpinsState.DEFAULT
                .withSequence(
                    new EchoSequence(List.of(0.75, 2.25), 0, EchoSequence.PulseOn.ANCILLA, 0.05))
                .withTime(3));
  }

  @Test
  void aPulseAndAScanTakeTheirOwnOptions() throws IOException {
    assertThat(shown("ancilla --imbalance 0.01 --at 0.3").spins())
        .isEqualTo(SpinsState.DEFAULT.querying(OptionalDouble.of(0.01)).withPulse(0.3));
    assertThat(shown("scan --vary gamma=2^-6,2^-4 --vary rho=100,1000 --plot speedup").scan())
        .isEqualTo(new ScanChoice("gamma=2^-6,2^-4", "rho=100,1000", ScanMeasure.SPEEDUP));
  }

  private Presentation shown(String line) {
    return ScenarioFiles.openDocument(export(line + " " + PROBLEM, "shown.svg"))
        .shown()
        .presentation();
  }

  @Test
  void aViewWithNothingToShowGetsANote() {
    assertThat(run("wigner " + PROBLEM, "a.svg").err())
        .contains("a.svg shows no picture", "weights are equal");
  }

  @Test
  void smallTypeGetsANote() {
    assertThat(run("dashboard --n 8 --rho 1000 --size column", "a.pdf").err())
        .doesNotContain("smallest type");
    assertThat(run("dashboard --n 8 --rho 1000 --size 86x40mm", "a.pdf").err())
        .contains("note: a.pdf: The smallest type is");
  }

  @Test
  void aDeckExportsAsOnePageAndEachSlideAsAPicture() throws IOException {
    Slide run =
        Slide.of(Scenario.of(Instance.Typed.of(3, 1, 2)))
            .with(p -> p.layout(Layout.of(RunView.PHASE)))
            .withTitle("One <i>");
    List<Slide> slides =
        List.of(
            run,
            run.on(ScreenId.HARDWARE).withTitle(""),
            run.withScenario(Settings.ALGORITHM.withText(run.scenario(), "recursive"))
                .on(ScreenId.RECURSIVE)
                .withTitle("Three"));
    Path deck = folder.resolve("deck.grover");
    ScenarioFiles.save(Document.of(run).withDeck(new Deck(slides, -1)), deck);

    Path page = export("slides " + deck + " --vary echo=true,false --title Lecture", "deck.html");
    assertThat(page)
        .content()
        .containsSubsequence("<h1>Lecture", "<h2>One &lt;i&gt;", "no echo", "<h2>Three")
        .doesNotContain("<h2>Hardware");
    assertThat(ScenarioFiles.openDocument(page).deck().slides()).isEqualTo(slides);
    assertThat(export("screen --slide 2 " + deck, "two.svg")).content().contains("Rydberg");
  }

  @Test
  void aRunExportsAsAGifOrAsFrames() throws IOException {
    String line = "histogram --steps 1 --size 200 " + PROBLEM;
    assertThat(ImageIO.read(export(line, "run.gif").toFile()).getWidth()).isEqualTo(200);
    export(line + " --frames", "run.png");
    assertThat(folder.toFile().list()).hasSize(18).contains("run-017.png");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sphere|a.svg|choose from bloch",
        "bloch|a.jpg|end it in .svg",
        "bloch|no/a.svg|folder does not exist",
        "bloch --size big|a.svg|such as 86mm",
        "bloch --size 0mm|a.svg|from 5 to 2000 mm",
        "bloch --size 9000x9000|a.png|40 million pixels",
        "bloch --size 3000x3000|a.gif|5 million pixels",
        "bloch --n 30 --recursive 4 --size 4000x4000|a.mp4|9 million pixels",
        // The simulation would find that there is no step 99.
        "bloch --at 99 --size 9000|a.png|9000 × 7200 is more",
        "dashboard --at 99 --dpi 2400|a.png|40 million pixels",
        "race --to 99 --size 3000|a.gif|3000 × 2308 is more",
        "bloch --dpi 0|a.png|from 30 dpi",
        "bloch --at 99|a.png|no step 99",
        "bloch --from 3 --to 1|a.mp4|end later than you start",
        "bloch --to 99|a.gif|no step 99",
        "bloch --from 0.3|a.gif|a whole or half step",
        "bloch --speed 0|a.mp4|from 0.25 to 8",
        "bloch --turn 90|a.pdf|are for animations",
        "phase --turn 90|a.mp4|no sphere",
        "bloch --transparent|a.mp4|cannot be transparent",
        "bloch --dark --print|a.pdf|choose either",
        "success --vary gamma=2^-9:2^-2:8|a.pdf|can tell 7 values apart",
        "success --vary gamma=2^-9:2^-2:26|a.html|can have 25 values",
        "slides|a.html|no slides",
        "bloch --flip-at 3|a.svg|are for the echo",
        "echo --train 65x1|a.svg|from 1 to 64",
        "echo --train 8|a.svg|as in 8x1.5",
        "echo --train 8x1 --flip-at 2|a.svg|give one of them",
        "envelope --spin-flips -1|a.svg|from 0 to 100",
        "echo --flip-at 3 --at 999|a.svg|no time 999",
        "ancilla --at 2|a.svg|from 0 to 1",
        "success --vary rho=9,99 --vary echo=true,false|a.svg|--vary once",
        "bloch --frames|a.svg|end the name in .png"
      })
  void badInputIsRefusedWithItsCure(String line, String name, String message) {
    Cli result = run(line + " " + PROBLEM, name);
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains(message).hasLineCount(1);
    assertThat(folder).isEmptyDirectory();
  }

  private Path export(String line, String name) {
    Cli result = run(line, name);
    assertThat(result.exitCode()).as(result.err()).isZero();
    return folder.resolve(name);
  }

  private Cli run(String line, String name) {
    return Cli.run(
        Stream.concat(
                Stream.of(("export " + line + " --out").split(" ", -1)),
                Stream.of(folder.resolve(name).toString()))
            .toArray(String[]::new));
  }
}
