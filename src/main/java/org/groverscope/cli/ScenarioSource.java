package org.groverscope.cli;

import java.nio.file.Path;
import org.groverscope.scenario.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;

/** The scenario options with a FILE to start from, for a command that has no other parameter. */
final class ScenarioSource extends ScenarioOptions {

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A scenario, or a figure that carries one.")
  private @Nullable Path file;

  Scenario scenario() {
    return scenario(file);
  }
}
