package org.groverscope.ensemble.map;

import java.util.Map;
import java.util.Optional;

/** A map as far as it has been surveyed. Immutable. */
public record RegimeMap(MapPlan plan, Map<Cell, Finding> findings) {
  public RegimeMap {
    findings = Map.copyOf(findings);
  }

  public static RegimeMap blank(MapPlan plan) {
    return new RegimeMap(plan, Map.of());
  }

  /**
   * What of this map can be kept for another plan: something only where it wants more instances.
   */
  public RegimeMap keptFor(MapPlan next) {
    boolean continues =
        next.instances() >= plan.instances() && next.equals(plan.withInstances(next.instances()));
    return continues ? new RegimeMap(next, findings) : blank(next);
  }

  public Optional<Finding> at(Cell cell) {
    return Optional.ofNullable(findings.get(cell));
  }

  /** The cell's own finding, or until it has one, that of its block in the first, coarse pass. */
  public Optional<Finding> near(Cell cell) {
    return at(cell).or(() -> at(Survey.blockOf(cell)));
  }

  /** The fewest instances that any cell rests on. */
  public int leastInstances() {
    return findings.size() < plan.columns() * plan.rows()
        ? 0
        : findings.values().stream().mapToInt(Finding::instances).min().orElse(0);
  }

  public boolean isComplete() {
    return leastInstances() == plan.instances();
  }

  /** Whether a quantity is shown as its value with echo over its value without. */
  public boolean compares(Quantity quantity) {
    return plan.echo() == MapPlan.Echo.BOTH && quantity != Quantity.SOLUTIONS;
  }

  /** What colours a cell: a median, or the ratio of two. NaN where nothing is known yet. */
  public double value(Cell cell, Quantity quantity) {
    return near(cell)
        .map(
            finding ->
                quantity.median(finding.search())
                    / finding
                        .withoutEcho()
                        .filter(other -> compares(quantity))
                        .map(quantity::median)
                        .orElse(1.0))
        .orElse(Double.NaN);
  }
}
