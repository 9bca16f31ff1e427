package org.groverscope.figure.race;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Marker;
import org.groverscope.figure.chart.Axis;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.ChartBuilder;
import org.groverscope.figure.chart.Pen;
import org.groverscope.scenario.RoundSearch;
import org.groverscope.support.Markup;
import org.groverscope.support.Notation;

/**
 * The two views of a race. Their axes grow as it goes on, so that they do not give its end away.
 */
public final class RaceCharts {
  public static final String RACE = "Racing a guesser";
  public static final String ROUNDS = "Rounds of random length";

  static final Pen SEARCHER = Pen.of(Ink.STATE);
  static final Pen GUESSER = Pen.of(Ink.MUTED).dashed();
  private static final Pen FOUND = Pen.of(Ink.SOLUTION).marker(Marker.STAR).weight(1.5);

  private static final double BAR = 0.36;
  private static final int SAMPLES = 64;

  private RaceCharts() {}

  /** The chance that each would have succeeded by now, and what really happened. */
  public static Chart race(RaceMoment now) {
    RoundSearch.Race race = now.race();
    double share = race.search().run().solutionShare();
    DoubleUnaryOperator guessed = tries -> tries == 0 ? 0 : -Math.expm1(tries * Math.log1p(-share));
    int done = now.finished().size();
    double[] chances = new double[done + 1];
    for (int round = 0; round < done; round++) {
      chances[round + 1] = 1 - (1 - chances[round]) * (1 - race.rounds().get(round).chance());
    }
    // The chance rises only when a round is measured.
    double[] stairs =
        IntStream.rangeClosed(0, 2 * done + 1)
            .mapToDouble(i -> i > 2 * done ? now.tries() : race.tries((i + 1) / 2))
            .toArray();
    double[] heights = IntStream.range(0, stairs.length).mapToDouble(i -> chances[i / 2]).toArray();
    double[] tries =
        IntStream.rangeClosed(0, SAMPLES).mapToDouble(i -> now.tries() * i / SAMPLES).toArray();
    ChartBuilder chart =
        Chart.builder(
                RACE, triesAxis(now), Axis.linear("Chance of a solution by now").range(-0.04, 1.04))
            .line("guesser", tries, DoubleStream.of(tries).map(guessed).toArray(), GUESSER)
            .line("Grover", stairs, heights, SEARCHER);
    outcomes(
        chart, now, "found", round -> (double) race.tries(round + 1), round -> chances[round + 1]);
    if (now.guesserHasFound()) {
      chart.point(race.guesses(), guessed.applyAsDouble(race.guesses()), "guessed", FOUND.open());
    }
    return chart.description(Markup.plain(now.story())).build();
  }

  static Axis triesAxis(Racing now) {
    return Axis.integer("Queries and checks, or guesses")
        .range(0, Math.max(12, 1.12 * now.tries()));
  }

  /** The range of T that each round had, and the T that it drew, on an axis that reaches a step. */
  static ChartBuilder rounds(Racing now, String success, int reaching) {
    List<Racing.Round> begun = now.rounds().subList(0, (int) Math.ceil(now.position()));
    double[] left = IntStream.range(0, begun.size()).mapToDouble(i -> i + 1 - BAR).toArray();
    double[] right = DoubleStream.of(left).map(x -> x + 2 * BAR).toArray();
    double[] limits = begun.stream().mapToDouble(round -> (double) (round.choices() - 1)).toArray();
    double[] drawn =
        IntStream.range(0, begun.size())
            .mapToDouble(i -> begun.get(i).steps() * Math.min(1, now.position() - i))
            .toArray();
    double top = 1.12 * DoubleStream.of(limits).reduce(Math.max(4, reaching), Math::max);
    ChartBuilder chart =
        Chart.builder(
                ROUNDS,
                Axis.integer("Round").range(0.3, Math.max(10, now.position() + 1)),
                Axis.integer("Steps T").range(-0.04 * top, top))
            .bars("may draw", left, right, limits, Pen.of(Ink.REFERENCE).open())
            .bars("drew", left, right, drawn, SEARCHER);
    outcomes(chart, now, success, round -> round + 1, round -> drawn[round]);

    return chart.description(
        Markup.plain(
            "The rounds so far drew T = %s."
                .formatted(
                    begun.isEmpty()
                        ? "nothing yet"
                        : begun.stream()
                            .map(round -> String.valueOf(round.steps()))
                            .collect(Collectors.joining(", ")))));
  }

  /** What one race cannot show, in markup. */
  public static String means(RoundSearch search) {
    if (search.run().solutions() == 0) {
      return "This problem has no solution.";
    }
    RoundSearch.Work rounds = search.expectedWork();
    RoundSearch.Work informed = search.informedWork();
    return "On average: %s queries + %s checks, against %s + %s knowing N_A, and %s guesses."
        .formatted(
            Notation.number(rounds.queries()),
            Notation.number(rounds.checks()),
            Notation.number(informed.queries()),
            Notation.number(informed.checks()),
            Notation.number(search.expectedGuesses()));
  }

  /** Marks each finished round by what came of it. One whose place is NaN gets no mark. */
  static void outcomes(
      ChartBuilder chart,
      Racing now,
      String success,
      IntToDoubleFunction x,
      IntToDoubleFunction y) {
    List<Racing.Round> rounds = now.finished();
    List<String> names = List.of("missed", "lost", success);
    List<Pen> pens =
        List.of(
            SEARCHER.open().weight(0.9),
            Pen.of(Ink.LOSS).marker(Marker.SQUARE).weight(0.9),
            now instanceof RaceMoment ? FOUND : FOUND.weight(1));
    for (int kind = 0; kind < names.size(); kind++) {
      int wanted = kind;
      int[] marked =
          IntStream.range(0, rounds.size())
              .filter(
                  i ->
                      wanted == (rounds.get(i).success() ? 2 : rounds.get(i).lost() ? 1 : 0)
                          && !Double.isNaN(y.applyAsDouble(i)))
              .toArray();
      if (kind == 0 || marked.length > 0) {
        chart.markers(
            names.get(kind),
            IntStream.of(marked).mapToDouble(x).toArray(),
            IntStream.of(marked).mapToDouble(y).toArray(),
            pens.get(kind));
      }
    }
  }
}
