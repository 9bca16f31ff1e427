package org.groverscope.scenario;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.groverscope.hardware.OperatingPoint;
import org.groverscope.problem.Goal;
import org.groverscope.problem.Problem;
import org.groverscope.problem.RandomProblems;
import org.groverscope.problem.Spectrum;
import org.groverscope.quantum.Oracle;
import org.groverscope.quantum.Schedule;
import org.groverscope.quantum.Search;
import org.groverscope.quantum.Trajectory;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;

/**
 * Runs scenarios. It remembers the last problem and its levels, so a change of γ, ρ or echo costs
 * only the stepping. Safe to share between threads.
 */
public final class Simulator {

  private final Latest<ProblemKey, Problem> problems = new Latest<>();
  private final Latest<SpectrumKey, Spectrum> spectra = new Latest<>();
  private final Map<Algorithm, Procedure> procedures = new ConcurrentHashMap<>();

  private record ProblemKey(Instance instance, Optional<BigDecimal> target, Goal goal, long seed) {}

  private record SpectrumKey(Problem problem, List<Double> offsets) {}

  /**
   * Runs one scenario to its end.
   *
   * @throws InvalidInputException if it is past a limit of size or work, or no problem can be drawn
   */
  public static Run runOnce(Scenario scenario) {
    return new Simulator().run(scenario, Job.UNWATCHED);
  }

  public Run run(Scenario scenario, Job job) {
    return run(scenario, job, partial -> {});
  }

  /**
   * Runs a scenario. A slow run hands over what it has from time to time.
   *
   * @throws InvalidInputException if it is past a limit of size or work, or no problem can be drawn
   * @throws java.util.concurrent.CancellationException if the job is cancelled
   */
  public Run run(Scenario scenario, Job job, Consumer<Run> partial) {
    return run(scenario, UnaryOperator.identity(), job, partial);
  }

  /** Runs a scenario on another schedule than its own. */
  Run run(Scenario scenario, UnaryOperator<Schedule> change, Job job, Consumer<Run> partial) {
    if (scenario.instance() instanceof Instance.TwoPhase model) {
      double share = Math.scalb((double) model.solutions(), -model.size());
      Schedule schedule = change.apply(StandardProcedure.schedule(scenario, share));
      Search search = Search.twoPhase(model.size(), model.solutions(), model.epsilon(), schedule);
      Oracle oracle = new Oracle.TwoPhase(model.epsilon());
      return new Run(
          scenario, Optional.empty(), oracle, model.solutions(), search, search.trace(job));
    }
    Procedure procedure = procedure(scenario);
    Problem problem = problem(scenario, job);
    Oracle oracle = oracle(scenario, problem);
    procedure.checkSize(scenario, problem, oracle);
    Spectrum spectrum = spectrum(scenario, job);
    Schedule schedule = change.apply(procedure.schedule(scenario, spectrum, oracle, job));
    Search search = procedure.search(scenario, spectrum, oracle, schedule, job);
    Function<Trajectory, Run> result =
        trajectory ->
            new Run(
                scenario,
                Optional.of(spectrum),
                oracle,
                spectrum.solutionCount(),
                search,
                trajectory);
    return result.apply(search.trace(job, soFar -> partial.accept(result.apply(soFar))));
  }

  /** The same run, of the same length, with the echo switched. */
  public Run counterpart(Run run, Job job) {
    Scenario kept = procedure(run.scenario()).keeping(run.scenario(), run.schedule());
    return run(kept.with(s -> s.echo(!kept.echo())), job);
  }

  /** The same run with the same cycles, under another oracle. It must have weights. */
  static Trajectory rerun(Run run, Oracle oracle, Job job) {
    return Algorithm.runningIn(run.scenario())
        .procedure()
        .search(run.scenario(), run.spectrum().orElseThrow(), oracle, run.schedule(), job)
        .trace(job);
  }

  /** Whether states of equal S_z can come to differ, so that all 2^n amplitudes are needed. */
  public static boolean needsEveryState(Scenario scenario) {
    return scenario.diffusion().isDense() || AtomOracle.isChosenBy(scenario);
  }

  /**
   * The search that a scenario's settings make on any spectrum, whatever its own problem.
   *
   * @throws InvalidInputException if it is past a limit of size or work
   */
  public static Search search(Scenario settings, Spectrum spectrum, Schedule schedule, Job job) {
    return Algorithm.runningIn(settings)
        .procedure()
        .search(settings, spectrum, oracle(settings, spectrum.problem()), schedule, job);
  }

  /** Whether a run's counterpart takes so little time that it is worth having unasked. */
  public static boolean isQuick(Run run) {
    return !needsEveryState(run.scenario())
        && run.schedule().queries(run.schedule().cycles()) <= StandardProcedure.LONG_RUN
        && run.spectrum().map(Spectrum::isListed).orElse(true);
  }

  /**
   * The scenario's problem, in integers.
   *
   * @throws InvalidInputException in the two-phase model, or if none with a solution can be drawn
   */
  public Problem problem(Scenario scenario, Job job) {
    if (scenario.instance() instanceof Instance.Typed typed) {
      return Scenario.problemOf(typed, scenario.target(), scenario.goal());
    }
    if (scenario.instance() instanceof Instance.Drawn drawn) {
      ProblemKey key = new ProblemKey(drawn, scenario.target(), scenario.goal(), scenario.seed());
      return problems.get(key, () -> draw(scenario, drawn, job));
    }
    throw new InvalidInputException(
        "The textbook problem has no weights. Choose a problem that has.");
  }

  /** A bound on the problem's levels, known before any is listed. */
  public long levelBound(Scenario scenario, Job job) {
    return problem(scenario, job).levelBound(scenario.couplingError().rms() > 0);
  }

  /** The levels of the scenario's problem, coupling errors included. */
  public Spectrum spectrum(Scenario scenario, Job job) {
    Problem problem = problem(scenario, job);
    List<Double> offsets = scenario.couplingError().offsets(problem.size(), scenario.seed());
    return spectra.get(new SpectrumKey(problem, offsets), () -> Spectrum.of(problem, offsets, job));
  }

  private static Problem draw(Scenario scenario, Instance.Drawn drawn, Job job) {
    return new RandomProblems(
            drawn.size(),
            drawn.bitDepth(),
            DecimalScale.WHOLE.whole(scenario.target()),
            scenario.goal())
        .draw(new SplittableRandom(scenario.seed()), job)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "No random problem with n = %s and k = %s was found to have an exact solution. %s"
                        .formatted(
                            drawn.size(),
                            drawn.bitDepth(),
                            scenario.target().isPresent()
                                ? "Choose a target nearer half the total, or the goal \"best\"."
                                : "Take more weights, or the goal \"best\".")));
  }

  /**
   * The oracle that a scenario's settings, or its platform, give on a problem.
   *
   * @throws InvalidInputException if the platform's γ or ρ is out of range
   */
  public static Oracle oracle(Scenario scenario, Problem problem) {
    return oracle(scenario, problem.size(), problem.bitDepth(), problem.sumSquaredCouplings());
  }

  /** The same on any n weights of k bits with this Σw². */
  public static Oracle oracle(Scenario scenario, int size, int bitDepth, double sumSquared) {
    if (scenario.platform().isEmpty()) {
      return scenario.stepWidth().oracle(size, bitDepth, scenario.rho());
    }
    OperatingPoint point = scenario.platform().get().operate(size, sumSquared);
    return new Oracle.Generalized(
        Parameters.GAMMA.check(point.gamma()), Parameters.RHO.check(point.rho()));
  }

  private Procedure procedure(Scenario scenario) {
    return procedures.computeIfAbsent(Algorithm.runningIn(scenario), Algorithm::procedure);
  }
}
