package org.groverscope.scenario;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.groverscope.hardware.Platform;
import org.groverscope.problem.Goal;
import org.groverscope.problem.Problem;
import org.groverscope.quantum.Diffusion;
import org.groverscope.quantum.Schedule;
import org.groverscope.support.InvalidInputException;

/**
 * The physics that a user set: a problem, and how to search it. {@link Settings} declares each
 * part. One that is past a limit cannot be made.
 *
 * <p>Settings that do not apply are kept and ignored: γ and ρ under a platform, the recursion under
 * the standard algorithm, and all but echo and steps in the two-phase model.
 *
 * @param target W* in the units of the weights; empty for a partition
 * @param seed draws random weights and coupling errors
 * @param rho infinite without decay
 * @param platform where present, γ and ρ come from its constants
 * @param steps empty for somewhat past the first peak
 * @param echoPeriod the queries from one flip of the spins to the next
 */
public record Scenario(
    Instance instance,
    Optional<BigDecimal> target,
    Goal goal,
    long seed,
    StepWidth gamma,
    double rho,
    Optional<Platform> platform,
    boolean echo,
    CouplingError couplingError,
    Diffusion diffusion,
    Algorithm algorithm,
    Recursion recursion,
    OptionalInt steps,
    int echoPeriod) {
  public Scenario {
    Settings.ECHO_PERIOD.dial().orElseThrow().parameter().check(echoPeriod);
    Parameters.RHO.check(rho);
    steps.ifPresent(Parameters.STEPS::check);
    if (diffusion instanceof Diffusion.Generalized generalized) {
      Parameters.DIFFUSION_GAMMA.check(generalized.gamma());
    }
    if (instance instanceof Instance.Typed typed) {
      checkFit(problemOf(typed, target, goal).bitDepth(), algorithm, recursion, diffusion);
    } else if (instance instanceof Instance.Drawn drawn) {
      DecimalScale.WHOLE.whole(target);
      checkFit(drawn.bitDepth(), algorithm, recursion, diffusion);
    }
    if (!(instance instanceof Instance.TwoPhase)) {
      couplingError.checkSize(instance.size());
      diffusion.checkSize(instance.size());
    }
  }

  /** With the paper's echo, whose period is 1. */
  public Scenario(
      Instance instance,
      Optional<BigDecimal> target,
      Goal goal,
      long seed,
      StepWidth gamma,
      double rho,
      Optional<Platform> platform,
      boolean echo,
      CouplingError couplingError,
      Diffusion diffusion,
      Algorithm algorithm,
      Recursion recursion,
      OptionalInt steps) {
    this(
        instance,
        target,
        goal,
        seed,
        gamma,
        rho,
        platform,
        echo,
        couplingError,
        diffusion,
        algorithm,
        recursion,
        steps,
        1);
  }

  /** An instance with every other setting at its default. */
  public static Scenario of(Instance instance) {
    return new ScenarioBuilder(instance).build();
  }

  /** This scenario with some settings changed: {@code with(s -> s.echo(false))}. */
  public Scenario with(UnaryOperator<ScenarioBuilder> change) {
    return change.apply(toBuilder()).build();
  }

  /** This scenario on another instance, less the settings that fitted only the old one. */
  public Scenario withInstance(Instance other) {
    return toBuilder().changeInstance(old -> other).build();
  }

  public ScenarioBuilder toBuilder() {
    return new ScenarioBuilder(instance)
        .target(target)
        .goal(goal)
        .seed(seed)
        .gamma(gamma)
        .rho(rho)
        .platform(platform)
        .echo(echo)
        .echoPeriod(echoPeriod)
        .couplingError(couplingError)
        .diffusion(diffusion)
        .algorithm(algorithm)
        .recursion(recursion)
        .steps(steps);
  }

  /** The order of the queries, for so many cycles in each layer. */
  public Schedule schedule(List<Integer> layers) {
    return new Schedule(layers, echo, echoPeriod);
  }

  public boolean hasWeights() {
    return !(instance instanceof Instance.TwoPhase);
  }

  /** Whether both have the same weights and target, or the same two-phase states. */
  public boolean posesSameProblem(Scenario other) {
    if (instance instanceof Instance.TwoPhase a && other.instance instanceof Instance.TwoPhase b) {
      return a.size() == b.size()
          && a.solutions() == b.solutions()
          && a.marked().equals(b.marked());
    }
    return instance.equals(other.instance)
        && target.equals(other.target)
        && (seed == other.seed || instance instanceof Instance.Typed);
  }

  /** Whether the algorithm that runs has layers; see {@link Algorithm#hasLayers}. */
  public boolean hasLayers() {
    return Algorithm.runningIn(this).hasLayers();
  }

  public boolean isRecursive() {
    return hasWeights() && algorithm == Algorithm.RECURSIVE;
  }

  /** k; empty in the two-phase model. */
  public OptionalInt bitDepth() {
    if (instance instanceof Instance.Typed typed) {
      return OptionalInt.of(problemOf(typed, target, goal).bitDepth());
    }
    return instance instanceof Instance.Drawn drawn
        ? OptionalInt.of(drawn.bitDepth())
        : OptionalInt.empty();
  }

  /** The step width of the algorithm that runs, unless a platform sets it. */
  public StepWidth stepWidth() {
    return Algorithm.runningIn(this).stepWidth(this);
  }

  /** This scenario with the step width of the algorithm that runs. */
  public Scenario withStepWidth(StepWidth width) {
    return Algorithm.runningIn(this).withStepWidth(this, width);
  }

  /** How the problem's whole numbers relate to the typed ones. */
  public DecimalScale scale() {
    return instance instanceof Instance.Typed typed
        ? DecimalScale.of(typed.weights(), target)
        : DecimalScale.WHOLE;
  }

  static Problem problemOf(Instance.Typed typed, Optional<BigDecimal> target, Goal goal) {
    Problem.checkSize(typed.size(), 0);
    DecimalScale scale = DecimalScale.of(typed.weights(), target);
    List<Long> weights =
        typed.weights().stream().map(weight -> scale.whole(weight, "weight")).toList();
    int bitDepth = typed.bitDepth().orElseGet(() -> Problem.leastBitDepth(weights));
    return new Problem(weights, bitDepth, scale.whole(target), goal);
  }

  private static void checkFit(
      int bitDepth, Algorithm algorithm, Recursion recursion, Diffusion diffusion) {
    if (algorithm == Algorithm.RECURSIVE) {
      recursion.checkFits(bitDepth);
      if (diffusion.isDense()) {
        throw new InvalidInputException(
            "The recursive algorithm builds its own reflections: use it with the ideal diffusion.");
      }
    }
  }
}
