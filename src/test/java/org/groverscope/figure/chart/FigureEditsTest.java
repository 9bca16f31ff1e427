package org.groverscope.figure.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.groverscope.figure.CaptionedFigure;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Formula;
import org.groverscope.figure.Imprint;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Panel;
import org.groverscope.figure.Panels;
import org.groverscope.figure.Recording;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;
import org.groverscope.figure.Text;
import org.groverscope.figure.TypedText;
import org.groverscope.figure.chart.ChartEdit.AxisId;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Markup;
import org.junit.jupiter.api.Test;

class FigureEditsTest {
  private static final Rectangle2D AREA = new Rectangle2D.Double(0, 0, 600, 400);
  private static final double[] X = {1, 2, 4};
  private static final Chart CHART =
      Chart.builder("Growth", Axis.log2("N"), Axis.linear("P"))
          .line("Fast", X, new double[] {0, 2, 4}, Pen.of(Ink.STATE))
          .line("Slow", X, new double[] {0, 1, 2}, Pen.of(Ink.REFERENCE))
          .verticalRule(2, "best (Fast)", Pen.of(Ink.MUTED))
          .playhead(2, 2, Pen.of(Ink.SOLUTION))
          .build();
  private static final FigureEdits EDITS =
      FigureEdits.NONE
          .withTitle("Growth", "Mine")
          .with(
              CHART,
              edit ->
                  edit.withLabel(AxisId.X, "a_b $2^n$")
                      .withName("Fast", "Quick")
                      .showing("Slow", false)
                      .showing("best", false)
                      .withNotes(List.of(new ChartEdit.Note(new Chart.Point(2, 2), "Look"))));

  @Test
  void anEditFindsItsChartHoweverTheFigureHoldsIt() {
    Figure panels = Panels.builder("All").row(1, Panel.of(CHART).titled()).build();
    for (Figure figure : List.of(CHART, panels, CaptionedFigure.of(panels, "Above", ""))) {
      assertThat(words(figure)).contains("N", "Fast", "Slow", "best (Fast)");
      assertThat(words(EDITS.on(figure)))
          .contains("a_b $2^n$", "Quick", "Look")
          .doesNotContain("N", "Fast", "Slow", "best (Fast)");
      assertThat(FigureEdits.partsOf(figure))
          .flatMap(part -> part.chart().stream().toList())
          .containsExactly(CHART);
    }
    assertThat(words(EDITS.on(panels))).contains("Mine").doesNotContain("Growth");
  }

  @Test
  void onlyAStillLosesItsPlayhead() {
    assertThat(series(EDITS.on(CHART))).containsExactly("Fast", "");
    assertThat(series(EDITS.onStill(CHART))).containsExactly("Fast");
    assertThat(series(EDITS.with(CHART, edit -> edit.withPlayhead(true)).onStill(CHART)))
        .containsExactly("Fast", "");
  }

  @Test
  void aRangeMayReachPastTheDataAndMustSuitItsAxis() {
    Chart wide =
        (Chart)
            FigureEdits.NONE
                .with(CHART, edit -> edit.withRange(CHART, AxisId.X, "2^-1 : 16"))
                .on(CHART);
    assertThat(wide.placed(AREA, Style.SCREEN).dataAt(0, 0).x()).isEqualTo(0.5);
    assertThat(wide.placed(AREA, Style.SCREEN).dataAt(600, 0).x()).isEqualTo(16);
    for (String bad : List.of("0:4", "4:1", "4", "1:2:3", "1:inf", "a:b")) {
      assertThatThrownBy(() -> ChartEdit.NONE.withRange(CHART, AxisId.X, bad))
          .as(bad)
          .isInstanceOf(InvalidInputException.class);
    }
  }

  @Test
  void aNotesArrowEndsAtItsPlaceAtAnyZoom() {
    for (Viewport zoom : List.of(Viewport.WHOLE, Viewport.ofX(1.5, 2.2))) {
      Chart chart = ((Chart) EDITS.onStill(CHART)).within(zoom);
      Point2D place = chart.placeOf(new Chart.Point(2, 2), AREA, Style.SCREEN);
      Imprint.Fill head =
          Recording.of(g -> chart.draw(g, AREA, Style.SCREEN)).imprints().stream()
              .filter(Imprint.Fill.class::isInstance)
              .map(Imprint.Fill.class::cast)
              .reduce((one, later) -> later)
              .orElseThrow();
      double[] tip = new double[6];
      head.shape().getPathIterator(null).currentSegment(tip);
      assertThat(place.distance(tip[0], tip[1]))
          .isCloseTo(Style.SCREEN.em(Guide.GAP), within(0.01));
    }
    assertThat(words(((Chart) EDITS.on(CHART)).within(Viewport.ofX(3, 4)))).doesNotContain("Look");
  }

  @Test
  void texIsSetBetweenDollarSignsAndPricesAreNot() {
    assertThat(Text.width(Markup.literal("$\\gamma_c + 1$"), 10))
        .isEqualTo(Formula.inline("\\gamma_c + 1").width(10));
    assertThat(Text.of(Markup.literal("$a + b + c$"), 10).wrapped(1).height())
        .isEqualTo(Text.of("a", 10).height());
    assertThat(TypedText.pieces("From $5 to $6, or $5-$6")).hasSize(1);
    assertThatThrownBy(() -> TypedText.checked("$\\nosuch$"))
        .hasMessageContaining("cannot be typeset");
  }

  @Test
  void panelsAreLetteredAlongTheRowsThoughTheyStandInColumns() {
    Panel column = Panel.of(Panels.builder("").row(CHART).row(CHART).build());
    assertThat(words(Panels.builder("").row(1, column, column).build()))
        .filteredOn(word -> word.matches("\\(.\\)"))
        .containsExactly("(a)", "(c)", "(b)", "(d)");
  }

  private static List<String> words(Figure figure) {
    return Recording.of(g -> figure.draw(g, AREA, Style.SCREEN)).letterings().stream()
        .map(line -> Markup.plain(line.markup()))
        .toList();
  }

  private static List<String> series(Figure figure) {
    return figure.data().rows().stream().map(Table.Row::series).distinct().toList();
  }
}
