package org.groverscope.scenario.scan;

import org.groverscope.scenario.Run;

/**
 * What one run of a scan achieved.
 *
 * @param peak the greatest P_T within the run
 * @param speedup Q at the best step; see {@link Grover#speedup}
 * @param queries T/P at the best step
 * @param cutShort whether P is still rising where the run ends
 */
public record ScanPoint(
    double peak,
    int peakStep,
    int bestStep,
    double bestSuccess,
    double speedup,
    double queries,
    boolean cutShort) {
  static ScanPoint of(Run run) {
    return new ScanPoint(
        run.peakSuccess(),
        run.trajectory().peak(),
        run.bestStep(),
        run.bestSuccess(),
        run.speedup(),
        run.expectedQueries(),
        run.isCutShort());
  }
}
