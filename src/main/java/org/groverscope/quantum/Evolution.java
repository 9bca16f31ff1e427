package org.groverscope.quantum;

import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.groverscope.quantum.internal.Amplitudes;
import org.groverscope.support.Job;

/** A way to carry the start state through a schedule. */
sealed interface Evolution
    permits EchoEvolution, SteppedEvolution, ConvolvedEvolution, LumpedEvolution {
  Basis basis();

  /** Observes every half-step. A slow run hands over what it has from time to time. */
  Trajectory trace(Job job, Consumer<Trajectory> partial);

  /** The amplitudes at a position, for the caller to keep. */
  Amplitudes at(int position, Job job);

  /** The s of an entry; of one that lumps unlike levels together, a level's, by Born's rule. */
  default double levelIn(int entry, int position, SplittableRandom random) {
    return basis().place(entry);
  }
}
