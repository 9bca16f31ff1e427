package org.groverscope.quantum;

/** The ideal search, and the measures that a search is judged by. A share is N_A/N. */
public final class Grover {
  /** A success this close to 1 is 1, up to rounding. */
  private static final double CERTAIN = 1 - 1e-13;

  private Grover() {}

  /** θ, with sin²θ = N_A/N. */
  public static double angle(double share) {
    return Math.asin(Math.sqrt(share));
  }

  /** P_T = sin²((2T + 1)θ). */
  public static double success(double share, double cycles) {
    double amplitude = Math.sin((2 * cycles + 1) * angle(share));
    return amplitude * amplitude;
  }

  /** The whole T nearest to (2T + 1)θ = π/2, the smaller on a tie. Eq. (9) approximates it. */
  public static long firstPeak(double share) {
    return Math.max(0, (long) Math.ceil(Math.PI / (4 * angle(share)) - 1 - 1e-9));
  }

  /** The ideal search's state at a position, in half-steps. */
  public static Observation at(double share, int position) {
    int steps = position / 2;
    double polar = 2 * (2.0 * steps + 1) * angle(share);
    double x = Schedule.isAfterOracle(position) ? -Math.sin(polar) : Math.sin(polar);
    return new Observation(success(share, Math.floorDiv(position, 2)), 1, x, 0, -Math.cos(polar));
  }

  /**
   * T/(−ln(1 − P)): the queries, repeats included, that cut the chance of failure by e; from Eq.
   * (12).
   */
  public static double cost(double queries, double success) {
    if (success <= 0) {
      return Double.POSITIVE_INFINITY;
    }
    return success >= CERTAIN ? 0 : queries / -Math.log1p(-success);
  }

  /**
   * Q = ln(1 − P)/(T·ln(1 − N_A/N)): Eq. (14). Infinite at P = 1; NaN with no solution, or nothing
   * else.
   */
  public static double speedup(double queries, double success, double share) {
    return share <= 0 || share >= 1 || queries == 0
        ? Double.NaN
        : cost(1, share) / cost(queries, success);
  }
}
