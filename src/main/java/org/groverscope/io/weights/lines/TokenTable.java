package org.groverscope.io.weights.lines;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.groverscope.io.weights.text.Statement;
import org.groverscope.io.weights.text.Token;
import org.groverscope.io.weights.text.TokenRow;
import org.groverscope.io.weights.text.Vocabulary;
import org.groverscope.io.weights.text.Vocabulary.ListKind;
import org.groverscope.io.weights.text.Vocabulary.NumberKind;

/** Rows of tokens, parted into headings, a body and a foot; and the shape of that body. */
final class TokenTable {
  /** So many columns or rows can be chosen from. Longer rows are a list. */
  static final int MOST_LISTS = 64;

  /** Up to so many long rows may each be a list, as values above weights are. */
  private static final int MOST_ROWS_AS_LISTS = 3;

  private final List<TokenRow> rows;
  private final int start;
  private final int end;
  private final TokenRow header;
  private final int width;
  private final List<TokenColumn> columns;
  private final boolean ragged;
  private final boolean list;

  TokenTable(List<TokenRow> rows) {
    this.rows = rows;
    end = rows.size() - Foot.height(rows);
    start = Headings.above(rows.subList(0, end));
    List<TokenRow> body = rows.subList(start, end);
    int[] widths = body.stream().mapToInt(TokenRow::width).sorted().toArray();
    width = widths.length == 0 ? 0 : widths[widths.length - 1];
    // A header that is narrower than most rows is a title, and names no column.
    TokenRow above = Headings.header(rows.subList(0, start));
    header = width > 0 && above.width() >= widths[widths.length / 2] ? above : TokenRow.NONE;
    columns =
        IntStream.range(0, Math.min(width, MOST_LISTS))
            .mapToObj(i -> TokenColumn.of(header, body, i))
            .toList();
    ragged = body.stream().map(TokenRow::numberColumns).distinct().count() > 1;
    list = looksLikeList();
  }

  List<TokenRow> rows() {
    return rows;
  }

  List<TokenRow> headings() {
    return rows.subList(0, start);
  }

  TokenRow header() {
    return header;
  }

  List<TokenRow> body() {
    return rows.subList(start, end);
  }

  /** Those of the body, row by row, without its gaps. */
  List<Token> tokens() {
    return TokenRow.filled(body());
  }

  List<TokenRow> foot() {
    return rows.subList(end, rows.size());
  }

  int width() {
    return width;
  }

  List<TokenColumn> columns() {
    return columns;
  }

  /** Whether the rows have their numbers in different places. */
  boolean isRagged() {
    return ragged;
  }

  /** Whether its shape says that all the numbers are of one kind. */
  boolean isList() {
    return list;
  }

  /**
   * Whether it is a few long rows with no header, so that a row is likelier a list than a column.
   */
  boolean liesInRows() {
    int height = body().size();
    return !list
        && height <= MOST_ROWS_AS_LISTS
        && columns.stream().allMatch(column -> column.heading().isEmpty())
        && columns.stream().filter(TokenColumn::isNumeric).count() > Math.max(height, 2)
        && !hasRowNumbers();
  }

  /** Whether no line of a list has one number where others have several, but for the last. */
  boolean isTidy() {
    return !list
        || width < 2
        || rows.subList(start, end - 1).stream().noneMatch(row -> row.filled().size() == 1);
  }

  boolean hasFullHeader() {
    return width > 1 && header.width() == width;
  }

  boolean hasRowNumbers() {
    return width > 1 && columns.get(0).countsRows();
  }

  /** Every token of the body but the labels, row by row. */
  List<Token> withoutLabels() {
    List<Token> tokens = new ArrayList<>(tokens());
    columns.stream()
        .filter(TokenColumn::isLabels)
        .forEach(labels -> tokens.removeAll(Set.copyOf(labels.cells())));
    return tokens;
  }

  /** The columns that are headed as the target or the count, and have one value. */
  List<Statement> statements() {
    return columns.stream()
        .filter(this::isStatement)
        .map(column -> Statement.of(column.heading(), column.numbers().get(0)))
        .toList();
  }

  boolean isStatement(TokenColumn column) {
    NumberKind kind = Vocabulary.ofNumber(header.at(column.number() - 1).text());
    return width > 1
        && (kind == NumberKind.TARGET
            || (kind == NumberKind.COUNT && end - start == 1 && width > 3))
        && column.numbers().stream().map(Token::text).distinct().count() == 1;
  }

  private boolean looksLikeList() {
    List<TokenRow> body = body();

    if (width <= 1 || width > MOST_LISTS) {
      return true;
    }
    if (body.size() == 1) {
      return !hasFullHeader()
          || !body.get(0).hasWords()
          || Vocabulary.namesList(body.get(0).first());
    }
    List<ListKind> named =
        header.tokens().stream().map(word -> Vocabulary.ofList(word.text())).toList();
    return ragged
        && body.stream().skip(1).noneMatch(TokenRow::hasWords)
        && !hasFullHeader()
        && !named.containsAll(List.of(ListKind.WEIGHTS, ListKind.VALUES))
        && !(body.size() > 2 && hasRowNumbers());
  }
}
