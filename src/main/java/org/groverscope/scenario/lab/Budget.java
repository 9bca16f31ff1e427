package org.groverscope.scenario.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import org.groverscope.quantum.Diffusion;
import org.groverscope.quantum.Grover;
import org.groverscope.scenario.CouplingError;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.support.Job;

/**
 * Where the success goes: P after the same number of queries, as one effect after another is
 * counted. The diffusion is ideal throughout.
 */
public record Budget(int queries, List<Stage> stages) {
  /** What lowers P, in the order in which it is counted. */
  public enum Cause {
    IDEAL("Ideal search"),
    STEP_WIDTH("Step width"),
    COUPLING_ERROR("Coupling error"),
    ANCILLA_DECAY("Ancilla's decay"),
    BEND("Light shift's bend"),
    STRAY_PHASES("Stray pair phases"),
    SPIN_DECAY("Dressed spins' decay");

    private final String title;

    Cause(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }
  }

  /** P with this cause and all before it. */
  public record Stage(Cause cause, double success) {}

  public Budget {
    stages = List.copyOf(stages);
  }

  /** The budget at a forecast's best step; empty for the recursive algorithm. */
  public static Optional<Budget> of(Forecast forecast, Simulator simulator, Job job) {
    Experiment experiment = forecast.experiment();
    if (experiment.scenario().hasLayers()) {
      return Optional.empty();
    }
    int steps = forecast.bestStep();
    Scenario paper =
        experiment
            .onPapersOracle()
            .with(s -> s.diffusion(Diffusion.IDEAL).steps(OptionalInt.of(steps)));
    ToDoubleFunction<Scenario> success =
        scenario -> simulator.run(scenario, job).trajectory().success(steps);
    List<Stage> stages = new ArrayList<>();
    stages.add(new Stage(Cause.IDEAL, Grover.success(forecast.share(), steps)));
    Scenario lossless = paper.with(s -> s.rho(Double.POSITIVE_INFINITY));
    stages.add(
        new Stage(
            Cause.STEP_WIDTH,
            success.applyAsDouble(lossless.with(s -> s.couplingError(CouplingError.none())))));
    if (simulator.spectrum(paper, job).hasErrors()) {
      stages.add(new Stage(Cause.COUPLING_ERROR, success.applyAsDouble(lossless)));
    }
    stages.add(new Stage(Cause.ANCILLA_DECAY, success.applyAsDouble(paper)));
    forecast
        .atoms()
        .ifPresent(
            atoms -> {
              stages.add(new Stage(Cause.BEND, atoms.bent()));
              stages.add(new Stage(Cause.STRAY_PHASES, atoms.strayed()));
              stages.add(new Stage(Cause.SPIN_DECAY, atoms.success()));
            });
    return Optional.of(new Budget(steps, stages));
  }

  /** P with everything counted. */
  public double success() {
    return stages.get(stages.size() - 1).success();
  }
}
