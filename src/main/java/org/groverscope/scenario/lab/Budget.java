package org.groverscope.scenario.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import org.groverscope.hardware.MillimetreCavity;
import org.groverscope.quantum.Diffusion;
import org.groverscope.quantum.Grover;
import org.groverscope.scenario.CouplingError;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.support.Job;

/**
 * Where the success goes: P after the same number of queries, as one effect after another is
 * counted. The last stage is the full forecast.
 */
public record Budget(int queries, List<Stage> stages) {
  /** What lowers P. */
  public enum Cause {
    IDEAL("Ideal search"),
    STEP_WIDTH("Step width"),
    COUPLING_ERROR("Coupling error"),
    ANCILLA_DECAY("Ancilla's decay"),
    BEND("Light shift's bend"),
    STRAY_PHASES("Stray pair phases"),
    SPIN_DECAY("Spins' decay"),
    PHOTON_LOSS("Photon's loss"),
    DIFFUSION("Diffusion");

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

  /** The budget at the full forecast's best step; empty for the recursive algorithm. */
  public static Optional<Budget> of(Forecast forecast, Simulator simulator, Job job) {
    Experiment experiment = forecast.experiment();
    if (experiment.scenario().hasLayers()) {
      return Optional.empty();
    }
    FullForecast full = forecast.full();
    int steps = full.bestStep();
    Scenario paper =
        experiment
            .onPapersOracle()
            .with(
                s ->
                    s.diffusion(Diffusion.IDEAL)
                        .rho(FullForecast.ancillaRho(experiment))
                        .steps(OptionalInt.of(steps)));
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
    boolean millimetre = experiment.platform() instanceof MillimetreCavity;
    double decayed = success.applyAsDouble(paper);
    stages.add(new Stage(millimetre ? Cause.PHOTON_LOSS : Cause.ANCILLA_DECAY, decayed));
    if (millimetre) {
      stages.add(
          new Stage(
              Cause.SPIN_DECAY, decayed * Math.exp(-steps * FullForecast.spinDecays(experiment))));
    }
    if (full.atoms().isPresent()) {
      AtomForecast atoms = full.atoms().get();
      stages.add(new Stage(Cause.BEND, atoms.bent()));
      stages.add(new Stage(Cause.STRAY_PHASES, atoms.strayed()));
      stages.add(new Stage(Cause.SPIN_DECAY, atoms.success()));
    } else if (!experiment.scenario().diffusion().equals(Diffusion.IDEAL)) {
      stages.add(new Stage(Cause.DIFFUSION, full.success()));
    }
    return Optional.of(new Budget(steps, stages));
  }

  /** P with everything counted. */
  public double success() {
    return stages.get(stages.size() - 1).success();
  }
}
