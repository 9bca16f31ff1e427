package org.groverscope.figure.paper;

import org.groverscope.scenario.Scenario;

/** A way from a figure to a screen on which its settings can be changed. */
public sealed interface WayIn {
  /** What will be on show there, in markup. */
  String label();

  /** One run of those behind the figure. */
  record Explore(String label, Scenario scenario) implements WayIn {}

  /** The map of ensembles. */
  record Regimes(String label) implements WayIn {}
}
