package org.groverscope.io.weights;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.groverscope.io.TextFiles;
import org.groverscope.io.weights.Interpreter.Doubt;
import org.groverscope.io.weights.Interpreter.Settled;
import org.groverscope.io.weights.Reading.Choice;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Notation;

/**
 * Reads weights from a typed list, a paste or a file. What cannot be read is an {@link
 * InvalidInputException} that names the line; what can be read in several ways is never guessed.
 */
public final class WeightsReader {
  // Zip holds .xlsx, .ods and .numbers; the other signature is that of .xls.
  private static final Pattern WORKBOOK = Pattern.compile("PK\\x03\\x04|\\xD0\\xCF\\x11\\xE0");

  private static final Pattern DIGITS = Pattern.compile("\\d++");
  private static final int MOST_NUMBERS = 10_000;
  private static final int MOST_COLUMNS_OFFERED = 12;

  private WeightsReader() {}

  public static Reading read(Path file, ReadOptions options) {
    return read(text(file), options);
  }

  public static Reading read(String text, ReadOptions options) {
    if (text.length() > TextFiles.LARGEST) {
      throw new InvalidInputException("The text is larger than 1 MB: keep only the weights.");
    }
    if (DIGITS.matcher(text).results().skip(MOST_NUMBERS).findAny().isPresent()) {
      throw new InvalidInputException(
          "There are more than "
              + Notation.count(MOST_NUMBERS)
              + " numbers here, far too many for a problem: keep only the weights.");
    }
    Interpreter interpreter = new Interpreter(Source.of(text));
    Interpreter.Outcome outcome = interpreter.read(options);
    return outcome instanceof Doubt doubt
        ? ask(interpreter, options, doubt)
        : ((Settled) outcome).found();
  }

  /** A file's text, decoded as {@link #read(Path, ReadOptions)} decodes it. */
  public static String text(Path file) {
    byte[] head = TextFiles.head(file);
    if (WORKBOOK.matcher(new String(head, StandardCharsets.ISO_8859_1)).lookingAt()) {
      throw new InvalidInputException(
          file + " is a workbook: save its sheet as CSV, or copy the cells and paste them.");
    }
    return TextFiles.text(file, head, "save only the weights as text or CSV, or paste them");
  }

  /** Tries each option that is still open, so that every choice is known to settle the text. */
  private static Reading ask(Interpreter interpreter, ReadOptions given, Doubt doubt) {
    Map<List<BigDecimal>, Choice> choices = new LinkedHashMap<>();
    List<InvalidInputException> faults = new ArrayList<>();
    for (ReadOptions options : refinements(interpreter, given)) {
      try {
        if (interpreter.read(options) instanceof Settled settled) {
          choices.putIfAbsent(
              settled.found().weights(),
              new Choice(label(options, settled.sheet()), settled.found().preview(), options));
        }
      } catch (InvalidInputException fault) {
        faults.add(fault);
      }
    }
    // One weight is no problem worth posing, so such readings are offered only for want of others.
    if (choices.keySet().stream().filter(weights -> weights.size() > 1).count() > 1) {
      choices.keySet().removeIf(weights -> weights.size() == 1);
    }
    if (choices.size() > 1) {
      return new Reading.Ambiguous(doubt.reason(), List.copyOf(choices.values()));
    }
    if (!faults.isEmpty()) {
      throw faults.get(0);
    }
    throw new InvalidInputException(doubt.reason() + " Write one weight on each line.");
  }

  /** The options that add to the given ones; those that fix the least come first. */
  private static List<ReadOptions> refinements(Interpreter interpreter, ReadOptions given) {
    List<ReadOptions> columns = new ArrayList<>();
    if (given.column().isEmpty()) {
      interpreter.candidateColumns().stream()
          .limit(MOST_COLUMNS_OFFERED)
          .forEach(column -> columns.add(given.withColumn(Integer.toString(column + 1))));
      columns.add(given.withColumn(ReadOptions.ALL_COLUMNS));
    }
    List<ReadOptions> all = new ArrayList<>(withEachMark(given));
    all.addAll(columns);
    columns.forEach(options -> all.addAll(withEachMark(options)));
    return all;
  }

  private static List<ReadOptions> withEachMark(ReadOptions options) {
    return options.decimalMark().isPresent()
        ? List.of()
        : List.of(
            options.withDecimalMark(DecimalMark.POINT), options.withDecimalMark(DecimalMark.COMMA));
  }

  private static String label(ReadOptions options, Sheet sheet) {
    Optional<String> column =
        options
            .column()
            .map(name -> name.matches("\\d{1,6}") ? sheet.name(Integer.parseInt(name) - 1) : name)
            .map(name -> name.equals(ReadOptions.ALL_COLUMNS) ? "All numbers, row by row" : name);
    Optional<String> mark =
        options.decimalMark().map(each -> each == DecimalMark.POINT ? "point" : "comma");
    return column
        .map(name -> name + mark.map(sign -> ", with a decimal " + sign).orElse(""))
        .orElseGet(() -> "Decimal " + mark.orElseThrow());
  }
}
