package org.groverscope.io.weights.lines;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groverscope.io.weights.evidence.Clue;
import org.groverscope.io.weights.evidence.Evidence;
import org.groverscope.io.weights.evidence.Framing;
import org.groverscope.io.weights.evidence.NumberList;
import org.groverscope.io.weights.evidence.Proposal;
import org.groverscope.io.weights.evidence.Statements;
import org.groverscope.io.weights.evidence.WeightsLayout;
import org.groverscope.io.weights.evidence.WeightsLayout.Slot;
import org.groverscope.io.weights.text.Excerpt;
import org.groverscope.io.weights.text.Token;
import org.groverscope.io.weights.text.TokenRow;

/**
 * One way to cut the lines into tokens. Proposes its readings in any layout.
 *
 * @param said the numbers with names, which were lifted out of the lines
 * @param commaList whether the text is one line, with commas between its numbers
 */
record Cutting(TokenTable table, Statements said, boolean pointIsDecimal, boolean commaList) {
  /** A word such as 19,17,13, which only a finer cut can read. */
  private static final Pattern UNCUT = Pattern.compile("[-+\\d., eE]++");

  private static final String INNER_END =
      "Line %s looks like a count or a target, as in a file of several problems or with solutions.";

  /** The most numbers that are tried at each end. */
  private static final int MOST_BEFORE = 4;

  private static final int MOST_AFTER = 2;

  boolean leavesDigitsUncut() {
    return table.tokens().stream()
        .anyMatch(
            token -> token.isWord() && token.isJoined() && UNCUT.matcher(token.text()).matches());
  }

  /** The readings in a layout that the user gave, however far-fetched. */
  List<Proposal> given(WeightsLayout layout) {
    return Ends.of(table, layout.before().size(), layout.after().size())
        .map(ends -> propose(ends, layout))
        .orElse(List.of());
  }

  /** The readings with nothing at the ends, and those in each plausible layout. */
  List<Proposal> plausible() {
    List<Proposal> found = new ArrayList<>(given(WeightsLayout.LIST));
    for (int before = 0; before <= MOST_BEFORE; before++) {
      for (int after = before == 0 ? 1 : 0; after <= MOST_AFTER; after++) {
        List<WeightsLayout> layouts = WeightsLayout.around(before, after);
        Ends.of(table, before, after).ifPresent(ends -> found.addAll(plausible(ends, layouts)));
      }
    }
    return found;
  }

  private List<Proposal> plausible(Ends ends, List<WeightsLayout> layouts) {
    List<NumberList> lists = Arrangements.listsIn(ends.table(), List.of(), false);
    return layouts.stream()
        .filter(layout -> isWorthTrying(ends.as(layout), lists))
        .map(layout -> propose(ends, layout))
        .filter(proposals -> proposals.stream().anyMatch(Cutting::hasPlausibleEnds))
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

  /** One proposal for each list that an arrangement finds between the ends. */
  private List<Proposal> propose(Ends ends, WeightsLayout layout) {
    Framing framing = ends.as(layout);
    Statements named = said.and(ends.table().statements());
    List<Token> counts = framing.count().map(List::of).orElseGet(named::counts);
    boolean hasTarget = framing.target().isPresent() || named.namesTarget();
    List<NumberList> lists = Arrangements.listsIn(ends.table(), counts, hasTarget);
    Proposal.Inventory inventory = inventory(ends, lists);
    List<Proposal> proposals =
        lists.stream().map(list -> named.propose(list, framing, inventory)).toList();
    if (framing.isPlain()) {
      return proposals.stream()
          .map(each -> each.list().isAll() ? each.objecting(innerEnd()) : each)
          .toList();
    }
    Evidence evidence =
        endClues(ends, framing, proposals).evidence().and(Clue.COMMA_LIST, commaList);
    return proposals.stream().map(each -> each.with(evidence)).toList();
  }

  /** The ends are judged once, by the best lists, so that they never choose among lists. */
  private EndClues endClues(Ends ends, Framing framing, List<Proposal> proposals) {
    Proposal best = Collections.max(proposals, Comparator.comparingInt(Proposal::points));
    List<NumberList> likely =
        proposals.stream()
            .filter(each -> !best.leads(each) && each.list().size() == best.list().size())
            .map(Proposal::list)
            .toList();
    return new EndClues(table, ends, framing, likely, best.evidence().has(Clue.COUNTED));
  }

  /** A short line in the midst of long ones, or one that counts the next. */
  private Optional<String> innerEnd() {
    List<TokenRow> rows = table.body();
    return IntStream.range(1, rows.size() - 1)
        .filter(i -> rows.get(i).width() < 3 && rows.get(i + 1).width() > 2)
        .filter(i -> rows.get(i - 1).width() > 3 || rows.get(i).first().is(rows.get(i + 1).width()))
        .mapToObj(i -> INNER_END.formatted(rows.get(i).line()))
        .findFirst();
  }

  private Proposal.Inventory inventory(Ends ends, List<NumberList> lists) {
    List<Token> tokens = new ArrayList<>(TokenRow.filled(table.rows()));
    said.stated().forEach(statement -> tokens.add(statement.value()));
    List<Excerpt> excerpts = new ArrayList<>();
    lists.stream()
        .filter(list -> !list.isAll() && list.size() > 1)
        .sorted(Comparator.comparing(list -> list.evidence().has(Clue.UNSEEN)))
        .forEach(list -> excerpts.add(list.excerpt()));
    ends.table().foot().forEach(row -> excerpts.add(Excerpt.quoted(row.filled())));
    said.stated().forEach(statement -> excerpts.add(statement.excerpt()));
    excerpts.add(
        new Excerpt("the zeros and ones on " + Excerpt.lines(ends.solution()), ends.solution()));
    List<TokenRow> headings =
        Stream.concat(ends.titles().stream(), ends.table().headings().stream()).toList();
    return new Proposal.Inventory(tokens, headings, excerpts, pointIsDecimal);
  }
}
