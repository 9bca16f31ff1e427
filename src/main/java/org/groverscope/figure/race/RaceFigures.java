package org.groverscope.figure.race;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.Function;
import org.groverscope.figure.Figure;
import org.groverscope.figure.ForwardingFigure;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Placard;
import org.groverscope.figure.Style;
import org.groverscope.figure.Text;
import org.groverscope.figure.chart.Chart;
import org.groverscope.support.Markup;

/** The views of a race, or why there is none. */
public final class RaceFigures {
  private RaceFigures() {}

  /** The race under its story. */
  public static Figure race(Optional<String> obstacle, Optional<Racing> moment) {
    return or(RaceCharts.RACE, obstacle, moment, Told::new);
  }

  public static Figure rounds(Optional<String> obstacle, Optional<Racing> moment) {
    return or(RaceCharts.ROUNDS, obstacle, moment, Racing::roundsChart);
  }

  private static Figure or(
      String title,
      Optional<String> obstacle,
      Optional<Racing> moment,
      Function<Racing, Figure> drawing) {

    return moment
        .filter(shown -> obstacle.isEmpty())
        .map(drawing)
        .orElseGet(
            () -> new Placard(title, obstacle.orElse("The rounds have not been worked out.")));
  }

  /** The means come with the verdict, since they would give away that there is a solution. */
  private record Told(Racing now, Chart figure, double aspect) implements ForwardingFigure {

    private static final double USUAL_ASPECT = 1.3;

    /** The chart needs this height, in font sizes, under the story and the means. */
    private static final double CHART_EMS = 20;

    /** The verdict and the means each fill about this much of a line, in font sizes. */
    private static final double SENTENCE_EMS = 42;

    /** Room is kept for this many lines of the story, so that the chart holds still. */
    private static final double LINES = 2;

    Told(Racing now) {
      this(now, now.raceChart(), USUAL_ASPECT);
    }

    @Override
    public String description() {
      return Markup.plain((now.story() + " " + means()).strip());
    }

    /**
     * On a narrow page the words wrap, and it grows by their lines, whatever they say at present.
     */
    @Override
    public Figure reflowed(double ems) {
      double height = CHART_EMS + 2 * 1.3 * Math.ceil(SENTENCE_EMS / ems);
      return new Told(now, figure, Math.min(USUAL_ASPECT, ems / height));
    }

    @Override
    public void draw(Graphics2D g, Rectangle2D area, Style style) {
      double margin = style.em(0.5);
      Text story = Text.of(now.story(), style.em(1)).bold().wrapped(area.getWidth() - 2 * margin);
      Text means = Text.of(means(), style.em(1)).wrapped(area.getWidth() - 2 * margin);
      double top = area.getY() + margin / 2;
      story.draw(g, area.getX() + margin, top, Text.Anchor.TOP_LEFT, style.color(Ink.TEXT));
      means.draw(
          g,
          area.getX() + margin,
          top + story.height() + margin / 4,
          Text.Anchor.TOP_LEFT,
          style.color(Ink.MUTED));
      double used =
          1.5 * margin
              + Math.max(
                  style.em(1.3 * LINES), story.height() + (now.isOver() ? means.height() : 0));
      if (used < area.getHeight()) {
        figure.draw(
            g,
            new Rectangle2D.Double(
                area.getX(), area.getY() + used, area.getWidth(), area.getHeight() - used),
            style);
      }
    }

    private String means() {
      return now.isOver() ? now.summary() : "";
    }
  }
}
