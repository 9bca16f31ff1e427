package org.groverscope.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Table;
import org.groverscope.figure.run.Layout;
import org.groverscope.figure.run.RunView;
import org.groverscope.figure.run.ViewContext;
import org.groverscope.io.ScenarioEdit;
import org.groverscope.io.ScenarioJson;
import org.groverscope.problem.Goal;
import org.groverscope.problem.Problem;
import org.groverscope.problem.Spectrum;
import org.groverscope.quantum.Oracle;
import org.groverscope.scenario.Diagnosis;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Payoff;
import org.groverscope.scenario.ProblemSettings;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Settings;
import org.groverscope.scenario.Simulator;
import org.groverscope.slide.Slide;
import org.groverscope.support.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The textbook problem, its plane and its circuit. */
class TextbookTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--marked 1",
        "--marked 10",
        "--marked 110",
        "--marked 1011,0010,0000",
        "--two-phase 0 --n 6 --solutions 3",
        "--weights 19,17,13,9,6 --gamma ideal",
        "--weights 1,1 --gamma ideal",
        "--weights 7,4,2,1 --target 6 --gamma ideal",
        "--weights 5,3,1 --target 8 --gamma ideal",
        "--weights 1,2 --target 4 --gamma ideal",
        "--weights 7,4,2 --gamma ideal",
        "--weights 7,4,2,6 --goal best --gamma ideal",
        "--weights 9,5,3 --target 1 --goal best --gamma ideal",
        "--weights 1.5,2.5,4,3 --gamma ideal"
      })
  void anExportedCircuitMakesTheEnginesState(String problem) throws IOException {
    Map<String, Complex> made =
        QasmSimulator.run(export("circuit " + problem + " --at 2", "c.qasm"));
    JsonNode state = Cli.json("simulate " + problem + " --steps 2 --state").get("state");
    assertThat(made).hasSize(state.size());
    // The diffusion's sign cancels over two steps.
    for (JsonNode row : state) {
      assertThat(
              Objects.requireNonNull(made.get(row.get("bits").asText()))
                  .subtract(amplitude(row))
                  .abs())
          .isLessThan(1e-12);
    }
  }

  @Test
  void fiveWeightsTakeFifteenQubitsAndSixtyNineGates() {
    assertThat(figure("weights=19,17,13,9,6", RunView.CIRCUIT, 0).data().rows())
        .containsExactly(Table.Row.of("Gate computer", 15, 69), Table.Row.of("Star", 6, 1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "--no-echo --rho 50",
        "--target 20",
        "--coupling-offsets 0.1,-0.2,0.3,0.05,0.17 --no-echo"
      })
  void theStateOfARealOracleIsThatOfPlainStepping(String settings) {
    JsonNode run =
        Cli.json(
            ("simulate --weights 19,17,13,9,6 --gamma 0.1 --steps 3 --state " + settings).strip());
    double[] weights = {19, 17, 13, 9, 6};
    double[] offsets =
        settings.contains("offsets") ? new double[] {0.1, -0.2, 0.3, 0.05, 0.17} : new double[5];
    Oracle.Generalized oracle =
        new Oracle.Generalized(0.1, settings.contains("rho") ? 50 : Double.POSITIVE_INFINITY);
    Spectrum spectrum =
        Spectrum.of(
            new Problem(
                DoubleStream.of(weights).mapToObj(w -> (long) w).toList(),
                5,
                settings.contains("target") ? OptionalLong.of(20) : OptionalLong.empty(),
                Goal.EXACT),
            DoubleStream.of(offsets).boxed().toList(),
            Job.UNWATCHED);
    Complex[] state = new Complex[32];
    Arrays.fill(state, new Complex(Math.sqrt(1.0 / 32)));
    for (int step = 1; step <= 3; step++) {
      Complex sum = Complex.ZERO;
      for (int subset = 0; subset < 32; subset++) {
        Complex phasor = Complex.ONE.subtract(oracle.deficit(spectrum.imbalanceOf(subset), false));
        state[subset] =
            state[subset].multiply(
                step == 2 && !settings.contains("no-echo") ? phasor.conjugate() : phasor);
        sum = sum.add(state[subset]);
      }
      for (int subset = 0; subset < 32; subset++) {
        state[subset] = sum.divide(16).subtract(state[subset]);
      }
    }
    assertThat(run.get("state")).hasSize(32);
    for (JsonNode row : run.get("state")) {
      int subset =
          Integer.parseInt(new StringBuilder(row.get("bits").asText()).reverse().toString(), 2);
      assertThat(amplitude(row).subtract(state[subset]).abs()).isLessThan(1e-12);
    }
  }

  @Test
  void threeQubitsStopAtTheFirstPeakAndKeepTheirBestT() {
    Run run = Simulator.runOnce(ScenarioEdit.parse("marked=101").scenario());
    assertThat(
            List.of(
                Payoff.advisedStep(run), run.firstPeak(), run.bestStep(), run.trajectory().peak()))
        .containsExactly(2, 2, 1, 6);
    assertThat(Diagnosis.of(run, Optional.empty(), Job.UNWATCHED).sentence())
        .contains("2 queries give P = 0.95")
        .doesNotContain("rising");
    assertThat(Simulator.runOnce(run.scenario().with(s -> s.steps(OptionalInt.of(2)))).isCutShort())
        .isFalse();
    assertThat(figure("marked=101", RunView.SUCCESS, 0).data().rows())
        .filteredOn(row -> row.series().contains("peak"))
        .extracting(row -> row.values().get(0))
        .containsExactly(2.0);
  }

  @Test
  void theArrowIsReflectedInEachMirror() {
    double theta = Math.asin(Math.sqrt(1.0 / 8));
    int[] multiples = {1, -1, 3, -3, 5, -5, 7};
    for (int position = 0; position < multiples.length; position++) {
      for (String problem : List.of("marked=101", "weights=7,4,2,1 gamma=ideal")) {
        List<Double> tip = figure(problem, RunView.PLANE, position).data().rows().get(0).values();
        assertThat(tip.get(0)).isCloseTo(Math.cos(multiples[position] * theta), within(1e-12));
        assertThat(tip.get(1)).isCloseTo(Math.sin(multiples[position] * theta), within(1e-12));
      }
    }
  }

  @Test
  void markedStatesSurviveFilesAndEdits() {
    Scenario marked =
        ScenarioEdit.parse("marked=101,011")
            .applyTo(ScenarioEdit.parse("twoPhase=0.25 n=8").scenario());
    assertThat(marked.instance())
        .isEqualTo(new Instance.TwoPhase(3, 2, 0.25, List.of("011", "101")));
    assertThat(Slide.of(marked).layout()).isEqualTo(Layout.Preset.TEXTBOOK.layout());
    assertThat(ScenarioJson.read(ScenarioJson.write(marked))).isEqualTo(marked);
    assertThat(ProblemSettings.SIZE.with(marked, 4).instance())
        .isEqualTo(Instance.TwoPhase.marking("0110 1010", 0.25));
    assertThat(ProblemSettings.EPSILON.with(marked, 0.0).posesSameProblem(marked)).isTrue();
    assertThat(ScenarioEdit.parse("n=5").applyTo(marked).instance())
        .isEqualTo(new Instance.TwoPhase(5, 2, 0.25));
  }

  @Test
  void aLessonCanAskForAMarkedStateAndQuoteItsAngles() throws IOException {
    Path lesson =
        Files.writeString(
            folder.resolve("lesson.md"),
            """
    # Mirrors
    ## Mark one
    ```step
    scenario: marked=011 echo=false
    show: plane, amplitudes, circuit
    controls: marked
    task: Mark 101, and go to the first peak.
    done: marked = 101 and t = 2
    answer: set marked=101; at firstpeak
    claim: theta > 20.70 and theta < 20.71 and angle at 2 > 103.5 and angle at 2 < 103.6
    claim: qubits = 3 and gates = 1
    ```
    The angle is {{theta}}°.
    """);
    Cli checked = Cli.line("lesson " + lesson);
    assertThat(checked.exitCode()).as(checked.err()).isZero();
  }

  @Test
  void tablesNameTheirStatesAndArrows() throws IOException {
    assertThat(export("amplitudes --marked 011 --at 0.5", "a.csv"))
        .contains(
            "solution,Re √N c,Im √N c,probability", "|011⟩,1,-1,0,0.125", "|110⟩,0,1,0,0.125");
    assertThat(
            export("fan --weights 1,2", "f.csv").lines().filter(line -> line.startsWith("Arrow")))
        .hasSize(4);
  }

  @Test
  void wordsAgreeWithWhatIsShown() {
    Scenario even = ScenarioEdit.parse("weights=1,1").scenario();
    assertThat(Diagnosis.of(Simulator.runOnce(even), Optional.empty(), Job.UNWATCHED).sentence())
        .contains("P does reach");
    assertThat(Settings.TARGET.withText(Settings.TARGET.withText(even, "1"), "Half"))
        .isEqualTo(even);
  }

  @Test
  void badInputIsRefusedWithItsCause() {
    String out = " --out " + folder.resolve("no.qasm");
    Map.of(
            "simulate --marked 102",
            "no bit string",
            "simulate --marked 101,01",
            "one bit for every qubit",
            "simulate --marked 101,101",
            "twice",
            "simulate --marked 101 --n 4",
            "n is 4",
            "simulate --marked 101 --weights 1,2",
            "only one",
            "simulate --n 17 --state",
            "up to 16",
            "export circuit --n 40 --k 40" + out,
            "up to 24",
            "export circuit --marked 101 --at 20000" + out,
            "up to 10",
            "export circuit --two-phase 0 --n 12 --solutions 300" + out,
            "up to 256",
            "export plane --marked 101" + out,
            "Only the view circuit")
        .forEach((line, cause) -> assertThat(Cli.refusal(line)).contains(cause));
    assertThat(folder).isEmptyDirectory();
  }

  private static Complex amplitude(JsonNode row) {
    return new Complex(row.get("re").asDouble(), row.get("im").asDouble());
  }

  private static Figure figure(String settings, RunView view, int position) {
    return view.of(
        Moment.of(
            Simulator.runOnce(ScenarioEdit.parse(settings).scenario()),
            Optional.empty(),
            position,
            Job.UNWATCHED),
        ViewContext.DEFAULT);
  }

  private String export(String what, String name) throws IOException {
    Path file = folder.resolve(name);
    Cli result = Cli.line("export " + what + " --out " + file);
    assertThat(result.exitCode()).as(result.err()).isZero();
    return Files.readString(file);
  }
}
