package org.groverscope.io.weights.lines;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.groverscope.io.weights.evidence.Clue;
import org.groverscope.io.weights.evidence.NumberList;
import org.groverscope.io.weights.text.Excerpt;
import org.groverscope.io.weights.text.Token;
import org.groverscope.io.weights.text.TokenRow;
import org.groverscope.io.weights.text.Vocabulary;
import org.groverscope.support.Numbers;

/** The weights are a column of a table. */
public final class Columns {
  private Columns() {}

  /** The columns of items that were written as tuples. */
  public static List<NumberList> ofTuples(List<TokenRow> tuples) {
    return listsIn(new TokenTable(tuples), true).stream()
        .filter(column -> !column.evidence().has(Clue.UNSEEN))
        .toList();
  }

  static List<NumberList> listsIn(TokenTable table, boolean hasTarget) {
    if (table.width() < 2) {
      return List.of();
    }
    List<TokenColumn> numeric = table.columns().stream().filter(TokenColumn::isNumeric).toList();
    // Beside a capacity, two bare columns are values and weights, even if one runs 1, 2, 3.
    boolean pairs = hasTarget && table.width() == 2;
    boolean numbered =
        numeric.size() > 1
            && (Vocabulary.namesRowNumbers(numeric.get(0).heading())
                || (numeric.get(0).countsRows() && !pairs));
    boolean across = table.liesInRows();
    List<NumberList> lists = new ArrayList<>();
    for (TokenColumn column : table.columns()) {
      boolean counter = numbered && column.equals(numeric.get(0));
      boolean solution = numeric.size() > 2 && Token.areBits(column.cells());
      boolean named = Vocabulary.namesWeights(column.heading());
      // Weights such as "11kg" must be refused, and not passed over for the next column.
      boolean weighty =
          column.isNumeric() || (named && column.cells().stream().allMatch(Token::holdsNumber));
      boolean unseen = table.isList() || !weighty || table.isStatement(column);
      lists.add(
          list(table, column)
              .with(Clue.UNSEEN, unseen)
              .with(Clue.HEADED, table.hasFullHeader())
              .with(Clue.ACROSS_TABLE, across)
              .with(Clue.OTHER_COLUMN, (counter || solution) && !named));
    }
    return lists;
  }

  private static NumberList list(TokenTable table, TokenColumn column) {
    String heading = column.heading();
    String name =
        "column "
            + column.number()
            + (heading.isEmpty() ? "" : " (" + Numbers.quote(heading) + ")");
    NumberList list =
        NumberList.of(name, column.filled(), String.valueOf(column.number()), heading);
    List<Token> gaps = column.cells().stream().filter(Token::isEmpty).toList();
    String empty = list.excerpt().title() + " is empty on " + Excerpt.lines(gaps) + ".";
    return list.called(heading)
        .noting(gaps.isEmpty() ? Optional.empty() : Optional.of(empty))
        .spoiltBy(missingWeight(table, column).or(() -> mixedUnit(table, column)));
  }

  private static Optional<String> missingWeight(TokenTable table, TokenColumn column) {
    String complaint =
        "has no weight in column " + column.number() + ": add it, or remove the line.";
    return table.body().stream()
        .filter(row -> row.at(column.number() - 1).isEmpty() && row.hasWords())
        .findFirst()
        .map(row -> Token.words(row.line(), row.text()))
        .map(line -> line.isNumberedTitle() ? line.stray() : line.complaint(complaint));
  }

  /** Where the next column gives each weight's unit. */
  private static Optional<String> mixedUnit(TokenTable table, TokenColumn column) {
    List<Token> units = table.body().stream().map(row -> row.at(column.number())).toList();
    if (!units.stream().allMatch(unit -> Vocabulary.isUnit(unit.text()))) {
      return Optional.empty();
    }
    return units.stream()
        .filter(unit -> !unit.text().equals(units.get(0).text()))
        .findFirst()
        .map(
            unit ->
                unit.complaint(
                    "is not the unit of the first weight: give all weights in one unit."));
  }
}
