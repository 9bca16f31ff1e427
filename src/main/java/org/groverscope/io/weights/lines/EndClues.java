package org.groverscope.io.weights.lines;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.groverscope.io.weights.evidence.Clue;
import org.groverscope.io.weights.evidence.Evidence;
import org.groverscope.io.weights.evidence.Framing;
import org.groverscope.io.weights.evidence.NumberList;
import org.groverscope.io.weights.evidence.WeightsLayout.Slot;
import org.groverscope.io.weights.text.Token;
import org.groverscope.io.weights.text.TokenRow;

/**
 * Finds the evidence that the numbers at the ends are a count and a target, and no weights.
 *
 * @param whole the table with its ends
 * @param likely the lists that would then most likely be the weights, all of one size
 * @param counted whether a count, at an end or by name, is right for them
 */
record EndClues(
    TokenTable whole, Ends ends, Framing framing, List<NumberList> likely, boolean counted) {
  private static final int LONG_LINE = 10;

  Evidence evidence() {
    Evidence place = place();
    return place.and(count()).and(target(place)).and(skips(place));
  }

  private Evidence place() {
    boolean shared = ends.first().shared() || ends.last().shared();
    Evidence borders = shared || !ends.table().isTidy() ? Evidence.NONE : start().and(end());
    return borders
        .and(Clue.SHARED_LINE, shared)
        .and(Clue.TABLE_ROW, takesItem())
        .and(Clue.AT_BOTH_ENDS, !ends.first().isEmpty() && !ends.last().isEmpty())
        .and(Clue.BELOW_TITLE, !whole.headings().isEmpty() && borders.clues().isEmpty())
        .and(Clue.TWO_WEIGHTS, weights().size() < 3);
  }

  private Evidence count() {
    int size = weights().size();
    if (framing.count().isEmpty() || size == 0) {
      return Evidence.NONE.and(Clue.UNCOUNTED, !counted);
    }
    DoubleSummaryStatistics range = Token.sizes(weights());
    boolean unlike = size < range.getMin() || size > range.getMax();
    return Evidence.NONE
        .and(Clue.COUNTS_THREE, counted && size == 3)
        .and(Clue.COUNTS_LONG_LINE, counted && size >= LONG_LINE && ends.first().shared())
        .and(Clue.COUNT_LAST, countIsLast())
        .and(Clue.COUNT_UNLIKE, countIsLast() && counted && unlike && !isInOrder())
        .and(Clue.CLOSED_BY_ZERO, likely.get(0).isAll() && weights().get(size - 1).is(0));
  }

  private Evidence target(Evidence place) {
    if (framing.target().isEmpty()) {
      return Evidence.NONE;
    }
    Evidence fit = framing.fit(likely);
    boolean inOrder = isInOrder();
    boolean loneLast = !counted && place.has(Clue.END_APART) && fit.points() > 0;
    return fit.and(Clue.KNAPSACK, counted && !countIsLast() && !likely.get(0).isAll())
        .and(Clue.IN_ORDER, inOrder)
        .and(Clue.LONE_LAST, loneLast && !inOrder);
  }

  private Evidence skips(Evidence place) {
    boolean skips = framing.layout().has(Slot.SKIP);
    boolean marked = place.has(Clue.START_APART) || ends.table().hasRowNumbers();
    return Evidence.NONE.and(Clue.SKIPPED, skips).and(Clue.SKIPPED_UNMARKED, skips && !marked);
  }

  private Evidence start() {
    List<TokenRow> rest = ends.table().rows();
    TokenRow inner = ends.first().inner();
    // A full line above a shorter last one is how any list wraps.
    boolean wraps = rest.size() == 1 && inner.filled().size() > rest.get(0).filled().size();
    return ends.first().isEmpty() || wraps
        ? Evidence.NONE
        : border(inner, rest.get(0), Clue.START_APART);
  }

  private Evidence end() {
    TokenTable table = ends.table();
    boolean wraps =
        table.body().size() > 1
            && table.width() > 2
            && table.header().width() == 0
            && table.body().stream().noneMatch(TokenRow::hasWords);
    TokenRow next = table.rows().get(table.rows().size() - 1);
    return ends.last().isEmpty()
        ? Evidence.NONE
        : border(ends.last().inner(), next, wraps ? Clue.SHORT_END : Clue.END_APART);
  }

  private Evidence border(TokenRow inner, TokenRow next, Clue otherShape) {
    if (next.hasWords() || inner.filled().size() != next.filled().size()) {
      return Evidence.NONE.and(otherShape);
    }
    List<TokenRow> rest = ends.table().rows();
    boolean unbroken = rest.get(rest.size() - 1).line() - rest.get(0).line() == rest.size() - 1;
    return Evidence.NONE.and(Clue.BLANK_LINE, unbroken && Math.abs(inner.line() - next.line()) > 1);
  }

  /**
   * A count and a target may pass for one row of a table, if it has no header and no row numbers.
   */
  private boolean takesItem() {
    boolean items =
        !whole.isRagged()
            && whole.body().size() > 2
            && (whole.hasRowNumbers() || whole.hasFullHeader());
    int width = ends.first().inner().width();
    boolean twoRows =
        width > 1 && ends.first().numbers().size() > width && start().clues().isEmpty();
    return items || (twoRows && !ends.first().shared());
  }

  private boolean isInOrder() {
    List<Token> all = whole.tokens();
    DoubleSummaryStatistics steps =
        IntStream.range(1, all.size())
            .mapToDouble(i -> all.get(i).size() - all.get(i - 1).size())
            .summaryStatistics();
    return steps.getMin() >= 0 || steps.getMax() <= 0;
  }

  private boolean countIsLast() {
    return framing.layout().after().contains(Slot.COUNT);
  }

  private List<Token> weights() {
    return likely.get(0).tokens();
  }
}
