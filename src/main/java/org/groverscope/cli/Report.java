package org.groverscope.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.ScenarioSetting;
import org.groverscope.support.Notation;

/** A command's result: named values and tables of rows, printed as text, CSV or strict JSON. */
final class Report {
  private static final int TEXT_DIGITS = 6;
  private static final int TEXT_COLUMN = 12;
  private static final int FITTED_ROWS = 10_000;

  private final Map<String, Value> values = new LinkedHashMap<>();
  private final List<Table> tables = new ArrayList<>();

  /** How results are printed. */
  enum Format {
    TEXT,
    CSV,
    JSON
  }

  private sealed interface Value {}

  private record Real(double number) implements Value {}

  private record Exact(BigDecimal number) implements Value {}

  private record Words(String text) implements Value {}

  private record Flag(boolean on) implements Value {}

  private record Several(List<? extends Value> values) implements Value {}

  /** Rows are made as they are printed, since a run may have a million. */
  private record Table(String key, int size, IntFunction<Report> rows, boolean inCsv) {}

  /** What is infinite or undefined is null in JSON, and empty in CSV. */
  Report number(String key, double number) {
    return put(key, new Real(number));
  }

  Report whole(String key, long number) {
    return exact(key, BigDecimal.valueOf(number));
  }

  Report exact(String key, BigDecimal number) {
    return put(key, new Exact(number));
  }

  Report exact(String key, List<BigDecimal> numbers) {
    return put(key, new Several(numbers.stream().map(Exact::new).toList()));
  }

  Report text(String key, String text) {
    return put(key, new Words(text));
  }

  Report texts(String key, List<String> texts) {
    return put(key, new Several(texts.stream().map(Words::new).toList()));
  }

  Report flag(String key, boolean on) {
    return put(key, new Flag(on));
  }

  /** A setting's value in a scenario. A step width is given as the number that it comes to. */
  Report setting(String key, ScenarioSetting<?> setting, Scenario scenario) {
    String text = setting.text(scenario);
    return switch (setting.type().shape()) {
      case SWITCH -> flag(key, Boolean.parseBoolean(text));
      case CHOICE, NUMBERS -> text(key, text);
      case NUMBER_OR_NAME ->
          number(key, setting.dial().orElseThrow().read().applyAsDouble(scenario));
      case NUMBER ->
          !text.isEmpty()
              ? exact(key, new BigDecimal(text))
              : number(
                  key,
                  setting
                      .dial()
                      .map(dial -> dial.read().applyAsDouble(scenario))
                      .orElse(Double.NaN));
    };
  }

  /** A value that does not apply. */
  Report none(String key) {
    return number(key, Double.NaN);
  }

  /** A table whose rows all have the same keys. */
  Report table(String key, int size, IntFunction<Report> rows) {
    tables.add(new Table(key, size, rows, true));
    return this;
  }

  /** A short table beside the main result. CSV, which holds one table, leaves it out. */
  Report aside(String key, List<Report> rows) {
    tables.add(new Table(key, rows.size(), rows::get, false));
    return this;
  }

  /** CSV holds one table: the last, or else the values as a single row. */
  void print(Format format, PrintWriter out) {
    try {
      switch (format) {
        case TEXT -> printText(out);
        case CSV -> printCsv(out);
        case JSON -> printJson(out);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    out.flush();
  }

  private Report put(String key, Value value) {
    values.put(key, value);
    return this;
  }

  private void printText(PrintWriter out) {
    int width = values.keySet().stream().mapToInt(String::length).max().orElse(0);
    values.forEach(
        (key, value) ->
            out.print(key + " ".repeat(width + 2 - key.length()) + readable(value) + "\n"));
    for (Table table : tables) {
      Map<String, Integer> widths = fittedWidths(table);
      for (int index = 0; index < table.size(); index++) {
        Map<String, Value> row = table.rows().apply(index).values;
        if (index == 0) {
          out.print("\n");
          row.keySet().forEach(key -> out.print(inColumn(widths, key, key)));
          out.print("\n");
        }
        row.forEach((key, value) -> out.print(inColumn(widths, key, readable(value))));
        out.print("\n");
      }
    }
  }

  /** The columns of a short table are as wide as their entries; a long one is not read twice. */
  private static Map<String, Integer> fittedWidths(Table table) {
    Map<String, Integer> widths = new LinkedHashMap<>();
    for (int index = 0; table.size() <= FITTED_ROWS && index < table.size(); index++) {
      table
          .rows()
          .apply(index)
          .values
          .forEach(
              (key, value) ->
                  widths.merge(
                      key, 1 + Math.max(key.length(), readable(value).length()), Math::max));
    }
    return widths;
  }

  private static String inColumn(Map<String, Integer> widths, String key, String text) {
    int width = widths.getOrDefault(key, Math.max(TEXT_COLUMN, key.length()));
    return " ".repeat(1 + Math.max(0, width - text.length())) + text;
  }

  private void printCsv(PrintWriter out) throws IOException {
    CSVFormat csv = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
    Table table =
        tables.stream()
            .filter(Table::inCsv)
            .reduce(new Table("", 1, index -> this, true), (first, last) -> last);
    for (int index = 0; index < table.size(); index++) {
      Map<String, Value> row = table.rows().apply(index).values;
      if (index == 0) {
        csv.printRecord(out, row.keySet().toArray());
      }
      csv.printRecord(out, row.values().stream().map(Report::precise).toArray());
    }
  }

  private void printJson(PrintWriter out) throws IOException {
    JsonFactory factory =
        JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();
    try (JsonGenerator json = factory.createGenerator(out)) {
      writeObject(json);
      json.writeRaw('\n');
    }
  }

  private void writeObject(JsonGenerator json) throws IOException {
    json.writeStartObject();
    for (Map.Entry<String, Value> entry : values.entrySet()) {
      json.writeFieldName(entry.getKey());
      write(entry.getValue(), json);
    }
    for (Table table : tables) {
      json.writeArrayFieldStart(table.key());
      for (int index = 0; index < table.size(); index++) {
        table.rows().apply(index).writeObject(json);
      }
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  private static void write(Value value, JsonGenerator json) throws IOException {
    if (value instanceof Several several) {
      json.writeStartArray();
      for (Value each : several.values()) {
        write(each, json);
      }
      json.writeEndArray();
    } else if (value instanceof Words words) {
      json.writeString(words.text());
    } else {
      String literal = precise(value);
      json.writeRawValue(literal.isEmpty() ? "null" : literal);
    }
  }

  private static String precise(Value value) {
    if (value instanceof Real real) {
      return Double.isFinite(real.number()) ? Double.toString(real.number()) : "";
    }
    if (value instanceof Exact exact) {
      return exact.number().toPlainString();
    }
    if (value instanceof Several several) {
      return several.values().stream().map(Report::precise).collect(Collectors.joining(", "));
    }
    return value instanceof Words words ? words.text() : Boolean.toString(((Flag) value).on());
  }

  private static String readable(Value value) {
    if (value instanceof Real real) {
      return Notation.ascii(real.number(), TEXT_DIGITS);
    }
    String text = precise(value);
    return text.isEmpty() ? "none" : text;
  }
}
