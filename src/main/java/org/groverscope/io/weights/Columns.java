package org.groverscope.io.weights;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groverscope.support.Numbers;

/** The columns of a table's body, under its header. */
final class Columns {
  /** Beyond this width, rows are a list and have no columns to choose from. */
  static final int WIDEST = 64;

  private static final Pattern UNIT = Pattern.compile("[mµk]?g|t|lbs?|oz");
  private static final Pattern AROUND_COUNTER = Pattern.compile("^\\D*+0*(?=\\d)|(?:\\.0*+|[:)])$");

  private final TokenRow header;
  private final List<TokenRow> body;
  private final int width;
  private final boolean rowNumbers;
  private final List<NumberList> lists;

  /** A header that is narrower than most rows is a title, and names no column. */
  Columns(TokenRow above, List<TokenRow> body) {
    this.body = body;
    int[] widths = body.stream().mapToInt(TokenRow::width).sorted().toArray();
    width = widths.length == 0 ? 0 : widths[widths.length - 1];
    boolean fits = widths.length > 0 && above.width() >= widths[widths.length / 2];
    header = fits ? above : new TokenRow(0, List.of());
    rowNumbers = width > 1 && countsRows(0);
    lists = indices().mapToObj(this::column).toList();
  }

  int width() {
    return width;
  }

  List<NumberList> lists() {
    return lists;
  }

  /** Whether a header names each of several columns. */
  boolean hasFullHeader() {
    return width > 1 && header.width() == width;
  }

  /**
   * Whether a header of several columns names one as the weights, and another as something else.
   */
  boolean hasWeightsHeader() {
    List<Vocabulary.ListKind> kinds =
        indices().mapToObj(i -> Vocabulary.ofList(header.at(i).text())).toList();
    return kinds.contains(Vocabulary.ListKind.WEIGHTS)
        && kinds.contains(Vocabulary.ListKind.VALUES);
  }

  /** Whether a column counts the rows, alone or at the end of a label such as "Box 2". */
  boolean hasRowNumbers() {
    return rowNumbers;
  }

  /** The columns that are headed as the target or the count, and have one value. */
  List<Statement> statements() {
    return indices()
        .filter(this::isStatement)
        .mapToObj(i -> Statement.of(heading(i), numbers(i).get(0)))
        .toList();
  }

  /**
   * The columns that could be the weights.
   *
   * @param pairs whether two columns are values and weights, even if one runs 1, 2, 3
   */
  List<NumberList> likely(boolean pairs) {
    List<Integer> numeric =
        new ArrayList<>(indices().filter(i -> isNumeric(i) && !isStatement(i)).boxed().toList());
    if (numeric.size() > 1 && !Vocabulary.namesWeights(heading(numeric.get(0)))) {
      int first = numeric.get(0);
      boolean counter = countsRows(first) && !(pairs && width == 2);
      if (counter || Headings.namesRowNumbers(heading(first))) {
        numeric.remove(0);
      }
    }
    if (numeric.size() > 2) {
      numeric.removeIf(i -> isSolution(numbers(i)) && !Vocabulary.namesWeights(heading(i)));
    }
    return Vocabulary.likeliest(numeric.stream().map(lists::get).toList());
  }

  /** Every token but the labels, row by row. */
  List<Token> withoutLabels() {
    Set<Integer> labels = indices().filter(this::isLabels).boxed().collect(Collectors.toSet());
    return body.stream()
        .flatMap(
            row ->
                IntStream.range(0, row.width()).filter(i -> !labels.contains(i)).mapToObj(row::at))
        .filter(token -> !token.isEmpty())
        .toList();
  }

  /** With no header and no column of labels, a word among the numbers is a slip. */
  Optional<Token> strayWord() {
    return header.width() > 0 || indices().anyMatch(this::isLabels)
        ? Optional.empty()
        : TokenRow.filled(body).stream().filter(Token::isWord).findFirst();
  }

  /** Zeros and ones, as collections give a solution. */
  static boolean isSolution(List<Token> tokens) {
    return tokens.stream().allMatch(token -> token.counts(0) || token.counts(1));
  }

  private IntStream indices() {
    return IntStream.range(0, Math.min(width, WIDEST));
  }

  private NumberList column(int column) {
    String heading = heading(column);
    String name =
        "column " + (column + 1) + (heading.isEmpty() ? "" : " (" + Numbers.quote(heading) + ")");
    List<Token> tokens = body.stream().map(row -> row.at(column)).toList();
    NumberList list =
        NumberList.of(
            name,
            heading,
            tokens.stream().filter(token -> !token.isEmpty()).toList(),
            String.valueOf(column + 1));
    list = heading.isEmpty() ? list : list.alsoCalled(heading);
    List<Token> gaps = tokens.stream().filter(Token::isEmpty).toList();
    if (!gaps.isEmpty()) {
      list = list.noting(list.excerpt().title() + " is empty on " + Excerpt.lines(gaps) + ".");
    }
    return missingWeight(column).or(() -> mixedUnit(column + 1)).map(list::spoilt).orElse(list);
  }

  private Optional<String> missingWeight(int column) {
    return body.stream()
        .filter(row -> row.at(column).isEmpty() && row.hasWords())
        .findFirst()
        .map(
            row ->
                Token.words(row.line(), row.text())
                    .complaint(
                        "has no weight in column "
                            + (column + 1)
                            + ": add it, or remove the line."));
  }

  private Optional<String> mixedUnit(int column) {
    if (!body.stream().allMatch(row -> UNIT.matcher(row.at(column).text()).matches())) {
      return Optional.empty();
    }
    return body.stream()
        .map(row -> row.at(column))
        .filter(unit -> !unit.text().equals(body.get(0).at(column).text()))
        .findFirst()
        .map(
            unit ->
                unit.complaint(
                    "is not the unit of the first weight: give all weights in one unit."));
  }

  /** The header's word, or else the one that stands before the number in every row. */
  private String heading(int column) {
    if (header.width() > 0 || column == 0) {
      return header.at(column).text();
    }
    String before = body.get(0).at(column - 1).text().replaceFirst("^.*: ", "");
    boolean everywhere =
        body.stream()
            .map(row -> row.at(column - 1))
            .allMatch(word -> word.isWord() && word.text().endsWith(before));
    return everywhere && body.size() > 1 ? before.replaceFirst("[ :=]++$", "") : "";
  }

  private boolean isStatement(int column) {
    Vocabulary.NumberKind kind = Vocabulary.ofNumber(header.at(column).text());
    return width > 1
        && (kind == Vocabulary.NumberKind.TARGET
            || (kind == Vocabulary.NumberKind.COUNT && body.size() == 1 && width > 3))
        && numbers(column).stream().map(Token::text).distinct().count() == 1;
  }

  private List<Token> numbers(int column) {
    return body.stream().map(row -> row.at(column)).filter(Token::isNumber).toList();
  }

  private boolean isNumeric(int column) {
    return !isLabels(column)
        && body.stream()
            .map(row -> row.at(column))
            .anyMatch(token -> token.isNumber() || token.isFailedFormula());
  }

  private boolean isLabels(int column) {
    return 2
            * body.stream()
                .filter(row -> row.at(column).isWord() && !row.at(column).isFailedFormula())
                .count()
        > body.size();
  }

  private boolean countsRows(int column) {
    List<Token> counts =
        body.stream()
            .map(row -> row.at(column))
            .filter(token -> token.text().chars().anyMatch(Character::isDigit))
            .toList();
    if (counts.size() < Math.max(2, body.size() - 1)) {
      return false;
    }
    IntFunction<String> digits = i -> AROUND_COUNTER.matcher(counts.get(i).text()).replaceAll("");
    int first = digits.apply(0).equals("0") ? 0 : 1;
    return IntStream.range(0, counts.size())
        .allMatch(i -> digits.apply(i).equals(Integer.toString(first + i)));
  }
}
