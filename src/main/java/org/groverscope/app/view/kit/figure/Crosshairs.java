package org.groverscope.app.view.kit.figure;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Marker;
import org.groverscope.figure.Style;
import org.groverscope.figure.Text;
import org.groverscope.figure.chart.PointReading;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.chart.fx.overlay.CrosshairOverlayFX;
import org.jfree.chart.plot.Crosshair;

/** JFreeChart-FX's crosshairs through a point of a chart, with its values in our own lettering. */
@SuppressWarnings("serial") // Never serialised.
final class Crosshairs extends CrosshairOverlayFX {
  private final PointReading reading;
  private final Rectangle2D frame;
  private final Style style;

  /** For a plot whose axes run from 0 to 1 across the frame. */
  Crosshairs(PointReading reading, Rectangle2D frame, Style style) {
    this.reading = reading;
    this.frame = frame;
    this.style = style;
    addDomainCrosshair(hair((reading.place().getX() - frame.getMinX()) / frame.getWidth()));
    addRangeCrosshair(hair((frame.getMaxY() - reading.place().getY()) / frame.getHeight()));
  }

  @Override
  public void paintOverlay(Graphics2D g, ChartCanvas canvas) {
    super.paintOverlay(g, canvas);
    double x = reading.place().getX();
    double y = reading.place().getY();
    g.setColor(style.color(Ink.TEXT));
    g.setStroke(style.line(0.7));
    g.draw(Marker.CIRCLE.at(x, y, style.em(0.42)));
    Text words = Text.of(reading.words(), style.em(0.9));
    double pad = style.em(0.35);
    double gap = 2 * pad;
    double width = words.width() + 2 * pad;
    double height = words.height() + pad;
    double left = Math.max(0, x + gap + width < frame.getMaxX() ? x + gap : x - gap - width);
    double top = y - gap - height > frame.getMinY() ? y - gap - height : y + gap;
    g.fill(new RoundRectangle2D.Double(left, top, width, height, 2 * pad, 2 * pad));
    words.draw(g, left + pad, top + height / 2, Text.Anchor.LEFT, style.color(Ink.BACKGROUND));
  }

  private Crosshair hair(double share) {
    return new Crosshair(share, style.color(Ink.MUTED, 0.6), new BasicStroke(1));
  }
}
