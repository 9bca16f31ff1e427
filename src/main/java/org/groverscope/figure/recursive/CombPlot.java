package org.groverscope.figure.recursive;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Marker;
import org.groverscope.figure.Panel;
import org.groverscope.figure.Panels;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;
import org.groverscope.figure.Text;
import org.groverscope.figure.Text.Anchor;
import org.groverscope.figure.chart.Axis;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.ChartBuilder;
import org.groverscope.figure.chart.Pen;
import org.groverscope.quantum.Oracle;
import org.groverscope.scenario.recursive.Comb;
import org.groverscope.scenario.recursive.Layers;
import org.groverscope.scenario.recursive.Layers.Stage;
import org.groverscope.scenario.recursive.Lines;
import org.groverscope.scenario.recursive.Lines.Line;
import org.groverscope.support.Markup;
import org.groverscope.support.Notation;

/**
 * Each layer's oracle over a few of its teeth, with the distribution that it acts on. The layers
 * stand side by side, and follow the present one where there are too many to show.
 */
public final class CombPlot implements Figure {
  private static final int MOST_LAYERS = 3;
  private static final int MOST_WRITTEN_BITS = 8;
  private static final int SAMPLES_A_TOOTH = 81;
  private static final double KEY_HEIGHT = 1.5;
  private static final Pen BEFORE = Pen.of(Ink.REFERENCE).opacity(0.55).weight(6);
  private static final Pen NOW = Pen.of(Ink.STATE).weight(2.6);

  private final Stage stage;
  private final Panels panels;

  public CombPlot(Stage stage) {
    this.stage = stage;
    panels = panels(false);
  }

  private Panels panels(boolean everyAxisNamed) {
    int shown = Math.min(MOST_LAYERS, stage.layers().size());
    int first = Math.max(0, Math.min(stage.layers().size() - shown, stage.layer() - 2));
    List<Panel> row = new ArrayList<>();
    for (int i = 0; i < shown; i++) {
      Chart chart =
          chart(
              stage.layers().get(first + i),
              everyAxisNamed || i == 0,
              everyAxisNamed || i == shown - 1);
      // The outer panels carry the axes' names.
      double width = 1 + (i == 0 ? 0.05 : 0) + (i == shown - 1 ? 0.15 : 0);
      row.add(Panel.of(chart).unlettered().titled().width(width));
    }
    return Panels.builder(title()).row(1, row).build();
  }

  @Override
  public String title() {
    return "The comb of each layer";
  }

  @Override
  public String description() {
    return panels.description();
  }

  @Override
  public void draw(Graphics2D g, Rectangle2D area, Style style) {
    double key = style.em(KEY_HEIGHT);
    panels.draw(
        g,
        new Rectangle2D.Double(area.getX(), area.getY(), area.getWidth(), area.getHeight() - key),
        style);
    drawKey(g, area, style);
  }

  @Override
  public Table data() {
    return panels(true).data();
  }

  @Override
  public double aspect() {
    return 0.6 + Math.min(MOST_LAYERS, stage.layers().size());
  }

  /** One key serves all the panels. */
  private void drawKey(Graphics2D g, Rectangle2D area, Style given) {
    Map<String, Pen> entries = new LinkedHashMap<>();
    entries.put("before the layer", BEFORE);
    entries.put("after it, or now", NOW);
    entries.put("solutions", Pen.of(Ink.SOLUTION));
    if (stage.run().step().isPresent()) {
      entries.put("phase of U", Pen.of(Ink.ORACLE));
      entries.put("of U^†", Pen.of(Ink.ECHO));
    }
    entries.put("teeth", Pen.of(Ink.CAPTURE).opacity(0.35));
    double ems = entries.keySet().stream().mapToDouble(name -> Text.width(name, 0.9) + 2.2).sum();
    double em = Math.min(given.fontSize(), area.getWidth() / ems);
    double x = area.getCenterX() - ems * em / 2;
    double y = area.getMaxY() - given.em(KEY_HEIGHT / 2);
    for (Map.Entry<String, Pen> entry : entries.entrySet()) {
      g.setColor(entry.getValue().color(given));
      g.fill(Marker.SQUARE.at(x + 0.9 * em, y, 0.36 * em));
      Text.draw(g, entry.getKey(), x + 1.6 * em, y, Anchor.LEFT, 0.9 * em, given.color(Ink.TEXT));
      x += (Text.width(entry.getKey(), 0.9) + 2.2) * em;
    }
  }

  private Chart chart(Layers.Layer layer, boolean leftmost, boolean rightmost) {
    Comb comb = layer.comb();
    int bitDepth = stage.run().problem().orElseThrow().bitDepth();
    // In whole numbers, the teeth are the multiples of a power of two.
    double scale = Math.scalb(1.0, bitDepth);
    Lines before = layer.entering().near();
    double tallest =
        Stream.concat(Stream.of(layer.entering(), layer.leaving()), layer.now().stream())
            .mapToDouble(profile -> profile.near().tallest())
            .max()
            .orElseThrow();
    ChartBuilder chart =
        Chart.builder(
            heading(layer),
            imbalanceAxis(comb, scale, bitDepth),
            Axis.linear(leftmost ? "Probability" : "").range(0, 1.12 * tallest));
    double half = comb.step().map(step -> step.gamma() / 2).orElse(0.0) * comb.unit();
    half = Math.min(half, comb.spacing() / 2);
    for (double tooth : comb.teeth()) {
      chart.verticalSpan(scale * (tooth - half), scale * (tooth + half), "", Pen.of(Ink.CAPTURE));
    }
    if (layer.now().isPresent()) {
      Lines now = layer.now().get().near();
      bars(chart, "before", before.others(), scale, BEFORE);
      bars(chart, "solutions before", before.solutions(), scale, BEFORE);
      bars(chart, "now", now.others(), scale, NOW);
      chart.stems(
          "solutions now",
          places(now.solutions(), scale),
          heights(now.solutions()),
          Pen.of(Ink.SOLUTION).weight(1.2));
    }
    comb.step().ifPresent(step -> addPhase(chart, comb, step, scale, rightmost));
    return chart.withoutLegend().description(Markup.plain(heading(layer)) + ".").build();
  }

  /** What the layer keeps, and how the probability of that has grown. */
  private static String heading(Layers.Layer layer) {
    Comb comb = layer.comb();
    String kept = comb.isModular() ? "multiples of 2^{" + comb.bits() + "}" : "solutions";
    return "Layer %s: %s".formatted(comb.layer(), kept)
        + layer
            .now()
            .map(now -> ", " + percent(layer.entering().kept()) + " → " + percent(now.kept()))
            .orElse("");
  }

  private static String percent(double share) {
    return Notation.number(100 * share, 2) + "%";
  }

  private static Axis imbalanceAxis(Comb comb, double scale, int bitDepth) {
    Axis axis =
        Axis.integer("Imbalance 2^{%s}S_z".formatted(bitDepth))
            .range(scale * comb.window().min(), scale * comb.window().max());
    return comb.isModular()
        ? axis.ticks(
            Arrays.stream(comb.teeth())
                .mapToObj(tooth -> new Axis.Tick(scale * tooth, toothName(scale * tooth, comb)))
                .toList())
        : axis;
  }

  /** The teeth in view stand at zero and at powers of two, which are soon too long to write out. */
  private static String toothName(double place, Comb comb) {
    return place == 0 || comb.bits() <= MOST_WRITTEN_BITS
        ? Notation.number(place)
        : (place < 0 ? "−" : "") + Notation.power(2, Math.getExponent(place));
  }

  /** Each tooth is a step from 0 to 2π, sampled evenly in phase so that a narrow one is whole. */
  private void addPhase(
      ChartBuilder chart, Comb comb, Oracle.Generalized step, double scale, boolean labelled) {
    boolean adjoint =
        comb.layer() == stage.layer() && stage.run().schedule().isAdjoint(stage.cycle());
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
    Axis axis = labelled ? Axis.phase("Phase Φ") : Axis.phase("").ticks(List.of());
    chart
        .rightAxis(axis.range(0, 2 * Math.PI))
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
