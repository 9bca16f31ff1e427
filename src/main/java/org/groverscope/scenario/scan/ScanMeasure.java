package org.groverscope.scenario.scan;

import org.groverscope.scenario.Run;

/** What a scan plots. */
public enum ScanMeasure {
  PEAK("Peak P"),
  BEST_STEP("Best T"),
  SPEEDUP("Speedup Q");

  private final String label;

  ScanMeasure(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /** NaN for a best step or a speedup where there is nothing to find. */
  public double of(ScanPoint point) {
    return switch (this) {
      case PEAK -> point.peak();
      case BEST_STEP -> point.peak() > 0 ? point.bestStep() : Double.NaN;
      case SPEEDUP -> point.speedup();
    };
  }

  public double of(Run run) {
    return of(ScanPoint.of(run));
  }
}
