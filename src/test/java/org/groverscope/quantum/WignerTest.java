package org.groverscope.quantum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.groverscope.scenario.DickeState;
import org.groverscope.scenario.DiffusionKind;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.scenario.StepWidth;
import org.groverscope.support.Job;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WignerTest {
  private static SymmetricState dicke(int size, int ones) {
    return new SymmetricState(
        IntStream.rangeClosed(0, size)
            .mapToObj(i -> i == ones ? Complex.ONE : Complex.ZERO)
            .toList());
  }

  /** Every spin along (θ, φ). */
  private static SymmetricState pointing(int size, double theta, double phi) {
    return SymmetricState.ofLevels(
        IntStream.rangeClosed(0, size)
            .mapToObj(
                ones ->
                    ComplexUtils.polar2Complex(
                        Math.pow(2, size / 2.0)
                            * Math.pow(Math.cos(theta / 2), size - ones)
                            * Math.pow(Math.sin(theta / 2), ones),
                        ones * phi))
            .toList());
  }

  private static void assertIs(Wigner wigner, DoubleBinaryOperator expected) {
    for (int row = 0; row < wigner.rows(); row += 5) {
      for (int column = 0; column < wigner.columns(); column += 7) {
        double theta = Math.PI * row / (wigner.rows() - 1);
        double phi = 2 * Math.PI * column / wigner.columns();
        assertThat(wigner.at(row, column))
            .isCloseTo(expected.applyAsDouble(theta, phi), within(1e-9));
        assertThat(wigner.interpolated(theta, phi - 2 * Math.PI))
            .isCloseTo(wigner.at(row, column), within(1e-9));
      }
    }
  }

  /** Exact for these waves: Clenshaw and Curtis's rule in θ, and an even sum in φ. */
  private static double meanOfProduct(Wigner one, Wigner other) {
    int steps = one.rows() - 1;
    double mean = 0;
    for (int row = 0; row <= steps; row++) {
      double weight = 1;
      for (int k = 1; 2 * k <= steps; k++) {
        weight -=
            (2 * k == steps ? 1 : 2) * Math.cos(2 * Math.PI * k * row / steps) / (4.0 * k * k - 1);
      }
      for (int column = 0; column < one.columns(); column++) {
        mean += (row % steps == 0 ? 0.5 : 1) * weight * one.at(row, column) * other.at(row, column);
      }
    }
    return mean / steps / one.columns();
  }

  @Test
  void oneSpinHasAHalfPlusRootThreeHalvesOfTheCosine() {
    assertIs(
        Wigner.of(pointing(1, 1, 2)),
        (theta, phi) ->
            (1
                    + Math.sqrt(3)
                        * (Math.cos(theta) * Math.cos(1)
                            + Math.sin(theta) * Math.sin(1) * Math.cos(phi - 2)))
                / 2);
  }

  @Test
  void theTripletHasTheSecondLegendrePolynomial() {
    assertIs(
        Wigner.of(dicke(2, 1)),
        (theta, phi) -> (1 - Math.sqrt(10) * (3 * Math.pow(Math.cos(theta), 2) - 1) / 2) / 3);
  }

  /** There W = Σ_k (2k + 1)/(n + 1)·⟨j j; k 0|j j⟩·P_k(cos of the angle from the spins). */
  @Test
  void sixtySpinsThatPointOneWayHaveTheKnownSeries() {
    int size = 60;
    assertIs(
        Wigner.of(pointing(size, 2, -1)),
        (theta, phi) -> {
          double cosine =
              Math.cos(theta) * Math.cos(2) + Math.sin(theta) * Math.sin(2) * Math.cos(phi + 1);
          double sum = 0;
          double coefficient = 1;
          double before = 0;
          double legendre = 1;
          for (int k = 0; k <= size; k++) {
            sum += (2 * k + 1) * coefficient * legendre;
            coefficient *= Math.sqrt((size - k) / (size + k + 2.0));
            double next = ((2 * k + 1) * cosine * legendre - k * before) / (k + 1);
            before = legendre;
            legendre = next;
          }
          return sum / (size + 1);
        });
  }

  @Test
  void aSearchMakesTheKnownDickeStateAndTheOverlapOfTheirWignerFunctionsIsItsFidelity() {
    Run run =
        Simulator.runOnce(
            Scenario.of(Instance.Typed.of(LongStream.generate(() -> 1).limit(40).toArray()))
                .with(
                    s ->
                        s.target(Optional.of(BigDecimal.valueOf(20)))
                            .gamma(new StepWidth.Fixed(0x1p-4))));
    double[] known = {0.125, 0.780, 0.930};
    for (int step = 0; step < known.length; step++) {
      DickeState made = DickeState.of(run, 2 * step, Job.UNWATCHED);
      assertThat(made.fidelity())
          .isCloseTo(known[step], within(5e-4))
          .isCloseTo(run.trajectory().success(step), within(1e-12));
      assertThat(41 * meanOfProduct(Wigner.of(made.state()), Wigner.of(dicke(40, 20))))
          .isCloseTo(made.fidelity(), within(1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource({"60, , IDEAL", "59, 63, IDEAL", "9, 6, TRANSVERSE", "8, , GENERALIZED"})
  void anyRunOfEqualWeightsKeepsItsNormAndItsSuccess(
      int size, @Nullable BigDecimal target, DiffusionKind kind) {
    Run run =
        Simulator.runOnce(
            Scenario.of(Instance.Typed.of(LongStream.generate(() -> 3).limit(size).toArray()))
                .with(
                    s ->
                        s.target(Optional.ofNullable(target))
                            .rho(300)
                            .diffusion(kind.with(Optional.empty()))));
    DickeState made = DickeState.of(run, 5, Job.UNWATCHED);
    assertThat(made.state().size()).isEqualTo(size);
    assertThat(made.state().norm()).isCloseTo(run.trajectory().at(5).norm(), within(1e-9));
    assertThat(made.fidelity()).isCloseTo(run.trajectory().at(5).success(), within(1e-9));
  }
}
