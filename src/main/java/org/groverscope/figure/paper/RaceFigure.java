package org.groverscope.figure.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Panel;
import org.groverscope.figure.Panels;
import org.groverscope.figure.chart.Axis;
import org.groverscope.figure.chart.Chart;
import org.groverscope.quantum.Schedule;
import org.groverscope.scenario.Algorithm;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Recursion;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.scenario.StepWidth;
import org.groverscope.support.Job;
import org.groverscope.support.Notation;

/** Figure 11: both algorithms on one instance, and their speedups in queries and in time. */
final class RaceFigure implements PaperFigure {
  private static final int SIZE = 12;
  private static final Recursion RECURSION = new Recursion(4, Optional.empty(), List.of(2, 3, 2));

  /** The first seed whose instance has just one pair of solutions. */
  private static final long SEED = 1;

  private static final Scenario STANDARD =
      Scenario.of(new Instance.Drawn(SIZE, SIZE))
          .with(s -> s.seed(SEED).gamma(StepWidth.Named.LSB).recursion(RECURSION));

  private static final Scenario RECURSIVE = STANDARD.with(s -> s.algorithm(Algorithm.RECURSIVE));

  @Override
  public int number() {
    return 11;
  }

  @Override
  public String title() {
    return "Queries and physical time";
  }

  @Override
  public String caption() {
    return "(a) Success against oracle queries for one instance with a single pair of solutions."
        + " The recursive algorithm, marked after each cycle, needs more queries, but each is 2^7"
        + " times shorter. (b) The median speedup in queries, with lines of the expected slopes,"
        + " 2^{0.5n} and 2^{(0.5 − 0.65/m)n}, laid through the points. (c) The speedup Qγ in"
        + " physical time at a fixed J_{max}. It falls as 2^{−0.5n} for the standard algorithm,"
        + " and grows only for the recursive one.";
  }

  @Override
  public List<Fact> parameters(Quality quality) {
    List<Fact> facts = new ArrayList<>();
    facts.add(
        new Fact(
            "(a)",
            "n = k = %s; γ = 2^{−k}, or m = %s with cycles %s"
                .formatted(SIZE, RECURSION.bitsPerLayer(), Words.list(RECURSION.cycles()))));
    facts.addAll(SizeScan.parameters(quality));
    return facts;
  }

  @Override
  public Optional<String> reduction() {
    return Optional.of(SizeScan.fewer() + ".");
  }

  @Override
  public List<FigureLink> links() {
    return List.of(
        new FigureLink.Explore("The recursive run of (a)", RECURSIVE),
        new FigureLink.Explore("The standard run of (a)", STANDARD));
  }

  @Override
  public Plate blank() {
    return Plate.blank(70, 24);
  }

  @Override
  public Figure compute(SharedEnsembles ensembles, Job job) {
    SizeScan scan = ensembles.sizeScan(job);
    double slope = 1 - SizeScan.EXPONENT;
    Chart queries =
        scan.chart("Speedup in queries", "median Q", point -> point.speedup().median(), 0.5, slope);
    Chart time =
        scan.chart(
            "Speedup in time",
            "median Qγ",
            point -> point.speedup().median() * point.gamma(),
            -0.5,
            slope);
    Panels panels =
        Panels.builder(heading())
            .row(
                1,
                Panel.of(race(job.quiet())).titled(),
                Panel.of(queries).titled(),
                Panel.of(time).titled())
            .build();
    return blank().with(panels).stackedAt(21);
  }

  private static Chart race(Job job) {
    Simulator simulator = new Simulator();
    Run recursive = simulator.run(RECURSIVE, job);
    Schedule schedule = recursive.schedule();
    double[] queries =
        Samples.map(Samples.whole(0, schedule.cycles()), t -> schedule.queries((int) t));
    int total = (int) schedule.queries(schedule.cycles());
    Run standard = simulator.run(STANDARD.with(s -> s.steps(OptionalInt.of(total))), job);
    return Chart.builder("One instance", Axis.integer("queries T"), Axis.linear("P").range(0, 1.03))
        .markers(
            "Standard",
            Samples.whole(0, total),
            standard.trajectory().successCurve(),
            SizeScan.STANDARD_PEN.weight(0.55))
        .line(
            "Recursive",
            queries,
            recursive.trajectory().successCurve(),
            SizeScan.RECURSIVE_PEN.weight(0.85))
        .description(
            "The standard search peaks at %s after %s queries; the recursive one reaches %s after %s."
                .formatted(
                    Notation.probability(standard.peakSuccess()),
                    standard.trajectory().peak(),
                    Notation.probability(recursive.trajectory().success(schedule.cycles())),
                    total))
        .build();
  }
}
