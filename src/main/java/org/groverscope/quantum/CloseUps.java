package org.groverscope.quantum;

import java.util.Map;
import java.util.Objects;
import org.groverscope.problem.Spectrum;
import org.groverscope.quantum.internal.Binning;
import org.groverscope.support.Job;
import org.groverscope.support.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Bins any stretch of a run's axis afresh. The run is replayed on a basis that resolves the new
 * bins, so they are as exact as the usual ones. The last stretch is kept, for playing and
 * scrubbing.
 */
final class CloseUps {
  private final Spectrum spectrum;
  private final Map<Zoom, Binning> wholes;
  private final Replay.Evolving evolving;
  private @Nullable CloseUp last;

  record CloseUp(Binning binning, Evolution evolution, Bins bins) {}

  CloseUps(Spectrum spectrum, Map<Zoom, Binning> wholes, Replay.Evolving evolving) {
    this.spectrum = spectrum;
    this.wholes = wholes;
    this.evolving = evolving;
  }

  synchronized CloseUp of(Zoom zoom, Parameter.Range stretch, Job job) {
    Binning binning = new Binning(Objects.requireNonNull(wholes.get(zoom)), stretch);
    if (last == null || !last.binning().hasEdgesOf(binning)) {
      Evolution evolution = evolving.evolve(binning, new long[0], job);
      last = new CloseUp(binning, evolution, new Bins(spectrum, binning, evolution.basis()));
    }
    return last;
  }
}
