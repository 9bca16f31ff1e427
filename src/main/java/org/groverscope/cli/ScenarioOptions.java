package org.groverscope.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.groverscope.io.ScenarioFiles;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.ScenarioBuilder;
import org.groverscope.scenario.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The options that make a scenario. They override a scenario file, where one is given. */
sealed class ScenarioOptions permits ScenarioSource {
  @Mixin private ProblemOptions problem;
  private @Nullable CommandSpec command;
  private @Nullable SettingFlags flags;

  @Spec(Spec.Target.MIXEE)
  void mixInto(CommandSpec spec) {
    command = spec;
    flags = new SettingFlags(spec, setting -> true);
  }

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
    ProblemOptions.Posed posed = problem.pose(given.map(Scenario::instance), this::notice);
    Instance instance = posed.instance();
    Scenario base = given.orElseGet(() -> Scenario.of(instance));
    ScenarioBuilder builder = base.toBuilder().instance(instance);
    SettingFlags settings = Objects.requireNonNull(flags);
    if (posed.target().isPresent() && settings.gives(Settings.TARGET)) {
      notice("That target is left out, since --target is given.");
    } else if (posed.target().isPresent()) {
      builder.target(posed.target());
    }
    if (base.platform().isPresent()
        && (settings.gives(Settings.GAMMA) || settings.gives(Settings.RHO))) {
      notice("The scenario's platform is left out, since --gamma or --rho is given.");
      builder.platform(Optional.empty());
    }
    return settings.apply(builder, base);
  }

  private void notice(String text) {
    Objects.requireNonNull(command).commandLine().getErr().println("note: " + text);
  }
}
