package org.groverscope.figure.recursive;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;
import org.groverscope.figure.chart.Axis;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.ChartBuilder;
import org.groverscope.figure.chart.Pen;
import org.groverscope.scenario.recursive.Layers.Stage;
import org.groverscope.scenario.recursive.Lines;
import org.groverscope.scenario.recursive.Lines.Line;
import org.groverscope.scenario.recursive.Profile;
import org.groverscope.support.Notation;

/**
 * The distribution of S_z at the start and after each layer, one below the other. Each row is
 * scaled to its tallest line.
 */
public final class ThinningPlot implements Figure {
  /** More rows than this would be too low to read, so the rows follow the present layer. */
  private static final int MOST_ROWS = 5;

  private static final double ROW_FILL = 0.86;

  /** Lines lower than this share of their row would only thicken its baseline. */
  private static final double UNSEEN = 0.004;

  private final List<Profile> profiles;
  private final Chart chart;

  public ThinningPlot(Stage stage) {
    List<Profile> all = new ArrayList<>(List.of(stage.layers().get(0).entering()));
    if (stage.position() > 0) {
      stage.layers().forEach(layer -> layer.now().ifPresent(all::add));
    }
    profiles = List.copyOf(all);
    int total = stage.run().schedule().layers().size() + 1;
    int rows = Math.min(MOST_ROWS, total);
    int first = Math.max(0, Math.min(total - rows, profiles.size() - rows));
    List<Axis.Tick> names =
        IntStream.range(0, rows)
            .mapToObj(row -> new Axis.Tick(rows - 1 - row, name(first + row)))
            .toList();
    ChartBuilder builder =
        Chart.builder(
            title(),
            Axis.linear("Imbalance S_z").range(stage.range().min(), stage.range().max()),
            Axis.linear("").range(0, rows).ticks(names));
    List<Axis.Tick> counts = new ArrayList<>();
    for (int index = first; index < Math.min(profiles.size(), first + rows); index++) {
      int base = rows - 1 - (index - first);
      addRow(builder, index, base);
      counts.add(0, new Axis.Tick(base, Notation.count(Math.round(profiles.get(index).spread()))));
    }
    chart =
        builder
            .rightAxis(Axis.linear("Subsets in play").range(0, rows).ticks(counts))
            .withoutLegend()
            .build();
  }

  @Override
  public String title() {
    return "The distribution of S_z thins out";
  }

  @Override
  public String description() {
    return IntStream.range(0, profiles.size())
        .mapToObj(index -> name(index) + ": " + subsets(profiles.get(index)))
        .collect(
            Collectors.joining(
                "; ", "The state is spread over fewer subsets with each layer. At the ", "."));
  }

  @Override
  public void draw(Graphics2D g, Rectangle2D area, Style style) {
    chart.draw(g, area, style);
  }

  @Override
  public Table data() {
    List<Table.Row> rows = new ArrayList<>();
    for (int index = 0; index < profiles.size(); index++) {
      Lines lines = profiles.get(index).whole();
      for (Line line : lines.others()) {
        rows.add(Table.Row.of(name(index), line.imbalance(), line.probability()));
      }
      for (Line line : lines.solutions()) {
        rows.add(Table.Row.of(name(index) + " solutions", line.imbalance(), line.probability()));
      }
    }
    return new Table(List.of("Sz", "Probability"), rows);
  }

  @Override
  public double aspect() {
    return 2;
  }

  private void addRow(ChartBuilder builder, int index, int base) {
    Lines lines = profiles.get(index).whole();
    double scale = ROW_FILL / lines.tallest();
    Pen pen = Pen.of(index == 0 ? Ink.REFERENCE : Ink.STATE).weight(0.55);
    addLines(builder, lines.others(), base, scale, pen);
    addLines(builder, lines.solutions(), base, scale, Pen.of(Ink.SOLUTION).weight(1.2));
    for (Line line : lines.solutions()) {
      builder.markers(
          "",
          new double[] {line.imbalance()},
          new double[] {base + scale * line.probability()},
          Pen.of(Ink.SOLUTION));
    }
  }

  private static void addLines(
      ChartBuilder builder, List<Line> lines, int base, double scale, Pen pen) {
    List<Line> seen = lines.stream().filter(line -> scale * line.probability() > UNSEEN).toList();
    double[] x = new double[3 * seen.size()];
    double[] y = new double[x.length];
    for (int i = 0; i < seen.size(); i++) {
      Arrays.fill(x, 3 * i, 3 * i + 3, seen.get(i).imbalance());
      y[3 * i] = base;
      y[3 * i + 1] = base + scale * seen.get(i).probability();
      y[3 * i + 2] = Double.NaN;
    }
    builder.line("", x, y, pen);
  }

  private static String name(int index) {
    return index == 0 ? "start" : "layer " + index;
  }

  private static String subsets(Profile profile) {
    long count = Math.round(profile.spread());
    return Notation.count(count) + (count == 1 ? " subset" : " subsets");
  }
}
