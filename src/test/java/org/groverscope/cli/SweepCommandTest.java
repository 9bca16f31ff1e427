package org.groverscope.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.groverscope.ensemble.Population;
import org.groverscope.ensemble.Protocol;
import org.groverscope.hardware.PlatformType;
import org.groverscope.io.ScenarioFiles;
import org.groverscope.quantum.Oracle;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.slide.Document;
import org.groverscope.slide.Slide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SweepCommandTest {
  @Test
  void anySettingIsVariedAsItsFlagWouldSetIt() {
    String line = "sweep --n 8 --instances 21 --coupling-error 0.3 ";
    JsonNode cells = Cli.json(line + "--vary echoPeriod=1,3 --vary echo=on,off").get("cells");
    assertThat(cells.findValuesAsText("echoPeriod")).containsExactly("1", "1", "3", "3");
    assertThat(cells.get(2).get("q"))
        .isEqualTo(Cli.json(line + "--echo-period 3").at("/cells/0/q"))
        .isNotEqualTo(cells.get(0).get("q"));
    assertThat(cells.get(1).get("q")).isEqualTo(cells.get(3).get("q"));
    assertThat(Cli.refusal(line + "--vary seed=1,2")).contains("cannot vary the seed");
  }

  @Test
  void subsetSumsHaveATargetAndMayHaveOneSolution() {
    JsonNode cell =
        Cli.json("sweep --n 8 --instances 21 --target 25% --solutions 1").at("/cells/0");
    assertThat(cell.get("target").asLong()).isEqualTo(257);
    assertThat(cell.get("guesses").asDouble()).isEqualTo(256);
    assertThat(Cli.json("sweep --n 8 --instances 21 --target 257 --solutions 1").at("/cells/0"))
        .isEqualTo(cell);
    assertThat(Cli.refusal("sweep --n 8 --target 5000")).contains("0 to 2048");
  }

  @Test
  void aFilesPlatformSetsTheOracle(@TempDir Path folder) {
    Scenario scenario =
        Scenario.of(new Instance.Drawn(6, 6))
            .with(s -> s.platform(Optional.of(PlatformType.RYDBERG.preset())));
    Path file = folder.resolve("atoms.grover");
    ScenarioFiles.save(Document.of(Slide.of(scenario)), file);
    JsonNode cell = Cli.json("sweep " + file + " --n 6 --instances 21").at("/cells/0");
    Oracle.Generalized step = Simulator.runOnce(scenario).step().orElseThrow();
    assertThat(cell.get("gamma").asDouble()).isEqualTo(step.gamma());
    assertThat(cell.get("rho").asDouble()).isEqualTo(step.rho());
    assertThat(Protocol.of(scenario).scenario(Population.of(6, 6, 1), 1)).isEqualTo(scenario);
  }

  private static List<String> column(JsonNode result, String key) {
    return result.get("cells").valueStream().map(cell -> cell.get(key).asText()).toList();
  }

  @Test
  void valuesListsAndRangesMakeTheCells() {
    JsonNode grid = Cli.json("sweep --n 4,6:10:4 --k 3:4 --instances 5");
    assertThat(column(grid, "n")).containsExactly("4", "4", "6", "6", "10", "10");
    assertThat(column(grid, "k")).containsExactly("3", "4", "3", "4", "3", "4");
    JsonNode diagonal = Cli.json("sweep --n 5:6 --k n --rho 1e3,inf --instances 5");
    assertThat(column(diagonal, "k")).containsExactly("5", "5", "6", "6");
    assertThat(column(diagonal, "rho")).containsExactly("1000.0", "null", "1000.0", "null");
  }

  @Test
  void aCellHoldsTheMedians() {
    JsonNode cell = Cli.json("sweep --n 8 --gamma lsb").get("cells").get(0);
    assertThat(cell.get("gamma").asDouble()).isEqualTo(0x1p-8);
    assertThat(cell.get("tOpt").asText()).isEqualTo("7");
    assertThat(cell.get("pOpt").asDouble()).isCloseTo(0.87, within(0.02));
    assertThat(cell.get("q").asDouble())
        .isCloseTo(34.9, within(1.5))
        .isStrictlyBetween(cell.get("q25").asDouble(), cell.get("q75").asDouble());
    assertThat(cell.get("instances").asInt()).isEqualTo(1000);
  }

  @Test
  void theOptimalStepNarrowsAsDecayFalls() {
    JsonNode cells =
        Cli.json("sweep --n 10 --gamma optimal --rho 1e3,1e5 --instances 99").get("cells");
    assertThat(cells.get(0).get("q").asDouble()).isCloseTo(10.2, within(0.5));
    assertThat(cells.get(1).get("gamma").asDouble())
        .isLessThan(cells.get(0).get("gamma").asDouble() / 8);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--seed 2",
        "--no-echo",
        "--coupling-error 0.3",
        "--goal best",
        "--solutions 4",
        "--diffusion transverse",
        "--diffusion generalized --diffusion-gamma 0.5",
        "--recursive 4"
      })
  void everyOptionCountsAndRepeats(String option) {
    String plain = "sweep --n 8 --instances 21";
    JsonNode changed = Cli.json(plain + " " + option);
    assertThat(column(changed, "q")).isNotEqualTo(column(Cli.json(plain), "q"));
    assertThat(Cli.json(plain + " " + option)).isEqualTo(changed);
  }

  @Test
  void aRecursiveCellCountsQueries() {
    JsonNode cell =
        Cli.json("sweep --n 12 --recursive 4 --cycles 2,3,2 --instances 9").get("cells").get(0);
    assertThat(cell.get("tOpt").asInt()).isEqualTo(87);
    assertThat(cell.get("gamma").asDouble()).isEqualTo(0x1p-5);
    assertThat(cell.get("cycles").toString()).isEqualTo("[2,3,2]");
  }

  @Test
  void whatIsInfiniteOrMissingIsNull() {
    // A quarter of three weights' subsets are solutions, which one ideal step finds for certain.
    JsonNode result = Cli.json("sweep --n 1,3 --k 6 --gamma ideal --instances 9");
    assertThat(column(result, "instances")).containsExactly("0", "9");
    assertThat(column(result, "tOpt")).containsExactly("null", "1");
    assertThat(column(result, "q")).containsExactly("null", "null");
    Cli csv = Cli.line("sweep --n 1 --instances 9 --format csv");
    assertThat(csv.out()).startsWith("n,k,gamma,rho,tOpt,pOpt,q,").hasLineCount(2);
    assertThat(csv.err()).contains("0 of 9");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--k 4 | --n",
        "--n 9:4 | 9:4",
        "--n 4:8:0 | 4:8:0",
        "--n 4, | number of weights",
        "--n 4:33 | 32",
        "--n 4 --k 57 | 56",
        "--n 4 --instances 0 | instances",
        "--n 4 --rho 1e3,-1 | ρ",
        "--n 4 --gamma best | optimal",
        "--n 4 --solutions 3 | even",
        "--n 4:21 --diffusion transverse | 20",
        "--n 24 --coupling-error 0.1 --instances 9000 --gamma optimal --no-echo | hours",
        "--n 8:22 --recursive 4 | any 20 weights",
        "--n 8:9 --recursive 4 --cycles 2,2 | 3 layers",
        "--n 32 --instances 5000 | or fewer",
        "--n 20 --diffusion transverse | hours",
        "--n 2:30 --k 1:56 --rho 1,2,3,4,5,6,7 | cells"
      })
  void limitsAreRefusedBeforeAnyWork(String options, String named) {
    assertThat(Cli.refusal("sweep " + options)).contains(named);
  }
}
