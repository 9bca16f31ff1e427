package org.groverscope.io.weights.lines;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.groverscope.io.weights.evidence.Framing;
import org.groverscope.io.weights.evidence.WeightsLayout;
import org.groverscope.io.weights.evidence.WeightsLayout.Slot;
import org.groverscope.io.weights.text.Token;
import org.groverscope.io.weights.text.TokenRow;

/**
 * Rows with some numbers taken off each end, as a count and a target would be.
 *
 * @param titles the rows of words above and among the first numbers
 * @param solution a last row of zeros and ones, one for each item
 */
record Ends(List<TokenRow> titles, End first, TokenTable table, End last, List<Token> solution) {
  /**
   * The numbers of one end.
   *
   * @param inner the row of those that stand nearest to the weights
   * @param shared whether that row has weights too
   */
  record End(List<Token> numbers, TokenRow inner, boolean shared) {
    static final End NONE = new End(List.of(), TokenRow.NONE, false);

    boolean isEmpty() {
      return numbers.isEmpty();
    }
  }

  /** Empty if the rows do not start and end with so many numbers. */
  static Optional<Ends> of(TokenTable whole, int before, int after) {
    if (before + after == 0) {
      return Optional.of(new Ends(List.of(), End.NONE, whole, End.NONE, List.of()));
    }
    Deque<TokenRow> rest = new ArrayDeque<>(whole.rows());
    List<TokenRow> titles = new ArrayList<>();
    End first = End.NONE;
    while (first.numbers().size() < before && !rest.isEmpty()) {
      if (titles.size() < whole.headings().size() || rest.getFirst().numbers().isEmpty()) {
        titles.add(rest.removeFirst());
      } else {
        first = takeFirst(rest, first, before);
      }
    }
    List<Token> solution = endsInSolution(rest, first) ? rest.removeLast().filled() : List.of();
    End last = End.NONE;
    while (last.numbers().size() < after && !rest.isEmpty()) {
      last = takeLast(rest, last, after);
    }
    boolean numbers = joined(first.numbers(), last.numbers()).stream().allMatch(Token::isNumber);
    return rest.isEmpty() || !numbers
        ? Optional.empty()
        : Optional.of(new Ends(titles, first, new TokenTable(List.copyOf(rest)), last, solution));
  }

  /** The numbers at the ends as a layout names them. */
  Framing as(WeightsLayout layout) {
    List<Token> numbers = joined(first.numbers(), last.numbers());
    Function<Slot, Optional<Token>> in =
        slot -> Optional.of(layout.slots().indexOf(slot)).filter(i -> i >= 0).map(numbers::get);
    return new Framing(layout, in.apply(Slot.COUNT), in.apply(Slot.TARGET));
  }

  private static End takeFirst(Deque<TokenRow> rest, End taken, int wanted) {
    TokenRow row = rest.removeFirst();
    List<Token> tokens = row.filled();
    int cut = Math.min(tokens.size(), wanted - taken.numbers().size());
    if (cut < tokens.size()) {
      rest.addFirst(new TokenRow(row.line(), tokens.subList(cut, tokens.size())));
    }
    return new End(joined(taken.numbers(), tokens.subList(0, cut)), row, cut < tokens.size());
  }

  private static End takeLast(Deque<TokenRow> rest, End taken, int wanted) {
    TokenRow row = rest.removeLast();
    List<Token> tokens = row.filled();
    int cut = Math.max(0, tokens.size() - (wanted - taken.numbers().size()));
    if (cut > 0) {
      rest.addLast(new TokenRow(row.line(), tokens.subList(0, cut)));
    }
    return new End(joined(tokens.subList(cut, tokens.size()), taken.numbers()), row, cut > 0);
  }

  private static boolean endsInSolution(Deque<TokenRow> rest, End first) {
    List<Token> last = rest.size() < 2 ? List.of() : rest.getLast().filled();
    return last.size() > 2
        && Token.areBits(last)
        && first.numbers().stream().anyMatch(number -> number.is(last.size()));
  }

  private static List<Token> joined(List<Token> some, List<Token> more) {
    return Stream.concat(some.stream(), more.stream()).toList();
  }
}
