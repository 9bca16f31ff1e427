package org.groverscope.problem;

/** What counts as a solution. */
public enum Goal {
  /** A subset that hits the target: s = 0. */
  EXACT,
  /** A subset that comes as close as any can: least |s|. */
  BEST
}
