package org.groverscope.io.weights.lines;

import java.util.List;
import org.groverscope.io.weights.evidence.NumberList;
import org.groverscope.io.weights.text.Token;

/** A way in which people arrange the weights, once a count and a target are taken off the ends. */
interface Arrangement {
  /** Of equally good readings, those of the earlier arrangement are shown first. */
  List<Arrangement> ALL =
      List.of(new Sections(), new RowLists(), new Columns(), new Folds(), new PlainList());

  /**
   * What is known beside a table.
   *
   * @param counts the numbers that may count the weights
   */
  record Hints(List<Token> counts, boolean hasTarget) {
    static final Hints NONE = new Hints(List.of(), false);
  }

  static List<NumberList> allListsIn(TokenTable table, Hints hints) {
    return ALL.stream().flatMap(each -> each.listsIn(table, hints).stream()).toList();
  }

  /** Every list that the table would hold if it were arranged so, each with its evidence. */
  List<NumberList> listsIn(TokenTable table, Hints hints);
}
