package org.groverscope.io.weights.lines;

import java.util.List;
import java.util.stream.Stream;
import org.groverscope.io.weights.evidence.Clue;
import org.groverscope.io.weights.evidence.Evidence;
import org.groverscope.io.weights.evidence.NumberList;
import org.groverscope.io.weights.evidence.Proposal;
import org.groverscope.io.weights.evidence.Proposer;
import org.groverscope.io.weights.text.CleanText;
import org.groverscope.io.weights.text.Statement;
import org.groverscope.io.weights.text.StatementFinder;
import org.groverscope.io.weights.text.Token;

/**
 * Proposes the readings of lines of numbers. Where a row such as "Budget,52" may give the target or
 * be one more item, it proposes both.
 */
public final class NumberLines {
  private NumberLines() {}

  public static Proposer of(CleanText text) {
    StatementFinder.Lifted lifted = StatementFinder.lift(text, true);
    Proposer asNames = new Cuttings(text, lifted);
    if (lifted.doubtful().isEmpty()) {
      return asNames;
    }
    Proposer asLabels = new Cuttings(text, StatementFinder.lift(text, false));
    // A layout that is given confirms the names.
    return options ->
        Stream.concat(
                asNames.propose(options).stream().map(NumberLines::withoutThatRow),
                asLabels.propose(options).stream()
                    .filter(each -> options.layout().isEmpty() && each.framing().isPlain())
                    .map(each -> withEveryRow(each, lifted.doubtful())))
            .toList();
  }

  private static Proposal withoutThatRow(Proposal proposal) {
    return proposal.with(Evidence.NONE.and(Clue.ITEM_LOST, proposal.framing().target().isEmpty()));
  }

  private static Proposal withEveryRow(Proposal proposal, List<Statement> doubtful) {
    NumberList list = proposal.list();
    double largest = Token.sizes(list.tokens()).getMax();
    boolean standsOut =
        doubtful.stream().anyMatch(said -> said.kind().isSure() && said.value().size() == largest);
    return proposal
        .with(
            list.renamed(list.excerpt().name() + " with every row")
                .withKeys(0, "items." + list.keys().get(0)))
        .with(Evidence.NONE.and(Clue.TARGET_AS_ITEM, standsOut));
  }
}
