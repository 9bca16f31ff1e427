package org.groverscope.problem;

/** How finely levels must be told apart along the axis of s. */
@FunctionalInterface
public interface Resolution {
  /** Every level stays itself. */
  Resolution EXACT = distance -> 0;

  /** The widest cell allowed at this distance from s = 0. It never falls as the distance grows. */
  double width(double distance);

  /** The finer of two demands. */
  default Resolution and(Resolution other) {
    return distance -> Math.min(width(distance), other.width(distance));
  }

  /** Whether the stretch from {@code low} to {@code high} may be one cell. */
  default boolean allows(double low, double high) {
    return high - low <= width(Math.max(0, Math.max(low, -high)));
  }
}
