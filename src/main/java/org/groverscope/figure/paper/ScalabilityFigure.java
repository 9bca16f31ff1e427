package org.groverscope.figure.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.groverscope.ensemble.Ensemble;
import org.groverscope.ensemble.Population;
import org.groverscope.ensemble.Protocol;
import org.groverscope.ensemble.Tuning;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Marker;
import org.groverscope.figure.Panel;
import org.groverscope.figure.Panels;
import org.groverscope.figure.chart.Axis;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.ChartBuilder;
import org.groverscope.figure.chart.Pen;
import org.groverscope.support.Job;
import org.groverscope.support.Notation;

/** Figure 7: the recursive algorithm against the standard one, in time and under decay. */
final class ScalabilityFigure implements PaperFigure {
  /** The chance that is left of having found nothing. */
  private static final double FAILURE = 0.01;

  private static final List<Integer> RHO_DECADES = List.of(3, 4, 5);

  private static final List<Pen> PENS =
      List.of(
          Pen.of(Ink.SOLUTION).marker(Marker.DIAMOND),
          Pen.of(Ink.PINNED).marker(Marker.SQUARE),
          Pen.of(Ink.ORACLE).marker(Marker.TRIANGLE));

  @Override
  public int number() {
    return 7;
  }

  @Override
  public String title() {
    return "A scalable speedup";
  }

  @Override
  public String caption() {
    return "(a) The median physical time T_{total}/γ to find a solution with 99% certainty, at a"
        + " fixed J_{max}. The standard algorithm's step must narrow as n grows, so its time goes as"
        + " 2^{1.5n}. The recursive algorithm keeps its step, and goes as 2^{(0.5 + 0.65/m)n}. The"
        + " lines have these slopes and are laid through the points. (b) The median speedup under"
        + " decay, for the standard algorithm (open markers) and the recursive one (filled), with γ"
        + " and the cycles tuned at each point.";
  }

  @Override
  public List<Fact> parameters(Quality quality) {
    List<Fact> facts = new ArrayList<>(SizeScan.parameters(quality));
    facts.add(
        new Fact(
            "(b)",
            "n = k = %s; %s"
                .formatted(
                    Words.list(lossySizes(quality)), Words.instances(lossyInstances(quality)))));
    return facts;
  }

  @Override
  public Optional<String> reduction() {
    return Optional.of(
        "%s; in (b), %s instances, and n = k from %s instead of %s."
            .formatted(
                SizeScan.fewer(),
                Words.instead(ScalabilityFigure::lossyInstances),
                Words.span(lossySizes(Quality.QUICK)),
                Words.span(lossySizes(Quality.FULL))));
  }

  @Override
  public List<FigureLink> links() {
    Population population = Population.of(12, 12, 1);
    return List.of(
        new FigureLink.Explore("Recursive, n = k = 12", SizeScan.RECURSIVE.scenario(population, 1)),
        new FigureLink.Explore(
            "Standard, the same instance", SizeScan.STANDARD.scenario(population, 1)));
  }

  @Override
  public Plate blank() {
    return Plate.blank(Plate.WIDE, 26);
  }

  @Override
  public Figure compute(SharedEnsembles ensembles, Job job) {
    Stages stages = new Stages(job, 1, 4);
    Chart time =
        ensembles
            .sizeScan(stages.next())
            .chart(
                "Physical time",
                "T_{total} / γ",
                point -> point.physicalTime(FAILURE).median(),
                1.5,
                SizeScan.EXPONENT);
    Chart lossy = underDecay(ensembles.quality(), stages.next());
    Panels panels =
        Panels.builder(heading()).row(1, Panel.of(time).titled(), Panel.of(lossy).titled()).build();
    return blank().with(panels).stackedAt(22);
  }

  private static List<Integer> lossySizes(Quality quality) {
    return IntStream.rangeClosed(2, quality.pick(6, 8)).mapToObj(half -> 2 * half).toList();
  }

  private static int lossyInstances(Quality quality) {
    return quality.pick(25, 1000);
  }

  private static Chart underDecay(Quality quality, Job job) {
    List<Ensemble> ensembles =
        lossySizes(quality).stream()
            .map(n -> Ensemble.draw(Population.of(n, n, lossyInstances(quality)), job.quiet()))
            .toList();
    double[] sizes = Samples.of(lossySizes(quality), n -> n);
    ChartBuilder chart =
        Chart.builder("Speedup under decay", Axis.integer("n = k"), Axis.log10("median Q"))
            .legendHeading("ρ =");
    Stages stages = new Stages(job, 1, 1, 1);
    int last = sizes.length - 1;
    List<String> ends = new ArrayList<>();
    for (int i = 0; i < RHO_DECADES.size(); i++) {
      double rho = Math.pow(10, RHO_DECADES.get(i));
      String name = "10^" + RHO_DECADES.get(i);
      Pen pen = PENS.get(i).weight(0.9);
      double[] standard = speedups(ensembles, SizeScan.STANDARD.withRho(rho), job.quiet());
      double[] recursive = speedups(ensembles, SizeScan.RECURSIVE.withRho(rho), stages.next());
      chart
          .line(name + ", standard", sizes, standard, pen.open().dotted().unlisted())
          .line(name, sizes, recursive, pen);
      ends.add(
          "%s against %s at ρ = %s"
              .formatted(
                  Notation.number(recursive[last]),
                  Notation.number(standard[last]),
                  Notation.number(rho)));
    }
    double[] none = {};
    Pen key = Pen.of(Ink.MUTED);
    return chart
        .markers("standard", none, none, key.open())
        .markers("recursive", none, none, key)
        .description(
            "At n = %s the recursive and standard speedups are %s."
                .formatted(Notation.number(sizes[last]), String.join(", ", ends)))
        .build();
  }

  private static double[] speedups(List<Ensemble> ensembles, Protocol protocol, Job job) {
    Stages stages = Stages.doubling(job, ensembles.size());
    double[] speedups = new double[ensembles.size()];
    for (int i = 0; i < speedups.length; i++) {
      speedups[i] = Tuning.bestGamma(ensembles.get(i), protocol, stages.next()).speedup().median();
    }
    return speedups;
  }
}
