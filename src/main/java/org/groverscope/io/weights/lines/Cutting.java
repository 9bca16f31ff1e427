package org.groverscope.io.weights.lines;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
import org.groverscope.io.weights.lines.Arrangement.Hints;
import org.groverscope.io.weights.text.Excerpt;
import org.groverscope.io.weights.text.Statement;
import org.groverscope.io.weights.text.Token;
import org.groverscope.io.weights.text.TokenRow;

/** One way to cut the lines into tokens. Proposes each arrangement within each layout. */
final class Cutting {
  private static final int MOST_BEFORE = 4;
  private static final int MOST_AFTER = 2;

  /** A word such as 19,17,13, which only a finer cut can read. */
  private static final Pattern UNCUT = Pattern.compile("[-+\\d., eE]++");

  private final TokenTable whole;
  private final Statements said;
  private final boolean pointIsDecimal;
  private final boolean commaList;
  private final List<Token> tokens;
  private final List<Proposal> found = new ArrayList<>();

  /**
   * Weighs every layout.
   *
   * @param commaList whether the text is one line, with commas between its numbers
   */
  Cutting(List<TokenRow> rows, Statements said, boolean pointIsDecimal, boolean commaList) {
    this.said = said;
    this.pointIsDecimal = pointIsDecimal;
    this.commaList = commaList;
    whole = new TokenTable(rows);
    tokens =
        Stream.concat(TokenRow.filled(rows).stream(), said.stated().stream().map(Statement::value))
            .toList();
    for (int before = 0; before <= MOST_BEFORE; before++) {
      for (int after = 0; after <= MOST_AFTER; after++) {
        List<WeightsLayout> layouts = WeightsLayout.around(before, after);
        Ends.of(whole, before, after).ifPresent(ends -> weigh(ends, layouts));
      }
    }
  }

  TokenTable table() {
    return whole;
  }

  List<Token> body() {
    return TokenRow.filled(whole.body());
  }

  boolean leavesDigitsUncut() {
    return body().stream()
        .anyMatch(
            token -> token.isWord() && token.isJoined() && UNCUT.matcher(token.text()).matches());
  }

  /** The plausible readings; or those of a layout that was asked for, however far-fetched. */
  List<Proposal> propose(Optional<WeightsLayout> asked) {
    return asked
        .map(
            layout ->
                Ends.of(whole, layout.before().size(), layout.after().size())
                    .map(ends -> propose(ends, ends.as(layout)))
                    .orElse(List.of()))
        .orElse(found);
  }

  private void weigh(Ends ends, List<WeightsLayout> layouts) {
    Set<Integer> sizes = new HashSet<>(Set.of(TokenRow.filled(ends.table().body()).size() / 2));
    lists(ends.table(), Hints.NONE).forEach(list -> sizes.add(list.size()));
    for (WeightsLayout layout : layouts) {
      Framing framing = ends.as(layout);
      if (framing.isPlain()) {
        found.addAll(propose(ends, framing));
      } else if (isWorthWeighing(framing, sizes)) {
        List<Proposal> proposals = propose(ends, framing);
        found.addAll(proposals.stream().anyMatch(Cutting::isPlausible) ? proposals : List.of());
      }
    }
  }

  /**
   * Without a count, only a lone target can be told from the weights. A count must be right for
   * some list, unless it opens the text and is near enough to be a slip.
   */
  private static boolean isWorthWeighing(Framing framing, Set<Integer> sizes) {
    WeightsLayout layout = framing.layout();
    boolean skips = layout.has(Slot.SKIP);
    if (framing.count().isEmpty() || (skips && !layout.has(Slot.TARGET))) {
      return !skips;
    }
    Token count = framing.count().get();
    boolean maySlip = !skips && layout.after().isEmpty() && count.is((int) count.size());
    return sizes.stream().anyMatch(count::is)
        || (maySlip && count.size() > 2 && count.size() <= 2 * Collections.max(sizes));
  }

  /** By the evidence for its ends alone, since a header speaks for any reading below it. */
  private static boolean isPlausible(Proposal proposal) {
    double ratio =
        proposal.framing().count().map(count -> count.size() / proposal.list().size()).orElse(1.0);
    return ratio >= 0.5
        && ratio <= 2
        && !proposal.evidence().has(Clue.UNSEEN)
        && proposal.evidence().without(proposal.list().evidence()).isPlausible();
  }

  private static List<NumberList> lists(TokenTable table, Hints hints) {
    return Arrangement.ALL.stream().flatMap(each -> each.listsIn(table, hints).stream()).toList();
  }

  private List<Proposal> propose(Ends ends, Framing framing) {
    TokenTable table = ends.table();
    Statements named = said.and(table.statements());
    List<Token> counts = framing.count().map(List::of).orElseGet(named::counts);
    List<NumberList> lists =
        lists(table, new Hints(counts, framing.target().isPresent() || named.namesTarget()));
    Proposal.Inventory inventory = inventory(ends, lists);
    List<Proposal> proposals =
        lists.stream().map(list -> named.propose(list, framing, inventory)).toList();
    return framing.isPlain()
        ? proposals.stream().map(each -> each.objecting(innerEnd(table, each))).toList()
        : withEndClues(ends, framing, proposals);
  }

  private List<Proposal> withEndClues(Ends ends, Framing framing, List<Proposal> proposals) {
    Proposal best = Collections.max(proposals, Comparator.comparingInt(Proposal::points));
    List<NumberList> likely =
        proposals.stream()
            .filter(
                each ->
                    each.points() >= best.points() - 1 && each.list().size() == best.list().size())
            .map(Proposal::list)
            .toList();
    EndClues clues = new EndClues(whole, ends, commaList);
    Evidence evidence = clues.of(framing, likely, best.evidence().has(Clue.COUNTED));
    return proposals.stream()
        .map(each -> each.with(evidence).objecting(clues.objection(evidence)))
        .toList();
  }

  /**
   * A short line between long ones may be a count or a target, as where several problems follow.
   */
  private static Optional<String> innerEnd(TokenTable table, Proposal plain) {
    List<TokenRow> rows = plain.list().isAll() ? table.body() : List.of();
    return IntStream.range(1, rows.size() - 1)
        .filter(i -> rows.get(i).width() < 3 && rows.get(i + 1).width() > 2)
        .filter(i -> rows.get(i).first().is(rows.get(i + 1).width()) || rows.get(i - 1).width() > 3)
        .mapToObj(i -> rows.get(i).line())
        .findFirst()
        .map(
            "Line %s looks like a count or a target, as in a file of several problems or with solutions."
                ::formatted);
  }

  private Proposal.Inventory inventory(Ends ends, List<NumberList> lists) {
    List<Excerpt> excerpts = new ArrayList<>();
    lists.stream()
        .filter(list -> !list.isAll())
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
