package org.groverscope.figure.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Marker;
import org.groverscope.figure.chart.Axis;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.ChartBuilder;
import org.groverscope.figure.chart.Pen;
import org.groverscope.quantum.Frame;
import org.groverscope.quantum.Histogram;
import org.groverscope.quantum.Observation;
import org.groverscope.quantum.Trajectory;
import org.groverscope.quantum.Zoom;
import org.groverscope.scenario.Moment;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;
import org.groverscope.support.Notation;
import org.groverscope.support.Parameter;

/** P(S_z) over the start distribution, with the solutions apart and any measurements beside it. */
final class HistogramChart {
  private HistogramChart() {}

  static Chart of(Moment moment, ViewContext context) {
    return moment.frame().histogram(context.zoom()).isEmpty()
        ? twoPhase(moment)
        : of(moment, context, Optional.empty());
  }

  /** In the zoom's own bins, or in finer ones over a stretch of its axis. */
  private static Chart of(Moment moment, ViewContext context, Optional<Parameter.Range> stretch) {
    Histogram whole = moment.before().histogram(context.zoom()).orElseThrow();
    Histogram from = binned(moment.before(), context.zoom(), stretch);
    Histogram to = moment.fraction() == 0 ? from : binned(moment.after(), context.zoom(), stretch);
    Heights heights = Heights.of(from, context.zoom());
    double[] left = column(from.others(), Histogram.Bar::left);
    double[] right = column(from.others(), Histogram.Bar::right);
    double[] start = heights.of(from, column(from.others(), Histogram.Bar::start));
    double[] places = column(from.solutions(), Histogram.Bar::left);
    ChartBuilder chart =
        ImbalanceAxis.chart(
                RunView.HISTOGRAM,
                moment.run(),
                whole,
                context.zoom(),
                probabilityAxis(heights.label(), start))
            .detailedBy(closer -> of(moment, context, Optional.of(closer)));
    ImbalanceAxis.shadeCapture(chart.legendOrder(context.legendOrder(moment.run())), moment);
    chart
        .bars("Start", left, right, start, Pen.of(Ink.REFERENCE).opacity(0.35))
        .bars(
            context.pins(moment.run()).isEmpty() ? "Now" : context.nameOf(moment.run()),
            left,
            right,
            heights.of(from, between(from.others(), to.others(), moment)),
            Pen.of(Ink.STATE).opacity(0.85));
    if (places.length > 0) {
      chart.stems(
          "Solutions", places, solutions(from, to, moment), Pen.of(Ink.SOLUTION).weight(1.25));
    }
    for (Pin pin : context.pins(moment.run())) {
      addPin(chart, pin, moment, context.zoom(), stretch, heights);
    }
    if (!context.shots().isEmpty()) {
      stretch
          .flatMap(
              part -> moment.frame().tally(context.zoom(), part, context.shots(), Job.UNWATCHED))
          .or(() -> moment.frame().tally(context.zoom(), context.shots()))
          .ifPresent(tally -> addShots(chart, tally, heights));
    }
    Observation seen = DrawnState.of(moment);
    return chart
        .description(
            "The distribution of Sz. Solutions hold %s of the probability and other states %s; at the start solutions held %s."
                .formatted(
                    Notation.probability(seen.success()),
                    Notation.probability(Math.max(0, seen.norm() - seen.success())),
                    Notation.probability(moment.run().solutionShare())))
        .build();
  }

  /**
   * The heights of bars. On the log axis bins widen away from zero, and their plain probabilities
   * would turn the bell into two humps: there each is given for a bin of one width.
   */
  private record Heights(double width, boolean uneven) {
    static Heights of(Histogram bins, Zoom zoom) {
      DoubleSummaryStatistics widths =
          bins.others().stream().mapToDouble(Heights::width).summaryStatistics();
      if (zoom != Zoom.SYMLOG || widths.getCount() == 0) {
        return new Heights(widths.getCount() == 0 ? bins.linearWithin() : widths.getMax(), false);
      }
      // The bar beside zero is a level short of its bin.
      double octaves =
          Math.ceil(Math.log(widths.getMin() / bins.linearWithin()) / Math.log(2) - 1e-6);
      return new Heights(Math.scalb(bins.linearWithin(), (int) octaves), true);
    }

    String label() {
      return uneven ? "P(S_z) per " + Notation.binary(width) : "P(S_z)";
    }

    /** Also for a pinned run, whose even bins may have another width. */
    double[] of(Histogram bins, double[] probabilities) {
      double widest = bins.others().stream().mapToDouble(Heights::width).max().orElse(width);
      return IntStream.range(0, probabilities.length)
          .mapToDouble(
              i -> probabilities[i] * (width / (uneven ? width(bins.others().get(i)) : widest)))
          .toArray();
    }

    private static double width(Histogram.Bar bar) {
      return bar.right() - bar.left();
    }
  }

  /** A run that is too long to replay more finely keeps its usual bins. */
  private static Histogram binned(Frame frame, Zoom zoom, Optional<Parameter.Range> stretch) {
    Histogram usual = frame.histogram(zoom).orElseThrow();
    try {
      return stretch.flatMap(part -> frame.histogram(zoom, part, Job.UNWATCHED)).orElse(usual);
    } catch (InvalidInputException tooLong) {
      return usual;
    }
  }

  /** A pinned run at the same step, or at its last: a mark at the top of each bar and solution. */
  private static void addPin(
      ChartBuilder chart,
      Pin pin,
      Moment moment,
      Zoom zoom,
      Optional<Parameter.Range> stretch,
      Heights heights) {
    if (pin.run().spectrum().isEmpty()) {
      return;
    }
    Histogram axis = moment.frame().histogram(zoom).orElseThrow();
    Moment same = Moment.of(pin.run(), Optional.empty(), moment.position(), Job.UNWATCHED);
    // Its own capture range may be another, so there it is binned over this one.
    Optional<Parameter.Range> over =
        stretch.or(
            () ->
                Optional.of(new Parameter.Range(axis.low(), axis.high()))
                    .filter(range -> zoom == Zoom.CAPTURE));
    Histogram from = binned(same.before(), zoom, over);
    Histogram to = same.fraction() == 0 ? from : binned(same.after(), zoom, over);
    double[] tops = heights.of(from, between(from.others(), to.others(), same));
    chart
        .markers(
            pin.label(),
            column(from.others(), bar -> (bar.left() + bar.right()) / 2),
            Arrays.stream(tops).map(top -> top > 0 ? top : Double.NaN).toArray(),
            pin.pen().weight(0.55))
        .markers(
            pin.label() + ", solutions",
            column(from.solutions(), Histogram.Bar::left),
            solutions(from, to, same),
            pin.pen().weight(1.1).unlisted());
  }

  /** Linear up to the start's bars and logarithmic above, so that the peak never dwarfs them. */
  private static Axis probabilityAxis(String label, double[] start) {
    double tallest = Arrays.stream(start).max().orElse(1);
    if (tallest > 0.2) {
      return Axis.linear(label).range(0, 1.05);
    }
    int decade = (int) Math.floor(Math.log10(tallest));
    List<Axis.Tick> ticks = new ArrayList<>(List.of(new Axis.Tick(0, "0")));
    for (int power = 0; power >= decade; power -= 1 + -decade / 5) {
      ticks.add(
          new Axis.Tick(
              Math.pow(10, power),
              power < -2 ? Notation.power(10, power) : Notation.number(Math.pow(10, power))));
    }
    return Axis.symmetricLog(label, Math.pow(10, decade)).range(0, 1.3).ticks(ticks);
  }

  private static void addShots(ChartBuilder chart, Histogram tally, Heights heights) {
    Pen pen = Pen.of(Ink.TEXT).open();
    chart.bars(
        "Measured",
        column(tally.others(), Histogram.Bar::left),
        column(tally.others(), Histogram.Bar::right),
        heights.of(tally, column(tally.others(), Histogram.Bar::probability)),
        pen);
    chart.markers(
        "Measured solutions",
        column(tally.solutions(), Histogram.Bar::left),
        column(tally.solutions(), Histogram.Bar::probability),
        pen.marker(Marker.DIAMOND).weight(0.8).unlisted());
  }

  private static Chart twoPhase(Moment moment) {
    double share = moment.run().solutionShare();
    double success = DrawnState.of(moment).success();
    return ImbalanceAxis.twoPhaseChart(RunView.HISTOGRAM, Axis.linear("Probability").range(0, 1.05))
        .bars(
            "Start",
            new double[] {-0.36, 0.64},
            new double[] {0.36, 1.36},
            new double[] {share, 1 - share},
            Pen.of(Ink.REFERENCE).opacity(0.35))
        .bars(
            "Now",
            new double[] {0.76},
            new double[] {1.24},
            new double[] {1 - success},
            Pen.of(Ink.STATE).opacity(0.85))
        .bars(
            "Solutions",
            new double[] {-0.24},
            new double[] {0.24},
            new double[] {success},
            Pen.of(Ink.SOLUTION))
        .description(
            "The marked states hold %s of the probability."
                .formatted(Notation.probability(success)))
        .build();
  }

  /** The solutions' stems, which add up to the drawn P even in the middle of a diffusion. */
  private static double[] solutions(Histogram from, Histogram to, Moment moment) {
    Trajectory all = moment.run().trajectory();
    double share = DrawnState.share(moment.position());
    double even =
        (1 - share) * all.at(moment.before().position()).success()
            + share * all.at(moment.after().position()).success();
    double scale = even > 0 ? DrawnState.of(moment).success() / even : 1;
    return Arrays.stream(between(from.solutions(), to.solutions(), moment))
        .map(height -> scale * height)
        .toArray();
  }

  private static double[] between(List<Histogram.Bar> from, List<Histogram.Bar> to, Moment moment) {
    double share = DrawnState.share(moment.position());
    return IntStream.range(0, from.size())
        .mapToDouble(i -> (1 - share) * from.get(i).probability() + share * to.get(i).probability())
        .toArray();
  }

  private static double[] column(List<Histogram.Bar> bars, ToDoubleFunction<Histogram.Bar> part) {
    return bars.stream().mapToDouble(part).toArray();
  }
}
