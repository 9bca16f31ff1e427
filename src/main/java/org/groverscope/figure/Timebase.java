package org.groverscope.figure;

/** Which clock a set of views runs on. */
public enum Timebase {
  /** The search, in half-steps. */
  RUN,
  /** The ancilla's free precession, in units of 1/J_max. */
  ECHO,
  /** One sech pulse, from 0 to 1. */
  PULSE,
  /** The search again, slowly enough to see each part of a cycle. */
  LAB,
  /** A search in rounds of random length, racing a guesser. */
  ROUNDS
}
