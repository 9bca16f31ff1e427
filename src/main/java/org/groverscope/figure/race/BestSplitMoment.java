package org.groverscope.figure.race;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groverscope.figure.Ink;
import org.groverscope.figure.chart.Axis;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.ChartBuilder;
import org.groverscope.figure.chart.Pen;
import org.groverscope.problem.Problem;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.internal.AdaptiveSearch;
import org.groverscope.support.Markup;
import org.groverscope.support.Notation;

/** The race for the best split, in which γ narrows as the best split so far improves. */
public record BestSplitMoment(AdaptiveSearch search, double position) implements Racing {
  public BestSplitMoment {
    position = Math.min(position, search.rounds().size());
  }

  @Override
  public Scenario scenario() {
    return search.scenario();
  }

  @Override
  public List<Round> rounds() {
    return IntStream.range(0, search.rounds().size())
        .mapToObj(
            index -> {
              AdaptiveSearch.Round each = search.rounds().get(index);
              return new Round(
                  each.choices(),
                  each.steps(),
                  each.subset(),
                  each.queries(),
                  each.subset().isEmpty(),
                  search.improves(index));
            })
        .toList();
  }

  @Override
  public Racing at(double rounds) {
    return new BestSplitMoment(search, rounds);
  }

  @Override
  public double guesses() {
    return tries();
  }

  /** The scale keeps the best split so far. */
  @Override
  public long measured() {
    return position < 1 ? 0 : search.rounds().get((int) position - 1).best();
  }

  @Override
  public String story() {
    int index = (int) Math.ceil(position) - 1;
    if (index < 0) {
      return "The searcher does not know the best split. It starts from a guess, and narrows γ as it finds better ones.";
    } else if (isOver()) {
      String spent =
          RaceMoment.count((double) queries(), "query", "queries")
              + " and "
              + RaceMoment.count(position, "check", "checks");
      return (search.isProved()
              ? "After %s the split is off by %s, which cannot be bettered."
              : "Its budget is spent: %s. The best split seen is off by %s, and is not proved best.")
          .formatted(spent, miss(search.last().best()));
    }
    AdaptiveSearch.Round round = search.rounds().get(index);
    String heading =
        index == 0
            ? "Round 1 guesses"
            : "Round %s runs T = %s at γ = %s"
                .formatted(index + 1, round.steps(), Notation.number(round.gamma(), 2));
    if (position % 1 > 0) {
      return heading + "…";
    }
    return heading
        + (search.improves(index)
            ? ", and finds a split that is off by " + miss(round.best()) + "."
            : round.subset().isEmpty() ? ", and is lost to decay." : ", and finds nothing better.");
  }

  @Override
  public String summary() {
    String guesser =
        "The guesser's best is off by %s."
            .formatted(miss(search.guesser().get(search.guesser().size() - 1).subset()));
    return search.last().queries() == 0
        ? guesser
        : guesser
            + " A query's time goes as 1/γ, so the last takes %s times as long as the first; ΣT/γ = %s."
                .formatted(Notation.number(search.slowing(), 2), Notation.number(search.time(), 2));
  }

  @Override
  public Chart roundsChart() {
    return RaceCharts.rounds(this, "better", 0).build();
  }

  /**
   * Each racer's least |S_z| so far. The axis is logarithmic, so an exact split lies on its floor.
   */
  @Override
  public Chart raceChart() {
    List<AdaptiveSearch.Round> done = search.rounds().subList(0, (int) position);
    List<AdaptiveSearch.Guess> guessed =
        search.guesser().stream().filter(guess -> guess.count() <= tries()).toList();
    double exact = search.problem().imbalance(0.5 * search.problem().divisor());
    LongToDoubleFunction height = subset -> Math.max(exact, search.distance(subset));
    double[] ends =
        IntStream.range(0, done.size())
            .mapToDouble(i -> (double) done.get(i).queries() + i + 1)
            .toArray();
    double[] best =
        done.stream().mapToDouble(round -> height.applyAsDouble(round.best())).toArray();
    double[] rival =
        guessed.stream().mapToDouble(guess -> height.applyAsDouble(guess.subset())).toArray();
    double closest = Math.max(exact, search.closest());
    double top =
        search
            .problem()
            .imbalance((double) Math.max(search.problem().total(), search.problem().twiceTarget()));
    double floor =
        Stream.of(best, rival)
                .flatMapToDouble(DoubleStream::of)
                .reduce(isOver() ? closest : top / 32, Math::min)
            / 6;
    // A round's γ holds from the end of the round before. The step marks states within γ/2.
    double[] reach =
        IntStream.range(0, done.size())
            .mapToDouble(
                i ->
                    i + 1 < search.rounds().size()
                        ? search.rounds().get(i + 1).gamma() / 2
                        : best[i] / 2)
            .toArray();
    double[] bottom = DoubleStream.generate(() -> floor).limit(2L * done.size()).toArray();
    ChartBuilder chart =
        Chart.builder(
                RaceCharts.RACE,
                RaceCharts.triesAxis(this),
                Axis.log10("|S_z|").range(floor, 1.5 * top))
            .band("capture range", corners(ends), bottom, doubled(reach), Pen.of(Ink.CAPTURE))
            .line(
                "guesser's best",
                corners(guessed.stream().mapToDouble(guess -> (double) guess.count()).toArray()),
                doubled(rival),
                RaceCharts.GUESSER)
            .line("Grover's best", corners(ends), doubled(best), RaceCharts.SEARCHER);
    RaceCharts.outcomes(
        chart,
        this,
        "better",
        i -> ends[i],
        i -> done.get(i).subset().stream().mapToDouble(height).findFirst().orElse(Double.NaN));
    if (isOver()) {
      chart.horizontalRule(
          closest,
          search.closest() == 0 ? "an exact split (0 is drawn here)" : "the best there is",
          Pen.of(Ink.SOLUTION).dotted());
    }
    return chart.description(Markup.plain(story())).build();
  }

  /** Where each tread of a staircase begins and ends; the last reaches to the present. */
  private double[] corners(double[] starts) {
    return IntStream.range(0, 2 * starts.length)
        .mapToDouble(i -> (i + 1) / 2 < starts.length ? starts[(i + 1) / 2] : tries())
        .toArray();
  }

  private static double[] doubled(double[] heights) {
    return DoubleStream.of(heights).flatMap(height -> DoubleStream.of(height, height)).toArray();
  }

  private String miss(long subset) {
    Problem problem = search.problem();
    BigDecimal typed =
        scenario().scale().typed(problem.difference(Math.abs(problem.excessOf(subset))));
    String off =
        typed.precision() > 6 ? Notation.number(typed.doubleValue()) : typed.toPlainString();
    return typed.signum() == 0
        ? off
        : "%s (|S_z| = %s)".formatted(off, Notation.number(search.distance(subset), 2));
  }
}
