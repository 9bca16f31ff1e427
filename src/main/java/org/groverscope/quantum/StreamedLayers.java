package org.groverscope.quantum;

import java.util.function.Consumer;
import org.groverscope.support.Job;

/** A recursive run that has been worked out far enough to give any level's amplitude on demand. */
sealed interface StreamedLayers permits LosslessLayers, DecayingLayers {
  /**
   * The state at one position.
   *
   * @param all its totals over all levels
   * @param filling gives a row its amplitudes; it may run on several threads at once
   */
  record Snapshot(Basis.Totals all, Consumer<LevelRow> filling) {}

  Snapshot at(int position, Job job);
}
