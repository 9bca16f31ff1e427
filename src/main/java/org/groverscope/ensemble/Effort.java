package org.groverscope.ensemble;

import org.groverscope.quantum.Combs;

/** Guesses how long an ensemble takes, to within a few times: enough to refuse and to pace. */
public final class Effort {
  /** The whole ensemble runs about this often while γ is searched for. */
  private static final double TUNING_RUNS = 10;

  /** The recursive algorithm's pilot runs about this often for each layer. */
  private static final double PILOT_RUNS = 8;

  private Effort() {}

  /** Seconds of one core. The factors below are nanoseconds. */
  public static double seconds(Population population, Protocol protocol, GammaRule gamma) {
    double runs = gamma == GammaRule.OPTIMAL ? TUNING_RUNS : 1;
    double halfSums = Math.pow(2, Math.min(population.size() / 2.0, population.bitDepth() + 4));
    double drawing = (5000 + 150 * halfSums) * (population.solutions().isPresent() ? 10 : 1);
    double levels = (double) levels(population, protocol);
    double listing =
        protocol.couplingError() > 0 ? 40 * levels : Math.min(5 * levels, 1500 * halfSums);
    double steps = population.longestRun();
    double searching;
    if (protocol.isRecursive()) {
      int bits = protocol.bitsPerLayer().orElseThrow();
      int layers = Combs.layerCount(population.bitDepth(), bits);
      double cycles = Math.min(steps, Math.pow(2, bits / 2.0 + 1));
      double nested = Double.isFinite(protocol.rho()) ? 100 * Math.pow(cycles, layers - 1) : 0;
      double pilot =
          Math.min(1, (double) RecursiveTrials.pilotSize(population) / population.instances());
      searching =
          (levels * (20 + 5 * cycles) + Math.min(nested, 1e10))
              * (1 + pilot * PILOT_RUNS * layers * runs);
    } else if (protocol.diffusion().isDense()) {
      searching = runs * steps * (population.size() + 10) * Math.scalb(1.0, population.size());
    } else if (!protocol.echo()) {
      searching = runs * (listing + steps * Math.min(levels, 300 + 3 * steps) / 2);
    } else {
      double nodes = Double.isFinite(protocol.rho()) ? Math.min(levels, 16 * population.size()) : 0;
      searching = listing + runs * steps * (15 + nodes / 2);
    }
    return 1e-9 * population.instances() * (drawing + searching);
  }

  /** No instance has more levels than this. */
  static long levels(Population population, Protocol protocol) {
    long states = 1L << population.size();
    return protocol.couplingError() > 0
        ? states
        : Math.min(states, ((long) population.size() << population.bitDepth()) + 1);
  }
}
