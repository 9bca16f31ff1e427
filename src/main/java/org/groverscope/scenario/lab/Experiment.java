package org.groverscope.scenario.lab;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.groverscope.hardware.Assumption;
import org.groverscope.hardware.OperatingPoint;
import org.groverscope.hardware.Platform;
import org.groverscope.hardware.Programme;
import org.groverscope.problem.Goal;
import org.groverscope.problem.Problem;
import org.groverscope.quantum.Schedule;
import org.groverscope.scenario.AtomOracle;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.scenario.StepWidth;
import org.groverscope.support.Job;

/**
 * A problem on an apparatus.
 *
 * @param scenario the search to run; its own γ, ρ and platform play no part
 * @param settlesForClosest whether the goal became "best" because nothing solves the problem
 */
public record Experiment(
    Scenario scenario,
    Problem problem,
    Platform platform,
    double sumSquaredWeights,
    boolean settlesForClosest) {

  /** What to tell the user when it {@link #settlesForClosest}. */
  public static final String CLOSEST_NOTICE =
      "This problem has no exact solution, so the forecast is for the closest.";

  /** The problem that stands in for a scenario without weights: the paper's six atoms. */
  public static final Instance.Drawn STAND_IN = new Instance.Drawn(6, 6);

  /** Poses a scenario's problem. The search may take as many steps as serve it best. */
  public static Experiment of(Scenario scenario, Platform platform, Simulator simulator, Job job) {
    Problem problem = simulator.problem(scenario, job);
    boolean unsolvable = simulator.spectrum(scenario, job).solutionCount() == 0;
    Goal goal = unsolvable ? Goal.BEST : scenario.goal();
    Scenario search =
        scenario.with(s -> s.goal(goal).platform(Optional.empty()).steps(OptionalInt.empty()));
    return new Experiment(search, problem, platform, problem.sumSquaredCouplings(), unsolvable);
  }

  /** With the decay of an average instance of this size, whose Σw_i² is n/3. */
  public Experiment averaged() {
    return new Experiment(scenario, problem, platform, size() / 3.0, settlesForClosest);
  }

  public Experiment on(Platform other) {
    return new Experiment(scenario, problem, other, sumSquaredWeights, settlesForClosest);
  }

  public int size() {
    return problem.size();
  }

  /** The weights w_i, at most 1. */
  public double[] weights() {
    return problem.couplings().stream().mapToDouble(Double::doubleValue).toArray();
  }

  public OperatingPoint point() {
    return platform.operate(size(), sumSquaredWeights);
  }

  /** The γ at which tuning reaches r = 1. A pulse has r ∝ 1/γ, and a driven cavity r ∝ 1/γ². */
  public double collapsedWidth() {
    double decay = point().decay();
    return point().gamma() * (platform.isPulsed() ? decay : Math.sqrt(decay));
  }

  /** W*, in the units of the weights w_i. */
  public double target() {
    return problem.imbalance((double) problem.twiceTarget());
  }

  /** Those that need no simulation. {@link Forecast#assumptions} has them all. */
  public List<Assumption> assumptions() {
    return Stream.concat(
            platform.assumptions(size(), sumSquaredWeights).stream(),
            platform.assumptions(weights(), target()).stream())
        .toList();
  }

  public Programme programme() {
    return Programme.of(platform, weights(), target());
  }

  /** The search with the paper's oracle at this operating point. */
  Scenario onPapersOracle() {
    OperatingPoint point = point();
    return scenario.withStepWidth(new StepWidth.Fixed(point.gamma())).with(s -> s.rho(point.rho()));
  }

  Schedule schedule(int steps) {
    return scenario.schedule(List.of(steps));
  }

  /** Empty where the platform has no model of its atoms, and for the recursive algorithm. */
  Optional<AtomOracle> atoms(Simulator simulator, Job job) {
    return scenario.hasLayers()
        ? Optional.empty()
        : AtomOracle.of(platform, simulator.spectrum(scenario, job), job);
  }
}
