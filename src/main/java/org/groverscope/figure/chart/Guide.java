package org.groverscope.figure.chart;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Marker;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;
import org.groverscope.figure.Text;
import org.groverscope.figure.Text.Anchor;
import org.groverscope.support.Markup;

/** A layer that explains the data, and is labelled in place instead of in the legend. */
sealed interface Guide extends Layer {
  /** The distance between a guide and its label, in ems. */
  double GAP = 0.35;

  /** A line right across the frame. */
  record Rule(boolean vertical, double at, String label, Pen pen) implements Guide {
    @Override
    public void paint(PlotArea plotArea) {
      if (isShown(plotArea)) {
        Rectangle2D frame = plotArea.frame();
        plotArea.stroke(
            vertical
                ? new Line2D.Double(
                    plotArea.x(at), frame.getMaxY(), plotArea.x(at), frame.getMinY())
                : new Line2D.Double(
                    frame.getMinX(), plotArea.y(at), frame.getMaxX(), plotArea.y(at)),
            pen,
            0.65);
      }
    }

    @Override
    public void overlay(PlotArea plotArea) {
      double gap = plotArea.style().em(GAP);
      if (isShown(plotArea) && vertical) {
        double top = plotArea.frame().getMinY();
        plotArea.label(label, plotArea.x(at), top, gap, pen, Anchor.TOP_LEFT, Anchor.TOP_RIGHT);
      } else if (isShown(plotArea)) {
        double end = plotArea.frame().getMaxX();
        plotArea.label(label, end, plotArea.y(at), gap, pen, Anchor.BOTTOM_RIGHT, Anchor.TOP_RIGHT);
      }
    }

    private boolean isShown(PlotArea plotArea) {
      return (vertical ? plotArea.xScale() : plotArea.yScale()).contains(at);
    }
  }

  /** A shaded stretch of the horizontal axis, never too thin to see. */
  record Span(double from, double to, String label, Pen pen) implements Guide {
    @Override
    public void paint(PlotArea plotArea) {
      area(plotArea).ifPresent(area -> plotArea.fill(area, pen, 0.18));
    }

    @Override
    public void overlay(PlotArea plotArea) {
      area(plotArea).ifPresent(area -> label(plotArea, area));
    }

    private void label(PlotArea plotArea, Rectangle2D area) {
      double gap = plotArea.style().em(GAP);
      double width = Text.width(label, plotArea.style().em(PlotArea.LABEL_SIZE));
      if (width + gap < area.getWidth()) {
        plotArea.label(label, area.getCenterX(), area.getMinY(), gap, pen, Anchor.TOP);
      } else if (area.getMaxX() + gap + width < plotArea.frame().getMaxX()) {
        plotArea.label(label, area.getMaxX(), area.getMinY(), gap, pen, Anchor.TOP_LEFT);
      } else {
        plotArea.label(label, area.getMinX(), area.getMinY(), gap, pen, Anchor.TOP_RIGHT);
      }
    }

    private Optional<Rectangle2D> area(PlotArea plotArea) {
      double a = plotArea.nearX(from);
      double b = plotArea.nearX(to);
      double size = Math.max(Math.abs(b - a), plotArea.style().lineWidth());
      Rectangle2D frame = plotArea.frame();
      Rectangle2D area =
          new Rectangle2D.Double((a + b - size) / 2, frame.getY(), size, frame.getHeight());
      return Optional.of(area).filter(frame::intersects).map(frame::createIntersection);
    }
  }

  /** A wider line under a curve. It has no numbers of its own. */
  record Rim(Curve curve) implements Guide {
    @Override
    public void paint(PlotArea plotArea) {
      curve.paint(plotArea);
    }
  }

  /** One point that matters, with its label beside it. */
  record Point(double x, double y, String label, Pen pen) implements Guide {
    @Override
    public void reach(Extent across, Extent up) {
      across.add(x);
      up.add(y).leaveRoom();
    }

    @Override
    public void overlay(PlotArea plotArea) {
      if (plotArea.shows(x, y)) {
        Style style = plotArea.style();
        Pen large = pen.weight(1.35 * pen.weight());
        double radius = large.markerRadius(style);
        plotArea.g().setColor(style.color(Ink.BACKGROUND));
        plotArea
            .g()
            .fill(
                pen.marker().orElse(Marker.CIRCLE).at(plotArea.x(x), plotArea.y(y), 1.35 * radius));
        large.mark(plotArea.g(), plotArea.x(x), plotArea.y(y), style);
        plotArea.label(
            label,
            plotArea.x(x),
            plotArea.y(y),
            radius + style.em(GAP / 2),
            pen,
            Anchor.BOTTOM_LEFT,
            Anchor.BOTTOM_RIGHT,
            Anchor.TOP_LEFT,
            Anchor.TOP_RIGHT);
      }
    }

    @Override
    public Table data(String xName, String yName) {
      return new Table(List.of(xName, yName), List.of(Table.Row.of(Markup.plain(label), x, y)));
    }
  }

  /** Words at a place in the data. */
  record Note(double x, double y, String text, Anchor anchor, Pen pen) implements Guide {
    @Override
    public void overlay(PlotArea plotArea) {
      if (plotArea.shows(x, y)) {
        plotArea.label(text, plotArea.x(x), plotArea.y(y), plotArea.style().em(GAP), pen, anchor);
      }
    }
  }

  /** Words in a corner of the frame, at the middle of an edge, or at its centre. */
  record Caption(String text, Anchor place, Pen pen) implements Guide {
    @Override
    public void overlay(PlotArea plotArea) {
      Rectangle2D frame = plotArea.frame();
      double x = frame.getX() + place.across() * frame.getWidth();
      double y = frame.getY() + place.down() * frame.getHeight();
      plotArea.label(text, x, y, plotArea.style().em(0.5), pen, place);
    }
  }
}
