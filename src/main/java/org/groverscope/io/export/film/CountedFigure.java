package org.groverscope.io.export.film;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.groverscope.figure.Figure;
import org.groverscope.figure.ForwardingFigure;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Style;
import org.groverscope.figure.Text;
import org.groverscope.slide.time.Timeline;

/** A frame of a film, under a line that counts its steps. */
record CountedFigure(Figure figure, Timeline.Counter count, boolean resting)
    implements ForwardingFigure {
  private static final double HEIGHT = 2.1;
  private static final double TYPE = 1.15;

  @Override
  public String description() {
    return count.when() + ". " + figure.description();
  }

  @Override
  public double aspect() {
    return figure.aspect();
  }

  @Override
  public Figure reflowed(double ems) {
    return new CountedFigure(figure.reflowed(ems), count, resting);
  }

  @Override
  public void draw(Graphics2D g, Rectangle2D area, Style style) {
    double size = style.em(TYPE);
    double left = area.getX() + style.em(0.3);
    double middle = area.getY() + style.em(0.85);
    Text.of(count.when(), size)
        .bold()
        .draw(g, left, middle, Text.Anchor.LEFT, style.color(Ink.TEXT));

    // The places depend on the number of digits only, so that the words hold still.
    double stageAt =
        left + Text.of(count.when().replaceAll("\\d", "0"), size).bold().width() + style.em(0.8);
    double successAt = area.getMaxX() - Text.width("P = 0.00000", size);
    Text.draw(g, count.value(), successAt, middle, Text.Anchor.LEFT, size, style.color(Ink.TEXT));
    if (stageAt + Text.width("during the diffusion  ", size) < successAt) {
      Text.draw(
          g,
          count.stage(),
          stageAt,
          middle,
          Text.Anchor.LEFT,
          size,
          style.color(resting ? Ink.SOLUTION : Ink.MUTED));
    }
    double top = Math.min(style.em(HEIGHT), area.getHeight() / 2);
    figure.draw(
        g,
        new Rectangle2D.Double(
            area.getX(), area.getY() + top, area.getWidth(), area.getHeight() - top),
        style);
  }
}
