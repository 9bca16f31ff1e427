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
import org.groverscope.io.weights.lines.Arrangement.Hints;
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

  boolean leavesDigitsUncut() {
    return table.tokens().stream()
        .anyMatch(
            token -> token.isWord() && token.isJoined() && UNCUT.matcher(token.text()).matches());
  }

  /** One proposal for each list that an arrangement finds between the ends. */
  List<Proposal> propose(Ends ends, WeightsLayout layout) {
    Framing framing = ends.as(layout);
    Statements named = said.and(ends.table().statements());
    List<Token> counts = framing.count().map(List::of).orElseGet(named::counts);
    boolean hasTarget = framing.target().isPresent() || named.namesTarget();
    List<NumberList> lists = Arrangement.allListsIn(ends.table(), new Hints(counts, hasTarget));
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
