package org.groverscope.io.weights.lines;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.groverscope.io.weights.text.Token;
import org.groverscope.io.weights.text.TokenRow;
import org.groverscope.io.weights.text.Vocabulary;

/** Tells a table's title and header from its body. */
final class Headings {

  private static final Pattern MISTYPED_NUMBER =
      Pattern.compile("(?i)[-+(]?[\\d.,]++(?:\\p{L}\\d++|.{0,3})|[-+]?(?:nan|inf|infinity)|#.*");
  private static final Pattern NO_VALUE =
      Pattern.compile("(?i)[-+]?(?:nan|inf|infinity)|n/?a|null|none|#[A-Z/0]{3,8}[!?]?");

  private static final Pattern TITLE = Pattern.compile("(?i)(?:problem|instance|example) \\d++");
  private static final int LONGEST_UNIT = 5;

  private Headings() {}

  /** How many of the first rows are a title or a header. */
  static int above(List<TokenRow> rows) {
    List<Integer> usual = usualNumberColumns(rows);
    long withLabels =
        rows.stream().filter(row -> row.hasWords() && !row.numbers().isEmpty()).count();
    long bare = rows.stream().filter(row -> !row.hasWords()).count();
    boolean labelled =
        !rows.isEmpty() && (rows.get(rows.size() - 1).hasWords() || withLabels > Math.max(1, bare));
    int count = rows.size() > 1 && onlyLooksLikeData(rows.get(0), rows.get(1)) ? 1 : 0;
    while (count < rows.size() && isHeading(rows.get(count), usual, labelled)) {
      count++;
    }
    while (count > 0 && count < rows.size() && lacksItsWeight(rows, count - 1, usual)) {
      count--;
    }
    // A title such as "Run 3" has the shape of a labelled weight; a header below gives it away.
    for (int i = count; i < Math.min(count + 3, rows.size() - 1); i++) {
      TokenRow row = rows.get(i);
      if (row.numbers().isEmpty() && row.tokens().stream().anyMatch(Headings::namesWeights)) {
        return i == count + 1 && rows.get(count).first().isWord() ? i + 1 : count;
      }
    }
    return count;
  }

  /**
   * Where spaces part the names, "Item name Weight Value" may have the weights in column 2 or 3.
   */
  static boolean mayBeShifted(TokenRow header, TokenRow row) {
    int spare = header.width() - row.width();
    return spare > 0
        && header.numbers().isEmpty()
        && row.numberColumns().stream().anyMatch(i -> namesWeights(header.at(i + spare)));
  }

  /** The last of some headings, unless that only gives units below the names. */
  static TokenRow header(List<TokenRow> headings) {
    if (headings.isEmpty()) {
      return TokenRow.NONE;
    }
    TokenRow last = headings.get(headings.size() - 1);
    if (last.width() == 2 && namesWeights(last.at(0)) && Vocabulary.isUnit(last.at(1).text())) {
      // "Weight, kg" is one name.
      return last.asOneWord();
    }
    TokenRow above = headings.get(Math.max(0, headings.size() - 2));
    boolean units =
        last.width() > 1
            && above.width() == last.width()
            && last.filled().stream()
                .allMatch(word -> word.text().length() <= LONGEST_UNIT && !namesWeights(word));
    return units && above.tokens().stream().anyMatch(Headings::namesWeights) ? above : last;
  }

  /** "Problem 3", or the ",0,1" with which pandas heads columns that have no names. */
  private static boolean onlyLooksLikeData(TokenRow row, TokenRow next) {
    boolean numbersColumns =
        row.at(0).isEmpty()
            && IntStream.range(1, row.width()).allMatch(i -> row.at(i).is(i - 1))
            && next.first().is(0);
    return numbersColumns
        || (TITLE.matcher(row.text()).matches() && !TITLE.matcher(next.text()).lookingAt());
  }

  private static boolean namesWeights(Token token) {
    return token.isWord() && Vocabulary.namesWeights(token.text());
  }

  /** A first row whose weight is missing or spoilt must not pass for one more heading. */
  private static boolean lacksItsWeight(List<TokenRow> rows, int index, List<Integer> usual) {
    int width = rows.get(rows.size() - 1).width();
    boolean belowHeader = index > 0 && rows.get(index - 1).width() == width;
    for (int column : usual) {
      Token token = rows.get(index).at(column);
      boolean spoilt = token.isEmpty() || (!namesWeights(token) && token.holdsNumber());
      if (NO_VALUE.matcher(token.text()).matches() || (column > 0 && belowHeader && spoilt)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isHeading(TokenRow row, List<Integer> usual, boolean labelled) {
    List<Integer> numbers = row.numberColumns();
    if (!row.hasWords() || (labelled && !usual.isEmpty() && numbers.containsAll(usual))) {
      return false;
    }
    if (row.first().isNumber()) {
      return numbers.size() == 1 && row.tokens().stream().anyMatch(Headings::namesWeights);
    }
    boolean named = row.first().text().matches(".*[:=]") && namesWeights(row.first());
    boolean listWithSlip =
        numbers.size() > (named ? 0 : 1) && numbers.size() == row.filled().size() - 1;
    return !listWithSlip && !MISTYPED_NUMBER.matcher(row.first().text()).matches();
  }

  /** Where most rows have their numbers; of equally common shapes, the latest. */
  private static List<Integer> usualNumberColumns(List<TokenRow> rows) {
    Map<List<Integer>, Integer> counts = new HashMap<>();
    List<Integer> usual = Collections.emptyList();
    for (TokenRow row : rows) {
      List<Integer> shape = row.numberColumns();
      if (!shape.isEmpty()
          && counts.merge(shape, 1, Integer::sum) >= counts.getOrDefault(usual, 0)) {
        usual = shape;
      }
    }
    return usual;
  }
}
