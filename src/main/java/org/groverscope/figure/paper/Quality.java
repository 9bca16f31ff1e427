package org.groverscope.figure.paper;

/** How much simulation stands behind a figure. */
public enum Quality {
  /** Small ensembles and coarse grids, for a figure in seconds. */
  QUICK,
  /** The paper's ensemble sizes and ranges. */
  FULL;

  /** The instances behind each point of most panels. */
  int instances() {
    return pick(100, 1000);
  }

  /** The one of two settings that belongs to this quality. */
  <T> T pick(T quick, T full) {
    return this == QUICK ? quick : full;
  }
}
