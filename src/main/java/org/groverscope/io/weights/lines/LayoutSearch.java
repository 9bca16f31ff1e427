package org.groverscope.io.weights.lines;

import java.util.ArrayList;
import java.util.List;
import org.groverscope.io.weights.evidence.Clue;
import org.groverscope.io.weights.evidence.Framing;
import org.groverscope.io.weights.evidence.NumberList;
import org.groverscope.io.weights.evidence.Proposal;
import org.groverscope.io.weights.evidence.WeightsLayout;
import org.groverscope.io.weights.evidence.WeightsLayout.Slot;
import org.groverscope.io.weights.lines.Arrangement.Hints;
import org.groverscope.io.weights.text.Token;

/** Tries the layouts on one cut of the lines, and keeps those that something speaks for. */
final class LayoutSearch {
  private static final int MOST_BEFORE = 4;
  private static final int MOST_AFTER = 2;

  private LayoutSearch() {}

  /** The readings in a layout that the user gave, however far-fetched. */
  static List<Proposal> given(Cutting cut, WeightsLayout layout) {
    return Ends.of(cut.table(), layout.before().size(), layout.after().size())
        .map(ends -> cut.propose(ends, layout))
        .orElse(List.of());
  }

  /** The readings with nothing at the ends, and those in each plausible layout. */
  static List<Proposal> plausible(Cutting cut) {
    List<Proposal> found = new ArrayList<>(given(cut, WeightsLayout.LIST));
    for (int before = 0; before <= MOST_BEFORE; before++) {
      for (int after = before == 0 ? 1 : 0; after <= MOST_AFTER; after++) {
        List<WeightsLayout> layouts = WeightsLayout.around(before, after);
        Ends.of(cut.table(), before, after)
            .ifPresent(ends -> found.addAll(plausible(cut, ends, layouts)));
      }
    }
    return found;
  }

  private static List<Proposal> plausible(Cutting cut, Ends ends, List<WeightsLayout> layouts) {
    List<NumberList> lists = Arrangement.allListsIn(ends.table(), Hints.NONE);
    return layouts.stream()
        .filter(layout -> isWorthTrying(ends.as(layout), lists))
        .map(layout -> cut.propose(ends, layout))
        .filter(proposals -> proposals.stream().anyMatch(LayoutSearch::hasPlausibleEnds))
        .flatMap(List::stream)
        .toList();
  }

  /** Other numbers are skipped only beside both a count and a target. */
  private static boolean isWorthTrying(Framing framing, List<NumberList> lists) {
    boolean complete = framing.count().isPresent() && framing.target().isPresent();
    return (complete || !framing.layout().has(Slot.SKIP))
        && framing.count().stream()
            .allMatch(
                count ->
                    lists.stream().anyMatch(list -> couldCount(count, list, framing.layout())));
  }

  /** It counts the list or its pairs; or it opens the text, and is near enough to be a slip. */
  private static boolean couldCount(Token count, NumberList list, WeightsLayout layout) {
    double ratio = count.size() / list.size();
    boolean opens = layout.after().isEmpty() && !layout.has(Slot.SKIP);
    boolean near = count.is((int) count.size()) && count.size() > 2 && ratio > 0.5 && ratio <= 2;
    return !list.evidence().has(Clue.UNSEEN) && (ratio == 1 || ratio == 0.5 || (opens && near));
  }

  /** Without the list's own clues, since a header speaks for any reading below it. */
  private static boolean hasPlausibleEnds(Proposal proposal) {
    return !proposal.evidence().has(Clue.UNSEEN)
        && proposal.evidence().without(proposal.list().evidence()).isPlausible();
  }
}
