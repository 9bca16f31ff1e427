package org.groverscope.scenario;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalInt;
import org.groverscope.hardware.Platform;
import org.groverscope.problem.Goal;
import org.groverscope.quantum.Diffusion;

/** A scenario in the making. Settings are checked together, when it is built. */
public final class ScenarioBuilder {
  private Instance instance;
  private Optional<BigDecimal> target = Optional.empty();
  private Goal goal = Goal.EXACT;
  private long seed = 1;
  private StepWidth gamma = StepWidth.Named.CRITICAL;
  private double rho = Double.POSITIVE_INFINITY;
  private Optional<Platform> platform = Optional.empty();
  private boolean echo = true;
  private CouplingError couplingError = CouplingError.none();
  private Diffusion diffusion = Diffusion.IDEAL;
  private Algorithm algorithm = Algorithm.STANDARD;
  private Recursion recursion = Recursion.DEFAULT;
  private OptionalInt steps = OptionalInt.empty();

  public ScenarioBuilder(Instance instance) {
    this.instance = instance;
  }

  public ScenarioBuilder instance(Instance value) {
    instance = value;
    return this;
  }

  public ScenarioBuilder target(Optional<BigDecimal> value) {
    target = value;
    return this;
  }

  public ScenarioBuilder goal(Goal value) {
    goal = value;
    return this;
  }

  public ScenarioBuilder seed(long value) {
    seed = value;
    return this;
  }

  public ScenarioBuilder gamma(StepWidth value) {
    gamma = value;
    return this;
  }

  public ScenarioBuilder rho(double value) {
    rho = value;
    return this;
  }

  public ScenarioBuilder platform(Optional<Platform> value) {
    platform = value;
    return this;
  }

  public ScenarioBuilder echo(boolean value) {
    echo = value;
    return this;
  }

  public ScenarioBuilder couplingError(CouplingError value) {
    couplingError = value;
    return this;
  }

  public ScenarioBuilder diffusion(Diffusion value) {
    diffusion = value;
    return this;
  }

  public ScenarioBuilder algorithm(Algorithm value) {
    algorithm = value;
    return this;
  }

  public ScenarioBuilder recursion(Recursion value) {
    recursion = value;
    return this;
  }

  public ScenarioBuilder steps(OptionalInt value) {
    steps = value;
    return this;
  }

  public Scenario build() {
    return new Scenario(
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
        steps);
  }
}
