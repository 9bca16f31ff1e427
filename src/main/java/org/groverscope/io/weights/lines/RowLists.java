package org.groverscope.io.weights.lines;

import java.util.List;
import org.groverscope.io.weights.evidence.Clue;
import org.groverscope.io.weights.evidence.NumberList;
import org.groverscope.io.weights.text.Token;
import org.groverscope.io.weights.text.TokenRow;
import org.groverscope.support.Numbers;

/** The weights are one line of several, as when the values stand above them. */
final class RowLists implements Arrangement {
  @Override
  public List<NumberList> listsIn(TokenTable table, Hints hints) {
    List<TokenRow> rows = table.body();
    if (rows.size() < 2 || rows.size() > TokenTable.MOST_LISTS) {
      return List.of();
    }
    boolean unseen = !table.liesInRows();
    return rows.stream().map(row -> list(row).with(Clue.UNSEEN, unseen)).toList();
  }

  private static NumberList list(TokenRow row) {
    List<Token> tokens = row.filled();
    boolean labelled = row.first().isWord();
    String label = labelled ? " (" + Numbers.quote(row.first().text()) + ")" : "";
    return NumberList.of(
        "line " + row.line() + label,
        tokens.subList(labelled ? 1 : 0, tokens.size()),
        "line" + row.line());
  }
}
