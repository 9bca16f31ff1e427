package org.groverscope.support;

import java.util.ArrayList;
import java.util.List;

/** Keeps the progress that it hears, and is cancelled once that passes a share. */
public final class RecordingJob implements Job {
  private final List<Double> reports = new ArrayList<>();
  private final double cancelAfter;

  public RecordingJob(double cancelAfter) {
    this.cancelAfter = cancelAfter;
  }

  public List<Double> reports() {
    return reports;
  }

  @Override
  public boolean isCancelled() {
    return reports.stream().anyMatch(fraction -> fraction > cancelAfter);
  }

  @Override
  public void progress(double fraction) {
    reports.add(fraction);
  }
}
