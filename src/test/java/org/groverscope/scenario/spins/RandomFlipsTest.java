package org.groverscope.scenario.spins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.complex.Complex;
import org.groverscope.io.Bundled;
import org.groverscope.scenario.spins.EchoSequence.PulseOn;
import org.groverscope.scenario.spins.internal.SpinHistory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RandomFlipsTest {
  private static final CentralSpin SIX =
      new CentralSpin(
          Stream.of(31, 30, 25, 13, 12, 11).map(w -> w / 32.0).toList(), Double.POSITIVE_INFINITY);

  @Test
  void theSignalIsThatOfTheIndependentModel() throws IOException {
    JsonNode file = new ObjectMapper().readTree(Bundled.text("/echo.json"));
    List<Double> couplings =
        numbers(file.get("weights")).stream()
            .map(w -> Math.scalb(w, -file.get("k").asInt()))
            .toList();
    assertThat(file.get("cases")).hasSize(7);
    for (JsonNode each : file.get("cases")) {
      CentralSpin spins =
          new CentralSpin(couplings, each.get("rho").asDouble(Double.POSITIVE_INFINITY));
      EchoSequence sequence =
          new EchoSequence(
              numbers(each.get("pulses")),
              each.get("driveError").asDouble(),
              PulseOn.parse(each.get("pulseOn").asText()),
              each.get("spinFlips").asDouble());
      double[] times = numbers(each.get("times")).stream().mapToDouble(time -> time).toArray();
      for (int i = 0; i < times.length; i++) {
        assertThat(
                List.of(
                    spins.coherence(sequence, times[i]), spins.coherences(sequence, times).get(i)))
            .map(Complex::getReal)
            .allSatisfy(
                near(
                    each.get("signal").get(i).asDouble(),
                    file.get("absoluteTolerance").asDouble()));
      }
    }
  }

  /** The last case has more flips than a history holds, so that each repeats. */
  @ParameterizedTest
  @CsvSource({"0.05,1,12,4000", "0.05,4,12,4000", "0.4,8,6,4000", "10,0,12,2000", "100,0,150,300"})
  void aSampleOfHistoriesAgreesWithTheExactMean(double rate, int pulses, double end, int count) {
    EchoSequence sequence =
        new EchoSequence(PulseTrain.times(pulses, end / pulses), 0.2, PulseOn.ANCILLA, rate);
    List<SpinHistory> sample = SpinHistory.sample(SIX, rate, end, count);
    for (double time : new double[] {0.1 * end, 0.45 * end, end}) {
      Complex mean =
          sample.stream()
              .map(history -> SIX.arrowAtPhase(history.phase(sequence, time), sequence, time))
              .reduce(Complex.ZERO, Complex::add)
              .divide(count);
      Complex exact = SIX.coherence(sequence, time);
      double standardError = Math.sqrt((1 - exact.abs() * exact.abs()) / count);
      assertThat(mean.subtract(exact).abs()).isLessThan(3 * standardError);
    }
  }

  @Test
  void aLongerHistoryBeginsAlikeAndItsSpinsAddUpToItsImbalance() {
    SpinHistory brief = new SpinHistory(SIX, 0.3, 0b101, 10, 7);
    SpinHistory longer = new SpinHistory(SIX, 0.3, 0b101, 50, 7);
    assertThat(longer.phase(EchoSequence.FREE, 9)).isEqualTo(brief.phase(EchoSequence.FREE, 9));
    long subset =
        IntStream.range(0, 6)
            .filter(spin -> longer.isDown(spin, 40))
            .mapToLong(spin -> 1L << spin)
            .sum();
    assertThat(longer.imbalance(40)).isCloseTo(SIX.imbalance(subset), within(1e-12));
  }

  @Property(tries = 50, seed = "25")
  void theSlowestFlipsGiveTheProductOfCosines(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    CentralSpin spins =
        new CentralSpin(random.doubles(random.nextInt(1, 61), -0.1, 1).boxed().toList(), 40);
    EchoSequence still =
        new EchoSequence(random.doubles(random.nextInt(65), 0, 9).boxed().toList(), 0.1);
    double time = random.nextDouble(10);
    assertThat(
            spins
                .coherence(still.withSpinFlips(1e-15), time)
                .subtract(spins.coherence(still, time))
                .abs())
        .isLessThan(1e-11);
  }

  @Test
  void theSignalIsSmoothWhereTheFlipsMatchACoupling() {
    DoubleUnaryOperator height = rate -> SIX.echoHeight(2, rate, 3);
    for (double nudge : new double[] {-1e-12, 1e-12}) {
      assertThat(height.applyAsDouble(25 / 64.0 + nudge))
          .isCloseTo(height.applyAsDouble(25 / 64.0), within(1e-10));
    }
  }

  @Test
  void theLifetimesAreWhereTheirCurvesFallToOneOverE() {
    CentralSpin many = new CentralSpin(Collections.nCopies(60, 1.0), 30);
    assertThat(many.echoHeight(0, 0, many.t2Star())).isCloseTo(1 / Math.E, within(0.005));
    assertThat(many.t2(1, 0)).isCloseTo(60, within(1e-9));
    assertThat(SIX.t2(1, 0)).isInfinite();
    double t2 = SIX.t2(1, 0.05);
    assertThat(
            SIX.coherence(new EchoSequence(List.of(t2 / 2), 0, PulseOn.SPINS, 0.05), t2).getReal())
        .isCloseTo(1 / Math.E, within(1e-9));
    // Fast flips narrow the line to the rate σ²/2λ.
    assertThat(SIX.t2(1, 100) * SIX.spread() * SIX.spread() / 200).isCloseTo(1, within(1e-3));
  }

  @Test
  void aTrainIsKnownByItsPulsesAndEndsOnAnEcho() {
    EchoSequence sequence = EchoSequence.FREE.withFlips(PulseTrain.parse("64x0.3").times());
    assertThat(sequence.train()).contains(new PulseTrain(64, 0.3));
    assertThat(sequence.echoes()).hasSize(64);
    assertThat(sequence.lastEcho().orElseThrow()).isCloseTo(19.2, within(1e-9));
    assertThat(sequence.firedAt(1).train()).isEmpty();
  }

  @Test
  void aPulseOnTheAncillaSwapsWhichAmplitudeDecays() {
    CentralSpin spins = new CentralSpin(SIX.couplings(), 5);
    EchoSequence hahn = new EchoSequence(List.of(4.0), 0, PulseOn.ANCILLA, 0);
    assertThat(spins.inversion(hahn, 4)).isCloseTo(-spins.inversion(4), within(1e-15));
    assertThat(spins.inversion(hahn, 8)).isCloseTo(0, within(1e-15));
  }

  private static Consumer<Double> near(double wanted, double tolerance) {
    return value -> assertThat(value).isCloseTo(wanted, within(tolerance));
  }

  private static List<Double> numbers(JsonNode list) {
    return IntStream.range(0, list.size()).mapToObj(i -> list.get(i).asDouble()).toList();
  }
}
