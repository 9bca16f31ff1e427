package org.groverscope.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.groverscope.problem.Goal;
import org.groverscope.quantum.Diffusion;
import org.groverscope.scenario.Algorithm;
import org.groverscope.scenario.CouplingError;
import org.groverscope.scenario.DiffusionKind;
import org.groverscope.scenario.Parameters;
import org.groverscope.scenario.Recursion;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.ScenarioBuilder;
import org.groverscope.scenario.StepWidth;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Names;
import org.groverscope.support.Parameter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to search, whatever the problem: a sweep takes them too. */
final class AlgorithmOptions {
  @Option(
      names = "--goal",
      paramLabel = "exact|best",
      description = "What counts as a solution (default: exact).")
  private @Nullable String goal;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "Seed of random weights and errors (default: 1).")
  private @Nullable String seed;

  @Option(names = "--no-echo", description = "Leave out the spin echo.")
  private boolean noEcho;

  @Option(names = "--echo", description = "Use the spin echo (the default), whatever a file says.")
  private boolean echo;

  @Option(
      names = "--coupling-error",
      paramLabel = "RMS",
      description = "Gaussian errors of the couplings, in least significant bits.")
  private @Nullable String couplingError;

  @Option(
      names = "--diffusion",
      paramLabel = "KIND",
      description = "ideal (default), generalized or transverse.")
  private @Nullable String diffusion;

  @Option(
      names = "--diffusion-gamma",
      paramLabel = "G",
      description = "Step width of the generalized diffusion (default: 0.25).")
  private @Nullable String diffusionGamma;

  @Option(
      names = "--recursive",
      paramLabel = "M",
      description = "Run the recursive algorithm with M bits a layer.")
  private @Nullable String recursive;

  @Option(
      names = "--cycles",
      paramLabel = "2,3,2",
      description = "Cycles of each layer (default: the best).")
  private @Nullable String cycles;

  /** Reads a comma-separated list of one parameter's values. */
  static List<Double> list(String text, Parameter parameter) {
    return Arrays.stream(text.split(",", -1)).map(parameter::parse).toList();
  }

  boolean setsCouplingError() {
    return couplingError != null;
  }

  /** Whether any option is given that only a problem with weights can use. */
  boolean needsWeights() {
    return goal != null
        || couplingError != null
        || diffusion != null
        || diffusionGamma != null
        || recursive != null
        || cycles != null;
  }

  /**
   * Sets the given options on a builder that was made from the base.
   *
   * @param gamma the step width, if one was given: it goes to the algorithm that runs
   */
  ScenarioBuilder apply(ScenarioBuilder builder, Scenario base, Optional<StepWidth> gamma) {
    if (echo && noEcho) {
      throw new InvalidInputException("Give --echo or --no-echo, not both.");
    }
    builder.echo(echo || (base.echo() && !noEcho));
    if (goal != null) {
      builder.goal(Names.parse(Goal.class, goal, "goal"));
    }
    if (seed != null) {
      builder.seed((long) Parameters.SEED.parse(seed));
    }
    if (couplingError != null) {
      builder.couplingError(
          new CouplingError.Gaussian(Parameters.COUPLING_ERROR.parse(couplingError)));
    }
    builder.diffusion(diffusion(base.diffusion()));
    if (recursive != null || base.algorithm() == Algorithm.RECURSIVE) {
      return builder.algorithm(Algorithm.RECURSIVE).recursion(recursion(base.recursion(), gamma));
    }
    if (cycles != null) {
      throw new InvalidInputException(
          "--cycles belongs to the recursive algorithm: add --recursive M.");
    }
    return builder.gamma(gamma.orElse(base.gamma()));
  }

  private Diffusion diffusion(Diffusion base) {
    DiffusionKind kind =
        diffusion == null
            ? DiffusionKind.of(base)
            : Names.parse(DiffusionKind.class, diffusion, "diffusion");
    return diffusionGamma == null && kind == DiffusionKind.of(base)
        ? base
        : kind.with(Optional.ofNullable(diffusionGamma).map(Parameters.DIFFUSION_GAMMA::parse));
  }

  private Recursion recursion(Recursion base, Optional<StepWidth> gamma) {
    int bits =
        recursive == null ? base.bitsPerLayer() : (int) Parameters.BITS_PER_LAYER.parse(recursive);
    List<Integer> kept = bits == base.bitsPerLayer() ? base.cycles() : List.of();
    return new Recursion(
        bits,
        gamma.or(base::gamma),
        cycles == null
            ? kept
            : list(cycles, Parameters.CYCLES).stream().map(Double::intValue).toList());
  }
}
