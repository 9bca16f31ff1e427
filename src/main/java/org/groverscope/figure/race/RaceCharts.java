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
import org.groverscope.quantum.Outcome;
import org.groverscope.scenario.RoundSearch;
import org.groverscope.support.Markup;
import org.groverscope.support.Notation;

/**
 * The two views of a race. Their axes grow as it goes on, so that they do not give its end away.
 */
public final class RaceCharts {
  public static final String RACE = "Racing a guesser";
  public static final String ROUNDS = "Rounds of random length";

  private static final Pen SEARCHER = Pen.of(Ink.STATE);
  private static final Pen GUESSER = Pen.of(Ink.MUTED).dashed();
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
                RACE,
                Axis.integer("Queries and checks, or guesses")
                    .range(0, Math.max(12, 1.12 * now.tries())),
                Axis.linear("Chance of a solution by now").range(-0.04, 1.04))
            .line("guesser", tries, DoubleStream.of(tries).map(guessed).toArray(), GUESSER)
            .line("Grover", stairs, heights, SEARCHER);
    outcomes(chart, now, round -> (double) race.tries(round + 1), round -> chances[round + 1]);
    if (now.guesserHasFound()) {
      chart.point(race.guesses(), guessed.applyAsDouble(race.guesses()), "guessed", FOUND.open());
    }
    return chart.description(Markup.plain(now.story())).build();
  }

  /** The range of T that each round had, and the T that it drew. */
  public static Chart rounds(RaceMoment now) {
    RoundSearch search = now.race().search();
    List<RoundSearch.Round> begun = now.race().rounds().subList(0, (int) Math.ceil(now.position()));
    double[] left = IntStream.range(0, begun.size()).mapToDouble(i -> i + 1 - BAR).toArray();
    double[] right = DoubleStream.of(left).map(x -> x + 2 * BAR).toArray();
    double[] limits = begun.stream().mapToDouble(round -> (double) (round.choices() - 1)).toArray();
    double[] drawn =
        IntStream.range(0, begun.size())
            .mapToDouble(i -> begun.get(i).steps() * Math.min(1, now.position() - i))
            .toArray();
    double top =
        1.12
            * DoubleStream.of(limits)
                .reduce(Math.max(4, now.hasFound() ? search.informedStep() : 0), Math::max);
    ChartBuilder chart =
        Chart.builder(
                ROUNDS,
                Axis.integer("Round").range(0.3, Math.max(10, now.position() + 1)),
                Axis.integer("Steps T").range(-0.04 * top, top))
            .bars("may draw", left, right, limits, Pen.of(Ink.REFERENCE).open())
            .bars("drew", left, right, drawn, SEARCHER);
    outcomes(chart, now, round -> round + 1, round -> drawn[round]);
    if (now.hasFound()) {
      chart.horizontalRule(search.informedStep(), "best T", Pen.of(Ink.MUTED).dotted());
    }
    return chart
        .description(
            Markup.plain(
                "The rounds so far drew T = %s."
                    .formatted(
                        begun.isEmpty()
                            ? "nothing yet"
                            : begun.stream()
                                .map(round -> String.valueOf(round.steps()))
                                .collect(Collectors.joining(", ")))))
        .build();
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

  private static void outcomes(
      ChartBuilder chart, RaceMoment now, IntToDoubleFunction x, IntToDoubleFunction y) {
    List<RoundSearch.Round> rounds = now.finished();
    for (boolean lost : new boolean[] {false, true}) {
      int[] failed =
          IntStream.range(0, rounds.size())
              .filter(
                  i ->
                      !rounds.get(i).succeeded()
                          && (rounds.get(i).outcome() instanceof Outcome.Lost) == lost)
              .toArray();
      if (!lost || failed.length > 0) {
        chart.markers(
            lost ? "lost" : "missed",
            IntStream.of(failed).mapToDouble(x).toArray(),
            IntStream.of(failed).mapToDouble(y).toArray(),
            lost
                ? Pen.of(Ink.LOSS).marker(Marker.SQUARE).weight(0.9)
                : SEARCHER.open().weight(0.9));
      }
    }
    if (now.hasFound()) {
      int last = rounds.size() - 1;
      chart.markers(
          "found",
          new double[] {x.applyAsDouble(last)},
          new double[] {y.applyAsDouble(last)},
          FOUND);
    }
  }
}
