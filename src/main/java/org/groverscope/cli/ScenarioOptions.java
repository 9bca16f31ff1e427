package org.groverscope.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.groverscope.io.ScenarioFiles;
import org.groverscope.scenario.CouplingError;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Parameters;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.ScenarioBuilder;
import org.groverscope.scenario.StepWidth;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that make a scenario. They override a scenario file, where one is given. */
final class ScenarioOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Mixin private ProblemOptions problem;

  @Option(
      names = "--target",
      paramLabel = "W",
      description = "Find a subset of this weight, not a partition.")
  private @Nullable String target;

  @Option(
      names = "--gamma",
      paramLabel = "G",
      description = "The step width: 0.01, 2^-8, lsb, critical (default) or ideal.")
  private @Nullable String gamma;

  @Option(
      names = "--rho",
      paramLabel = "R",
      description = "The interaction-to-decay ratio (default: no decay).")
  private @Nullable String rho;

  @Option(
      names = "--coupling-offsets",
      paramLabel = "0.1,-0.2",
      description = "The error of each coupling, in least significant bits.")
  private @Nullable String couplingOffsets;

  @Mixin private AlgorithmOptions algorithm;

  @Option(
      names = "--steps",
      paramLabel = "T",
      description = "The number of steps (default: somewhat past the first peak).")
  private @Nullable String steps;

  /** Whether the options pose a problem without a file. */
  boolean posesProblem() {
    return problem.posesProblem();
  }

  /** The scenario of a file, if one is named, with the options over it. */
  Scenario scenario(@Nullable Path file) {
    return over(Optional.ofNullable(file).map(ScenarioFiles::open));
  }

  /** The options over a base, or over the defaults. */
  Scenario over(Optional<Scenario> given) {
    Instance instance = problem.instance(given.map(Scenario::instance), this::notice);
    Scenario base = given.orElseGet(() -> Scenario.of(instance));
    ScenarioBuilder builder = base.toBuilder().instance(instance);
    if (target != null) {
      builder.target(Optional.of(Numbers.parseExactly(target, "target")));
    }
    if (rho != null) {
      builder.rho(Parameters.RHO.parse(rho));
    }
    if (base.platform().isPresent() && (gamma != null || rho != null)) {
      notice("The scenario's platform is left out, since --gamma or --rho is given.");
      builder.platform(Optional.empty());
    }
    if (couplingOffsets != null) {
      if (algorithm.setsCouplingError()) {
        throw new InvalidInputException("Give --coupling-offsets or --coupling-error, not both.");
      }
      builder.couplingError(
          new CouplingError.Given(
              AlgorithmOptions.list(couplingOffsets, Parameters.COUPLING_OFFSET)));
    }
    if (steps != null) {
      builder.steps(ProblemOptions.whole(steps, Parameters.STEPS));
    }
    Scenario scenario =
        algorithm.apply(builder, base, Optional.ofNullable(gamma).map(StepWidth::parse)).build();
    noteUnused(scenario);
    return scenario;
  }

  private void noteUnused(Scenario scenario) {
    if (!scenario.hasWeights()) {
      if (target != null
          || gamma != null
          || rho != null
          || couplingOffsets != null
          || algorithm.needsWeights()) {
        throw new InvalidInputException(
            "The two-phase model takes only --n, --solutions, --no-echo and --steps. Leave out the rest, or give weights.");
      }
    } else if (rho != null && scenario.stepWidth() == StepWidth.Named.IDEAL) {
      notice("The ideal oracle has no decay, so --rho has no effect.");
    }
    if (steps != null && scenario.isRecursive()) {
      notice("The cycles set the length of a recursive run, so --steps has no effect.");
    }
  }

  private void notice(String text) {
    command.commandLine().getErr().println("note: " + text);
  }
}
