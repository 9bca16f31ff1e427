package org.groverscope.io.weights;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.groverscope.io.TextFiles;
import org.groverscope.io.weights.brackets.NamedLists;
import org.groverscope.io.weights.evidence.Clue;
import org.groverscope.io.weights.evidence.Proposal;
import org.groverscope.io.weights.evidence.ReadOptions;
import org.groverscope.io.weights.lines.NumberLines;
import org.groverscope.support.InvalidInputException;

/**
 * Reads a problem from a typed list, a paste, a file or a workbook.
 *
 * <p>{@link NumberLines} or {@link NamedLists} makes a {@link Proposal} of every way to read the
 * text, with its {@link Clue}s. The {@link Judge} takes the best, or asks; and the {@link Account}
 * names what is left out. A reading is three choices, each with its flag: whether 1,5 is one number
 * (--decimal-mark), which numbers at the ends are the count and the target (--layout), and which of
 * the rest are the weights (--column).
 *
 * <p>The known texts are in the tests' {@code layouts.cases}. One that fails prints its clues.
 */
public final class WeightsReader {
  private static final String ZIP = "PK\3\4";
  private static final String OLD_WORKBOOK = "\u00D0\u00CF\u0011\u00E0";

  private WeightsReader() {}

  public static Reading read(Path file, ReadOptions options) {
    return load(file).read(options);
  }

  public static Reading read(String text, ReadOptions options) {
    return load(text).read(options);
  }

  public static WeightsSource load(String text) {
    return new WeightsText(text);
  }

  /** A file is known by its content, whatever its name. */
  public static WeightsSource load(Path file) {
    byte[] head = TextFiles.head(file);
    String start = new String(head, 0, Math.min(head.length, 4), StandardCharsets.ISO_8859_1);
    if (start.equals(OLD_WORKBOOK)) {
      throw new InvalidInputException(
          file
              + " is an older workbook, or one with a password: save it as .xlsx without one, or as CSV.");
    }
    return start.equals(ZIP)
        ? new Workbook(WorkbookFile.sheets(file, head))
        : load(TextFiles.text(file, head, "save only the weights as text or CSV, or paste them"));
  }
}
