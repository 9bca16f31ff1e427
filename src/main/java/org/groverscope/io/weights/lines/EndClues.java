package org.groverscope.io.weights.lines;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.groverscope.io.weights.evidence.Clue;
import org.groverscope.io.weights.evidence.Evidence;
import org.groverscope.io.weights.evidence.Framing;
import org.groverscope.io.weights.evidence.NumberList;
import org.groverscope.io.weights.evidence.WeightsLayout;
import org.groverscope.io.weights.evidence.WeightsLayout.Slot;
import org.groverscope.io.weights.text.Token;
import org.groverscope.io.weights.text.TokenRow;

/** Finds the evidence that the numbers at the ends are a count and a target, and no weights. */
final class EndClues {
  private static final int MANY = 10;

  private final Ends ends;
  private final Evidence shape;
  private final boolean inOrder;

  /** Finds what holds whatever the numbers at the ends are taken for. */
  EndClues(TokenTable whole, Ends ends, boolean commaList) {
    this.ends = ends;
    boolean shared = ends.first().shared() || ends.last().shared();

    Evidence borders = shared || !ends.table().isTidy() ? Evidence.NONE : start().and(end());
    shape =
        borders
            .and(Clue.SHARED_LINE, shared)
            .and(Clue.COMMA_LIST, commaList)
            .and(Clue.TABLE_ROW, takesItem(whole))
            .and(Clue.AT_BOTH_ENDS, !ends.first().isEmpty() && !ends.last().isEmpty())
            .and(Clue.BELOW_TITLE, !whole.headings().isEmpty() && borders.clues().isEmpty());
    inOrder = isInOrder(TokenRow.filled(whole.body()));
  }

  /**
   * The evidence for one way to name the numbers at the ends.
   *
   * @param lists those that would then most likely be the weights, all of one size
   * @param counted whether a count, at an end or by name, is right for them
   */
  Evidence of(Framing framing, List<NumberList> lists, boolean counted) {
    WeightsLayout layout = framing.layout();
    int size = lists.get(0).size();
    boolean hasCount = layout.has(Slot.COUNT);
    boolean hasTarget = layout.has(Slot.TARGET);
    boolean countLast = layout.after().contains(Slot.COUNT);
    DoubleSummaryStatistics weights = Token.sizes(lists.get(0).tokens());
    boolean unlike = size < weights.getMin() || size > weights.getMax();
    return shape
        .and(framing.fit(lists))
        .and(Clue.TWO_WEIGHTS, size < 3)
        .and(Clue.COUNTS_THREE, hasCount && size == 3)
        .and(Clue.COUNTS_LONG_LINE, counted && size >= MANY && ends.first().shared())
        .and(Clue.COUNT_LAST, countLast)
        .and(Clue.COUNT_UNLIKE, countLast && counted && unlike && !inOrder)
        .and(Clue.UNCOUNTED, !hasCount && !counted)
        .and(Clue.KNAPSACK, counted && hasTarget && !countLast && !lists.get(0).isAll())
        .and(Clue.SKIPPED, layout.has(Slot.SKIP))
        .and(
            Clue.TABLE_ROW,
            layout.has(Slot.SKIP) && !shape.has(Clue.START_APART) && !ends.table().hasRowNumbers())
        .and(Clue.IN_ORDER, inOrder && hasTarget);
  }

  /** A lone last number is also how a list wraps, so without a count it is never taken unasked. */
  Optional<String> objection(Evidence evidence) {
    return ends.last().numbers().stream()
        .filter(number -> evidence.has(Clue.UNCOUNTED))
        .map(
            number ->
                "On line %s, %s could be the last weight or the target."
                    .formatted(number.line(), number.text()))
        .findFirst();
  }

  /**
   * A count and a target may pass for a table's first row: not for two, nor for one with a header
   * or a number.
   */
  private boolean takesItem(TokenTable whole) {
    List<TokenRow> body = whole.body();
    boolean items =
        !whole.isRagged() && body.size() > 2 && (whole.hasRowNumbers() || whole.hasFullHeader());
    int width = ends.first().inner().width();
    boolean twoRows =
        width > 1 && ends.first().numbers().size() > width && start().clues().isEmpty();
    return items || (twoRows && !ends.first().shared());
  }

  private Evidence start() {
    if (ends.first().isEmpty()) {
      return Evidence.NONE;
    }
    List<TokenRow> rest = ends.table().rows();
    TokenRow inner = ends.first().inner();
    // A full line above a shorter last one is how any list wraps.
    boolean wraps = rest.size() == 1 && inner.filled().size() > rest.get(0).filled().size();
    return wraps ? Evidence.NONE : border(inner, rest.get(0), Clue.START_APART);
  }

  private Evidence end() {
    if (ends.last().isEmpty()) {
      return Evidence.NONE;
    }
    TokenTable table = ends.table();
    boolean wraps =
        table.body().size() > 1
            && table.width() > 2
            && table.header().width() == 0
            && table.body().stream().noneMatch(TokenRow::hasWords);
    TokenRow next = table.rows().get(table.rows().size() - 1);
    return border(ends.last().inner(), next, wraps ? Clue.SHORT_END : Clue.END_APART);
  }

  private Evidence border(TokenRow inner, TokenRow next, Clue otherShape) {
    if (next.hasWords() || inner.filled().size() != next.filled().size()) {
      return Evidence.NONE.and(otherShape);
    }
    List<TokenRow> rest = ends.table().rows();
    boolean unbroken = rest.get(rest.size() - 1).line() - rest.get(0).line() == rest.size() - 1;
    return Evidence.NONE.and(Clue.BLANK_LINE, unbroken && Math.abs(inner.line() - next.line()) > 1);
  }

  private static boolean isInOrder(List<Token> tokens) {
    IntToDoubleFunction step = i -> tokens.get(i).size() - tokens.get(i - 1).size();
    DoubleSummaryStatistics steps =
        IntStream.range(1, tokens.size()).mapToDouble(step).summaryStatistics();
    return steps.getMin() >= 0 || steps.getMax() <= 0;
  }
}
