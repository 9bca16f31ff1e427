package org.groverscope.ensemble;

/** Guesses how long an ensemble takes, to within a few times: enough to refuse and to pace. */
public final class Effort {
  /** The whole ensemble runs about this often while γ is searched for. */
  private static final double TUNING_RUNS = 10;

  private Effort() {}

  /** Seconds of one core. The factors below are nanoseconds. */
  public static double seconds(Population population, Protocol protocol, GammaRule gamma) {
    double runs = gamma == GammaRule.OPTIMAL ? TUNING_RUNS : 1;
    double drawing =
        (5000 + 150 * halfSums(population)) * (population.solutions().isPresent() ? 10 : 1);
    return 1e-9 * population.instances() * (drawing + Trials.of(population, protocol).nanos(runs));
  }

  /** About the distinct sums of half the weights. */
  static double halfSums(Population population) {
    return Math.pow(2, Math.min(population.size() / 2.0, population.bitDepth() + 4));
  }

  /** No instance has more levels than this. */
  static long levels(Population population, Protocol protocol) {
    long states = 1L << population.size();
    return protocol.couplingError() > 0
        ? states
        : Math.min(states, ((long) population.size() << population.bitDepth()) + 1);
  }
}
