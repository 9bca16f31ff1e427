package org.groverscope.scenario;

import java.util.Optional;

/**
 * Which of the paper's two algorithms a scenario runs. Other layers ask an algorithm what they need
 * to know, or switch on it without a default; a new one then fails to compile until it answers.
 */
public enum Algorithm {
  /** Section II of the paper. */
  STANDARD,
  /** Section V and Appendix F. */
  RECURSIVE;

  /** The one that runs. The two-phase model has no bits to take in layers. */
  public static Algorithm runningIn(Scenario scenario) {
    return scenario.hasWeights() ? scenario.algorithm() : STANDARD;
  }

  /**
   * Whether it has layers. Such a one sets its own length and builds its own reflections, and its
   * cycles cost more than one query each.
   */
  public boolean hasLayers() {
    return switch (this) {
      case STANDARD -> false;
      case RECURSIVE -> true;
    };
  }

  /** Its step width in a scenario. */
  public StepWidth stepWidth(Scenario scenario) {
    return switch (this) {
      case STANDARD -> scenario.gamma();
      case RECURSIVE -> scenario.recursion().stepWidth();
    };
  }

  /** The scenario with another step width for this algorithm. */
  public Scenario withStepWidth(Scenario scenario, StepWidth width) {
    return switch (this) {
      case STANDARD -> Settings.GAMMA.with(scenario, width);
      case RECURSIVE -> Settings.LAYER_GAMMA.with(scenario, Optional.of(width));
    };
  }

  /** A new way to run it, which has remembered nothing yet. */
  Procedure procedure() {
    return switch (this) {
      case STANDARD -> new StandardProcedure();
      case RECURSIVE -> new RecursiveProcedure();
    };
  }
}
