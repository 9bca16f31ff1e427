package org.groverscope.scenario;

/** Which of the paper's two algorithms a scenario runs. */
public enum Algorithm {
  STANDARD,
  RECURSIVE
}
