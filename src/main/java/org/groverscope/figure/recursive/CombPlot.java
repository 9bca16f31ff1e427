package org.groverscope.figure.recursive;

import static org.groverscope.support.Notation.probability;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Ink;
import org.groverscope.figure.chart.Axis;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.ChartBuilder;
import org.groverscope.figure.chart.Pen;
import org.groverscope.quantum.Oracle;
import org.groverscope.scenario.recursive.Comb;
import org.groverscope.scenario.recursive.Layers.Stage;
import org.groverscope.scenario.recursive.Lines;
import org.groverscope.scenario.recursive.Lines.Line;
import org.groverscope.support.Markup;
import org.groverscope.support.Notation;

/** The present layer's oracle over a few of its teeth, with the distribution that it acts on. */
public final class CombPlot {
  private static final int SAMPLES_A_TOOTH = 81;

  private CombPlot() {}

  public static Figure of(Stage stage) {
    Comb comb = stage.now().comb();
    int bitDepth = stage.run().problem().orElseThrow().bitDepth();
    // Modular layers count in whole numbers, in which the teeth are multiples of a power of two.
    double scale = comb.isModular() ? Math.scalb(1.0, bitDepth) : 1;
    Lines now = stage.now().near();
    Lines before = stage.entering().near();
    double tallest =
        Math.max(now.tallest(), Math.max(before.tallest(), stage.leaving().near().tallest()));
    ChartBuilder chart =
        Chart.builder(
            title(comb),
            imbalanceAxis(comb, scale, bitDepth),
            Axis.linear("Probability").range(0, 1.12 * tallest));
    double half = comb.step().map(step -> Math.min(step.gamma(), 1) / 2).orElse(0.0) * comb.unit();
    for (double tooth : comb.teeth()) {
      chart.verticalSpan(scale * (tooth - half), scale * (tooth + half), "", Pen.of(Ink.CAPTURE));
    }
    List<Line> entering =
        Stream.concat(before.others().stream(), before.solutions().stream()).toList();
    bars(chart, "before this layer", entering, scale, Pen.of(Ink.REFERENCE).opacity(0.5).weight(5));
    bars(chart, "now", now.others(), scale, Pen.of(Ink.STATE).weight(2.2));
    chart.stems(
        "solutions",
        places(now.solutions(), scale),
        heights(now.solutions()),
        Pen.of(Ink.SOLUTION).weight(1.2));
    comb.step().ifPresent(step -> addPhase(chart, stage, step, scale));
    return chart
        .description(
            "%s. The probability %s is %s, from %s before this layer."
                .formatted(
                    Markup.plain(title(comb)),
                    comb.isModular() ? "on the teeth" : "of a solution",
                    probability(stage.now().kept()),
                    probability(stage.entering().kept())))
        .aspect(2)
        .build();
  }

  private static String title(Comb comb) {
    return comb.isModular()
        ? "Layer %s: the comb keeps multiples of 2^{%s}".formatted(comb.layer(), comb.bits())
        : "Layer %s: a single tooth keeps S_z = 0".formatted(comb.layer());
  }

  private static Axis imbalanceAxis(Comb comb, double scale, int bitDepth) {
    Axis axis =
        Axis.linear(comb.isModular() ? "Imbalance 2^{%s}S_z".formatted(bitDepth) : "Imbalance S_z")
            .range(scale * comb.window().min(), scale * comb.window().max());
    return comb.isModular()
        ? axis.ticks(
            Arrays.stream(comb.teeth())
                .mapToObj(tooth -> new Axis.Tick(scale * tooth, Notation.number(scale * tooth)))
                .toList())
        : axis;
  }

  /** Each tooth is a step from 0 to 2π, sampled evenly in phase so that a narrow one is whole. */
  private static void addPhase(
      ChartBuilder chart, Stage stage, Oracle.Generalized step, double scale) {
    Comb comb = stage.now().comb();
    boolean adjoint = stage.run().schedule().isAdjoint(stage.cycle());
    double reach = comb.isModular() ? 0.5 : Math.max(-comb.window().min(), comb.window().max());
    double widest = Math.atan(2 * reach / step.gamma());
    double[] teeth = comb.teeth();
    double[] x = new double[teeth.length * (SAMPLES_A_TOOTH + 1)];
    double[] phase = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      int sample = i % (SAMPLES_A_TOOTH + 1);
      double angle =
          widest * (2.0 * Math.min(sample, SAMPLES_A_TOOTH - 1) / (SAMPLES_A_TOOTH - 1) - 1);
      double seen = step.gamma() / 2 * Math.tan(angle);
      x[i] = scale * (teeth[i / (SAMPLES_A_TOOTH + 1)] + seen * comb.unit());
      phase[i] = adjoint ? 2 * Math.PI - step.phase(seen) : step.phase(seen);
      // The line breaks between teeth, and where a collapsed step passes through zero.
      if (sample == SAMPLES_A_TOOTH
          || (sample > 0 && Math.abs(phase[i] - phase[i - 1]) > Math.PI)) {
        phase[i] = Double.NaN;
      }
    }
    chart
        .rightAxis(Axis.phase("Phase Φ_{%s}".formatted(comb.layer())).range(0, 2 * Math.PI))
        .line(
            adjoint ? "phase of U^†" : "phase of U",
            x,
            phase,
            Pen.of(adjoint ? Ink.ECHO : Ink.ORACLE).weight(0.6).opacity(0.8));
  }

  private static void bars(
      ChartBuilder chart, String name, List<Line> lines, double scale, Pen pen) {
    double[] x = places(lines, scale);
    chart.bars(name, x, x, heights(lines), pen);
  }

  private static double[] places(List<Line> lines, double scale) {
    return lines.stream().mapToDouble(line -> scale * line.imbalance()).toArray();
  }

  private static double[] heights(List<Line> lines) {
    return lines.stream().mapToDouble(Line::probability).toArray();
  }
}
