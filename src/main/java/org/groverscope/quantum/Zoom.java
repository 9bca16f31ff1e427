package org.groverscope.quantum;

/** The stretch of the S_z axis that a histogram covers. */
public enum Zoom {
  WHOLE,
  /** A few step widths either side of zero. */
  CAPTURE,
  /** The whole range on a symmetric-log axis, with bins that widen away from zero. */
  SYMLOG
}
