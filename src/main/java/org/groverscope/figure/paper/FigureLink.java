package org.groverscope.figure.paper;

import org.groverscope.ensemble.map.MapChoice;
import org.groverscope.ensemble.map.MapPlan;
import org.groverscope.ensemble.map.Quantity;
import org.groverscope.scenario.Scenario;

/** A way from a figure to a screen on which its settings can be changed. */
public sealed interface FigureLink {
  /** What will be on show there, in plain text. */
  String label();

  /** One run of those behind the figure. */
  record Explore(String label, Scenario scenario) implements FigureLink {}

  /** A map of the same ensembles, or of their neighbours. */
  record Regimes(String label, MapChoice map) implements FigureLink {
    /** A map of the median speedup. */
    Regimes(String label, MapPlan plan) {
      this(label, new MapChoice(plan, Quantity.SPEEDUP));
    }
  }
}
