package org.groverscope.lesson;

/** The controls that a step can offer. */
public enum Control {
  WEIGHTS,
  N,
  K,
  SEED,
  TARGET,
  GOAL,
  SOLUTIONS,
  EPSILON,
  GAMMA,
  ECHO,
  ERROR,
  RHO,
  PLATFORM,
  DIFFUSION,
  RECURSIVE,
  M,
  MEASURE,
  /** The readout of Q. */
  SPEEDUP
}
