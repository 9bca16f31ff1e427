package org.groverscope.quantum;

import java.util.List;

/**
 * The distribution of S_z, with the solutions apart from the rest.
 *
 * @param low the axis's left end
 * @param high its right end
 * @param linearWithin how far from zero a symmetric-log axis stays linear
 */
public record Histogram(
    double low, double high, double linearWithin, List<Bar> others, List<Bar> solutions) {
  public Histogram {
    others = List.copyOf(others);
    solutions = List.copyOf(solutions);
  }

  /** A bin's probability at the start and now. A solution's bar has no width. */
  public record Bar(double left, double right, double start, double probability) {}
}
