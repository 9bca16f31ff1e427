package org.groverscope.figure.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Imprint;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Lettering;
import org.groverscope.figure.Recording;
import org.groverscope.figure.Style;
import org.groverscope.figure.Text;
import org.groverscope.io.export.page.Page;
import org.groverscope.io.export.page.Preset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The words of the thirteen figures as they stand on the page. */
class LetteringTest {
  /** A fill that is narrower or lower than this, in font sizes, is a marker or a bar. */
  private static final double MARK = 1.2;

  /** A rectangle that is larger than this both ways is the cell of a map: a background. */
  private static final double CELL = 0.55;

  static Stream<Arguments> pages() {
    return PaperFigures.ALL.stream()
        .flatMap(
            paper ->
                Stream.of(Preset.values()).map(preset -> Arguments.of(paper.number(), preset)));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void noTypeIsBelowFivePointsAndNoLabelCrossesAnything(int number, Preset preset) {
    Figure figure = Plotted.figure(number);
    Page page = preset.page(figure);
    Recording drawing = page.drawing(figure);
    assertThat(drawing.letterings()).hasSizeGreaterThan(5);
    List<String> faults = crossings(drawing, page.style());
    Rectangle2D sheet = new Rectangle2D.Double(0, 0, page.width(), page.height());
    for (Lettering words : drawing.letterings()) {
      if (words.smallest() < Page.LEAST_TYPE - 0.005) {
        faults.add("%s is %.1f pt".formatted(words.markup(), words.smallest()));
      }
      if (!words.markup().isBlank() && !sheet.contains(words.outline().getBounds2D())) {
        faults.add(words.markup() + " leaves the page");
      }
    }
    if (preset == Preset.COLUMN) {
      assertThat(page.height() * 25.4 / 72).as("millimetres high").isLessThan(240);
    }
    assertThat(faults).as("figure %s, %s", number, preset).isEmpty();
  }

  @Test
  void aLabelThatIsStruckThroughIsFound() {
    Recording drawing =
        Recording.of(
            g -> {
              Text.draw(g, "first", 50, 50, Text.Anchor.CENTER, 8, Color.BLACK);
              Text.draw(g, "second", 150, 50, Text.Anchor.CENTER, 8, Color.BLACK);
              g.drawLine(50, 0, 50, 100);
              g.fill(new Rectangle2D.Double(149, 49, 3, 3));
            });
    assertThat(crossings(drawing, Style.JOURNAL))
        .containsExactly("first crosses a line", "second crosses a mark");
  }

  /** Gridlines do not count: a label's halo breaks them. Nor does a wire behind a gate. */
  private static List<String> crossings(Recording drawing, Style style) {
    List<String> found = new ArrayList<>();
    List<Imprint> all = drawing.imprints();
    for (Imprint imprint : all) {
      if (imprint instanceof Imprint.Words words) {
        Rectangle2D box = words.lettering().outline().getBounds2D();
        Set<String> crossed = new LinkedHashSet<>();
        for (Imprint other : all) {
          if (!other.equals(imprint)
              && other.clip().map(clip -> clip.intersects(box)).orElse(true)) {
            if (other instanceof Imprint.Fill fill
                && fill.paint().equals(style.color(Ink.BACKGROUND))
                && fill.shape().contains(box)) {
              crossed.clear();
            }
            crossing(other, box, style).ifPresent(crossed::add);
          }
        }
        crossed.forEach(what -> found.add(words.lettering().markup() + " crosses " + what));
      }
    }
    return found;
  }

  private static Optional<String> crossing(Imprint other, Rectangle2D box, Style style) {
    if (other instanceof Imprint.Words words
        && words.lettering().outline().getBounds2D().intersects(box)) {
      return Optional.of(words.lettering().markup());
    }
    if (other instanceof Imprint.Line line
        && !line.color().equals(style.color(Ink.GRID))
        && line.stroke().createStrokedShape(line.shape()).intersects(box)) {
      return Optional.of("a line");
    }
    boolean mark =
        other instanceof Imprint.Fill fill
            && isMark(fill, style)
            && !fill.shape().contains(box)
            && fill.shape().intersects(box);
    return mark ? Optional.of("a mark") : Optional.empty();
  }

  private static boolean isMark(Imprint.Fill fill, Style style) {
    Shape shape = fill.shape();
    Rectangle2D size = shape.getBounds2D();
    boolean cell =
        shape.contains(size.getX() + 0.01, size.getY() + 0.01)
            && Math.min(size.getWidth(), size.getHeight()) > style.em(CELL);
    boolean opaque = fill.paint() instanceof Color colour && colour.getAlpha() > 100;
    return opaque && !cell && Math.min(size.getWidth(), size.getHeight()) < style.em(MARK);
  }
}
