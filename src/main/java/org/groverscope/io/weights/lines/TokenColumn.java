package org.groverscope.io.weights.lines;

import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.groverscope.io.weights.text.Token;
import org.groverscope.io.weights.text.TokenRow;

/**
 * A column of a table, with a cell for every row.
 *
 * @param number from 1
 */
record TokenColumn(int number, String heading, List<Token> cells) {
  private static final Pattern AROUND_COUNTER = Pattern.compile("^\\D*+0*(?=\\d)|(?:\\.0*+|[:)])$");

  /** Headed by the header's word, or else by the one that stands before the cell in every row. */
  static TokenColumn of(TokenRow header, List<TokenRow> body, int index) {
    String heading =
        header.width() > 0 || index == 0 ? header.at(index).text() : wordBefore(body, index);
    return new TokenColumn(index + 1, heading, body.stream().map(row -> row.at(index)).toList());
  }

  List<Token> filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }

  List<Token> numbers() {
    return cells.stream().filter(Token::isNumber).toList();
  }

  boolean isLabels() {
    return 2 * cells.stream().filter(cell -> cell.isWord() && !cell.isFailedFormula()).count()
        > cells.size();
  }

  boolean isNumeric() {
    return cells.stream().anyMatch(cell -> cell.isNumber() || cell.isFailedFormula())
        && !isLabels();
  }

  /** Whether it runs from 0 or 1, alone or at the end of labels such as "Box 2". */
  boolean countsRows() {
    List<Token> counts =
        cells.stream().filter(cell -> cell.text().chars().anyMatch(Character::isDigit)).toList();
    if (counts.size() < Math.max(2, cells.size() - 1)) {
      return false;
    }
    IntFunction<String> digits = i -> AROUND_COUNTER.matcher(counts.get(i).text()).replaceAll("");
    int first = digits.apply(0).equals("0") ? 0 : 1;
    return IntStream.range(0, counts.size())
        .allMatch(i -> digits.apply(i).equals(Integer.toString(first + i)));
  }

  private static String wordBefore(List<TokenRow> body, int index) {
    String word = body.get(0).at(index - 1).text().replaceFirst("^.*: ", "");
    boolean everywhere =
        body.stream()
            .map(row -> row.at(index - 1))
            .allMatch(before -> before.isWord() && before.text().endsWith(word));
    return everywhere && body.size() > 1 ? word.replaceFirst("[ :=]++$", "") : "";
  }
}
