package org.groverscope.hardware;

/** The ancilla's 2π pulse. */
public final class SechPulse {
  /** The pulse is cut to a window of this many widths τ. */
  public static final double WINDOW = 3;

  private SechPulse() {}
}
