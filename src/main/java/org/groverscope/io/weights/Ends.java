package org.groverscope.io.weights;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Rows with some numbers taken off each end, as a count or a target would be.
 *
 * @param titles the rows of words above and among the first numbers
 * @param solution a last row of zeros and ones, one for each item
 */
record Ends(
    List<Token> first,
    Border firstBorder,
    TokenTable table,
    Border lastBorder,
    List<Token> last,
    List<TokenRow> titles,
    List<Token> solution) {

  /** What sets the numbers of one end apart from the rest, from the least. */
  enum Border {
    /** They share a line with the rest. */
    NONE,
    /** Their lines look like the next. */
    LINE,
    BLANK_LINE,
    /** Their lines have another shape. */
    SHAPE
  }

  /** Empty if the rows do not start and end with so many numbers. */
  static Optional<Ends> of(List<TokenRow> rows, int titled, int before, int after) {
    Deque<TokenRow> rest = new ArrayDeque<>(rows);
    List<TokenRow> titles = new ArrayList<>();
    List<TokenRow> top = new ArrayList<>();
    while (TokenRow.filled(top).size() < before && !rest.isEmpty()) {
      boolean title = titles.size() + top.size() < titled || rest.getFirst().numbers().isEmpty();
      (title ? titles : top).add(rest.removeFirst());
    }
    List<Token> solution =
        endsInSolution(rest, TokenRow.filled(top)) ? rest.removeLast().filled() : List.of();
    List<Token> first = TokenRow.filled(top);
    if (first.size() > before) {
      rest.addFirst(
          new TokenRow(top.get(top.size() - 1).line(), first.subList(before, first.size())));
    }
    List<TokenRow> bottom = new ArrayList<>();
    while (TokenRow.filled(bottom).size() < after && !rest.isEmpty()) {
      bottom.add(0, rest.removeLast());
    }
    List<Token> last = TokenRow.filled(bottom);
    if (last.size() > after) {
      rest.addLast(new TokenRow(bottom.get(0).line(), last.subList(0, last.size() - after)));
    }

    if (first.size() < before || last.size() < after || rest.isEmpty()) {
      return Optional.empty();
    }
    List<TokenRow> middle = List.copyOf(rest);
    List<Token> head = first.subList(0, before);
    List<Token> tail = last.subList(last.size() - after, last.size());
    if (!Stream.concat(head.stream(), tail.stream()).allMatch(Token::isNumber)) {
      return Optional.empty();
    }
    return Optional.of(
        new Ends(
            head,
            top.isEmpty()
                ? Border.SHAPE
                : first.size() > before ? Border.NONE : above(top.get(top.size() - 1), middle),
            new TokenTable(middle),
            bottom.isEmpty()
                ? Border.SHAPE
                : last.size() > after ? Border.NONE : below(bottom.get(0), middle),
            tail,
            titles,
            solution));
  }

  /** The number in a layout's slot. */
  Optional<Token> in(WeightsLayout layout, WeightsLayout.Slot slot) {
    int index = layout.slots().indexOf(slot);
    if (index < 0) {
      return Optional.empty();
    }
    return Optional.of(index < first.size() ? first.get(index) : last.get(index - first.size()));
  }

  private static boolean endsInSolution(Deque<TokenRow> rest, List<Token> first) {
    if (rest.size() < 2) {
      return false;
    }
    List<Token> last = rest.getLast().filled();
    return last.size() > 2
        && Columns.isSolution(last)
        && first.stream().anyMatch(number -> number.counts(last.size()));
  }

  /** A full line above a shorter last one is how any list wraps. */
  private static Border above(TokenRow end, List<TokenRow> middle) {
    boolean wraps = middle.size() == 1 && end.filled().size() > middle.get(0).filled().size();
    return wraps ? Border.LINE : between(end, middle.get(0), middle);
  }

  private static Border below(TokenRow end, List<TokenRow> middle) {
    return between(end, middle.get(middle.size() - 1), middle);
  }

  private static Border between(TokenRow end, TokenRow next, List<TokenRow> middle) {
    if (next.hasWords() || end.filled().size() != next.filled().size()) {
      return Border.SHAPE;
    }
    int spread = middle.get(middle.size() - 1).line() - middle.get(0).line();
    boolean onlyGap = Math.abs(end.line() - next.line()) > 1 && spread == middle.size() - 1;
    return onlyGap ? Border.BLANK_LINE : Border.LINE;
  }
}
