package org.groverscope.ensemble.map;

/** A map to look at: what to survey, and what to colour it by. */
public record MapChoice(MapPlan plan, Quantity quantity) {
  public static final MapChoice DEFAULT = new MapChoice(MapPlan.DEFAULT, Quantity.SPEEDUP);

  /** A quantity that is the same everywhere gives way to the speedup. */
  public MapChoice {
    quantity = plan.varies(quantity) ? quantity : Quantity.SPEEDUP;
  }
}
