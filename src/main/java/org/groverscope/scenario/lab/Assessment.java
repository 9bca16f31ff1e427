package org.groverscope.scenario.lab;

import java.util.List;
import java.util.Optional;
import org.groverscope.hardware.Programme;
import org.groverscope.scenario.Simulator;
import org.groverscope.support.Job;

/**
 * A forecast with all that explains it.
 *
 * @param scan forecasts in order of γ; there may be none yet
 * @param tolerances absent where the atoms are not modelled, and until they are worked out
 */
public record Assessment(
    Forecast forecast,
    Programme programme,
    Optional<Budget> budget,
    Optional<Comparison> comparison,
    List<Forecast> scan,
    Optional<Tolerances> tolerances) {
  public Assessment {
    scan = List.copyOf(scan);
  }

  /** The quick part, without the scan and the tolerances. */
  public static Assessment begin(Forecast forecast, Simulator simulator, Job job) {
    return new Assessment(
        forecast,
        forecast.experiment().programme(),
        Budget.of(forecast, simulator, job),
        Comparison.of(forecast, simulator, job),
        List.of(),
        Optional.empty());
  }

  /** The whole of it. */
  public static Assessment of(Forecast forecast, Simulator simulator, Job job) {
    return begin(forecast, simulator, job.quiet())
        .withTolerances(Tolerances.of(forecast, true, simulator, job.part(0, 0.3)))
        .withScan(new Tuner(simulator).scan(forecast.experiment(), job.part(0.3, 1), soFar -> {}));
  }

  public Experiment experiment() {
    return forecast.experiment();
  }

  public Assessment withScan(List<Forecast> forecasts) {
    return new Assessment(forecast, programme, budget, comparison, forecasts, tolerances);
  }

  public Assessment withTolerances(Optional<Tolerances> found) {
    return new Assessment(forecast, programme, budget, comparison, scan, found);
  }
}
