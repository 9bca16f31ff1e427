package org.groverscope.scenario;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.groverscope.problem.Problem;
import org.groverscope.problem.Spectrum;
import org.groverscope.quantum.Grover;
import org.groverscope.quantum.Oracle;
import org.groverscope.quantum.Schedule;
import org.groverscope.quantum.Search;
import org.groverscope.quantum.StateOracle;
import org.groverscope.support.Job;

/** The standard algorithm: one layer, which by default runs somewhat past its first peak. */
final class StandardProcedure implements Procedure {
  /** A wide step peaks early; past this many steps, a default run ends some periods after that. */
  static final int LONG_RUN = 2500;

  private static final double WIDE_STEP_PEAKS = 4;

  /** A default run is this many times the ideal search's first peak. */
  private static final double PAST_THE_PEAK = 1.4;

  private static final int LEAST_STEPS = 6;

  /** The schedule of the two-phase model, whose solutions have this share of the states. */
  static Schedule schedule(Scenario scenario, double share) {
    return schedule(scenario, () -> pastThePeak(share));
  }

  @Override
  public void checkSize(Scenario scenario, Problem problem, Oracle oracle) {
    AtomOracle.checkSize(scenario, problem.size());
  }

  @Override
  public Schedule schedule(Scenario scenario, Spectrum spectrum, Oracle oracle, Job job) {
    return schedule(scenario, () -> defaultSteps(scenario, spectrum, oracle));
  }

  @Override
  public Search search(
      Scenario scenario, Spectrum spectrum, Oracle oracle, Schedule schedule, Job job) {
    Optional<StateOracle> atoms =
        AtomOracle.chosenBy(scenario, spectrum, job).map(own -> own.standingFor(oracle));
    return atoms.isPresent()
        ? Search.onStates(spectrum, oracle, atoms.get(), scenario.diffusion(), schedule, job)
        : Search.standard(spectrum, oracle, scenario.diffusion(), schedule, job);
  }

  @Override
  public Scenario keeping(Scenario scenario, Schedule schedule) {
    return scenario;
  }

  private static Schedule schedule(Scenario scenario, DoubleSupplier usual) {
    int steps =
        scenario
            .steps()
            .orElseGet(() -> (int) Math.min(Search.MAX_STEPS, Math.ceil(usual.getAsDouble())));
    return scenario.schedule(List.of(steps));
  }

  /** It follows the ideal search and not γ, so that the axis holds still while γ is dragged. */
  private static double defaultSteps(Scenario scenario, Spectrum spectrum, Oracle oracle) {
    Problem problem = spectrum.problem();
    double steps =
        pastThePeak((double) spectrum.closest().count() / problem.states())
            * scenario.diffusion().delay();
    if (steps > LONG_RUN && oracle instanceof Oracle.Generalized step) {
      double captured = Math.min(1, step.gamma() / Math.sqrt(problem.sumSquaredCouplings()));
      return Math.min(steps, Math.max(LONG_RUN, WIDE_STEP_PEAKS * Grover.firstPeak(captured)));
    }
    return steps;
  }

  private static double pastThePeak(double share) {
    return Math.max(LEAST_STEPS, PAST_THE_PEAK * Grover.firstPeak(share) + 2);
  }
}
