package org.groverscope.scenario;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.groverscope.hardware.Platform;
import org.groverscope.problem.Goal;
import org.groverscope.quantum.Diffusion;

/** A scenario in the making. Settings are checked together, when it is built. */
public final class ScenarioBuilder {
  private Instance instance;
  private Optional<BigDecimal> target = Settings.TARGET.usual();
  private Goal goal = Settings.GOAL.usual();
  private long seed = Settings.SEED.usual();
  private StepWidth gamma = Settings.GAMMA.usual();
  private double rho = Settings.RHO.usual();
  private Optional<Platform> platform = Optional.empty();
  private boolean echo = Settings.ECHO.usual();
  private int echoPeriod = Settings.ECHO_PERIOD.usual();
  private CouplingError couplingError = CouplingError.none();
  private Diffusion diffusion = Diffusion.IDEAL;
  private Algorithm algorithm = Settings.ALGORITHM.usual();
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

  public ScenarioBuilder echoPeriod(int value) {
    echoPeriod = value;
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

  /** Changes the instance, and drops the settings that fitted only the old one. */
  ScenarioBuilder changeInstance(UnaryOperator<Instance> change) {
    Instance other = change.apply(instance);
    recursion = new Recursion(recursion.bitsPerLayer(), recursion.gamma(), List.of());
    if (other.size() != instance.size()) {
      couplingError = new CouplingError.Gaussian(couplingError.rms());
    }
    if (other.getClass() != instance.getClass()) {
      steps = OptionalInt.empty();
    }
    if (other instanceof Instance.Drawn && !(instance instanceof Instance.Drawn)) {
      target = Optional.empty();
    }
    return instance(other);
  }

  void changeDiffusion(UnaryOperator<Diffusion> change) {
    diffusion = change.apply(diffusion);
  }

  void changeRecursion(UnaryOperator<Recursion> change) {
    recursion = change.apply(recursion);
  }

  /**
   * Checks the settings together.
   *
   * @throws InvalidInputException if the settings do not fit together, or pass a limit
   */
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
        steps,
        echoPeriod);
  }
}
