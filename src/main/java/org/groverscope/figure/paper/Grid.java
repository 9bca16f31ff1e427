package org.groverscope.figure.paper;

import java.awt.Color;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.groverscope.ensemble.Ensemble;
import org.groverscope.ensemble.Parallel;
import org.groverscope.ensemble.Population;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Text.Anchor;
import org.groverscope.figure.chart.Axis;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.ChartBuilder;
import org.groverscope.figure.chart.Pen;
import org.groverscope.figure.paper.PaperFigure.Fact;
import org.groverscope.support.Job;
import org.groverscope.support.Markup;
import org.groverscope.support.Notation;
import org.groverscope.theory.PhaseTransition;

/** A result for each (n, k) of the paper's maps. */
record Grid<T>(List<Cell<T>> cells) {
  static final int LEAST = 3;
  static final int MOST = 16;
  static final Fact RANGE = new Fact("Maps", "n and k from " + LEAST + " to " + MOST);

  /** A map's colours are the same in either theme, and so are the lines on it. */
  private static final Pen BOUNDARY = fixed(Color.BLACK);

  private static final Pen RIM = fixed(Color.WHITE).weight(2).opacity(0.75);

  private static final int SIDE = MOST - LEAST + 1;

  /** From this n up, summarising an instance is most of a map's work. */
  private static final int WORTH_KEEPING = 13;

  /** Four maps share these ensembles, for as long as there is memory to spare. */
  private static final Map<Population, SoftReference<Ensemble>> KEPT = new ConcurrentHashMap<>();

  record Cell<T>(int size, int bitDepth, T result) {}

  /** Studies an ensemble in each cell. */
  static <T> Grid<T> over(int instances, Job job, Function<Ensemble, T> study) {
    return new Grid<>(
        Parallel.map(
            SIDE * SIDE,
            job,
            index -> {
              int n = LEAST + index % SIDE;
              int k = LEAST + index / SIDE;
              Ensemble ensemble = drawn(Population.of(n, k, instances), job.quiet());
              return new Cell<>(n, k, study.apply(ensemble));
            }));
  }

  private static Ensemble drawn(Population population, Job job) {
    SoftReference<Ensemble> kept = KEPT.get(population);
    Ensemble ensemble = kept == null ? null : kept.get();
    if (ensemble == null) {
      ensemble = Ensemble.draw(population, job);
      if (population.size() >= WORTH_KEEPING) {
        KEPT.put(population, new SoftReference<>(ensemble));
      }
    }
    return ensemble;
  }

  /** The results along n = k. */
  List<T> diagonal() {
    return cells.stream().filter(cell -> cell.size() == cell.bitDepth()).map(Cell::result).toList();
  }

  /** A heat map over (n, k), to draw lines on. */
  ChartBuilder map(String title, Axis colours, ToDoubleFunction<T> value) {
    double[][] values = new double[SIDE][SIDE];
    for (Cell<T> cell : cells) {
      values[cell.bitDepth() - LEAST][cell.size() - LEAST] = value.applyAsDouble(cell.result());
    }
    return map(title, "k", values, colours);
  }

  /** A heat map of values indexed [bits][n], both from {@link #LEAST} to {@link #MOST}. */
  static ChartBuilder map(String title, String bits, double[][] values, Axis colours) {
    double[] edges = Samples.edges(Samples.whole(LEAST, MOST));
    DoubleSummaryStatistics range =
        Arrays.stream(values).flatMapToDouble(Arrays::stream).summaryStatistics();
    return Chart.builder(
            title,
            Axis.integer("n").range(edges[0], edges[SIDE]),
            Axis.integer(bits).range(edges[0], edges[SIDE]))
        .heatMap(edges, edges, values, colours)
        .withoutLegend()
        .description(
            Markup.plain(
                "A map of %s over n and %s, with values from %s to %s."
                    .formatted(
                        colours.label(),
                        bits,
                        Notation.number(range.getMin()),
                        Notation.number(range.getMax()))));
  }

  /** A pen for lines on a map. */
  static Pen fixed(Color color) {
    return new Pen(style -> color, Pen.Dash.SOLID, 1, 1, Optional.empty(), true, true);
  }

  /** Draws the phase boundary k_c(n) on a map. */
  static ChartBuilder withBoundary(ChartBuilder map) {
    double[] sizes = Samples.whole(LEAST - 1, MOST + 1);
    double[] depths = Samples.map(sizes, n -> PhaseTransition.criticalBitDepth((int) n));
    return map.rimmedLine("k_c", sizes, depths, BOUNDARY, RIM)
        .note(14, PhaseTransition.criticalBitDepth(14), "k_c", Anchor.TOP_LEFT, Pen.of(Ink.TEXT));
  }
}
