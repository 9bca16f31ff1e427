package org.groverscope.figure.run;

/** A label, curve, readout or button that can be left out for someone who has not met it yet. */
public enum Detail {
  /** The buttons and the slider that move the clock. */
  CLOCK,
  /** The strip of U and V, and the count of steps. */
  SEQUENCE,
  /** The readout of P. */
  CHANCE,
  /** The mean of the amplitudes. */
  MEAN,
  /** The ideal search's curve and path. */
  IDEAL,
  /** The marks of the best step and the peak, and the button that goes there. */
  BEST,
  /** The angles θ and 2θ in the plane. */
  ANGLE,
  /** The words "in order of S_z". */
  ORDER,
  /** The sphere's account of what its arrow has lost. */
  SHORTFALL,
  /** The choices in the cards' headers. */
  CHOICES,
  /** The named values under the sliders. */
  MARKS,
  /** The readout of the ancilla's signal. */
  SIGNAL,
  /** The buttons that fire π pulses, and take them away. */
  FLIP,
  /** The marks of T2*, T2 and T1. */
  LIFETIMES,
  /** The readout of μ, and the buttons beside it. */
  DETUNING
}
