package org.groverscope.io;

import java.nio.file.Path;
import java.util.Locale;
import org.groverscope.scenario.Scenario;
import org.groverscope.support.InvalidInputException;

/** Saves and opens scenarios. */
public final class ScenarioFiles {
  public static final String EXTENSION = "grover";

  private ScenarioFiles() {}

  public static void save(Scenario scenario, Path file) {
    AtomicFiles.writeText(file, ScenarioJson.write(scenario));
  }

  /** Whether a file, by its name or its content, is for {@link #open} and is no list of weights. */
  public static boolean looksLikeScenario(Path file) {
    byte[] head = TextFiles.head(file);
    return file.toString().toLowerCase(Locale.ROOT).endsWith("." + EXTENSION)
        || CarriedScenario.isFigure(head)
        || TextFiles.decode(head).contains(ScenarioJson.FORMAT);
  }

  /** Opens a scenario file, or an exported figure that carries its scenario. */
  public static Scenario open(Path file) {
    byte[] head = TextFiles.head(file);
    String json =
        CarriedScenario.in(file, head)
            .orElseGet(
                () ->
                    TextFiles.text(file, head, "open a scenario, or an exported SVG, PDF or PNG"));
    try {
      return ScenarioJson.read(json);
    } catch (InvalidInputException unusable) {
      throw new InvalidInputException(
          "Cannot open " + file + " as a scenario. " + InvalidInputException.reason(unusable),
          unusable);
    }
  }
}
