package org.groverscope.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HardwareCommandTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rydberg --n 6                                        | gamma       | 0.03169
          rydberg                                              | rho         | 1262
          rydberg --rabi 10MHz --spacing 4um --linewidth 1kHz  | rho         | 631.2
          rydberg --pulse 100us --dressing 0.1                 | gamma       | 0.01584
          rydberg --species Cs --principal 80 --temperature 0K | linewidthHz | 114.5
          rydberg --species Rb87               | blockadeHz  | 210.6e6
          rydberg --species 133Cs              | blockadeHz  | 1.709e9
          rydberg --n 60                                       | jMaxHz      | 190470
          cavity --n 6                                         | eta         | 200
          cavity --n 6 --detuning 303.4564MHz                  | r           | 0.04001
          cavity --weights 4,2,2 --detuning 303.4564MHz        | r           | 0.03000
          mmwave --n 4                                         | rho         | 224.6
          mmwave --n 1 --g 25kHz --detuning 250kHz             | jMaxHz      | 2500
          """)
  void printsTheOperatingPoint(String options, String key, double expected) {
    assertThat(Cli.json("hardware " + options).get(key).asDouble())
        .isCloseTo(expected, withinPercentage(0.05));
  }

  @Test
  void forecastsWhatSimulateFinds() {
    String problem = " --n 9 --seed 4 --no-echo";
    JsonNode lab = Cli.json("hardware cavity" + problem);
    JsonNode run =
        Cli.json(
            "simulate" + problem + " --gamma " + lab.get("gamma") + " --rho " + lab.get("rho"));
    for (String key : new String[] {"weights", "tOpt", "pOpt", "q"}) {
      assertThat(lab.get(key)).isEqualTo(run.get(key));
    }
  }

  @Test
  void theBudgetPassesThroughBothForecasts() {
    JsonNode lab = Cli.json("hardware rydberg");
    JsonNode single = Cli.json("hardware rydberg --no-second-pulse");

    assertThat(lab.at("/budget/2/p").asDouble())
        .isCloseTo(lab.get("pOpt").asDouble(), within(1e-12));
    assertThat(lab.at("/budget/3/p")).isEqualTo(lab.get("pAtoms")).isEqualTo(single.get("pAtoms"));
    assertThat(lab.at("/budget/5/p")).isEqualTo(lab.get("pOverall"));
    assertThat(single.at("/budget/5/p")).isEqualTo(single.get("pOverall"));
    assertThat(single.get("warnings").toString()).contains("stray pair phases");
    assertThat(Cli.json("hardware cavity").get("pAtoms").isNull()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"1ms, 0.07615", "3ms, 0.04653", "4.6ms, 0.02298"})
  void theMillimetreCavityCountsItsSpinsDecay(String pulse, double expected) {
    JsonNode lab = Cli.json("hardware mmwave --n 6 --pulse " + pulse);

    assertThat(lab.get("tOverall").asInt()).isEqualTo(1);
    assertThat(lab.get("pOverall").asDouble()).isCloseTo(expected, within(1e-5));
    assertThat(lab.at("/budget/3/p").asDouble())
        .isCloseTo(lab.get("pOverall").asDouble(), within(1e-12));
    assertThat(lab.get("warnings").toString().contains("guessing")).isEqualTo(expected < 0.031);
  }

  @Test
  void theMillimetreCavitysOptimumIsThatOfItsFullForecast() {
    assertThat(Cli.json("hardware mmwave --n 6 --optimise").get("qOverall").asDouble())
        .isBetween(2.5, 2.6);
  }

  @ParameterizedTest
  @CsvSource({
    "--spacing 0.3um,                           Orbits do not overlap",
    "--n 12 --k 8 --spacing 1um,                Orbits do not overlap",
    "--n 14 --k 8,                              Orbits do not overlap",
    "--rabi 10GHz --spacing 1.5um --pulse 50ns, The laser dresses one level"
  })
  void atomsThatCannotExistAreNotPassed(String options, String assumption) {
    assertThat(Cli.json("hardware rydberg " + options).get("warnings").toString())
        .contains(assumption + ": fails");
  }

  @Test
  void theProgrammeHasTheTightestTolerancesAndThePositions() {
    JsonNode lab = Cli.json("hardware rydberg --n 6 --programme");

    assertThat(lab.get("tolerances").findValuesAsText("tolerance"))
        .endsWith("secondPulsePowerShare", "dressingHz");
    assertThat(lab.at("/tolerances/3/below").asDouble()).isCloseTo(0.00049, within(1e-5));
    assertThat(lab.at("/tolerances/3/above").asDouble()).isCloseTo(0.00082, within(1e-5));
    assertThat(lab.at("/tolerances/4/below").asDouble()).isCloseTo(10e3, within(500.0));
    assertThat(lab.at("/tolerances/4/above").asDouble()).isCloseTo(16e3, within(500.0));
    assertThat(lab.at("/atoms/1/xUm").asDouble()).isCloseTo(2 * Math.sqrt(3), within(1e-6));
    assertThat(lab.at("/atoms/1/yUm").asDouble()).isEqualTo(2);
    assertThat(lab.at("/notCounted/0").asText()).contains("Motion", "25 kHz");
  }

  @Test
  void theAtomsStopAtTheirOwnBestStep() {
    JsonNode lab = Cli.json("hardware rydberg --weights 31,30,25,13,12,11");

    assertThat(lab.get("tOpt").asInt()).isEqualTo(3);
    assertThat(lab.get("tOverall").asInt()).isEqualTo(2);
    assertThat(lab.get("qOverall").asDouble()).isCloseTo(8.07, within(0.005));
    assertThat(lab.get("dressedSeconds").asDouble()).isCloseTo(600e-6, within(1e-12));
  }

  @Test
  void pastTheClustersOnlyOneDigitIsGiven() {
    JsonNode lab = Cli.json("hardware rydberg --n 21 --k 6");

    assertThat(lab.get("levels").asText()).isEqualTo("sampled");
    assertThat(lab.get("pOverall").asText()).matches("0\\.0*[1-9]");
  }

  @Test
  void aConversionIsShown() {
    assertThat(Cli.line("hardware rydberg --rabi 25.13rad/us --linewidth 150us").err())
        .contains("= 4 MHz", "= 1.061 kHz");
    assertThat(Cli.line("hardware mmwave --kappa 0.1s --detuning 1Mrad/s").err())
        .contains("= 1.592 Hz", "= 159.2 kHz")
        .hasLineCount(2);
  }

  @Test
  void csvIsStillOneRowOrTheAtoms() {
    assertThat(Cli.line("hardware rydberg --format csv").out())
        .hasLineCount(2)
        .startsWith("type,rabi,");
    assertThat(Cli.line("hardware rydberg --programme --format csv").out())
        .hasLineCount(7)
        .startsWith("atom,w,couplingHz,rabiHz,");
  }

  @Test
  void aSavedApparatusRunsOnItsAtomsAndAViewCarriesIt(@TempDir Path folder) {
    Path file = folder.resolve("lab.grover");
    Path figure = folder.resolve("budget.svg");
    JsonNode lab =
        Cli.json(
            "hardware rydberg --pulse 60us --atoms-oracle --save "
                + file
                + " --view budget --out "
                + figure);

    assertThat(Cli.json("simulate " + file).get("pOpt").asDouble())
        .isCloseTo(lab.get("pOverall").asDouble(), within(1e-12));
    assertThat(Cli.json("hardware rydberg " + figure)).isEqualTo(lab);
  }

  @Test
  void theOptimumCanBeTypedBackIn() {
    JsonNode best = Cli.json("hardware rydberg --pulse 2us --optimise");
    assertThat(best.get("q").asDouble())
        .isGreaterThan(2 * Cli.json("hardware rydberg --pulse 2us").get("q").asDouble());
    assertThat(
            Cli.json(
                "hardware rydberg --pulse "
                    + best.get("pulse").asText().replace(" ", "")
                    + " --dressing "
                    + best.get("dressing").asText()))
        .isEqualTo(best);
    assertThat(Cli.line("hardware cavity --g 20MHz --optimise").err())
        .contains("No least detuning");
  }

  @Test
  void warnsOfWhatFailsAndListsTheAtoms() {
    JsonNode preset = Cli.json("hardware rydberg --weights 4,1,3 --programme");
    assertThat(preset.get("warnings")).isEmpty();
    assertThat(preset.get("eta").isNull()).isTrue();
    assertThat(preset.at("/atoms/1/rabiHz").asDouble()).isCloseTo(5e6, withinPercentage(1));
    assertThat(preset.at("/atoms/1/powerAbove").asDouble())
        .isGreaterThan(preset.at("/atoms/0/powerAbove").asDouble());
    assertThat(Cli.json("hardware rydberg --spacing 12um").get("warnings").toString())
        .contains("Blockade");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ion                                  | rydberg, cavity or mmwave
          rydberg --rabi 10                    | has no unit
          rydberg --c6 -7000GHzum^6            | give its magnitude
          rydberg --species Sr                 | c6 and linewidth
          rydberg --view budget                | add --out
          rydberg --second-pulse --no-second-pulse | not both
          cavity --view shift --out a.svg      | on Rydberg atoms
          rydberg --pulse 3MHz                 | is a frequency, not a time
          rydberg --kappa 1MHz                 | no constant "kappa"
          rydberg --n 0                        | from 1 to 60
          rydberg --gamma 0.1                  | --gamma
          mmwave --detuning 0Hz                | cannot be 0 Hz
          mmwave --detuning 1MHz --dressing 1  | not both
          """)
  void refusesBadInput(String options, String message) {
    assertThat(Cli.refusal("hardware " + options)).contains(message);
  }
}
