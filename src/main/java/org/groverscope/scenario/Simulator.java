package org.groverscope.scenario;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.groverscope.hardware.OperatingPoint;
import org.groverscope.problem.Goal;
import org.groverscope.problem.Problem;
import org.groverscope.problem.RandomProblems;
import org.groverscope.problem.Spectrum;
import org.groverscope.quantum.Combs;
import org.groverscope.quantum.CycleSearch;
import org.groverscope.quantum.Diffusion;
import org.groverscope.quantum.Grover;
import org.groverscope.quantum.Oracle;
import org.groverscope.quantum.Schedule;
import org.groverscope.quantum.Search;
import org.groverscope.quantum.Trajectory;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;
import org.jspecify.annotations.Nullable;

/**
 * Runs scenarios. It remembers the last problem and its levels, so a change of γ, ρ or echo costs
 * only the stepping. Safe to share between threads.
 */
public final class Simulator {
  /** A default run is this many times the ideal search's first peak. */
  private static final double PAST_THE_PEAK = 1.4;

  /** The transverse field takes about three times as many steps to its peak. */
  private static final double TRANSVERSE_DELAY = 2.5;

  private static final int LEAST_STEPS = 6;

  /** A wide step peaks early; past this many steps, a default run ends some periods after that. */
  private static final int LONG_RUN = 2500;

  private static final double WIDE_STEP_PEAKS = 4;

  private final Latest<ProblemKey, Problem> problems = new Latest<>();
  private final Latest<SpectrumKey, Spectrum> spectra = new Latest<>();
  private final Latest<CombsKey, Combs> combs = new Latest<>();

  private record ProblemKey(Instance instance, Optional<BigDecimal> target, Goal goal, long seed) {}

  private record SpectrumKey(Problem problem, List<Double> offsets) {}

  private record CombsKey(Spectrum spectrum, int bitsPerLayer) {}

  /** Runs one scenario to its end. */
  public static Run runOnce(Scenario scenario) {
    return new Simulator().run(scenario, Job.UNWATCHED);
  }

  public Run run(Scenario scenario, Job job) {
    return run(scenario, job, partial -> {});
  }

  /** Runs a scenario. A slow run hands over what it has from time to time. */
  public Run run(Scenario scenario, Job job, Consumer<Run> partial) {
    if (scenario.instance() instanceof Instance.TwoPhase model) {
      double share = Math.scalb((double) model.solutions(), -model.size());
      int steps = scenario.steps().orElseGet(() -> capped(pastThePeak(share)));
      Schedule schedule = Schedule.standard(steps, scenario.echo());
      Search search = Search.twoPhase(model.size(), model.solutions(), model.epsilon(), schedule);
      Oracle oracle = new Oracle.TwoPhase(model.epsilon());
      return new Run(
          scenario, Optional.empty(), oracle, model.solutions(), search, search.trace(job));
    }
    if (scenario.isRecursive()) {
      Combs.checkSize(
          levelBound(scenario, job),
          scenario.bitDepth().orElseThrow(),
          scenario.recursion().bitsPerLayer(),
          scenario.couplingError().rms() > 0);
    }
    Spectrum spectrum = spectrum(scenario, job);
    Oracle oracle = oracle(scenario, spectrum.problem());
    Search search =
        scenario.isRecursive()
            ? recursive(scenario, spectrum, oracle, job)
            : standard(scenario, spectrum, oracle, job);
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
    Scenario scenario = run.scenario();
    Recursion recursion = scenario.recursion();
    ScenarioBuilder switched = scenario.toBuilder().echo(!scenario.echo());
    if (scenario.isRecursive()) {
      switched.recursion(
          new Recursion(recursion.bitsPerLayer(), recursion.gamma(), run.schedule().layers()));
    }
    return run(switched.build(), job);
  }

  /** Whether a run's counterpart takes so little time that it is worth having unasked. */
  public static boolean isQuick(Run run) {
    return !run.scenario().diffusion().isDense()
        && run.schedule().queries(run.schedule().cycles()) <= LONG_RUN
        && run.spectrum().map(Spectrum::isListed).orElse(true);
  }

  /** The scenario's problem, in integers. */
  public Problem problem(Scenario scenario, Job job) {
    if (scenario.instance() instanceof Instance.Typed typed) {
      return Scenario.problemOf(typed, scenario.target(), scenario.goal());
    }
    if (scenario.instance() instanceof Instance.Drawn drawn) {
      ProblemKey key = new ProblemKey(drawn, scenario.target(), scenario.goal(), scenario.seed());
      return problems.get(key, () -> draw(scenario, drawn, job));
    }
    throw new InvalidInputException(
        "The two-phase model has no weights. Choose a problem that has.");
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

  private static Oracle oracle(Scenario scenario, Problem problem) {
    if (scenario.platform().isEmpty()) {
      return scenario.stepWidth().oracle(problem.size(), problem.bitDepth(), scenario.rho());
    }
    OperatingPoint point =
        scenario.platform().get().operate(problem.size(), problem.sumSquaredCouplings());
    return new Oracle.Generalized(
        Parameters.GAMMA.check(point.gamma()), Parameters.RHO.check(point.rho()));
  }

  private static Search standard(Scenario scenario, Spectrum spectrum, Oracle oracle, Job job) {
    int steps = scenario.steps().orElseGet(() -> defaultSteps(scenario, spectrum, oracle));
    Schedule schedule = Schedule.standard(steps, scenario.echo());
    return Search.standard(spectrum, oracle, scenario.diffusion(), schedule, job);
  }

  private Search recursive(Scenario scenario, Spectrum spectrum, Oracle oracle, Job job) {
    int bits = scenario.recursion().bitsPerLayer();
    Combs layers = combs.get(new CombsKey(spectrum, bits), () -> new Combs(spectrum, bits, job));
    List<Integer> cycles = scenario.recursion().cycles();
    if (cycles.isEmpty()) {
      cycles = CycleSearch.best(layers, oracle, scenario.echo(), job);
    }
    return Search.recursive(layers, oracle, new Schedule(cycles, scenario.echo()), job);
  }

  /** It follows the ideal search and not γ, so that the axis holds still while γ is dragged. */
  private static int defaultSteps(Scenario scenario, Spectrum spectrum, Oracle oracle) {
    Problem problem = spectrum.problem();
    double steps = pastThePeak((double) spectrum.closest().count() / problem.states());
    if (scenario.diffusion() instanceof Diffusion.Transverse) {
      steps *= TRANSVERSE_DELAY;
    }
    if (steps > LONG_RUN && oracle instanceof Oracle.Generalized step) {
      double captured = Math.min(1, step.gamma() / Math.sqrt(problem.sumSquaredCouplings()));
      steps = Math.min(steps, Math.max(LONG_RUN, WIDE_STEP_PEAKS * Grover.firstPeak(captured)));
    }
    return capped(steps);
  }

  private static double pastThePeak(double share) {
    return Math.max(LEAST_STEPS, PAST_THE_PEAK * Grover.firstPeak(share) + 2);
  }

  private static int capped(double steps) {
    return (int) Math.min(Search.MAX_STEPS, Math.ceil(steps));
  }

  /** A cache of one entry. */
  private static final class Latest<K, V> {
    private @Nullable K key;
    private @Nullable V value;

    synchronized V get(K wanted, Supplier<V> making) {
      if (value == null || !wanted.equals(key)) {
        // Let go first: two sets of levels may not fit in memory together.
        value = null;
        value = making.get();
        key = wanted;
      }
      return value;
    }
  }
}
