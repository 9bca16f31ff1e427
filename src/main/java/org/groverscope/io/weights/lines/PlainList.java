package org.groverscope.io.weights.lines;

import java.util.ArrayList;
import java.util.List;
import org.groverscope.io.weights.evidence.Clue;
import org.groverscope.io.weights.evidence.NumberList;
import org.groverscope.io.weights.text.Token;
import org.groverscope.io.weights.text.Vocabulary;

/** Every number is a weight. */
final class PlainList implements Arrangement {
  @Override
  public List<NumberList> listsIn(TokenTable table, Hints hints) {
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
