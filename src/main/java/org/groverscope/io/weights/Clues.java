package org.groverscope.io.weights;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groverscope.io.weights.Ends.Border;
import org.groverscope.io.weights.WeightsLayout.Slot;

/**
 * Weighs the evidence that the numbers at the ends are what a layout says. The clues are a count
 * that is right, a line of another shape, and a target that stands out. The fewer the weights, the
 * more often a plain list has one of them by chance.
 *
 * @param lists those that would then be the weights
 * @param counted whether a count, at an end or by name, is right for them
 */
record Clues(WeightsLayout layout, Ends ends, List<NumberList> lists, boolean counted) {
  /** From so many weights on, a count that is right is seldom chance. */
  private static final int ENOUGH = 4;

  Evidence evidence() {
    if (size() < 2) {
      return Evidence.NONE;
    }
    if (ends.firstBorder() == Border.NONE || ends.lastBorder() == Border.NONE) {
      boolean leads =
          ends.table().body().stream().limit(1).allMatch(row -> row.width() > 1)
              && !layout.before().isEmpty()
              && layout.before().get(0) == Slot.COUNT;
      return when(
          counted && leads && !skips() && isReachable() && size() > 2 && lists.get(0).isAll(),
          Evidence.POSSIBLE);
    }
    if (!has(Slot.COUNT)) {
      return skips() ? Evidence.NONE : counted ? besideNamedCount() : targetAlone();
    }
    if (!counted) {
      return when(isMiscounted(), Evidence.LIKELY);
    }
    Border border = layout.before().contains(Slot.COUNT) ? ends.firstBorder() : ends.lastBorder();
    if (border != Border.LINE) {
      return countSetApart();
    }
    return ends.table().columns().width() == 1 ? countInColumn() : countInTable();
  }

  private Evidence besideNamedCount() {
    return standsOut() ? Evidence.PROVEN : Evidence.CLEAR;
  }

  private Evidence countSetApart() {
    if (skips()) {
      return !layout.before().contains(Slot.COUNT) || size() < 3
          ? Evidence.NONE
          : standsOut() ? Evidence.PROVEN : when(isReachable(), Evidence.LIKELY);
    }
    boolean plain = ends.table().isList();
    boolean odd = has(Slot.TARGET) && fit() == TargetFit.BELOW_ALL;
    boolean wraps =
        layout.after().contains(Slot.COUNT)
            && ((has(Slot.TARGET) && !standsOut())
                || (lists.get(0).isAll()
                    && ends.table().body().size() > 1
                    && ends.table().columns().width() > ends.last().size()));
    return odd || wraps || !ends.table().isTidy() || (plain && size() < 3 && !standsOut())
        ? Evidence.LIKELY
        : Evidence.PROVEN;
  }

  /** One number on each line, so only the count and the sizes can tell. */
  private Evidence countInColumn() {
    boolean zeroEnds = numbers().get(numbers().size() - 1).counts(0);
    if (skips() || zeroEnds || !isReachable()) {
      return Evidence.NONE;
    }
    boolean usual = layout.after().isEmpty() && (standsOut() || !has(Slot.TARGET));
    boolean countLeads = layout.slots().get(0) == Slot.COUNT && !layout.before().isEmpty();
    boolean countCloses = layout.before().isEmpty() && standsOut();
    Evidence evidence;
    if (usual) {
      evidence =
          size() >= ENOUGH ? Evidence.PROVEN : size() == 3 ? Evidence.LIKELY : Evidence.POSSIBLE;
    } else {
      evidence =
          ((countLeads && (standsOut() || lists.get(0).isAll())) || countCloses) && size() >= ENOUGH
              ? Evidence.LIKELY
              : Evidence.POSSIBLE;
    }
    if (ends.titles().isEmpty() && ends.table().headings().isEmpty()) {
      return evidence;
    }
    // A word above the column may be a title, or a header for all below it.
    List<TokenRow> above = ends.titles().isEmpty() ? ends.table().headings() : ends.titles();
    boolean header = Vocabulary.headsColumn(above.get(above.size() - 1).text());
    return evidence.atMost(header ? Evidence.POSSIBLE : Evidence.LIKELY);
  }

  /** The first or the last row of a table, as wide as the others. */
  private Evidence countInTable() {
    boolean usual = layout.name().equals("count-target-weights");
    if (skips()
        && (lists.get(0).isAll() || !layout.after().isEmpty() || layout.before().size() > 3)) {
      return Evidence.NONE;
    }
    if (ends.table().body().size() == 1) {
      return when(!skips() && isReachable(), Evidence.POSSIBLE);
    }
    if (standsOut() || (usual && fit() == TargetFit.ABOVE_SUM)) {
      return skips() || lists.get(0).isAll() || layout.before().isEmpty()
          ? Evidence.LIKELY
          : Evidence.PROVEN;
    }
    return usual ? Evidence.LIKELY : when(!skips() && isReachable(), Evidence.POSSIBLE);
  }

  private Evidence targetAlone() {
    boolean first = !layout.before().isEmpty();
    Border border = first ? ends.firstBorder() : ends.lastBorder();
    TokenTable table = ends.table();
    if (border == Border.LINE) {
      double largest = TargetFit.sizes(numbers()).getMax();
      return when(
          standsOut() && size() >= ENOUGH && target().size() >= 2 * largest, Evidence.POSSIBLE);
    }
    if (border == Border.BLANK_LINE) {
      return standsOut() && !isSorted() ? Evidence.LIKELY : when(isReachable(), Evidence.POSSIBLE);
    }
    List<TokenRow> body = table.body();
    boolean wide = !body.isEmpty() && body.get(0).numbers().size() > 2;
    boolean labelled = !table.headings().isEmpty() || body.stream().anyMatch(TokenRow::hasWords);
    if (first) {
      boolean shaped = wide || (!table.isList() && !isSorted());
      return shaped && standsOut() && table.isTidy() && !isSorted()
          ? Evidence.CLEAR
          : when(shaped, Evidence.LIKELY);
    }
    // A list that wraps may leave one number on its last line.
    int longest = Math.max(3, Math.max(body.size(), table.columns().width()));
    double margin = isSorted() ? 1.5 : wide && body.size() > 1 ? 1.25 : 1;
    boolean stands =
        lists.stream()
            .filter(list -> list.size() >= longest)
            .map(list -> TargetFit.sizes(list.tokens()))
            .anyMatch(
                sizes ->
                    target().size() > margin * sizes.getMax() && target().size() <= sizes.getSum());
    return stands
            || (isReachable() && ((wide && body.size() == 1) || (labelled && !table.isList())))
        ? Evidence.LIKELY
        : when(wide && body.size() == 1, Evidence.POSSIBLE);
  }

  /** A first line such as "5 18" above four weights, or above the first of several problems. */
  private boolean isMiscounted() {
    if (!layout.name().equals("count-target-weights")
        || ends.firstBorder() != Border.SHAPE
        || size() < 3) {
      return false;
    }
    Token count = ends.first().get(0);
    return (standsOut() && count.size() == Math.rint(count.size()) && count.size() <= 2 * size())
        || (count.size() > 2 && count.counts(ends.table().body().get(0).numbers().size()));
  }

  /** Whether the ends only go on with the order of the rest. */
  private boolean isSorted() {
    if (ends.table().body().stream().anyMatch(TokenRow::hasWords)) {
      return false;
    }
    double[] sizes =
        Stream.of(ends.first(), ends.table().all().tokens(), ends.last())
            .flatMap(List::stream)
            .mapToDouble(Token::size)
            .toArray();
    return IntStream.range(1, sizes.length).allMatch(i -> sizes[i] >= sizes[i - 1])
        || IntStream.range(1, sizes.length).allMatch(i -> sizes[i] <= sizes[i - 1]);
  }

  /** The best over the lists, so that the target never chooses among them. */
  private TargetFit fit() {
    return lists.stream()
        .map(list -> TargetFit.of(target(), list.tokens()))
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }

  private boolean standsOut() {
    return has(Slot.TARGET) && fit() == TargetFit.STANDS_OUT;
  }

  private boolean isReachable() {
    return !has(Slot.TARGET) || fit().isReachable();
  }

  private Token target() {
    return ends.in(layout, Slot.TARGET).orElseThrow();
  }

  private List<Token> numbers() {
    return lists.get(0).tokens();
  }

  private int size() {
    return lists.isEmpty() ? 0 : numbers().size();
  }

  private boolean has(Slot slot) {
    return layout.slots().contains(slot);
  }

  private boolean skips() {
    return has(Slot.SKIP);
  }

  private static Evidence when(boolean clue, Evidence evidence) {
    return clue ? evidence : Evidence.NONE;
  }
}
