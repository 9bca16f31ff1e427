package org.groverscope.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.groverscope.problem.Goal;
import org.groverscope.support.Notation;

/** A run's numbers in sentences, each with where it comes from. All text is markup. */
public final class Explanation {
  private static final int MOST_LISTED = 3;

  private Explanation() {}

  /** A paragraph under its heading. */
  public record Paragraph(String heading, String text) {}

  /** What is being searched for, and how rare it is. */
  public static String quest(Run run) {
    String states =
        run.size() <= 20 ? Notation.count(1L << run.size()) : Notation.power(2, run.size());
    String found = run.solutions() == 0 ? "None" : Notation.count(run.solutions());
    if (run.scenario().instance() instanceof Instance.TwoPhase model) {
      return "Grover's search: find a marked state. %s of the %s states %s marked%s."
          .formatted(
              found,
              states,
              run.solutions() == 1 ? "is" : "are",
              model.marked().isEmpty() ? "" : ": " + markedStates(model));
    }
    Scenario scenario = run.scenario();
    boolean exact = scenario.goal() == Goal.EXACT;
    String verb = run.solutions() <= 1 ? "does" : "do";
    return scenario
        .target()
        .map(
            target ->
                "Grover's search: pick weights that %s %s. Of the %s subsets, %s %s."
                    .formatted(
                        exact ? "add up to" : "come closest to",
                        target.stripTrailingZeros().toPlainString(),
                        states,
                        found.toLowerCase(Locale.ROOT),
                        verb))
        .orElseGet(
            () ->
                "Grover's search: split %s %s %s. %s of the %s splits %s."
                    .formatted(
                        run.size(),
                        run.size() == 1 ? "weight" : "weights",
                        exact ? "so that the two sides balance" : "as evenly as can be",
                        found,
                        states,
                        verb));
  }

  static String markedStates(Instance.TwoPhase model) {
    return String.join(", ", model.firstMarked(MOST_LISTED))
        + (model.solutions() > MOST_LISTED ? ", …" : "");
  }

  /** Why the best step is not the peak, or the peak is not in the run, where that is so. */
  public static Optional<String> peakAgainstBest(Run run) {
    int peak = run.firstPeak();
    if (run.isCutShort()) {
      return Optional.of("P is still rising at T = %s, where the run ends.".formatted(peak));
    }
    return Payoff.of(run)
        .filter(payoff -> payoff.step() > 0 && peak > payoff.step())
        .map(
            payoff ->
                "P peaks later, at %s at T = %s, but the extra queries are better spent on a fresh run."
                    .formatted(Notation.chance(run.trajectory().success(peak)), peak));
  }

  /** The readouts, one by one. */
  public static List<Paragraph> numbers(Run run, Optional<Run> counterpart) {
    Optional<Payoff> known = Payoff.of(run).filter(payoff -> payoff.step() > 0);
    if (known.isEmpty()) {
      return List.of(
          new Paragraph(
              "Nothing to compare",
              run.solutions() == 0
                  ? "There is no solution to find."
                  : "Measuring at once, which is a guess, does as well as any query."));
    }
    Payoff payoff = known.get();
    String queries = Notation.number(run.schedule().queries(payoff.step()));
    String success = Notation.number(payoff.success());
    List<Paragraph> paragraphs = new ArrayList<>();
    paragraphs.add(
        new Paragraph(
            "Queries against guesses",
            "A run of %s %s succeeds with P = %s, and one that fails is repeated. So a solution takes %s ÷ %s = %s queries on average. Blind guessing takes N/N_A = %s."
                .formatted(
                    queries,
                    queries.equals("1") ? "query" : "queries",
                    success,
                    queries,
                    success,
                    Notation.number(payoff.queries()),
                    Notation.number(payoff.guesses()))));
    paragraphs.add(
        new Paragraph(
            "The best T and the peak",
            "The best T, here %s, makes failure unlikely in the fewest queries: it has the least T/(−ln(1 − P)). %s"
                .formatted(
                    run.bestStep(),
                    peakAgainstBest(run)
                        .orElse(
                            run.bestStep() == run.firstPeak()
                                ? "In this run it is the peak too."
                                : "Textbooks count one run only, and stop at the first peak, T = %s."
                                    .formatted(run.firstPeak())))));
    paragraphs.add(
        new Paragraph(
            "The paper's speedup: Q = " + Notation.number(run.speedup()),
            ("Q = ln(1 − P) ÷ (T·ln(1 − N_A/N)) compares the work to make failure very unlikely, and counts fractions of a run."
                    + " So it outgrows the plain ratio at the best T, %s, and near P = 1 without bound. Good classical solvers do far better than guessing.")
                .formatted(Notation.number(payoff.guesses() / run.expectedQueries()))));
    counterpart.ifPresent(other -> paragraphs.add(new Paragraph("The echo", echo(run, other))));
    return List.copyOf(paragraphs);
  }

  private static String echo(Run run, Run other) {
    double with = (run.scenario().echo() ? run : other).peakSuccess();
    double without = (run.scenario().echo() ? other : run).peakSuccess();
    return "P peaks at %s with it, and %s without. The echo undoes every phase that drifts from query to query. %s"
        .formatted(
            Notation.chance(with),
            Notation.chance(without),
            with >= without
                ? "Here that saves the solutions, which an error would turn out of line."
                : "Here the solutions hardly drift, and the near misses do: left to drift, they drop out of the search.");
  }
}
