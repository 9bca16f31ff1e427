package org.groverscope.scenario.spins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.groverscope.io.ScenarioEdit;
import org.groverscope.scenario.Simulator;
import org.junit.jupiter.api.Test;

class CentralSpinTest {
  /**
   * The reference turns each basis state's arrow at its own rate, and flips its spins literally.
   */
  @Property(tries = 60, seed = "12")
  void theSignalIsTheMeanOverEveryBasisState(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Double> couplings = random.doubles(random.nextInt(1, 9)).boxed().toList();
    double rho = random.nextBoolean() ? Double.POSITIVE_INFINITY : random.nextDouble(1, 50);
    EchoSequence sequence =
        new EchoSequence(
            random.doubles(random.nextInt(4), 0, 20).boxed().toList(),
            random.nextDouble(-0.3, 0.3));
    double time = random.nextDouble(25);

    Complex sum = Complex.ZERO;
    for (int start = 0; start < 1 << couplings.size(); start++) {
      int state = start;
      double phase = 0;
      double clock = 0;
      for (double until :
          Stream.concat(sequence.flips().stream().filter(flip -> flip < time), Stream.of(time))
              .toList()) {
        for (int i = 0; i < couplings.size(); i++) {
          phase += (0.5 - (state >> i & 1)) * couplings.get(i) * (until - clock);
        }
        clock = until;
        state = ~state;
      }
      sum =
          sum.add(
              ComplexUtils.polar2Complex(
                  Math.exp(-time / (2 * rho)), phase + sequence.driveError() * time));
    }
    assertThat(
            new CentralSpin(couplings, rho)
                .coherence(sequence, time)
                .subtract(sum.divide(1 << couplings.size()))
                .abs())
        .isLessThan(1e-12);
  }

  @Test
  void anEchoForgivesCouplingErrorsButNotDecayOrTheDrive() {
    EchoSequence hahn = new EchoSequence(List.of(6.0), 0);
    CentralSpin wrong = spins("weights=19,17,13,9,6 couplingError=1");
    assertThat(wrong.couplings()).doesNotContain(19 / 32.0);
    assertThat(wrong.coherence(hahn, 6).abs()).isLessThan(0.1);
    assertThat(wrong.coherence(hahn, 12).getReal()).isEqualTo(1);
    assertThat(spins("weights=19,17,13,9,6 rho=20").coherence(hahn, 12).getReal())
        .isCloseTo(Math.exp(-12 / 40.0), within(1e-15));
    assertThat(wrong.coherence(new EchoSequence(List.of(6.0), 0.1), 12).getReal())
        .isCloseTo(Math.cos(1.2), within(1e-15));
  }

  @Test
  void theLongTimeMeanOfTheFreeSignalIsTheShareOfSolutions() {
    CentralSpin spins = spins("weights=19,17,13,9,6");
    double period = 4 * Math.PI * 32;
    assertThat(
            IntStream.range(0, 500)
                .mapToDouble(i -> spins.coherence(EchoSequence.FREE, period * i / 500).getReal())
                .average()
                .orElseThrow())
        .isCloseTo(2 / 32.0, within(1e-12));
  }

  @Test
  void aSmallFanIsExactAndALargeOneIsBinnedAboutTheSameMean() {
    CentralSpin five = spins("weights=19,17,13,9,6");
    assertThat(five.fan().binWidth()).isZero();
    assertThat(meanOfFan(five, 7))
        .isCloseTo(five.coherence(EchoSequence.FREE, 7).getReal(), within(1e-12));
    for (String settings : List.of("n=12 k=12", "n=60 k=4 steps=1")) {
      CentralSpin many = spins(settings);
      assertThat(many.fan().levels()).hasSizeBetween(20, CentralSpin.MOST_ARROWS);
      assertThat(many.fan().levels().stream().mapToDouble(CentralSpin.Level::probability).sum())
          .isCloseTo(1, within(1e-12));
      double time = 1.5 / many.spread();
      assertThat(meanOfFan(many, time))
          .isCloseTo(many.coherence(EchoSequence.FREE, time).getReal(), within(0.002));
    }
  }

  @Test
  void echoesComeWhereTheNetTimeIsZero() {
    assertThat(new EchoSequence(List.of(2.0, 6.0, 10.0), 0).echoes())
        .containsExactly(4.0, 8.0, 12.0);
    // A second pulse before the echo sends the arrows apart again.
    assertThat(new EchoSequence(List.of(4.0, 5.0), 0).echoes()).isEmpty();
    assertThat(new EchoSequence(List.of(2.0, 6.0), 0).firedAt(3).flips()).containsExactly(2.0, 3.0);
    assertThat(new EchoSequence(List.of(50.0), 0).duration(1)).isGreaterThan(100);
  }

  private static double meanOfFan(CentralSpin spins, double time) {
    return spins.fan().levels().stream()
        .mapToDouble(
            level ->
                level.probability()
                    * spins.arrow(level.imbalance(), EchoSequence.FREE, time).getReal())
        .sum();
  }

  private static CentralSpin spins(String settings) {
    return CentralSpin.of(Simulator.runOnce(ScenarioEdit.parse(settings).scenario())).orElseThrow();
  }
}
