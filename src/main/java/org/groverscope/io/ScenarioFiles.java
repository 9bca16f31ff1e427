package org.groverscope.io;

import java.nio.file.Path;
import org.groverscope.scenario.Scenario;
import org.groverscope.support.InvalidInputException;

/** Saves and opens scenarios. */
public final class ScenarioFiles {
  public static final String EXTENSION = "grover";

  private ScenarioFiles() {}

  public static void save(Scenario scenario, Path file) {
    AtomicFiles.writeText(file, ScenarioJson.write(scenario));
  }

  /** Opens a scenario file, or an exported figure that carries its scenario. */
  public static Scenario open(Path file) {
    String json = TextFiles.read(file);
    try {
      return ScenarioJson.read(json);
    } catch (InvalidInputException unusable) {
      throw new InvalidInputException(
          "Cannot open " + file + " as a scenario. " + InvalidInputException.reason(unusable),
          unusable);
    }
  }
}
