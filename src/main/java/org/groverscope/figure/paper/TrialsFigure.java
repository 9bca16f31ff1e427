package org.groverscope.figure.paper;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.groverscope.ensemble.Performance;
import org.groverscope.ensemble.map.MapPlan;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Panel;
import org.groverscope.figure.Panels;
import org.groverscope.figure.chart.Axis;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.Pen;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Scenario;
import org.groverscope.support.Job;
import org.groverscope.support.Notation;

/** Figure 9: Grover's queries against the guesses of a memoryless search. */
final class TrialsFigure implements PaperFigure {
  /** The chance that is left of having found nothing. */
  private static final double FAILURE = 0.01;

  @Override
  public int number() {
    return 9;
  }

  @Override
  public String title() {
    return "Queries against guesses";
  }

  @Override
  public String caption() {
    return "The median number of oracle queries that find a solution with 99% certainty, against"
        + " the median number of random guesses that do the same. Each point is one (n, k). The"
        + " points leave the line of equal cost and follow a square root, which is laid through"
        + " them. Random guessing is the search that is most like Grover's; the best classical"
        + " solvers are much faster than it.";
  }

  @Override
  public List<Fact> parameters(Quality quality) {
    return List.of(
        new Fact("Sizes", Grid.RANGE.value()),
        new Fact("Step width", "γ = γ_c, with echo"),
        Words.ensemble(quality.instances()));
  }

  @Override
  public Optional<String> reduction() {
    return Optional.of(Words.fewer(Quality::instances) + ".");
  }

  @Override
  public List<FigureLink> links() {
    return List.of(
        new FigureLink.Explore("One instance, n = k = 16", Scenario.of(new Instance.Drawn(16, 16))),
        new FigureLink.Regimes("The classical rivals", MapPlan.DEFAULT));
  }

  @Override
  public Plate blank() {
    return Plate.blank(36, 25);
  }

  @Override
  public Figure compute(SharedEnsembles ensembles, Job job) {
    List<Performance> cells =
        ensembles.criticalGrid(job).cells().stream().map(Grid.Cell::result).toList();
    double[] guesses = Samples.of(cells, cell -> cell.totalGuesses(FAILURE).median());
    double[] queries = Samples.of(cells, cell -> cell.totalQueries(FAILURE).median());
    double[] ends = {StatUtils.min(guesses) / 2, StatUtils.max(guesses) * 2};
    Chart chart =
        Chart.builder(
                title(),
                Axis.log10("random guesses").range(ends[0], ends[1]),
                Axis.log10("Grover queries T_{total}").to(10 * StatUtils.max(queries)))
            .markers("one (n, k)", guesses, queries, Pen.of(Ink.STATE).weight(0.8).opacity(0.6))
            .line("linear", ends, ends, Pen.of(Ink.TEXT).weight(0.7).dashed())
            .line(
                "square root",
                ends,
                Samples.map(ends, Samples.through(guesses, queries, Math::sqrt)),
                Pen.of(Ink.ORACLE).weight(0.8))
            .description(
                "The queries grow as the root of the guesses: at most %s, against at most %s."
                    .formatted(
                        Notation.number(StatUtils.max(queries)),
                        Notation.number(StatUtils.max(guesses))))
            .build();
    return blank().with(Panels.builder(heading()).row(1, Panel.of(chart).unlettered()).build());
  }
}
