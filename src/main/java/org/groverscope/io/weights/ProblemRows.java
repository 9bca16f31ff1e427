package org.groverscope.io.weights;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.groverscope.io.weights.text.Token;
import org.groverscope.io.weights.text.Vocabulary;
import org.groverscope.support.InvalidInputException;

/** Refuses a table that has a whole list of weights in each cell, as data sets of problems do. */
final class ProblemRows {
  private static final Pattern SEPARATOR = Pattern.compile("[,;\t|]");
  private static final Pattern LIST =
      Pattern.compile("[\\[({]? *+[\\d.]++(?:[ ,;]++[\\d.]++)++ *+[\\])}]?");

  /** A few titles may stand above the header. */
  private static final int HEADER_WITHIN = 5;

  private ProblemRows() {}

  static void refuse(List<String> lines) {
    for (int i = 0; i < Math.min(HEADER_WITHIN, lines.size() - 2); i++) {
      Matcher separator = SEPARATOR.matcher(lines.get(i));
      if (separator.find()
          && isHeader(lines.get(i), lines.subList(i + 1, i + 3), separator.group())) {
        throw new InvalidInputException(
            "Each row below line %s is a problem of its own. Give only one, as in: weights = [11, 7, 6], capacity = 18."
                .formatted(i + 1));
      }
    }
  }

  private static boolean isHeader(String line, List<String> rows, String separator) {
    Pattern cell =
        Pattern.compile(
            "(?<=^|[S])((?:\"[^\"]*+\"|[\\[({][-\\d., ;]*+[\\])}]|[^S])*+)"
                .replace("S", separator));
    Function<String, List<String>> cells =
        text ->
            cell.matcher(text)
                .results()
                .map(each -> each.group(1).replace("\"", "").strip())
                .toList();
    List<String> names = cells.apply(line);
    int weights =
        names.stream().map(Vocabulary::ofList).toList().indexOf(Vocabulary.ListKind.WEIGHTS);
    boolean hasTarget =
        names.stream().anyMatch(name -> Vocabulary.ofNumber(name).isTarget() && name.length() > 1);
    return !Token.words(0, line).holdsNumber()
        && rows.stream()
            .map(cells)
            .allMatch(
                row ->
                    row.size() == names.size()
                        && (weights >= 0
                            ? isList(row.get(weights))
                            : hasTarget && row.stream().anyMatch(ProblemRows::isList)));
  }

  private static boolean isList(String cell) {
    return LIST.matcher(cell).matches() && !Token.of(0, cell).isNumber();
  }
}
