package org.groverscope.cli;

import java.math.BigDecimal;
import org.groverscope.scenario.internal.AdaptiveSearch;

/** What {@code search --adapt} prints. */
final class AdaptiveReport {
  private AdaptiveReport() {}

  static Report of(AdaptiveSearch search) {
    long best = search.last().best();
    return new Report()
        .exact("subset", SolveCommand.weights(search.problem(), best, search.scenario().scale()))
        .exact("difference", difference(search, best))
        .flag("provedBest", search.isProved())
        .whole("queries", search.last().queries())
        .number("time", search.time())
        .exact(
            "guesserDifference",
            difference(search, search.guesser().get(search.guesser().size() - 1).subset()))
        .table("rounds", search.rounds().size(), index -> row(search, index));
  }

  private static Report row(AdaptiveSearch search, int index) {
    AdaptiveSearch.Round round = search.rounds().get(index);
    Report row =
        new Report()
            .whole("round", index + 1)
            .number("gamma", round.gamma())
            .whole("tMax", round.choices() - 1)
            .whole("t", round.steps())
            .whole("queries", round.queries())
            .text(
                "outcome",
                search.improves(index) ? "better" : round.subset().isEmpty() ? "lost" : "miss");
    return round.subset().isEmpty()
        ? row.none("bits").none("difference")
        : row.text("bits", search.problem().bits(round.subset().getAsLong()))
            .exact("difference", difference(search, round.subset().getAsLong()));
  }

  private static BigDecimal difference(AdaptiveSearch search, long subset) {
    return SolveCommand.difference(
        search.problem(), Math.abs(search.problem().excessOf(subset)), search.scenario().scale());
  }
}
