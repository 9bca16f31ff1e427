package org.groverscope.io.weights;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.groverscope.io.weights.Sheet.Selection;
import org.groverscope.io.weights.Splitter.Digits;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Numbers;

/**
 * Decides what the commas, points and spaces of one text mean. The text is cut twice, with 1,5 as
 * one cell and as two, and the evidence picks one of the sheets or leaves a doubt.
 */
final class Interpreter {
  private static final Pattern JOINED = Pattern.compile("\\d[, ]\\d");
  private static final Pattern PADDED_GROUP = Pattern.compile("[, ]0\\d");
  private static final Pattern EQUAL_GROUPS = Pattern.compile("\\d{3}(?:[, ]\\d{3})*+");

  private final Sheet together;
  private final Sheet apart;
  private final boolean firm;
  private final boolean looseCommas;
  private final boolean bracketed;
  private final List<Cell> joined;

  /** The weights, or why the user must be asked. */
  sealed interface Outcome {}

  record Settled(Reading.Found found, Sheet sheet) implements Outcome {}

  record Doubt(String reason) implements Outcome {}

  Interpreter(Source source) {
    Splitter splitter = new Splitter(source);
    bracketed = source.bracketed();
    together = new Sheet(splitter.rows(Digits.TOGETHER), bracketed);
    apart = new Sheet(splitter.rows(Digits.APART), bracketed);
    firm = splitter.firmSeparator().isPresent();
    looseCommas = splitter.hasLooseCommas();
    joined =
        together.cells().stream()
            .filter(cell -> cell.isNumber() && JOINED.matcher(cell.text()).find())
            .toList();
  }

  /** The columns, from 0, that either way of cutting offers. */
  List<Integer> candidateColumns() {
    List<Integer> columns = new ArrayList<>(together.candidates());
    if (!firm) {
      columns.addAll(apart.candidates());
    }
    return columns.stream().distinct().sorted().toList();
  }

  Outcome read(ReadOptions options) {
    boolean commaFixed = options.decimalMark().equals(Optional.of(DecimalMark.COMMA));
    if (joined.isEmpty() || mustComeApart(options, commaFixed)) {
      return read(commaFixed && !joined.isEmpty() ? together : apart, options);
    }
    Optional<Outcome> asOne = attempt(together, options);
    if (asOne.isEmpty()) {
      return read(commaFixed || isWellCut(together) ? together : apart, options);
    }
    if (firm || options.decimalMark().isPresent()) {
      return asOne.get();
    }
    Optional<Outcome> asSeveral = attempt(apart, options);
    if (asSeveral.isEmpty()
        || apart.cells().equals(together.cells())
        || joined.stream().anyMatch(Interpreter::hasPaddedGroup)) {
      return asOne.get();
    }
    if (apart.hasFullHeader() && !together.hasFullHeader() && asSeveral.get() instanceof Settled) {
      return asSeveral.get();
    }
    return couldBeSeveral() ? oneOrSeveral() : asOne.get();
  }

  private boolean mustComeApart(ReadOptions options, boolean commaFixed) {
    if (commaFixed && joined.stream().anyMatch(cell -> cell.text().contains(","))) {
      return false;
    }
    // One weight is no problem worth posing, so 926,665,158 is a list.
    boolean alone = together.cells().stream().filter(Cell::isNumber).count() == 1;
    boolean oneColumn = together.width() == 1 || together.height() == 1;
    boolean columnsAsked =
        options.column().isPresent()
            && !firm
            && (oneColumn
                || apart.hasRowNumbers()
                || (apart.hasFullHeader() && together.width() < apart.width()))
            && attempt(apart, options).isPresent();
    boolean onlyTable = !firm && apart.hasRowNumbers() && !apart.isRagged() && together.isRagged();
    return alone || columnsAsked || onlyTable || (bracketed && !firm && !looseCommas);
  }

  /** Whether a fault lies in the weights themselves, and not in how they were cut. */
  private boolean isWellCut(Sheet sheet) {
    return !apart.hasFullHeader()
        && sheet.cells().stream()
            .noneMatch(cell -> cell.isWord() && JOINED.matcher(cell.text()).find());
  }

  private boolean couldBeSeveral() {
    long numbers = together.cells().stream().filter(Cell::isNumber).count();
    boolean mixedList =
        looseCommas
            && joined.size() < numbers
            && joined.stream().anyMatch(cell -> cell.text().contains(","));
    return mixedList
        || apart.hasRowNumbers()
        || (apart.hasFullHeader() && !together.hasFullHeader())
        || together.cells().stream().allMatch(cell -> EQUAL_GROUPS.matcher(cell.text()).matches());
  }

  private Doubt oneOrSeveral() {
    Cell cell = joined.get(0);
    return new Doubt(
        "On line %s, %s could be one number or several."
            .formatted(cell.line(), Numbers.quote(cell.text())));
  }

  private static boolean hasPaddedGroup(Cell cell) {
    return PADDED_GROUP.matcher(cell.text()).find();
  }

  private Optional<Outcome> attempt(Sheet sheet, ReadOptions options) {
    try {
      return Optional.of(read(sheet, options));
    } catch (InvalidInputException unreadable) {
      return Optional.empty();
    }
  }

  private Outcome read(Sheet sheet, ReadOptions options) {
    Optional<Selection> selection = sheet.select(options.column());
    if (selection.isEmpty()) {
      return new Doubt("More than one column could hold the weights.");
    }
    List<Cell> cells = selection.get().cells();
    List<String> notices = new ArrayList<>(selection.get().notices());
    Optional<DecimalMark> settled = options.decimalMark().or(() -> provenMark(cells));
    DecimalMark mark = settled.orElse(DecimalMark.POINT);
    List<BigDecimal> weights = weights(cells, mark, notices);
    Optional<Cell> twoFaced = cells.stream().filter(Interpreter::isTwoFaced).findFirst();
    if (settled.isEmpty() && twoFaced.isPresent() && !pointIsPlain(cells)) {
      Cell cell = twoFaced.get();
      return new Doubt(
          "On line %s, %s could be %s or %s."
              .formatted(
                  cell.line(),
                  Numbers.quote(cell.text()),
                  DecimalMark.POINT.plain(cell.text()),
                  DecimalMark.COMMA.plain(cell.text())));
    }
    if (settled.isEmpty() && twoFaced.isPresent()) {
      notices.add(
          "The point in %s was read as a decimal point."
              .formatted(Numbers.quote(twoFaced.get().text())));
    }
    if (options.decimalMark().isEmpty()) {
      cells.stream()
          .filter(cell -> JOINED.matcher(cell.text()).find())
          .findFirst()
          .ifPresent(
              cell ->
                  notices.add(
                      "%s was read as one number, %s."
                          .formatted(Numbers.quote(cell.text()), mark.plain(cell.text()))));
    }
    return new Settled(new Reading.Found(weights, notices), sheet);
  }

  /** The mark of the first number that only one of the two can read. */
  private static Optional<DecimalMark> provenMark(List<Cell> cells) {
    for (Cell cell : cells) {
      boolean point = cell.isNumber() && DecimalMark.POINT.reads(cell.text());
      if (cell.isNumber() && point != DecimalMark.COMMA.reads(cell.text())) {
        return Optional.of(point ? DecimalMark.POINT : DecimalMark.COMMA);
      }
    }
    return Optional.empty();
  }

  private static boolean isTwoFaced(Cell cell) {
    return cell.text().contains(".") || cell.text().contains(",");
  }

  /**
   * 1.234 has a decimal point where commas separate the weights, and where all have three decimals:
   * the other reading would then only change the unit.
   */
  private boolean pointIsPlain(List<Cell> cells) {
    boolean commasSeparate = !firm && (looseCommas || apart.width() > together.width());
    return cells.stream().noneMatch(cell -> cell.text().contains(","))
        && (bracketed || commasSeparate || cells.stream().allMatch(Interpreter::isTwoFaced));
  }

  private static List<BigDecimal> weights(
      List<Cell> cells, DecimalMark mark, List<String> notices) {
    List<BigDecimal> weights = new ArrayList<>();
    List<Integer> zeros = new ArrayList<>();
    for (Cell cell : cells) {
      BigDecimal value = cell.value(mark);
      if (value.signum() == 0) {
        zeros.add(cell.line());
      } else {
        weights.add(value);
      }
    }
    if (weights.isEmpty()) {
      throw new InvalidInputException(
          "There are no weights: give numbers above zero, such as 19, 17, 13.");
    }
    if (!zeros.isEmpty()) {
      notices.add(
          (zeros.size() == 1 ? "The zero on %s was left out." : "The zeros on %s were left out.")
              .formatted(Lines.list(zeros)));
    }
    return weights;
  }
}
