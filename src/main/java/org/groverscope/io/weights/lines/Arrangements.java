package org.groverscope.io.weights.lines;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groverscope.io.weights.evidence.Clue;
import org.groverscope.io.weights.evidence.NumberList;
import org.groverscope.io.weights.text.Token;
import org.groverscope.io.weights.text.TokenRow;
import org.groverscope.io.weights.text.Vocabulary;
import org.groverscope.support.Numbers;

/** The ways in which people arrange the weights, once a count and a target are off the ends. */
final class Arrangements {
  private Arrangements() {}

  /**
   * Every list that the table could hold. Of equally good ones, the earlier is shown first.
   *
   * @param counts the numbers that may count the weights
   */
  static List<NumberList> listsIn(TokenTable table, List<Token> counts, boolean hasTarget) {
    return Stream.of(
            Sections.listsIn(table),
            rows(table),
            Columns.listsIn(table, hasTarget),
            folds(table, counts),
            plain(table))
        .flatMap(List::stream)
        .toList();
  }

  /** The weights are one line of several, as when the values stand above them. */
  private static List<NumberList> rows(TokenTable table) {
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

  /** Values and weights in one run of twice the count: in turns, or one list after the other. */
  private static List<NumberList> folds(TokenTable table, List<Token> counts) {
    List<Token> run = table.tokens();
    int half = run.size() / 2;
    if (!table.isList()
        || half < 2
        || run.size() != 2 * half
        || counts.stream().noneMatch(count -> count.is(half))) {
      return List.of();
    }
    IntFunction<List<Token>> turns =
        start -> IntStream.range(0, half).mapToObj(i -> run.get(2 * i + start)).toList();
    return Stream.of(
            NumberList.of("the first of each pair", turns.apply(0), "1"),
            NumberList.of("the second of each pair", turns.apply(1), "2"),
            NumberList.of("the first half", run.subList(0, half), "first"),
            NumberList.of("the second half", run.subList(half, 2 * half), "second"))
        .map(list -> list.with(Clue.FOLDED, true))
        .toList();
  }

  /** Every number is a weight. */
  private static List<NumberList> plain(TokenTable table) {
    List<Token> tokens = new ArrayList<>(table.isList() ? afterName(table) : table.withoutLabels());
    table.statements().forEach(said -> tokens.remove(said.value()));
    NumberList all = NumberList.all(tokens);
    if (!table.isList()) {
      boolean named =
          table.columns().stream().anyMatch(column -> Vocabulary.namesWeights(column.heading()));
      return List.of(
          all.with(Clue.ACROSS_TABLE, true)
              .with(Clue.OTHER_COLUMN, named || table.hasRowNumbers()));
    }
    if (table.width() > 1) {
      return List.of(all);
    }
    String header = table.header().text();
    boolean headed = Vocabulary.headsColumn(header);
    return List.of(
        all.withKeys(1, "1", header)
            .with(Clue.HEADED, headed)
            .with(Clue.BELOW_WORD, !headed && header.matches("\\p{L}++")));
  }

  private static List<Token> afterName(TokenTable table) {
    List<Token> tokens = table.tokens();
    boolean named = !tokens.isEmpty() && Vocabulary.namesList(tokens.get(0));
    return named ? tokens.subList(1, tokens.size()) : tokens;
  }
}
