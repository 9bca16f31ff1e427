package org.groverscope.quantum;

import java.util.Objects;
import java.util.function.Consumer;
import org.groverscope.support.Job;

/** A run's observations at every half-step, or at those computed so far. Immutable. */
public final class Trajectory {
  private static final int FIELDS = 5;
  private static final long NANOS_BETWEEN_PARTIALS = 150_000_000;

  private final Schedule schedule;
  private final double[] values;
  private final int positions;

  // Found when first asked for: views ask in every frame, and a run may have a million steps.
  private volatile int peak = -1;
  private volatile int firstPeak = -1;
  private volatile int cheapest = -1;

  private Trajectory(Schedule schedule, double[] values, int positions) {
    this.schedule = schedule;
    this.values = values;
    this.positions = positions;
  }

  public Schedule schedule() {
    return schedule;
  }

  /** The cycles that are computed. */
  public int cycles() {
    return (positions - 1) / 2;
  }

  public boolean isComplete() {
    return cycles() == schedule.cycles();
  }

  /**
   * The observation at a position, in half-steps.
   *
   * @throws IndexOutOfBoundsException past what is computed
   */
  public Observation at(int position) {
    int i = FIELDS * Objects.checkIndex(position, positions);
    return new Observation(values[i], values[i + 1], values[i + 2], values[i + 3], values[i + 4]);
  }

  /** P_T: Eq. (11). */
  public double success(int cycle) {
    return values[FIELDS * Objects.checkIndex(2 * cycle, positions)];
  }

  /** P_T for every computed T, from 0. */
  public double[] successCurve() {
    double[] curve = new double[cycles() + 1];
    for (int cycle = 0; cycle < curve.length; cycle++) {
      curve[cycle] = success(cycle);
    }
    return curve;
  }

  /** The T of the greatest P_T, the earliest on a tie. */
  public int peak() {
    if (peak < 0) {
      int best = 0;
      for (int cycle = 1; cycle <= cycles(); cycle++) {
        if (success(cycle) > success(best) * (1 + 1e-12)) {
          best = cycle;
        }
      }
      peak = best;
    }
    return peak;
  }

  /**
   * The T of the greatest P_T until P first falls by half. Whatever rises after that is a revival.
   */
  public int firstPeak() {
    if (firstPeak < 0) {
      int best = 0;
      for (int cycle = 1; cycle <= cycles() && success(cycle) >= success(best) / 2; cycle++) {
        if (success(cycle) > success(best) * (1 + 1e-12)) {
          best = cycle;
        }
      }
      firstPeak = best;
    }
    return firstPeak;
  }

  /** The T ≥ 1 that finds a solution in the fewest queries, repeats counted; 0 without cycles. */
  public int cheapest() {
    if (cheapest < 0) {
      cheapest = cheapest(cycles());
    }
    return cheapest;
  }

  /** The same among the first cycles. */
  public int cheapest(int last) {
    int best = Math.min(1, last);
    double least = Double.POSITIVE_INFINITY;
    for (int cycle = 1; cycle <= last; cycle++) {
      double cost = Grover.cost(schedule.queries(cycle), success(cycle));
      if (cost < least) {
        least = cost;
        best = cycle;
      }
    }
    return best;
  }

  /** Appends observations. Entries are written once, so a snapshot shares them safely. */
  static final class Recorder {
    private final Schedule schedule;
    private final double[] values;
    private int positions;
    private long handedOver = System.nanoTime();

    Recorder(Schedule schedule) {
      this.schedule = schedule;
      values = new double[FIELDS * (2 * schedule.cycles() + 1)];
    }

    void add(Observation observation) {
      int i = FIELDS * positions++;
      values[i] = observation.success();
      values[i + 1] = observation.norm();
      values[i + 2] = observation.x();
      values[i + 3] = observation.y();
      values[i + 4] = observation.z();
    }

    /** After a whole cycle, hands over what there is, unless it has just done so. */
    void report(Job job, Consumer<Trajectory> partial) {
      if (positions % 2 == 1 && System.nanoTime() - handedOver > NANOS_BETWEEN_PARTIALS) {
        job.progress((double) positions / (2 * schedule.cycles() + 1));
        partial.accept(snapshot());
        handedOver = System.nanoTime();
      }
    }

    Trajectory snapshot() {
      return new Trajectory(schedule, values, positions);
    }
  }
}
