package org.groverscope.ensemble;

import org.groverscope.support.Job;

/** How one algorithm is tried on ensembles. */
sealed interface Trials permits StandardTrials, RecursiveTrials {
  static Trials of(Population population, Protocol protocol) {
    return switch (protocol.algorithm()) {
      case STANDARD -> new StandardTrials(population, protocol);
      case RECURSIVE -> new RecursiveTrials(population, protocol);
    };
  }

  /** Refuses what is too large to hold. */
  void checkSize();

  /** About the nanoseconds that searching one instance takes, if the ensemble runs so often. */
  double nanos(double runs);

  /** P_T for T = 0 to {@code steps}. */
  Curves curves(Ensemble ensemble, int steps, Job job);

  /** At the best length of run. */
  Performance evaluate(Ensemble ensemble, Job job);

  /** The same with the cost of not knowing N_A, where the algorithm can search without. */
  Performance evaluateFully(Ensemble ensemble, Job job);

  /** At the best γ as well. */
  Performance withBestGamma(Ensemble ensemble, Job job);
}
