package org.groverscope.figure.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import org.groverscope.figure.Table;
import org.groverscope.quantum.Grover;
import org.groverscope.theory.OneCycle;
import org.junit.jupiter.api.Test;

/** Holds what each figure plots against closed formulas and an independent dense simulation. */
class FigureDataTest {
  @Test
  void oneCycleInvertsAboutTheMean() {
    Plotted figure = Plotted.of(1);
    double mean = (30 - 2) / 32.0;
    assertThat(figure.column("After the oracle U solutions", "√N cx")).containsExactly(-1, -1);
    assertThat(figure.column("After the diffusion V solutions", "√N cx"))
        .containsOnly(2 * mean + 1);
    assertThat(figure.column("After the diffusion V others", "√N cx"))
        .hasSize(30)
        .containsOnly(2 * mean - 1);
    assertThat(StatUtils.sum(figure.column("(b) left pan", "weight")))
        .isEqualTo(StatUtils.sum(figure.column("(b) right pan", "weight")));
    assertThat(figure.at("(c) phase", "Sz / γ", 0.5, "Φγ")).isCloseTo(1.5 * Math.PI, within(1e-12));
  }

  @Test
  void echoBringsTheStateBackToThePole() {
    Plotted figure = Plotted.of(2);
    assertThat((1 + figure.at("(a) Ideal", "T", 25, "z")) / 2).isCloseTo(0.9995, within(1e-4));
    assertThat((1 + figure.at("(b) Without echo", "T", 11, "z")) / 2)
        .isCloseTo(0.199, within(1e-3));
    assertThat((1 + figure.at("(c) With spin echo", "T", 25, "z")) / 2)
        .isCloseTo(0.9999, within(1e-4));
  }

  @Test
  void partitioningTakesRootNQueries() {
    Plotted figure = Plotted.of(3);
    assertThat(figure.at("(a) k = 4", "T", 3, "PT")).isCloseTo(0.56, within(0.02));
    assertThat(figure.at("(a) k = 8", "T", 7, "PT")).isCloseTo(0.83, within(0.02));
    assertThat(figure.at("(a) k = 12", "T", 8, "PT")).isCloseTo(0.98, within(0.02));
    assertThat(figure.cell("(b.i)", "Topt", "k", 10, 10)).isCloseTo(14, within(1.0));
    for (int count : new int[] {2, 4, 6}) {
      assertThat(figure.at("(b.ii) NA = " + count, "N", 65536, "Topt and Q"))
          .isCloseTo(Math.PI / 4 * Math.sqrt(65536.0 / count), withinPercentage(12));
    }
    assertThat(figure.at("(b.ii) Q", "N", 4096, "Topt and Q")).isCloseTo(149, withinPercentage(10));
    assertThat(figure.cell("(c)", "Popt", "k", 8, 16)).isGreaterThan(0.99);
    assertThat(figure.cell("(c)", "Popt", "k", 16, 8)).isBetween(0.4, 0.7);
  }

  @Test
  void theStepWidthIsTheCaptureRange() {
    Plotted figure = Plotted.of(4);
    for (double gamma : new double[] {0x1p-5, 0x1p-3, 0x1p-1}) {
      assertThat(figure.at("(a.i) half height, right", "γ", gamma, "Sz") / gamma)
          .isBetween(0.4, 0.7);
    }
    for (String target : List.of("0.4", "0.6", "0.8")) {
      assertThat(figure.slope("(a.ii) " + target, "min(kc, k)", bits -> bits, "γ"))
          .isCloseTo(-1, within(0.05));
    }
  }

  @Test
  void theSpeedupPeaksAtThePhaseBoundary() {
    Plotted figure = Plotted.of(4);
    assertThat(figure.cell("(b.i)", "median Q", "k", 12, 12)).isCloseTo(84, withinPercentage(10));
    assertThat(figure.slope("(b.ii) 0.5", "N", Plotted::log2, "Q")).isCloseTo(0.5, within(0.06));
    Map.of(6, 11.0, 8, 21.0, 9, 34.0, 12, 22.0)
        .forEach(
            (n, q) ->
                assertThat(figure.at("(b.iii) 0.5", "n", n, "Q"))
                    .isCloseTo(q, withinPercentage(12)));
    assertThat(figure.cell("(b.iv)", "median Q", "keff", 10, 6))
        .isCloseTo(15, withinPercentage(15));
    assertThat(figure.cell("(b.iv)", "median Q", "keff", 10, 14)).isLessThan(1.5);
  }

  @Test
  void decayLeavesACubeRoot() {
    Plotted figure = Plotted.of(5);
    assertThat(figure.column("(a) median Q", "median Q")).hasSize(14 * 14);
    assertThat(figure.cell("(a)", "median Q", "k", 10, 10)).isCloseTo(10.2, withinPercentage(8));
    Map.of(1e2, 6.6, 1e3, 10.2, 1e4, 19.5, 1e5, 40.0)
        .forEach(
            (rho, q) ->
                assertThat(figure.at("(b) 10", "ρ", rho, "Q")).isCloseTo(q, withinPercentage(8)));
  }

  @Test
  void theSimulatedGainMatchesTheLargeNTheory() {
    Plotted figure = Plotted.of(5);
    for (double gamma : new double[] {0x1p-9, 0x1p-4, 0x1p-2}) {
      assertThat(figure.at("(c) simulated", "γ", gamma, "Q1"))
          .isCloseTo(OneCycle.solutionGain(2 / gamma, 0), withinPercentage(2));
    }
    assertThat(figure.at("(c, inset) best Q1", "η", 1e3, "Q1"))
        .isCloseTo(4.18, withinPercentage(2));
    assertThat(figure.at("(c, inset) best Q1", "η", 1e5, "Q1"))
        .isCloseTo(7.67, withinPercentage(2));
  }

  @Test
  void eachLayerKeepsAQuarterOfTheLevels() {
    Plotted figure = Plotted.of(6);
    List<String> kept =
        figure.table().rows().stream()
            .map(Table.Row::series)
            .filter(series -> series.startsWith("After") && series.endsWith("under a tooth"))
            .distinct()
            .toList();
    assertThat(kept)
        .map(series -> figure.column(series, "√N Re cx").length)
        .containsExactly(9, 3, 1);
    // With a quarter of the states marked, one ideal cycle doubles their amplitude.
    assertThat(figure.column(kept.get(0), "√N Re cx")[0]).isCloseTo(2, within(0.1));
    assertThat(figure.column(kept.get(1), "√N Re cx")[0]).isCloseTo(4, within(0.4));
  }

  @Test
  void onlyTheRecursiveAlgorithmScales() {
    Plotted figure = Plotted.of(7);
    assertThat(figure.slope("(a) Standard", "n = k", n -> n, "Ttotal / γ"))
        .isCloseTo(1.5, within(0.1));
    assertThat(figure.slope("(a) Recursive", "n = k", n -> n, "Ttotal / γ"))
        .isCloseTo(0.61, within(0.05));
    double standard = figure.at("(b) 10^4, standard", "n = k", 12, "median Q");
    assertThat(standard)
        .isCloseTo(figure.at("(b) 10^4, standard", "n = k", 8, "median Q"), withinPercentage(10));
    assertThat(figure.at("(b) 10^4", "n = k", 12, "median Q")).isGreaterThan(1.5 * standard);
  }

  @Test
  void theGeneralizedDiffusionCostsAFewPerCent() {
    Plotted figure = Plotted.of(8);
    for (double rho : new double[] {1e2, 1e3, 1e4}) {
      assertThat(figure.at("(b) 8", "ρ", rho, "speedup lost (%)")).isBetween(0.5, 6.0);
    }
  }

  @Test
  void queriesGrowAsTheRootOfGuesses() {
    assertThat(
            Plotted.of(9)
                .slope("one (n, k)", "random guesses", Plotted::log2, "Grover queries Ttotal"))
        .isCloseTo(0.5, within(0.06));
  }

  @Test
  void theFittedLorentzianPassesThroughTheSimulatedLevels() {
    Plotted figure = Plotted.of(10);
    for (String gamma : List.of("0.0625", "0.25", "0.5", "1")) {
      assertThat(figure.at("(a) " + gamma + ", fit", "Sz", 0, "G"))
          .isCloseTo(figure.at("(a) " + gamma, "Sz", 0, "G"), within(1e-6));
    }
    assertThat(figure.at("(b) simulated", "Sz", 1, "density"))
        .isCloseTo(Math.exp(-0.5) / Math.sqrt(2 * Math.PI), withinPercentage(3));
  }

  @Test
  void theRaceIsOnAnInstanceWithOnePairOfSolutions() {
    Plotted figure = Plotted.of(11);
    assertThat(figure.at("(a) Standard", "queries T", 0, "P")).isCloseTo(2 / 4096.0, within(1e-15));
    assertThat(figure.column("(a) Recursive", "queries T"))
        .containsExactly(0, 1, 2, 7, 12, 17, 52, 87);
    assertThat(figure.at("(a) Recursive", "queries T", 87, "P")).isGreaterThan(0.7);
    assertThat(figure.slope("(b) Standard", "n = k", n -> n, "median Q"))
        .isCloseTo(0.5, within(0.05));
    assertThat(figure.slope("(b) Recursive", "n = k", n -> n, "median Q"))
        .isCloseTo(0.39, within(0.05));
    assertThat(figure.slope("(c) Standard", "n = k", n -> n, "median Qγ"))
        .isCloseTo(-0.5, within(0.1));
  }

  @Test
  void theBestStepNarrowsAsDecayWeakens() {
    Plotted figure = Plotted.of(12);
    assertThat(figure.slope("(a) 10", "ρ", Plotted::log2, "γopt / γc"))
        .isCloseTo(-2 / 3.0, within(0.2));
    assertThat(figure.column("(b) 10", "Topt"))
        .isSorted()
        .startsWith(1, 1)
        .endsWith((double) Grover.firstPeak(2 / 1024.0));
  }

  @Test
  void bothApparatusesHoldTheSameCouplings() {
    Plotted figure = Plotted.of(13);
    assertThat(figure.column("(a) atoms", "weight"))
        .hasSize(6)
        .containsExactly(figure.column("(b) atoms", "weight"));
  }
}
