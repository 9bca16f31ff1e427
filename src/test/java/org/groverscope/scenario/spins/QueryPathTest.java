package org.groverscope.scenario.spins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.groverscope.hardware.SechPulse;
import org.groverscope.quantum.Oracle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QueryPathTest {
  /** The pulse is cut at ±1.5τ, where it still has 1.8% of its height. */
  private static final double CUT_PHASE = 1e-3;

  /**
   * The cut tail would have turned the ancilla by 4·exp(−1.5π), and a population by at most half
   * that.
   */
  private static final double CUT_EXCITATION = 2 * Math.exp(-1.5 * Math.PI);

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1, -0.5, 1, 2, -5, 20, 59, 61, -1e3, 1e12})
  void theExcitationPeaksAtTheLorentzianAndThePhaseIsTheOracles(double mu) {
    QueryPath path = new QueryPath(mu, 0);
    assertThat(path.peakExcitation()).isCloseTo(1 / (1 + mu * mu), within(CUT_EXCITATION));
    assertThat(path.at(1).excitedPopulation()).isLessThan(0.002);
    assertThat(
            Math.IEEEremainder(path.returnedPhase() - (Math.PI + 2 * Math.atan(mu)), 2 * Math.PI))
        .isCloseTo(0, within(CUT_PHASE));
  }

  /** This parts the cut from the integration: uncut, the formula is exact, and cut, the path is. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 1, 3})
  void aPlainIntegrationGivesTheFormulaUncutAndThePathCut(double mu) {
    assertThat(plainPeak(mu, 8)).isCloseTo(1 / (1 + mu * mu), within(1e-7));
    assertThat(new QueryPath(mu, 0).peakExcitation()).isCloseTo(plainPeak(mu, 1.5), within(2e-4));
  }

  /** By exact turns about x and z in alternation, from −reach to +reach pulse widths. */
  private static double plainPeak(double mu, double reach) {
    int steps = 400_000;
    double dt = 2 * reach / steps;
    Complex ground = Complex.ONE;
    Complex excited = Complex.ZERO;
    Complex detuning = new Complex(0, Math.PI * mu * dt).exp();
    double peak = 0;
    for (int i = 0; i < steps; i++) {
      double angle = Math.PI * dt / Math.cosh(Math.PI * ((i + 0.5) * dt - reach));
      Complex mixing = new Complex(0, -Math.sin(angle));
      Complex next = ground.multiply(Math.cos(angle)).add(excited.multiply(mixing));
      excited = excited.multiply(Math.cos(angle)).add(ground.multiply(mixing)).multiply(detuning);
      ground = next;
      peak = Math.max(peak, excited.multiply(excited.conjugate()).getReal());
    }
    return peak;
  }

  @Test
  void onResonanceThePathIsAGreatCircle() {
    assertThat(new QueryPath(0, 0).states())
        .allSatisfy(
            state -> {
              assertThat(state.ground().getImaginary()).isZero();
              assertThat(state.excited().getReal()).isZero();
            });
  }

  @ParameterizedTest
  @CsvSource({"0, 0.1", "1, 0.5", "0.3, 3", "0, 500"})
  void decayShrinksItAsItDoesTheOracle(double mu, double decay) {
    Complex oracle = new Oracle.Generalized(1, 1 / decay).phasor(mu / 2, false);
    assertThat(new QueryPath(mu, decay).at(1).ground().subtract(oracle).abs())
        .isLessThan(CUT_PHASE);
  }

  @ParameterizedTest
  @CsvSource({"61, 0", "-45, 45", "0, 61"})
  void theAdiabaticFormAgreesWithTheIntegrationWhereItTakesOver(double mu, double decay) {
    List<SechPulse.State> integrated = new SechPulse(mu, decay).evolve(16);
    QueryPath path = new QueryPath(mu, decay);
    for (int i = 0; i <= 16; i++) {
      assertThat(path.at(i / 16.0).ground().subtract(integrated.get(i).ground()).abs())
          .isLessThan(5e-4);
    }
  }
}
