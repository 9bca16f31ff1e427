package org.groverscope.io.weights.lines;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groverscope.io.weights.evidence.Clue;
import org.groverscope.io.weights.evidence.NumberList;
import org.groverscope.io.weights.text.Token;

/** Values and weights in one run of twice the count: in turns, or one list after the other. */
final class Folds implements Arrangement {
  @Override
  public List<NumberList> listsIn(TokenTable table, Hints hints) {
    List<Token> run = table.tokens();
    int half = run.size() / 2;
    if (!table.isList()
        || half < 2
        || run.size() != 2 * half
        || hints.counts().stream().noneMatch(count -> count.is(half))) {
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
}
