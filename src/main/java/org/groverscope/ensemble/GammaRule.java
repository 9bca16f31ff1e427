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
}
