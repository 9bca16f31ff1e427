package org.groverscope.scenario.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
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
 * What an experiment would achieve, by simulation. All but {@code atoms} and {@code full} is the
 * paper's model.
 *
 * @param share N_A/N
 * @param queries the oracle queries up to the best step
 * @param success the success probability at the best step, loss included
 * @param oneCycleGain P₁/P₀; NaN for the recursive algorithm, whose first cycle has another oracle
 * @param atoms what the atoms' true levels give at the paper's best step, where they are modelled
 * @param full the forecast to go by, with every known loss counted
 */
public record Forecast(
    Experiment experiment,
    double share,
    int bestStep,
    double queries,
    double success,
    double speedup,
    double oneCycleGain,
    Optional<AtomForecast> atoms,
    FullForecast full) {
  private static final int FIRST_TRY = 24;

  /** A forecast whose best step is the paper's, with no other loss than the atoms'. */
  public Forecast(
      Experiment experiment,
      double share,
      int bestStep,
      double queries,
      double success,
      double speedup,
      double oneCycleGain,
      Optional<AtomForecast> atoms) {
    this(
        experiment,
        share,
        bestStep,
        queries,
        success,
        speedup,
        oneCycleGain,
        atoms,
        atoms
            .map(found -> FullForecast.ofAtoms(found, bestStep))
            .orElseGet(
                () ->
                    new FullForecast(
                        bestStep,
                        queries,
                        success,
                        speedup,
                        experiment.point().query().times(queries),
                        atoms)));
  }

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
    int last = Math.min(run.schedule().cycles(), Math.max(FIRST_TRY, 2 * run.bestStep()));
    Optional<IntFunction<AtomForecast>> atoms =
        experiment
            .atoms(simulator, job)
            .map(oracle -> AtomForecast.bySteps(experiment, oracle, last, job));
    return new Forecast(
        experiment,
        share,
        run.bestStep(),
        run.schedule().queries(run.bestStep()),
        run.bestSuccess(),
        run.speedup(),
        scenario.hasLayers() ? Double.NaN : run.trajectory().success(1) / share,
        atoms.map(bySteps -> bySteps.apply(run.bestStep())),
        atoms
            .map(bySteps -> FullForecast.ofAtoms(bySteps, last))
            .orElseGet(() -> FullForecast.of(experiment, run, simulator, job)));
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

  /** The speedup with every known loss counted. */
  public double merit() {
    return full.speedup();
  }

  /** Every condition behind the forecast, those that the simulation decides first. */
  public List<Assumption> assumptions() {
    List<Assumption> all = new ArrayList<>();
    if (merit() <= 1) {
      all.add(
          new Assumption(
              "Faster than guessing",
              Assumption.State.FAILS,
              "Q = " + Notation.number(full.trusted(merit())),
              "With every known loss counted, a query is worth no more than a random guess."));
    }
    full.atoms().ifPresent(simulated -> all.addAll(simulated.assumptions()));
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

  /** The oracle's time in the paper's run. Preparation, diffusion and readout are not counted. */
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
            "Best number of queries, by the paper's model",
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
    if (atoms.isPresent()) {
      steps.add(
          Step.of(
              "Drive, fitted to the true shift",
              "\\delta = (E_R - E_g)|_{W = W^*}",
              "",
              experiment.programme().drive().angular()));
    }
    double decays = FullForecast.spinDecays(experiment);
    if (atoms.isEmpty() && decays > 0) {
      steps.add(
          Step.of(
              "Chance that no spin decays in a query", "s", "e^{-%s}", Math.exp(-decays), decays));
    }
    if (decays > 0) {

      steps.add(
          Step.of(
              "Best number of queries, with every known loss",
              "T",
              "",
              Math.round(full.queries())));
      steps.add(Step.of("Time of that run", "t", "", full.runTime()));
      steps.add(Step.of("Its success probability", "P", "", full.trusted(full.success())));
      steps.add(Step.of("Its speedup", "Q", "", full.trusted(full.speedup())));
    }
    return List.copyOf(steps);
  }
}
