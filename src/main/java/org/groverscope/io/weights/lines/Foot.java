package org.groverscope.io.weights.lines;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.groverscope.io.weights.text.Token;
import org.groverscope.io.weights.text.TokenRow;

/** Tells the totals and the notes below a table from its body. */
final class Foot {
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?i)\\**+(?:(?:grand |sub)?totals?(?: weight)?|sum|summe|gesamt|average|mean)[* :=]*+");
  private static final Pattern END = Pattern.compile("(?i)eof|end(?:data)?;?|(?:notes?|source):.*");
  private static final Pattern WORD = Pattern.compile("\\p{L}++");

  /** So many rows may follow a total, as "Half", "Min" and "Max" do. */
  private static final int MOST_BELOW_TOTAL = 3;

  private Foot() {}

  /** How many of the last rows are a total, or a note such as "found by: Horowitz 1974". */
  static int height(List<TokenRow> rows) {
    int end = aboveTotals(rows);
    int notes = end;
    while (notes > 0 && isNote(rows.get(notes - 1))) {
      notes--;
    }
    boolean belowBareRows = notes > 0 && !rows.get(notes - 1).hasWords();
    int start = belowBareRows ? notes : end;
    while (start > 1 && isSentenceApart(rows.get(start - 1), rows.get(start - 2))) {
      start--;
    }
    return rows.size() - start;
  }

  private static int aboveTotals(List<TokenRow> rows) {
    int end = endsInBareTotal(rows) || endsInZeros(rows) ? rows.size() - 1 : rows.size();
    for (int i = end - 1; i > 0 && i >= end - 1 - MOST_BELOW_TOTAL && rows.get(i).hasWords(); i--) {
      boolean last = i == end - 1;
      if (closes(rows.get(i))
          && (last || isSum(rows, i) || rows.get(i).line() > rows.get(i - 1).line() + 1)) {
        end = i;
      }
    }
    return end;
  }

  /** Contests close their input so. A lone zero below short lines may be one of a column. */
  private static boolean endsInZeros(List<TokenRow> rows) {
    int last = rows.size() - 1;
    return last > 0
        && (rows.get(last).width() > 1 || rows.get(last - 1).width() > 2)
        && rows.get(last).filled().stream().allMatch(token -> token.is(0));
  }

  /** A sum with no name is told by the gap above it, or by the labels that the others have. */
  private static boolean endsInBareTotal(List<TokenRow> rows) {
    int last = rows.size() - 1;
    return last > 2
        && rows.get(last).filled().size() == 1
        && (rows.get(last - 1).hasWords() || rows.get(last).line() > rows.get(last - 1).line() + 1)
        && isSum(rows, last);
  }

  /** Whether the last number of a row is the sum of those of the rows above. */
  private static boolean isSum(List<TokenRow> rows, int index) {
    ToDoubleFunction<TokenRow> lastNumber =
        row -> row.numbers().stream().mapToDouble(Token::size).reduce(0, (first, next) -> next);
    double sum = rows.subList(0, index).stream().mapToDouble(lastNumber).sum();
    return sum > 0 && Math.abs(lastNumber.applyAsDouble(rows.get(index)) - sum) <= 1e-12 * sum;
  }

  /** "Total 64", "64 total" or "EOF". */
  private static boolean closes(TokenRow row) {
    return END.matcher(row.text()).matches()
        || row.filled().stream()
            .limit(row.filled().size() == 2 ? 2 : 1)
            .anyMatch(token -> TOTAL.matcher(token.text()).matches());
  }

  /** Words below an empty line, which do not end in a weight as the rows above them do. */
  private static boolean isSentenceApart(TokenRow row, TokenRow above) {
    return row.line() > above.line() + 1
        && row.first().isWord()
        && WORD.matcher(row.text()).results().count() > 3
        && !row.numberColumns().equals(above.numberColumns())
        && !above.numbers().isEmpty()
        && row.numbers().size() < 3;
  }

  private static boolean isNote(TokenRow row) {
    return row.first().isWord()
        && row.numbers().size() < 2
        && (row.text().contains(":") || row.text().contains("="));
  }
}
