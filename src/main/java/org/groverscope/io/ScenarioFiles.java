package org.groverscope.io;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.groverscope.scenario.Scenario;
import org.groverscope.slide.Document;
import org.groverscope.support.InvalidInputException;

/** Saves and opens scenarios. */
public final class ScenarioFiles {
  public static final String EXTENSION = "grover";

  private ScenarioFiles() {}

  /** Refuses a document that could not be opened again. */
  public static void save(Document document, Path file) {
    String json = DocumentJson.write(document);
    if (json.getBytes(StandardCharsets.UTF_8).length > TextFiles.LARGEST) {
      throw new InvalidInputException(
          "These slides would pass the limit of 1 MB for a file. Delete some slides or pins.");
    }
    AtomicFiles.writeText(file, json);
  }

  /** Whether a file, by its name or its content, is for {@link #open} and is no list of weights. */
  public static boolean looksLikeScenario(Path file) {
    byte[] head = TextFiles.head(file);
    return file.toString().toLowerCase(Locale.ROOT).endsWith("." + EXTENSION)
        || CarriedScenario.isFigure(head)
        || TextFiles.decode(head).contains(ScenarioJson.FORMAT);
  }

  /** The scenario of the picture that a file shows. */
  public static Scenario open(Path file) {
    return openDocument(file).shown().scenario();
  }

  /** Opens a scenario file, or an exported figure that carries its picture. */
  public static Document openDocument(Path file) {
    byte[] head = TextFiles.head(file);
    String json =
        CarriedScenario.in(file, head)
            .orElseGet(
                () ->
                    TextFiles.text(
                        file, head, "open a scenario, or an exported SVG, PDF, PNG or web page"));
    try {
      return DocumentJson.read(json);
    } catch (InvalidInputException unusable) {
      String hint =
          looksLikeScenario(file) ? "" : " If it holds weights, give it as --weights-file.";
      throw new InvalidInputException(
          "Cannot open "
              + file
              + " as a scenario. "
              + InvalidInputException.reason(unusable)
              + hint,
          unusable);
    }
  }
}
