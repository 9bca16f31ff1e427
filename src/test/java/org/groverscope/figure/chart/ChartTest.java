package org.groverscope.figure.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Imprint;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Lettering;
import org.groverscope.figure.Panels;
import org.groverscope.figure.Raster;
import org.groverscope.figure.Recording;
import org.groverscope.figure.Style;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Parameter.Range;
import org.junit.jupiter.api.Test;

class ChartTest {
  private static final Rectangle2D AREA = new Rectangle2D.Double(0, 0, 480, 320);
  private static final Range STILL = new Range(0, 1);
  private static final Pen PEN = Pen.of(Ink.STATE);
  private static final double[] X = {1, 10, 100, 1000};
  private static final double[] Y = {2, 4, 6, 8};

  private static ChartBuilder builder() {
    return Chart.builder("", Axis.log10("ρ").range(1, 1000), Axis.linear("Q").range(0, 10));
  }

  private static PlacedChart placed(Chart chart) {
    return chart.placed(AREA, Style.SCREEN);
  }

  private static Recording drawing(Figure figure) {
    return Recording.of(g -> figure.draw(g, AREA, Style.SCREEN));
  }

  private static Color colourAt(Chart chart, double x, double y) {
    BufferedImage image = Raster.render(chart, AREA.getWidth(), AREA.getHeight(), 1, Style.SCREEN);
    Point2D place = placed(chart).placeOf(new Chart.Point(x, y));
    return new Color(image.getRGB((int) place.getX(), (int) place.getY()));
  }

  @Test
  void everyFormIsDrawnWhereItsNumbersAreAtAnyZoom() {
    double[] low = {1, 3, 5, 7};
    Pen heavy = PEN.weight(3);
    List<Chart> charts =
        List.of(
            builder().line("", X, new double[] {3.5, 3.5, 3.5, 3.5}, heavy).build(),
            builder().stems("", X, Y, heavy).build(),
            builder().errorBars("", X, low, Y, heavy).build(),
            builder().band("", X, low, Y, PEN.opacity(5)).build(),
            builder().bars("", new double[] {2}, new double[] {50}, new double[] {4}, PEN).build());
    Viewport close = new Viewport(Optional.of(new Range(9, 11)), Optional.of(new Range(3.4, 3.6)));
    for (Chart chart : charts) {
      assertThat(colourAt(chart, 10, 3.5)).isEqualTo(Style.SCREEN.color(Ink.STATE));
      assertThat(colourAt(chart.within(close), 10, 3.5)).isEqualTo(Style.SCREEN.color(Ink.STATE));
      assertThat(colourAt(chart, 10, 5.5)).isEqualTo(Color.WHITE);
    }
  }

  @Test
  void aBandHasAGapWhereItHasNoNumbers() {
    double[] x = {1, 3, 10, 30, 100};
    Chart chart =
        builder()
            .band("", x, new double[] {1, 1, Double.NaN, 1, 1}, new double[] {5, 5, 5, 5, 5}, PEN)
            .build();
    assertThat(colourAt(chart, 10, 3)).isEqualTo(Color.WHITE);
    assertThat(colourAt(chart, 2, 3)).isEqualTo(colourAt(chart, 50, 3)).isNotEqualTo(Color.WHITE);
  }

  @Test
  void gesturesActInTheAxissOwnSpacingAndStayInsideTheWhole() {
    PlacedChart chart = placed(builder().line("", X, Y, PEN).build());
    Viewport middle = chart.moved(Viewport.WHOLE, new Range(1 / 3.0, 2 / 3.0), STILL);
    assertThat(middle.x().orElseThrow().min()).isCloseTo(10, within(1e-9));
    assertThat(middle.x().orElseThrow().max()).isCloseTo(100, within(1e-9));
    assertThat(middle.y()).isEmpty();
    Range panned = chart.moved(middle, new Range(5, 6), STILL).x().orElseThrow();
    assertThat(panned.min()).isCloseTo(100, within(1e-9));
    assertThat(panned.max()).isCloseTo(1000, within(1e-9));
    assertThat(chart.moved(middle, new Range(-2, 2), STILL)).isEqualTo(Viewport.WHOLE);
  }

  @Test
  void aZoomStopsAtTwoWholeNumbersWithoutDrifting() {
    PlacedChart chart =
        placed(Chart.builder("", Axis.integer("T").range(0, 50), Axis.linear("")).build());
    Viewport deepest = Viewport.ofX(10, 12);
    assertThat(chart.moved(deepest, new Range(0.4, 0.9), STILL)).isEqualTo(deepest);
  }

  @Test
  void theNearestPointIsReadOnItsOwnAxis() {
    PlacedChart chart =
        placed(
            builder()
                .legendHeading("n =")
                .line("8", X, Y, PEN)
                .rightAxis(Axis.linear("γ").range(0, 1))
                .markers("width", new double[] {10}, new double[] {0.9}, PEN)
                .build());
    assertThat(chart.nearest(chart.placeOf(new Chart.Point(80, 5))).orElseThrow().words())
        .isEqualTo("n = 8\nρ = 100\nQ = 6");
    assertThat(chart.nearest(chart.placeOf(new Chart.Point(9, 8))).orElseThrow().words())
        .isEqualTo("width\nρ = 10\nγ = 0.9");
  }

  @Test
  void aHeatMapReadsTheCellUnderThePointer() {
    double[] edges = {0.5, 1.5, 2.5};
    PlacedChart chart =
        placed(
            Chart.builder("", Axis.integer("n"), Axis.integer("k"))
                .heatMap(edges, edges, new double[][] {{5, 6}, {7, 8}}, Axis.linear("Q"))
                .build());
    assertThat(chart.nearest(chart.placeOf(new Chart.Point(1.4, 1.6))).orElseThrow().words())
        .isEqualTo("n = 1\nk = 2\nQ = 7");
  }

  @Test
  void aZoomedPanelKeepsItsZoomWhenThePanelsChangePlaces() {
    Chart first = builder().line("", X, Y, PEN).build();
    Chart second = Chart.builder("", Axis.linear("x").range(0, 1), Axis.linear("")).build();
    List<PlacedChart> seen =
        ZoomedFigure.chartsOf(
            Panels.builder("").row(first, second).build(), Viewports.parse("1x 0.42 0.44"));
    Figure swapped = Panels.builder("").row(second, first).build();
    Figure zoomed = ZoomedFigure.like(swapped, seen);
    assertThat(drawing(zoomed).letterings()).map(Lettering::markup).contains("0.43", "10^{3}");
  }

  @Test
  void zoomsAreReadBackAsTheyWereWrittenAndNonsenseIsRefused() {
    Viewports zooms =
        Viewports.WHOLE.with(
            2, Viewport.ofX(-1e-12, 1 / 3.0).withY(Optional.of(new Range(1, 1e20))));
    assertThat(Viewports.parse(zooms.text())).isEqualTo(zooms);
    assertThat(Viewports.parse("")).isEqualTo(zooms.with(2, Viewport.WHOLE));
    for (String bad : List.of("0x 1", "0z 1 2", "0x NaN 2", "0x 1 2,", "99999999999x 1 2")) {
      assertThatThrownBy(() -> Viewports.parse(bad))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("zoom");
    }
  }

  @Test
  void aLabelGivesWayToACurveAndTypeNeverShrinks() {
    Chart chart =
        builder()
            .line("", X, new double[] {9.7, 9.7, 9.7, 9.7}, PEN)
            .verticalRule(10, "now", PEN)
            .build();
    Lettering now =
        drawing(chart).letterings().stream()
            .filter(words -> words.markup().equals("now"))
            .findFirst()
            .orElseThrow();
    assertThat(now.outline().getBounds2D().getMinY())
        .isGreaterThan(placed(chart).placeOf(new Chart.Point(10, 9.7)).getY() + 1);
    Recording small =
        Recording.of(g -> chart.draw(g, new Rectangle2D.Double(0, 0, 160, 110), Style.SCREEN));
    assertThat(small.letterings())
        .isNotEmpty()
        .allMatch(words -> words.size() > Style.SCREEN.em(0.87));
  }

  @Property(tries = 150, seed = "1")
  void noNumbersAndNoZoomMakeItFailOrDrawNowhere(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] odd = {
      0, -1, 1, 3, 1e-300, 1e300, Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY
    };
    int size = random.nextInt(5);
    Supplier<double[]> any =
        () -> random.ints(size, 0, odd.length).mapToDouble(i -> odd[i]).toArray();
    Supplier<Axis> axis =
        () ->
            List.of(Axis.linear("a"), Axis.log2("b"), Axis.symmetricLog("c", 1))
                .get(random.nextInt(3));
    Supplier<Optional<Range>> range =
        () ->
            Optional.of(
                new Range(odd[random.nextInt(odd.length)], odd[random.nextInt(odd.length)]));
    Chart chart =
        Chart.builder("", axis.get(), axis.get())
            .line("line", any.get(), any.get(), PEN.dashed())
            .stems("stems", any.get(), any.get(), PEN)
            .bars("bars", any.get(), any.get(), any.get(), random.nextBoolean() ? PEN : PEN.open())
            .band("band", any.get(), any.get(), any.get(), PEN)
            .errorBars("errors", any.get(), any.get(), any.get(), PEN)
            .verticalSpan(odd[random.nextInt(odd.length)], 1, "span", PEN)
            .build()
            .within(new Viewport(range.get(), range.get()));
    for (Imprint imprint : drawing(chart).imprints()) {
      Rectangle2D box =
          imprint instanceof Imprint.Fill fill
              ? fill.shape().getBounds2D()
              : imprint instanceof Imprint.Line line ? line.shape().getBounds2D() : AREA;
      assertThat(box.getX() + box.getY() + box.getWidth() + box.getHeight()).isFinite();
    }
    placed(chart)
        .nearest(new Point2D.Double(200, 100))
        .ifPresent(point -> assertThat(point.place().getX()).isFinite());
  }
}
