package org.groverscope.ensemble;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.groverscope.problem.Problem;
import org.groverscope.problem.RandomProblems;
import org.groverscope.quantum.Diffusion;
import org.groverscope.quantum.Oracle;
import org.groverscope.scenario.Algorithm;
import org.groverscope.scenario.CouplingError;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Recursion;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.ScenarioBuilder;
import org.groverscope.scenario.ScenarioSetting;
import org.groverscope.scenario.Settings;
import org.groverscope.scenario.Simulator;
import org.groverscope.scenario.StepWidth;

/**
 * How every instance of an ensemble is searched: a scenario less its problem, so that every setting
 * of a scenario reaches ensembles. Start from {@link #standard} or {@link #recursive}: echo on, no
 * decay, exact couplings and the ideal diffusion.
 *
 * @param template its problem is a stand-in; each instance draws its own coupling errors
 */
public record Protocol(Scenario template) {
  /** Drops what belongs to one problem or one run. */
  public Protocol {
    Algorithm algorithm = Algorithm.runningIn(template);
    ScenarioBuilder builder = template.toBuilder();
    for (ScenarioSetting<?> setting : Settings.ALL) {
      if (!setting.servesEnsembles()) {
        setting.set(builder, usualText(setting));
      }
    }
    Recursion recursion = algorithm.hasLayers() ? template.recursion() : Recursion.DEFAULT;
    template =
        algorithm.withStepWidth(
            fitted(builder, recursion)
                .algorithm(algorithm)
                .goal(Settings.GOAL.usual())
                .seed(Settings.SEED.usual())
                .gamma(Settings.GAMMA.usual())
                .couplingError(new CouplingError.Gaussian(template.couplingError().rms()))
                .build(),
            template.stepWidth());
  }

  /**
   * With the paper's echo or none, and no platform.
   *
   * @param bitsPerLayer the recursive algorithm's m; empty for the standard algorithm
   * @throws InvalidInputException if a value is out of range, or they do not fit together
   */
  public Protocol(
      StepWidth gamma,
      double rho,
      boolean echo,
      double couplingError,
      Diffusion diffusion,
      OptionalInt bitsPerLayer,
      List<Integer> cycles) {
    this(
        fitted(
                new ScenarioBuilder(new Instance.Drawn(1, 1)),
                new Recursion(bitsPerLayer.orElse(1), Optional.of(gamma), cycles))
            .algorithm(bitsPerLayer.isPresent() ? Algorithm.RECURSIVE : Algorithm.STANDARD)
            .gamma(gamma)
            .rho(rho)
            .echo(echo)
            .couplingError(new CouplingError.Gaussian(couplingError))
            .diffusion(diffusion)
            .build());
  }

  public static Protocol standard(StepWidth gamma) {
    return of(Scenario.of(new Instance.Drawn(1, 1)).withStepWidth(gamma));
  }

  /** The recursive algorithm at its usual γ = 2^(−m−1), with the best cycles. */
  public static Protocol recursive(int bitsPerLayer) {
    return of(
        new ScenarioBuilder(new Instance.Drawn(1, 1))
            .algorithm(Algorithm.RECURSIVE)
            .recursion(new Recursion(bitsPerLayer, Optional.empty(), List.of()))
            .build());
  }

  /** The way that a scenario searches, whatever its problem. */
  public static Protocol of(Scenario scenario) {
    return new Protocol(scenario);
  }

  public Algorithm algorithm() {
    return template.algorithm();
  }

  /** The step width, unless a platform sets it. */
  public StepWidth gamma() {
    return template.stepWidth();
  }

  /** ρ, unless a platform sets it; infinite without decay. */
  public double rho() {
    return template.rho();
  }

  public boolean echo() {
    return template.echo();
  }

  /** The rms of each instance's own Gaussian errors, in bits. */
  public double couplingError() {
    return template.couplingError().rms();
  }

  public Diffusion diffusion() {
    return template.diffusion();
  }

  /** The recursive algorithm's m; empty for the standard algorithm. */
  public OptionalInt bitsPerLayer() {
    return algorithm().hasLayers()
        ? OptionalInt.of(template.recursion().bitsPerLayer())
        : OptionalInt.empty();
  }

  /** The recursive algorithm's T_ℓ; empty to search for the best. */
  public List<Integer> cycles() {
    return template.recursion().cycles();
  }

  public boolean isRecursive() {
    return template.isRecursive();
  }

  /** With any setting changed: {@code with(Settings.ECHO_PERIOD, 4)}. */
  public <T> Protocol with(ScenarioSetting<T> setting, T value) {
    return of(setting.with(template, value));
  }

  /** A given γ takes the place of a platform. */
  public Protocol withGamma(StepWidth value) {
    return of(template.with(s -> s.platform(Optional.empty())).withStepWidth(value));
  }

  public Protocol withGamma(double value) {
    return withGamma(new StepWidth.Fixed(value));
  }

  /** A given ρ takes the place of a platform. */
  public Protocol withRho(double value) {
    return of(template.with(s -> s.platform(Optional.empty()).rho(value)));
  }

  public Protocol withEcho(boolean value) {
    return with(Settings.ECHO, value);
  }

  public Protocol withCouplingError(double rms) {
    return with(Settings.COUPLING_ERROR, Optional.of(rms));
  }

  public Protocol withDiffusion(Diffusion value) {
    return of(template.with(s -> s.diffusion(value)));
  }

  public Protocol withCycles(List<Integer> value) {
    Recursion old = template.recursion();
    return of(template.with(s -> fitted(s, new Recursion(old.bitsPerLayer(), old.gamma(), value))));
  }

  /**
   * The scenario that searches one drawn instance in this way.
   *
   * @throws InvalidInputException if the settings do not fit problems of this size
   */
  public Scenario scenario(Population population, long seed) {
    return template.with(
        s ->
            s.instance(new Instance.Drawn(population.size(), population.bitDepth()))
                .target(population.target().stream().mapToObj(BigDecimal::valueOf).findFirst())
                .goal(population.goal())
                .seed(seed));
  }

  /** The oracle on one instance. A platform's decay can depend on the weights. */
  Oracle oracle(Problem problem) {
    return Simulator.oracle(template, problem);
  }

  /** The oracle on weights of the mean strength, Σw² = n/3. */
  Oracle oracle(Population population) {
    return Simulator.oracle(
        template, population.size(), population.bitDepth(), population.size() / 3.0);
  }

  /** The stand-in is one weight, with just enough bits for the layers. */
  private static ScenarioBuilder fitted(ScenarioBuilder builder, Recursion recursion) {
    int bits = Math.max(0, recursion.cycles().size() - 1) * recursion.bitsPerLayer() + 1;
    return builder
        .instance(new Instance.Drawn(1, Math.min(bits, RandomProblems.MAX_BIT_DEPTH)))
        .recursion(recursion);
  }

  private static <T> String usualText(ScenarioSetting<T> setting) {
    return setting.type().text().apply(setting.usual());
  }
}
