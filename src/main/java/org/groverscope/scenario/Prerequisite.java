package org.groverscope.scenario;

import java.util.function.Predicate;

/**
 * Something that must hold for a setting to apply. Where it does not, the control is hidden.
 *
 * @param breach what the command line does with a flag that is given all the same
 * @param otherwise its message, with %s for the setting's name
 */
public record Prerequisite(Predicate<Scenario> holds, Breach breach, String otherwise) {
  static final Prerequisite WEIGHTS =
      new Prerequisite(
          Scenario::hasWeights,
          Breach.REFUSED,
          "The textbook problem takes only --marked, --two-phase, --n, --solutions, --steps and the echo's options. Leave out %s, or give weights.");
  static final Prerequisite TWO_PHASE =
      new Prerequisite(
          scenario -> !scenario.hasWeights(),
          Breach.REFUSED,
          "%s belongs to the two-phase model: add --two-phase EPS.");
  static final Prerequisite NO_PLATFORM =
      new Prerequisite(
          scenario -> scenario.platform().isEmpty(),
          Breach.NOTED,
          "The platform sets γ and ρ, so %s has no effect.");
  static final Prerequisite RECURSIVE =
      new Prerequisite(
          Scenario::isRecursive,
          Breach.REFUSED,
          "%s belongs to the recursive algorithm: add --recursive M.");
  static final Prerequisite ONE_LAYER =
      new Prerequisite(
          scenario -> !scenario.hasLayers(),
          Breach.NOTED,
          "The recursive algorithm sets its own length, step and reflections, so %s has no effect.");

  /** How serious it is to give a setting that does not apply. */
  public enum Breach {
    IGNORED,
    NOTED,
    REFUSED
  }

  static Prerequisite noted(Predicate<Scenario> holds, String otherwise) {
    return new Prerequisite(holds, Breach.NOTED, otherwise);
  }
}
