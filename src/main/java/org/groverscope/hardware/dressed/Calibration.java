package org.groverscope.hardware.dressed;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.groverscope.support.Job;
import org.groverscope.support.Memo;

/**
 * Lasers and drives that suit the atoms' true levels. Each laser is trimmed so that its atom adds
 * J_max·w_i to the shift near the target, or all alike add less, where a laser would otherwise pass
 * Ω.
 *
 * @param ring the atoms under the trimmed lasers
 * @param direct the shift round the target W*
 * @param flipped the shift round Σw − W*, where the echo's π pulses take the solutions
 */
public record Calibration(Ring ring, DressedLevels levels, ShiftFit direct, ShiftFit flipped) {
  /** A laser's power is trimmed by no more than this factor. */
  private static final double WIDEST_TRIM = 1.5;

  /** The levels do not depend on the pulse, so a drag or scan of that finds them here. */
  private static final Memo<Key, Calibration> KNOWN = new Memo<>(64);

  /** The tables of a clustered ring take megabytes, so few of those are kept. */
  private static final Memo<Key, Calibration> KNOWN_LARGE = new Memo<>(2);

  private record Key(Ring ring, List<Double> weights, double target, double jMax) {}

  /**
   * Corrects a ring whose lasers are the paper's, Ω_i = Ω√w_i.
   *
   * @param target W*, in the units of the weights w_i
   * @param jMax the coupling that a weight of 1 should have
   */
  public static Calibration of(Ring plain, double[] weights, double target, double jMax, Job job) {
    return (plain.size() <= Ring.MAX_EXACT ? KNOWN : KNOWN_LARGE)
        .get(
            new Key(plain, Arrays.stream(weights).boxed().toList(), target, jMax),
            key -> {
              Calibration before = untrimmed(plain, weights, target, job);
              return before
                  .trimmed(weights, jMax)
                  .map(ring -> untrimmed(ring, weights, target, job))
                  .orElse(before);
            });
  }

  /** The drives for a ring whose lasers stay as they are. */
  public static Calibration untrimmed(Ring ring, double[] weights, double target, Job job) {
    DressedLevels levels = ring.levels(job);
    double mirrored = Arrays.stream(weights).sum() - target;
    return new Calibration(
        ring,
        levels,
        ShiftFit.of(levels.shift(), weights, target),
        ShiftFit.of(levels.shift(), weights, mirrored));
  }

  /**
   * One step is enough, since what it leaves is smaller by another factor of nε². Empty where the
   * dressing is so strong that a step would mislead.
   */
  private Optional<Ring> trimmed(double[] weights, double jMax) {
    double[] factors = new double[weights.length];
    Arrays.setAll(
        factors,
        i -> 2 * jMax * weights[i] / (direct.couplings().get(i) + flipped.couplings().get(i)));
    double excess =
        IntStream.range(0, weights.length)
            .mapToDouble(i -> factors[i] * weights[i])
            .reduce(1, Math::max);
    return Arrays.stream(factors)
            .allMatch(factor -> factor > 1 / WIDEST_TRIM && factor < WIDEST_TRIM)
        ? Optional.of(ring.withPowers(i -> factors[i] / excess))
        : Optional.empty();
  }
}
