package org.groverscope.scenario.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.groverscope.hardware.Assumption;
import org.groverscope.hardware.Derivation;
import org.groverscope.hardware.OperatingPoint;
import org.groverscope.hardware.Step;
import org.groverscope.hardware.Time;
import org.groverscope.quantum.Grover;
import org.groverscope.quantum.Search;
import org.groverscope.scenario.Parameters;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;
import org.groverscope.support.Notation;

/**
 * What an experiment would achieve, by simulation. All but {@code atoms} is the paper's model.
 *
 * @param share N_A/N
 * @param queries the oracle queries up to the best step
 * @param success the success probability at the best step, loss included
 * @param oneCycleGain P₁/P₀; NaN for the recursive algorithm, whose first cycle has another oracle
 * @param atoms what the atoms' true levels give, where they are modelled
 */
public record Forecast(
    Experiment experiment,
    double share,
    int bestStep,
    double queries,
    double success,
    double speedup,
    double oneCycleGain,
    Optional<AtomForecast> atoms) {
  private static final int FIRST_TRY = 24;

  /** The paper's forecast alone. */
  public Forecast(
      Experiment experiment,
      double share,
      int bestStep,
      double queries,
      double success,
      double speedup,
      double oneCycleGain) {
    this(experiment, share, bestStep, queries, success, speedup, oneCycleGain, Optional.empty());
  }

  /**
   * Simulates an experiment.
   *
   * @throws InvalidInputException if its γ or ρ is past the engine's range
   */
  public static Forecast of(Experiment experiment, Simulator simulator, Job job) {
    OperatingPoint point = experiment.point();
    if (!canSimulate(point)) {
      throw new InvalidInputException(
          ("These constants give γ = %s and ρ = %s, which is past what can be simulated."
                  + " Strengthen the coupling, or change the %s.")
              .formatted(
                  Notation.number(point.gamma()),
                  Notation.number(point.rho()),
                  experiment.platform().tuning().parameter().name()));
    }
    Scenario scenario = experiment.onPapersOracle();
    Run run = runPastTheBestStep(scenario, simulator, job);
    double share = run.solutionShare();
    return new Forecast(
        experiment,
        share,
        run.bestStep(),
        run.schedule().queries(run.bestStep()),
        run.bestSuccess(),
        run.speedup(),
        scenario.hasLayers() ? Double.NaN : run.trajectory().success(1) / share,
        experiment
            .atoms(simulator, job)
            .map(oracle -> AtomForecast.of(experiment, oracle, run.bestStep(), job)));
  }

  /**
   * With echo the search is a damped rotation, so no later peak is cheaper than the first. Under
   * decay that comes after a few steps, where the ideal search may need thousands.
   */
  private static Run runPastTheBestStep(Scenario scenario, Simulator simulator, Job job) {
    if (scenario.echo()
        && scenario.echoPeriod() == 1
        && !scenario.hasLayers()
        && !scenario.diffusion().isDense()) {
      long idealPeak = Grover.firstPeak(simulator.spectrum(scenario, job).solutionShare());
      for (int steps = FIRST_TRY; steps < Math.min(idealPeak, Search.MAX_STEPS); steps *= 4) {
        Run run = simulator.run(scenario.toBuilder().steps(OptionalInt.of(steps)).build(), job);
        if (3 * run.bestStep() < steps) {
          return run;
        }
      }
    }
    return simulator.run(scenario, job);
  }

  static boolean canSimulate(OperatingPoint point) {
    return Parameters.GAMMA.allowed().contains(point.gamma())
        && Parameters.RHO.allowed().contains(point.rho());
  }

  public OperatingPoint point() {
    return experiment.point();
  }

  /** The atoms' speedup where they are modelled, and otherwise the paper's. */
  public double merit() {
    return atoms.map(AtomForecast::speedup).orElse(speedup);
  }

  /**
   * Every condition behind the paper's forecast, those that the atoms' simulation decides first.
   */
  public List<Assumption> assumptions() {
    List<Assumption> all = new ArrayList<>();
    atoms.ifPresent(simulated -> all.addAll(simulated.assumptions()));
    if (experiment.scenario().hasLayers()) {
      all.add(
          new Assumption(
              "Layers follow the paper's model",
              Assumption.State.MARGINAL,
              "not checked",
              "The next order is worked out for the standard algorithm only, and the programme is that of the last layer."));
    }
    all.addAll(experiment.assumptions());
    return List.copyOf(all);
  }

  /** The oracle's time in one run. Preparation, diffusion and readout are not counted. */
  public Time runTime() {
    return point().query().times(queries);
  }

  /** The platform's derivation, carried on to the speedup. */
  public List<Step> derivation() {
    List<Step> steps =
        new ArrayList<>(
            Derivation.of(
                experiment.platform(), experiment.size(), experiment.sumSquaredWeights()));
    long count = Math.round(queries);
    steps.add(
        Step.of(
            "Best number of queries, by simulation",
            "T_{\\mathrm{opt}} = \\arg\\min_T\\frac{T}{-\\ln(1-P_T)}",
            "",
            count));
    steps.add(
        Step.of(
            "Time per run",
            "t_{\\mathrm{run}} = T_{\\mathrm{opt}}\\,t_p",
            "%s\\times %s",
            runTime(),
            count,
            point().query()));
    steps.add(
        Step.of(
            "Success probability, loss included",
            "P_{\\mathrm{opt}} = \\textstyle\\sum_{x\\in A}|c_x|^2",
            "",
            success));
    steps.add(
        Step.of(
            "Speedup over guessing",
            "Q = \\frac{\\ln(1-P_{\\mathrm{opt}})}{T_{\\mathrm{opt}}\\ln(1-N_A/N)}",
            "\\frac{\\ln(1-%s)}{%s\\times\\ln(1-%s)}",
            speedup,
            success,
            count,
            share));
    atoms.ifPresent(
        simulated -> {
          steps.add(
              Step.of(
                  "Drive, fitted to the true shift",
                  "\\delta = (E_R - E_g)|_{W = W^*}",
                  "",
                  experiment.programme().drive().angular()));
          if (simulated.cancelsStrayPhases()) {
            steps.add(
                Step.of(
                    "Time per run, with the second pulse",
                    "2\\,t_{\\mathrm{run}}",
                    "",
                    simulated.runTime()));
          }
          steps.add(
              Step.of(
                  "On the atoms: " + simulated.method().words(),
                  "P_{\\mathrm{atoms}}",
                  "",
                  simulated.success()));
        });
    return List.copyOf(steps);
  }
}
