package org.groverscope.ensemble;

import org.groverscope.support.Job;

/** Where an ensemble's step width comes from. */
public enum GammaRule {
  /** The protocol's own. */
  GIVEN,
  /** The one of greatest median Q. */
  OPTIMAL;

  public Performance evaluate(Ensemble ensemble, Protocol protocol, Job job) {
    return this == GIVEN
        ? ensemble.evaluate(protocol, job)
        : Tuning.bestGamma(ensemble, protocol, job);
  }

  /** The same, with {@link Performance#searchQueries}. */
  public Performance evaluateFully(Ensemble ensemble, Protocol protocol, Job job) {
    Protocol chosen =
        this == GIVEN ? protocol : Tuning.bestGamma(ensemble, protocol, job).protocol();
    return ensemble.evaluateFully(chosen, this == GIVEN ? job : job.quiet());
  }
}
