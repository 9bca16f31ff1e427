package org.groverscope.figure.paper;

import java.util.List;
import org.groverscope.ensemble.Performance;
import org.groverscope.ensemble.Protocol;
import org.groverscope.scenario.StepWidth;
import org.groverscope.support.Job;
import org.jspecify.annotations.Nullable;

/**
 * The simulations that several figures draw on, at one quality. Each is run when it is first asked
 * for and then kept; one that was cancelled is not. Safe to share between threads.
 */
public final class SharedEnsembles {
  private final Quality quality;
  private @Nullable Grid<Performance> criticalGrid;
  private @Nullable List<DecayScan> decayScans;
  private @Nullable SizeScan sizeScan;

  public SharedEnsembles(Quality quality) {
    this.quality = quality;
  }

  public Quality quality() {
    return quality;
  }

  /** The standard algorithm at γ_c, over (n, k). */
  synchronized Grid<Performance> criticalGrid(Job job) {
    if (criticalGrid == null) {
      Protocol critical = Protocol.standard(StepWidth.Named.CRITICAL);
      criticalGrid =
          Grid.over(quality.instances(), job, ensemble -> ensemble.evaluate(critical, job.quiet()));
    }
    return criticalGrid;
  }

  /** A scan for each of {@link DecayScan#SIZES}. */
  synchronized List<DecayScan> decayScans(Job job) {
    if (decayScans == null) {
      decayScans = DecayScan.all(quality, job);
    }
    return decayScans;
  }

  synchronized SizeScan sizeScan(Job job) {
    if (sizeScan == null) {
      sizeScan = SizeScan.of(quality, job);
    }
    return sizeScan;
  }
}
