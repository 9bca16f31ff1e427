package org.groverscope.io.weights;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Numbers;

/** Rows of cells, seen as a list or a table: finds the cells that are weights. */
final class Sheet {
  /** Beyond this width, rows are a list and have no columns to choose from. */
  private static final int WIDEST = 64;

  private static final Pattern UNIT = Pattern.compile("[mµk]?g|t|lbs?|oz");

  private final Row header;
  private final List<Row> body;
  private final List<String> notices = new ArrayList<>();
  private final int width;
  private final boolean bracketed;

  /** The cells that hold the weights, and what was passed over to find them. */
  record Selection(List<Cell> cells, List<String> notices) {}

  Sheet(List<Row> rows, boolean bracketed) {
    this.bracketed = bracketed;
    int start = Headings.count(rows);
    int end = rows.size();
    if (start > 0) {
      String lines = start == 1 ? "Line " : "Everything up to line ";
      Row last = rows.get(start - 1);
      notices.add(
          "%s%s (%s) was taken as a heading."
              .formatted(lines, last.line(), Numbers.quote(last.text())));
    }
    header = start > 0 ? rows.get(start - 1) : new Row(0, List.of());
    if (end - start > 1 && Headings.namesTotal(rows.get(end - 1).first())) {
      notices.add("The total on line " + rows.get(--end).line() + " was left out.");
    }
    if (end - start == 2 && countsNextRow(rows.get(start), rows.get(start + 1))) {
      notices.add("Line " + rows.get(start++).line() + " was taken as the count of the weights.");
    }
    body = rows.subList(start, end);
    width = body.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
  }

  List<Cell> cells() {
    return body.stream().flatMap(row -> row.filled().stream()).toList();
  }

  int height() {
    return body.size();
  }

  int width() {
    return width;
  }

  /** Whether a header names each of several columns. */
  boolean hasFullHeader() {
    return width > 1 && header.cells().size() == width;
  }

  /** Whether a column counts the rows, alone or at the end of a label such as "Box 2". */
  boolean hasRowNumbers() {
    return width > 1 && countsRows(0);
  }

  /** Whether the rows have their numbers in different places. */
  boolean isRagged() {
    return body.stream().map(Row::numberColumns).distinct().count() > 1;
  }

  /** The columns, from 0, that could be the weights. */
  List<Integer> candidates() {
    List<Integer> numeric =
        IntStream.range(0, Math.min(width, WIDEST)).filter(this::isNumeric).boxed().toList();
    List<Integer> named = numeric.stream().filter(i -> Headings.namesWeights(heading(i))).toList();
    if (named.size() == 1) {
      return named;
    }
    List<Integer> rest = new ArrayList<>(numeric);
    if (rest.size() > 1
        && (countsRows(rest.get(0)) || Headings.namesRowNumbers(heading(rest.get(0))))) {
      rest.remove(0);
    }
    return rest;
  }

  /** A column's name for the user: Column 2 ("mass"). */
  String name(int column) {
    Cell heading = heading(column);
    return "Column "
        + (column + 1)
        + (heading.isEmpty() ? "" : " (" + Numbers.quote(heading.text()) + ")");
  }

  /** The weights' cells, or nothing if the user must name a column. */
  Optional<Selection> select(Optional<String> column) {
    if (column.isPresent()) {
      return Optional.of(
          column.get().equalsIgnoreCase(ReadOptions.ALL_COLUMNS)
              ? everyNumber()
              : column(find(column.get()), notices));
    }
    if (isList()) {
      return Optional.of(list());
    }
    refuseStrayWords();
    List<Integer> candidates = candidates();
    if (candidates.size() > 1) {
      return Optional.empty();
    }
    if (candidates.isEmpty()) {
      return Optional.of(list());
    }
    List<String> told = new ArrayList<>(notices);
    told.add(name(candidates.get(0)) + " was taken as the weights.");
    return Optional.of(column(candidates.get(0), told));
  }

  private boolean isList() {
    if (bracketed || width <= 1 || width > WIDEST) {
      return true;
    }
    if (body.size() == 1) {
      return !(hasFullHeader() && body.get(0).hasWords() && candidates().size() == 1);
    }
    boolean words = body.stream().skip(1).anyMatch(Row::hasWords);
    return isRagged() && !words && !hasFullHeader() && !(body.size() > 2 && hasRowNumbers());
  }

  private Selection list() {
    List<Cell> cells = cells();
    boolean named = !cells.isEmpty() && Headings.namesList(cells.get(0));
    return new Selection(named ? cells.subList(1, cells.size()) : cells, notices);
  }

  private Selection everyNumber() {
    List<Integer> labels =
        IntStream.range(0, Math.min(width, WIDEST)).filter(this::isLabels).boxed().toList();
    List<Cell> cells = new ArrayList<>();
    for (Row row : body) {
      for (int i = 0; i < row.cells().size(); i++) {
        if (!row.cell(i).isEmpty() && !labels.contains(i)) {
          cells.add(row.cell(i));
        }
      }
    }
    return new Selection(cells, notices);
  }

  private Selection column(int column, List<String> soFar) {
    List<Cell> cells = new ArrayList<>();
    List<Integer> gaps = new ArrayList<>();
    for (Row row : body) {
      if (!row.cell(column).isEmpty()) {
        cells.add(row.cell(column));
      } else if (row.hasWords()) {
        throw Cell.of(row.line(), row.text())
            .error("has no weight in column " + (column + 1) + ": add it, or remove the line.");
      } else {
        gaps.add(row.line());
      }
    }
    refuseMixedUnits(column + 1);
    List<String> told = new ArrayList<>(soFar);
    if (!gaps.isEmpty()) {
      told.add(name(column) + " is empty on " + Lines.list(gaps) + ".");
    }
    return new Selection(cells, told);
  }

  private int find(String column) {
    int number = column.matches("\\d{1,6}") ? Integer.parseInt(column) : 0;
    if (number >= 1 && number <= width) {
      return number - 1;
    }
    if (width == 1 && header.text().equalsIgnoreCase(column)) {
      return 0;
    }
    return IntStream.range(0, width)
        .filter(i -> !column.isEmpty() && header.cell(i).text().equalsIgnoreCase(column))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "There is no column %s: give a number from 1 to %s, a heading, or \"%s\"."
                        .formatted(Numbers.quote(column), width, ReadOptions.ALL_COLUMNS)));
  }

  /** With no header and no column of labels, a word among the numbers is a slip. */
  private void refuseStrayWords() {
    if (header.cells().size() < width && IntStream.range(0, width).noneMatch(this::isLabels)) {
      for (Cell cell : cells()) {
        if (cell.isWord()) {
          throw cell.stray();
        }
      }
    }
  }

  private void refuseMixedUnits(int column) {
    List<Cell> units = body.stream().map(row -> row.cell(column)).toList();
    if (units.stream().allMatch(cell -> UNIT.matcher(cell.text()).matches())) {
      for (Cell unit : units) {
        if (!unit.text().equals(units.get(0).text())) {
          throw unit.error("is not the unit of the first weight: give all weights in one unit.");
        }
      }
    }
  }

  private Cell heading(int column) {
    return header.cell(header.cells().size() >= width ? column : header.cells().size());
  }

  private boolean isNumeric(int column) {
    return body.stream().anyMatch(row -> row.cell(column).isNumber()) && !isLabels(column);
  }

  private boolean isLabels(int column) {
    return 2 * body.stream().filter(row -> row.cell(column).isWord()).count() > body.size();
  }

  private boolean countsRows(int column) {
    List<String> counts =
        body.stream()
            .map(row -> row.cell(column).text().replaceAll("^\\D++|\\.0*$", ""))
            .filter(text -> !text.isEmpty())
            .map(text -> text.replaceFirst("^0+(?=\\d)", ""))
            .toList();
    if (counts.size() < Math.max(2, body.size() - 1)) {
      return false;
    }
    int first = counts.get(0).equals("0") ? 0 : 1;
    return IntStream.range(0, counts.size())
        .allMatch(i -> counts.get(i).equals(Integer.toString(first + i)));
  }

  /** Collections of problems often give the count first, and the list below it. */
  private static boolean countsNextRow(Row count, Row list) {
    return list.cells().size() > 2 && count.text().equals(Integer.toString(list.cells().size()));
  }
}
