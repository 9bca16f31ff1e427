package org.groverscope.io.export.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Imprint;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Lettering;
import org.groverscope.figure.Panels;
import org.groverscope.figure.Raster;
import org.groverscope.figure.Recording;
import org.groverscope.figure.Text;
import org.groverscope.figure.run.RunView;
import org.groverscope.figure.run.ViewContext;
import org.groverscope.io.export.Drawn;
import org.groverscope.io.export.Pictures;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.support.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PageTest {
  private static final Moment MOMENT = moment();
  private static final Figure DASHBOARD = RunView.DASHBOARD.of(MOMENT, ViewContext.DEFAULT);
  private static final PageSetup COLUMN = PageSetup.of(Preset.COLUMN).withDpi(150);

  @ParameterizedTest
  @EnumSource(RunView.class)
  void noViewHasTypeBelowFivePointsAtAnyPreset(RunView view) {
    Figure figure = view.of(MOMENT, ViewContext.DEFAULT);
    for (Preset preset : Preset.values()) {
      Page page = preset.page(figure);
      assertThat(page.drawing(figure).letterings())
          .as("%s", preset)
          .isNotEmpty()
          .allSatisfy(line -> assertThat(line.smallest()).as(line.markup()).isGreaterThan(4.999));
      assertThat(page.caution(figure)).isEmpty();
    }
  }

  @Test
  void panelsReflowInOrderAndStillFitAPage() {
    Page page = COLUMN.page(DASHBOARD);
    assertThat(page.height() / 72 * 25.4).isBetween(100.0, 200.0);
    List<Lettering> tags =
        page.drawing(DASHBOARD).letterings().stream()
            .filter(line -> line.markup().matches("\\(.\\)"))
            .toList();
    assertThat(tags).map(Lettering::markup).startsWith("(a)", "(b)", "(c)", "(d)");
    assertThat(tags)
        .isSortedAccordingTo(
            Comparator.<Lettering>comparingDouble(tag -> tag.place().getTranslateY())
                .thenComparingDouble(tag -> tag.place().getTranslateX()));
    assertThat(tags.stream().map(tag -> tag.place().getTranslateX()).distinct())
        .hasSizeBetween(2, 3);
    assertThat(DASHBOARD.reflowed(30).data()).isEqualTo(DASHBOARD.data());
    assertThat(DASHBOARD.reflowed(63)).isSameAs(DASHBOARD);
  }

  @Test
  void typeThatCannotBeKeptIsReported() {
    assertThat(
            COLUMN.withSize(Size.parse("86x40mm")).page(DASHBOARD).caution(DASHBOARD).orElseThrow())
        .matches("The smallest type is [0-4]\\.\\d pt.*more room.*");
    Figure plot = new Drawn("", (g, style) -> {});
    Figure four = Panels.builder("").row(plot, plot, plot, plot).build();
    assertThat(
            COLUMN
                .withSize(Size.parse("86x40mm"))
                .withFontSize(9)
                .page(four)
                .caution(four)
                .orElseThrow())
        .contains("too little room");
    assertThat(COLUMN.withFontSize(4).page(DASHBOARD).caution(DASHBOARD)).isPresent();
  }

  @Test
  void scriptsGrowToFivePointsAndNoFurther() {
    Figure figure =
        new Drawn(
            "",
            (g, style) -> Text.draw(g, "T_{opt}\n2^{n_1}", 9, 9, Text.Anchor.LEFT, 6, Color.BLACK));
    assertThat(COLUMN.page(figure).drawing(figure).letterings())
        .hasSize(2)
        .allSatisfy(
            line -> {
              assertThat(line.size()).isCloseTo(6, within(1e-9));
              assertThat(line.smallest()).isCloseTo(5, within(1e-9));
            });
  }

  @Test
  void aTransparentPageHasNoBackgroundAndNoHalos() {
    Page page = COLUMN.with(PageSetup.Option.TRANSPARENT, true).page(DASHBOARD);
    BufferedImage image = page.render(DASHBOARD);
    assertThat(pixels(image).filter(argb -> argb >>> 24 == 0).count())
        .isBetween(pixels(image).count() / 2, pixels(image).count() * 19 / 20);
    assertThat(page.drawing(DASHBOARD).imprints())
        .noneMatch(imprint -> imprint instanceof Imprint.Words words && words.halo().isPresent());
  }

  @Test
  void aPageForPrintHasOnlyGreys() {
    Figure red =
        new Drawn(
            "",
            (g, style) -> {
              g.setPaint(new java.awt.GradientPaint(0, 0, Color.RED, 90, 0, Color.BLUE));
              g.fill(new Rectangle2D.Double(0, 0, 90, 90));
            });
    for (Figure figure : List.of(DASHBOARD, red)) {
      BufferedImage image = COLUMN.with(PageSetup.Option.PRINT, true).page(figure).render(figure);
      assertThat(pixels(image).distinct().boxed())
          .hasSizeGreaterThan(30)
          .allMatch(argb -> (argb & 0xffffff) % 0x010101 == 0);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void solutionsAndOtherAmplitudesDifferInGrey(boolean print) {
    Figure figure = RunView.AMPLITUDES.of(MOMENT, ViewContext.DEFAULT);
    Page page = COLUMN.with(PageSetup.Option.PRINT, print).page(figure);
    int[] greys =
        Stream.of(Ink.STATE, Ink.SOLUTION)
            .mapToInt(ink -> printedGrey(page.drawing(figure), page.style().color(ink)))
            .toArray();
    assertThat(greys[0] - greys[1]).isGreaterThan(60);
  }

  @Test
  void aRecordingDrawsWhatTheFigureDraws() {
    Page page = Preset.WEB.page(DASHBOARD);
    Figure replayed =
        new Drawn(
            "",
            (g, style) ->
                Recording.of(
                        own -> DASHBOARD.draw(own, new Rectangle2D.Double(0, 0, 900, 600), style))
                    .draw(g));
    assertThat(
            Pictures.difference(
                Raster.render(replayed, 900, 600, 1, page.style()),
                Raster.render(DASHBOARD, 900, 600, 1, page.style())))
        .isLessThan(0.05);
  }

  /** The luma on white of the first area in an ink. */
  private static int printedGrey(Recording drawing, Color ink) {
    Color used =
        drawing.imprints().stream()
            .flatMap(
                imprint ->
                    imprint instanceof Imprint.Fill fill && fill.paint() instanceof Color color
                        ? Stream.of(color)
                        : Stream.empty())
            .filter(color -> new Color(color.getRGB()).equals(ink))
            .findFirst()
            .orElseThrow();
    double luma = 0.299 * used.getRed() + 0.587 * used.getGreen() + 0.114 * used.getBlue();
    return (int) (255 - (255 - luma) * used.getAlpha() / 255);
  }

  private static IntStream pixels(BufferedImage image) {
    return IntStream.of(
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()));
  }

  private static Moment moment() {
    Simulator simulator = new Simulator();
    Run run =
        simulator.run(
            Scenario.of(Instance.Typed.of(19, 17, 13, 9, 6, 11, 4, 7)).with(s -> s.rho(1000)),
            Job.UNWATCHED);
    return Moment.of(
        run,
        Optional.of(simulator.counterpart(run, Job.UNWATCHED)),
        2 * run.bestStep(),
        Job.UNWATCHED);
  }
}
