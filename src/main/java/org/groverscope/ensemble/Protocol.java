package org.groverscope.ensemble;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.groverscope.quantum.Diffusion;
import org.groverscope.quantum.Oracle;
import org.groverscope.scenario.Algorithm;
import org.groverscope.scenario.CouplingError;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Parameters;
import org.groverscope.scenario.Recursion;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.ScenarioBuilder;
import org.groverscope.scenario.StepWidth;

/**
 * How every instance of an ensemble is searched. Start from {@link #standard} or {@link
 * #recursive}: echo on, no decay, exact couplings and the ideal diffusion.
 *
 * @param rho infinite without decay
 * @param couplingError the rms of each instance's own Gaussian errors, in bits
 * @param bitsPerLayer the recursive algorithm's m; empty for the standard algorithm
 * @param cycles the recursive algorithm's T_ℓ; empty to search for the best
 */
public record Protocol(
    StepWidth gamma,
    double rho,
    boolean echo,
    double couplingError,
    Diffusion diffusion,
    OptionalInt bitsPerLayer,
    List<Integer> cycles) {

  public Protocol {
    Parameters.RHO.check(rho);
    Parameters.COUPLING_ERROR.check(couplingError);
    cycles = List.copyOf(cycles);
  }

  public static Protocol standard(StepWidth gamma) {
    return new Protocol(
        gamma, Double.POSITIVE_INFINITY, true, 0, Diffusion.IDEAL, OptionalInt.empty(), List.of());
  }

  /** The recursive algorithm at its usual γ = 2^(−m−1), with the best cycles. */
  public static Protocol recursive(int bitsPerLayer) {
    return new Protocol(
        new Recursion(bitsPerLayer, Optional.empty(), List.of()).stepWidth(),
        Double.POSITIVE_INFINITY,
        true,
        0,
        Diffusion.IDEAL,
        OptionalInt.of(bitsPerLayer),
        List.of());
  }

  /** The way that a scenario searches, whatever its problem. */
  public static Protocol of(Scenario scenario) {
    boolean recursive = scenario.isRecursive();
    return new Protocol(
        scenario.stepWidth(),
        scenario.rho(),
        scenario.echo(),
        scenario.couplingError().rms(),
        scenario.diffusion(),
        recursive ? OptionalInt.of(scenario.recursion().bitsPerLayer()) : OptionalInt.empty(),
        recursive ? scenario.recursion().cycles() : List.of());
  }

  public Protocol withGamma(StepWidth value) {
    return new Protocol(value, rho, echo, couplingError, diffusion, bitsPerLayer, cycles);
  }

  public Protocol withGamma(double value) {
    return withGamma(new StepWidth.Fixed(value));
  }

  public Protocol withRho(double value) {
    return new Protocol(gamma, value, echo, couplingError, diffusion, bitsPerLayer, cycles);
  }

  public Protocol withEcho(boolean value) {
    return new Protocol(gamma, rho, value, couplingError, diffusion, bitsPerLayer, cycles);
  }

  public Protocol withCouplingError(double rms) {
    return new Protocol(gamma, rho, echo, rms, diffusion, bitsPerLayer, cycles);
  }

  public Protocol withDiffusion(Diffusion value) {
    return new Protocol(gamma, rho, echo, couplingError, value, bitsPerLayer, cycles);
  }

  public Protocol withCycles(List<Integer> value) {
    return new Protocol(gamma, rho, echo, couplingError, diffusion, bitsPerLayer, value);
  }

  public boolean isRecursive() {
    return bitsPerLayer.isPresent();
  }

  /** The scenario that searches one drawn instance in this way. */
  public Scenario scenario(Population population, long seed) {
    ScenarioBuilder builder =
        new ScenarioBuilder(new Instance.Drawn(population.size(), population.bitDepth()))
            .goal(population.goal())
            .seed(seed)
            .rho(rho)
            .echo(echo)
            .couplingError(new CouplingError.Gaussian(couplingError))
            .diffusion(diffusion);
    if (isRecursive()) {
      Recursion recursion = new Recursion(bitsPerLayer.getAsInt(), Optional.of(gamma), cycles);
      return builder.algorithm(Algorithm.RECURSIVE).recursion(recursion).build();
    }
    return builder.gamma(gamma).build();
  }

  Oracle oracle(Population population) {
    return gamma.oracle(population.size(), population.bitDepth(), rho);
  }
}
