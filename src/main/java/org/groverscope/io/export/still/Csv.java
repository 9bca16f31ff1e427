package org.groverscope.io.export.still;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.groverscope.figure.Table;
import org.groverscope.support.InvalidInputException;

/** A figure's numbers as CSV; each reads back as the very same double. */
public final class Csv {
  private static final Pattern FORMULA = Pattern.compile("\\s*+[-+=@]|[\\t\\r]");

  private Csv() {}

  public static void write(Table table, OutputStream out) throws IOException {
    Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
    // Excel garbles Greek unless the file starts with a byte-order mark.
    if (!Stream.concat(table.columns().stream(), table.rows().stream().map(Table.Row::series))
        .allMatch(StandardCharsets.US_ASCII.newEncoder()::canEncode)) {
      text.write('\uFEFF');
    }
    print(table, CSVFormat.RFC4180, text);
  }

  /**
   * Rows of texts and numbers. A spreadsheet would take "=A1", "007" or "1/2" for a formula, a
   * number or a date, so a text that starts with no letter gets an apostrophe.
   */
  public static void writeCells(List<List<Object>> rows, OutputStream out) throws IOException {
    Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
    text.write('\uFEFF');
    try (CSVPrinter printer = new CSVPrinter(text, CSVFormat.RFC4180)) {
      for (List<Object> row : rows) {
        printer.printRecord(
            row.stream()
                .map(
                    cell ->
                        cell instanceof String words
                                && !words.isEmpty()
                                && !Character.isLetter(words.codePointAt(0))
                            ? "'" + words
                            : cell));
      }
    }
  }

  /** For a preview or the clipboard; a spreadsheet takes a paste with tabs between the cells. */
  public static String text(Table table, char separator) {
    StringBuilder text = new StringBuilder();
    try {
      print(
          table,
          CSVFormat.RFC4180.builder().setDelimiter(separator).setRecordSeparator('\n').get(),
          text);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  private static void print(Table table, CSVFormat format, Appendable text) throws IOException {
    if (table.rows().isEmpty()) {
      throw new InvalidInputException("This figure plots no numbers: choose SVG, PDF or PNG.");
    }
    try (CSVPrinter printer = new CSVPrinter(text, format)) {
      printer.printRecord(
          Stream.concat(Stream.of("series"), table.columns().stream().map(Csv::inert)));
      for (Table.Row row : table.rows()) {
        printer.printRecord(
            Stream.concat(Stream.of(inert(row.series())), row.values().stream().map(Csv::number)));
      }
    }
  }

  /** A spreadsheet would run text that starts like a formula; an apostrophe keeps it text. */
  private static String inert(String text) {
    return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }

  private static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "" : value > 0 ? "inf" : "-inf";
    }
    return Double.toString(value).replaceFirst("\\.0(?=E|$)", "").replace('E', 'e');
  }
}
