package org.groverscope.figure.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.groverscope.ensemble.Ensemble;
import org.groverscope.ensemble.Performance;
import org.groverscope.ensemble.Population;
import org.groverscope.ensemble.Protocol;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Marker;
import org.groverscope.figure.Text.Anchor;
import org.groverscope.figure.chart.Axis;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.ChartBuilder;
import org.groverscope.figure.chart.Pen;
import org.groverscope.figure.paper.PaperFigure.Fact;
import org.groverscope.scenario.StepWidth;
import org.groverscope.support.Job;
import org.groverscope.support.Markup;
import org.groverscope.support.Notation;
import org.groverscope.theory.RecursiveScaling;

/** The standard algorithm at γ_c and the recursive one, on the same instances along n = k. */
record SizeScan(List<Performance> standard, List<Performance> recursive) {
  static final int BITS_PER_LAYER = 6;
  static final Protocol STANDARD = Protocol.standard(StepWidth.Named.CRITICAL);
  static final Protocol RECURSIVE = Protocol.recursive(BITS_PER_LAYER);
  static final Pen STANDARD_PEN = Pen.of(Ink.STATE).marker(Marker.CIRCLE);
  static final Pen RECURSIVE_PEN = Pen.of(Ink.ORACLE).marker(Marker.SQUARE);

  /** α, with the recursive algorithm's queries growing as 2^(αn). */
  static final double EXPONENT = RecursiveScaling.exponent(BITS_PER_LAYER);

  /** A line 2^(slope·n), with its label on the side that faces away from the other line. */
  private record Law(double slope, boolean labelAbove) {
    Anchor anchor() {
      if (labelAbove) {
        return slope > 0 ? Anchor.BOTTOM_RIGHT : Anchor.BOTTOM_LEFT;
      }
      return slope > 0 ? Anchor.TOP_LEFT : Anchor.TOP_RIGHT;
    }
  }

  static SizeScan of(Quality quality, Job job) {
    List<Integer> sizes = sizes(quality);
    Stages stages = Stages.doubling(job, sizes.size());
    List<Performance> standard = new ArrayList<>();
    List<Performance> recursive = new ArrayList<>();
    for (int size : sizes) {
      Ensemble ensemble =
          Ensemble.draw(Population.of(size, size, quality.instances()), job.quiet());
      standard.add(ensemble.evaluate(STANDARD, job.quiet()));
      recursive.add(ensemble.evaluate(RECURSIVE, stages.next()));
    }
    return new SizeScan(standard, recursive);
  }

  static List<Integer> sizes(Quality quality) {
    return IntStream.rangeClosed(BITS_PER_LAYER, quality.pick(14, 18)).boxed().toList();
  }

  static String fewer() {
    return "%s, and n = k from %s instead of %s"
        .formatted(
            Words.fewer(Quality::instances),
            Words.span(sizes(Quality.QUICK)),
            Words.span(sizes(Quality.FULL)));
  }

  static List<Fact> parameters(Quality quality) {
    return List.of(
        new Fact("Sizes", "n = k from " + Words.span(sizes(quality))),
        new Fact("Standard", "γ = γ_c"),
        new Fact("Recursive", "m = " + BITS_PER_LAYER + ", γ = 2^{−m−1}, the best cycles"),
        Words.ensemble(quality.instances()));
  }

  /** One measure of both algorithms, each with a line 2^(slope·n) laid through its points. */
  Chart chart(
      String title,
      String label,
      ToDoubleFunction<Performance> measure,
      double standardSlope,
      double recursiveSlope) {
    ChartBuilder chart = Chart.builder(title, Axis.integer("n = k"), Axis.log10(label));
    int middle = standard.size() / 2;
    boolean higher =
        measure.applyAsDouble(standard.get(middle)) > measure.applyAsDouble(recursive.get(middle));
    String first =
        plot(chart, "Standard", standard, measure, new Law(standardSlope, higher), STANDARD_PEN);
    String second =
        plot(
            chart,
            "Recursive",
            recursive,
            measure,
            new Law(recursiveSlope, !higher),
            RECURSIVE_PEN);
    return chart.description(Markup.plain(title + ". " + first + " " + second)).build();
  }

  /** Draws one algorithm, and returns it in words. */
  private static String plot(
      ChartBuilder chart,
      String name,
      List<Performance> points,
      ToDoubleFunction<Performance> measure,
      Law expected,
      Pen pen) {
    double[] sizes = Samples.of(points, point -> point.population().size());
    double[] values = Samples.of(points, measure);
    DoubleUnaryOperator law =
        Samples.through(sizes, values, n -> Math.pow(2, expected.slope() * n));
    chart
        .markers(name, sizes, values, pen)
        .line(
            name + ", expected slope",
            sizes,
            Samples.map(sizes, law),
            pen.unmarked().weight(0.7).unlisted());
    int last = sizes.length - 1;
    double place = (sizes[0] + 2 * sizes[last]) / 3;
    chart.note(
        place,
        law.applyAsDouble(place),
        "∝ 2^{" + Notation.number(expected.slope(), 2) + "n}",
        expected.anchor(),
        pen);
    return "%s: from %s at n = %s to %s at n = %s."
        .formatted(
            name,
            Notation.number(values[0]),
            Notation.number(sizes[0]),
            Notation.number(values[last]),
            Notation.number(sizes[last]));
  }
}
