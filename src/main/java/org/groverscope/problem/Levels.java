package org.groverscope.problem;

import org.groverscope.support.Job;

/** A set of states, grouped by their imbalance s. It depends on neither γ nor ρ. */
public sealed interface Levels permits ListedLevels, PairedLevels {
  /** Appends nodes that stand in for these levels at the given resolution. */
  void summarise(Resolution resolution, Nodes into, Job job);
}
