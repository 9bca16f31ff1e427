package org.groverscope.scenario.spins.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.groverscope.scenario.spins.CentralSpin;
import org.groverscope.scenario.spins.EchoSequence;

/**
 * One way in which the system spins may flip at random. It does not depend on the π pulses, and a
 * longer history with the same seed begins alike, so firing a pulse never changes the past.
 */
public final class SpinHistory {
  /**
   * This bounds the time and the memory. After so many flips they repeat. By then each spin has
   * flipped so often that the phase of a whole repeat is Gaussian, with the variance σ²t/λ. So that
   * phase is drawn afresh for each repeat, and a steady drift makes up the difference.
   */
  private static final int MOST_FLIPS = 10_000;

  /** From this time on the spins are in this basis state. The phase is ∫S_z dt until then. */
  private record Stretch(double from, long subset, double imbalance, double phase) {}

  private final List<Stretch> stretches = new ArrayList<>();
  private final double period;

  /** The phase at the start of each repeat. */
  private final double[] starts;

  /** A history from a basis state up to a time, in which each spin flips at a rate above zero. */
  public SpinHistory(CentralSpin spins, double rate, long start, double end, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int size = spins.couplings().size();
    Stretch last = new Stretch(0, start, spins.imbalance(start), 0);
    while (last.from() <= end && stretches.size() < MOST_FLIPS) {
      stretches.add(last);
      double wait = Math.min(2 * end + 1, -Math.log1p(-random.nextDouble()) / (size * rate));
      int spin = random.nextInt(size);
      double change = ((last.subset() >> spin & 1) == 1 ? 1 : -1) * spins.couplings().get(spin);
      last =
          new Stretch(
              last.from() + wait,
              last.subset() ^ 1L << spin,
              last.imbalance() + change,
              last.phase() + last.imbalance() * wait);
    }
    stretches.add(last);
    period = last.from();
    starts = new double[(int) (end / period) + 2];
    starts[1] = last.phase();
    for (int i = 2; i < starts.length; i++) {
      starts[i] = starts[i - 1] + random.nextGaussian(0, spins.spread() * Math.sqrt(period / rate));
    }
  }

  /** So many histories, each from a basis state drawn from the start state. */
  public static List<SpinHistory> sample(CentralSpin spins, double rate, double end, int count) {
    SplittableRandom random = new SplittableRandom(1);
    return Stream.generate(
            () -> new SpinHistory(spins, rate, random.nextLong(), end, random.nextLong()))
        .limit(count)
        .toList();
  }

  /** S_z at a time, leaving the π pulses aside. */
  public double imbalance(double time) {
    return stretches.get(index(time)).imbalance();
  }

  /** ∫S_z dt up to a time, with its sign changed at each π pulse. */
  public double phase(EchoSequence sequence, double time) {
    double phase = 0;
    int sign = 1;
    for (double pulse : sequence.flips().subList(0, sequence.flipsBy(time))) {
      phase += 2 * sign * phase(pulse);
      sign = -sign;
    }
    return phase + sign * phase(time);
  }

  /** Whether a spin points down at a time, leaving the π pulses aside. */
  public boolean isDown(int spin, double time) {
    return (stretches.get(index(time)).subset() >> spin & 1) == 1;
  }

  /** How long ago a spin flipped; infinite if that was not within the given time. */
  public double sinceFlip(int spin, double time, double within) {
    for (int i = index(time); i > 0 && time % period - stretches.get(i).from() < within; i--) {
      if ((stretches.get(i).subset() ^ stretches.get(i - 1).subset()) == 1L << spin) {
        return time % period - stretches.get(i).from();
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private double phase(double time) {
    Stretch stretch = stretches.get(index(time));
    double within = time % period;
    int repeat = (int) Math.rint((time - within) / period);
    double drift = (starts[repeat + 1] - starts[repeat] - starts[1]) / period;
    return starts[repeat]
        + drift * within
        + stretch.phase()
        + stretch.imbalance() * (within - stretch.from());
  }

  private int index(double time) {
    int found =
        Collections.binarySearch(
            stretches,
            new Stretch(time % period, 0, 0, 0),
            Comparator.comparingDouble(Stretch::from));
    return found >= 0 ? found : -found - 2;
  }
}
