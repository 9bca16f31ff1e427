package org.groverscope.figure.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Raster;
import org.groverscope.figure.Recording;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.PlacedChart;
import org.groverscope.figure.chart.Viewport;
import org.groverscope.io.ScenarioEdit;
import org.groverscope.quantum.Zoom;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.scenario.StepWidth;
import org.groverscope.support.Job;
import org.groverscope.support.Markup;
import org.junit.jupiter.api.Test;

/** What the histogram, the phase step and the amplitudes plot. */
class RunChartsTest {
  @Test
  void theAmplitudesShowBothSolutionsOfALargeProblem() {
    Scenario subsetSum =
        ScenarioEdit.parse("target=18")
            .applyTo(Scenario.of(Instance.Typed.of(11, 7, 6, 12, 31, 45, 52, 64, 83, 97)));

    for (Scenario scenario : List.of(subsetSum, Scenario.of(new Instance.TwoPhase(10, 2, 0)))) {
      Moment moment = Moment.best(new Simulator().run(scenario, Job.UNWATCHED), Job.UNWATCHED);
      assertThat(AmplitudeChart.of(moment, ViewContext.DEFAULT).data().rows())
          .filteredOn(row -> row.values().get(0) == 1)
          .hasSize(2);
    }
  }

  private static final Rectangle2D AREA = new Rectangle2D.Double(0, 0, 640, 400);
  private static final Scenario LARGE = Scenario.of(new Instance.Drawn(16, 16));
  private static final Run RUN = Simulator.runOnce(LARGE);

  private static Moment at(Run run, int position) {
    return Moment.of(run, Optional.empty(), position, Job.UNWATCHED);
  }

  private static double[] column(Figure figure, String series, String column) {
    Table table = figure.data();
    int index =
        IntStream.range(0, table.columns().size())
            .filter(i -> table.columns().get(i).startsWith(column))
            .findFirst()
            .orElseThrow();
    return table.rows().stream()
        .filter(row -> row.series().equals(series))
        .mapToDouble(row -> row.values().get(index))
        .filter(value -> !Double.isNaN(value))
        .toArray();
  }

  private static long inside(double[] places, double from, double to) {
    return Arrays.stream(places).filter(place -> place >= from && place <= to).count();
  }

  @Test
  void aZoomedHistogramIsBinnedAgainAndThePhaseStepFollows() {
    ViewContext zoomed =
        ViewContext.DEFAULT.with(p -> p.viewport(RunView.HISTOGRAM, Viewport.ofX(0.02, 0.07)));
    Moment moment = at(RUN, 10);
    assertThat(
            inside(
                column(RunView.HISTOGRAM.of(moment, ViewContext.DEFAULT), "Now", "Sz from"),
                0.02,
                0.07))
        .isLessThan(2);
    assertThat(inside(column(RunView.HISTOGRAM.of(moment, zoomed), "Now", "Sz from"), 0.02, 0.07))
        .isBetween(49L, 100L);
    Chart phase = (Chart) RunView.PHASE.of(moment, zoomed);
    assertThat(phase.placed(AREA, Style.SCREEN).dataAt(0, 0).x()).isEqualTo(0.02);
    assertThat(inside(column(phase, "U", "Sz"), 0.02, 0.07)).isGreaterThan(50);
  }

  @Test
  void onTheLogAxisTheStartIsStillOneBell() {
    Figure chart =
        RunView.HISTOGRAM.of(at(RUN, 0), ViewContext.DEFAULT.with(p -> p.zoom(Zoom.SYMLOG)));
    double[] left = column(chart, "Start", "Sz from");
    double[] right = column(chart, "Start", "Sz to");
    double[] heights = column(chart, "Start", "P(Sz) per");
    double width =
        IntStream.range(0, left.length).mapToDouble(i -> right[i] - left[i]).min().orElseThrow();
    NormalDistribution bell =
        new NormalDistribution(0, Math.sqrt(RUN.problem().orElseThrow().sumSquaredCouplings()) / 2);
    int[] wellFilled = IntStream.range(0, left.length).filter(i -> left[i] >= 0.5).toArray();
    assertThat(wellFilled).hasSizeGreaterThan(8);
    for (int i : wellFilled) {
      assertThat(heights[i] / width)
          .isCloseTo(bell.density((left[i] + right[i]) / 2), within(0.1 * bell.density(0)));
    }
  }

  @Test
  void aPinIsDrawnInTheHistogramAsItWouldBeByItself() {
    Scenario wide = LARGE.with(s -> s.gamma(new StepWidth.Fixed(0.01)).steps(OptionalInt.of(20)));
    Run pinned = Simulator.runOnce(wide);
    ViewContext context =
        new ViewContext(
            Presentation.DEFAULT.with(p -> p.pins(List.of(wide))),
            List.of(pinned),
            List.of(),
            Optional.empty(),
            Optional.empty());
    String name = Markup.plain(context.pins(RUN).get(0).label());
    Figure overlaid = RunView.HISTOGRAM.of(at(RUN, 10), context);
    Figure alone = RunView.HISTOGRAM.of(at(pinned, 10), ViewContext.DEFAULT);
    assertThat(column(overlaid, name, "P(Sz)"))
        .isNotEmpty()
        .containsExactly(column(alone, "Now", "P(Sz)"), within(1e-12));
    assertThat(column(overlaid, name + ", solutions", "P(Sz)"))
        .containsExactly(column(alone, "Solutions", "P(Sz)"));
    assertThat(column(RunView.PHASE.of(at(RUN, 10), context), name, "Φ")).isNotEmpty();
  }

  @Test
  void theAmplitudesSayWhichEndOfABitStringIsFirstAndDifferInGrey() {
    Run small =
        Simulator.runOnce(
            Scenario.of(Instance.Typed.of(1, 2, 4, 7)).with(s -> s.gamma(StepWidth.Named.IDEAL)));
    Chart chart = (Chart) RunView.AMPLITUDES.of(at(small, 0), ViewContext.DEFAULT);
    assertThat(Recording.of(g -> chart.draw(g, AREA, Style.SCREEN)).letterings())
        .anyMatch(words -> words.markup().endsWith("first weight leftmost"));
    PlacedChart placed = chart.placed(AREA, Style.SCREEN);
    assertThat(placed.nearest(placed.placeOf(new Chart.Point(7, 1.01))).orElseThrow().words())
        .containsAnyOf("1110", "0001");
    BufferedImage image = Raster.render(chart, AREA.getWidth(), AREA.getHeight(), 1, Style.SCREEN);
    assertThat(
            grey(image, placed.placeOf(new Chart.Point(2, 0.3)))
                - grey(image, placed.placeOf(new Chart.Point(7, 0.3))))
        .isGreaterThan(50);
  }

  @Test
  void thePhasorsKeepOneScaleThatHoldsTheSolutionAtItsLongest() {
    PhasorFigure first = new PhasorFigure(AmplitudeMotion.of(at(RUN, 0)));
    PhasorFigure peak = new PhasorFigure(AmplitudeMotion.of(at(RUN, 2 * RUN.trajectory().peak())));
    assertThat(peak.reach(true))
        .isEqualTo(first.reach(true))
        .isBetween(peak.motion().reach(), 2 * peak.motion().reach());
    assertThat(peak.reach(false)).isEqualTo(first.reach(false));
  }

  private static double grey(BufferedImage image, Point2D place) {
    Color colour = new Color(image.getRGB((int) place.getX(), (int) place.getY()));
    return 0.299 * colour.getRed() + 0.587 * colour.getGreen() + 0.114 * colour.getBlue();
  }
}
