package org.groverscope.io.weights;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** What the words above and beside the numbers mean. */
final class Headings {
  private static final Pattern WEIGHT =
      Pattern.compile(
          "(?iu)(?<!\\p{L})(?:weights?|mass(?:e|es)?|gewichte?|poids|pes[oi]s?)(?!\\p{L})");
  private static final Pattern COUNTER = Pattern.compile("(?i)(?:id|i|no|nr|index|row|item|#)\\.?");
  private static final Pattern TOTAL = Pattern.compile("(?i)(?:(?:grand )?total|sum|summe)[ :=]*");
  private static final Pattern MISTYPED_NUMBER =
      Pattern.compile("(?i)[-+(]?[\\d.,]++(?:\\p{L}\\d++|.{0,3})|[-+]?(?:nan|inf|infinity)|#.*");
  private static final Pattern NO_VALUE =
      Pattern.compile("(?i)[-+]?(?:nan|inf|infinity)|n/?a|null|none|#[A-Z/0]{3,8}[!?]?");
  private static final Pattern LONE_DIGIT = Pattern.compile("(?<![\\p{L}\\d_])\\d");

  private Headings() {}

  static boolean namesWeights(Cell cell) {
    return cell.isWord() && WEIGHT.matcher(cell.text()).find();
  }

  static boolean namesRowNumbers(Cell cell) {
    return COUNTER.matcher(cell.text()).matches();
  }

  static boolean namesTotal(Cell cell) {
    return TOTAL.matcher(cell.text()).matches();
  }

  /** Whether a word before a list is its name, as in "w = 3, 1, 4", and not a slip. */
  static boolean namesList(Cell cell) {
    return cell.isWord()
        && (cell.text().endsWith(":") || cell.text().endsWith("=") || namesWeights(cell));
  }

  /** How many of the first rows are a title or a header. */
  static int count(List<Row> rows) {
    List<Integer> usual = usualNumberColumns(rows);
    boolean labelled = !rows.isEmpty() && rows.get(rows.size() - 1).hasWords();
    int count = 0;
    while (count < rows.size() && isHeading(rows.get(count), usual, labelled)) {
      count++;
    }
    while (count > 0 && count < rows.size() && lacksItsWeight(rows, count - 1, usual)) {
      count--;
    }
    // A title such as "Run 3" has the shape of a labelled weight; a header below gives it away.
    for (int i = count; i < Math.min(count + 3, rows.size() - 1); i++) {
      Row row = rows.get(i);
      if (row.numberColumns().isEmpty() && row.cells().stream().anyMatch(Headings::namesWeights)) {
        return i == count + 1 && rows.get(count).first().isWord() ? i + 1 : count;
      }
    }
    return count;
  }

  /** A first row whose weight is missing or spoilt must not pass for one more heading. */
  private static boolean lacksItsWeight(List<Row> rows, int index, List<Integer> usual) {
    int width = rows.get(rows.size() - 1).cells().size();
    boolean belowHeader = index > 0 && rows.get(index - 1).cells().size() == width;
    for (int column : usual) {
      Cell cell = rows.get(index).cell(column);
      boolean spoilt =
          cell.isEmpty() || (!namesWeights(cell) && LONE_DIGIT.matcher(cell.text()).find());
      if (NO_VALUE.matcher(cell.text()).matches() || (column > 0 && belowHeader && spoilt)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isHeading(Row row, List<Integer> usual, boolean labelled) {
    List<Integer> numbers = row.numberColumns();
    if (!row.hasWords() || (labelled && !usual.isEmpty() && numbers.containsAll(usual))) {
      return false;
    }
    if (row.first().isNumber()) {
      return numbers.size() == 1 && row.cells().stream().anyMatch(Headings::namesWeights);
    }
    boolean listWithSlip = numbers.size() > 1 && numbers.size() == row.filled().size() - 1;
    return !listWithSlip && !MISTYPED_NUMBER.matcher(row.first().text()).matches();
  }

  /** Where most rows have their numbers; of equally common shapes, the latest. */
  private static List<Integer> usualNumberColumns(List<Row> rows) {
    Map<List<Integer>, Integer> counts = new HashMap<>();
    List<Integer> usual = Collections.emptyList();
    for (Row row : rows) {
      List<Integer> shape = row.numberColumns();
      if (!shape.isEmpty()
          && counts.merge(shape, 1, Integer::sum) >= counts.getOrDefault(usual, 0)) {
        usual = shape;
      }
    }
    return usual;
  }
}
