package org.groverscope.figure.chart;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Marker;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;
import org.groverscope.figure.Text.Anchor;
import org.groverscope.support.Markup;
import org.jfree.chart.plot.IntervalMarker;

/** A layer that explains the data, and is labelled in place instead of in the legend. */
sealed interface Guide extends Layer {
  /** The distance between a guide and its label, in ems. */
  double GAP = 0.35;

  /** What a user knows it by, in markup; empty where it cannot be edited. */
  default String name() {
    return "";
  }

  default Guide labelled(String markup) {
    return this;
  }

  /** A line right across the frame. */
  record Rule(boolean vertical, double at, String label, Pen pen) implements Guide {
    private static final double WEIGHT = 0.65;

    @Override
    public String name() {
      return label.isEmpty() ? "lines" : label;
    }

    @Override
    public Guide labelled(String markup) {
      return new Rule(vertical, at, markup, pen);
    }

    @Override
    public void addTo(PlotArea area) {
      if (isShown(area)) {
        Points ends =
            vertical
                ? Points.at(
                    new double[] {at, at}, new double[] {area.yScale().min(), area.yScale().max()})
                : Points.at(
                    new double[] {area.xScale().min(), area.xScale().max()}, new double[] {at, at});
        area.plot(ends.unbroken(), Renderers.line(pen, WEIGHT, area));
      }
    }

    @Override
    public void overlay(PlotArea area) {
      double gap = area.style().em(GAP);
      Rectangle2D frame = area.frame();
      if (isShown(area) && vertical) {
        Line2D down = new Line2D.Double(area.x(at), frame.getMinY(), area.x(at), frame.getMaxY());
        // A long label would find no room to either side, and so lie across its line.
        String words =
            area.labels().width(label) > frame.getWidth() / 4 ? label.replace(": ", ":\n") : label;
        area.labels().along(words, pen, down, gap, Anchor.TOP_LEFT, Anchor.TOP_RIGHT);
      } else if (isShown(area)) {
        Line2D back = new Line2D.Double(frame.getMaxX(), area.y(at), frame.getMinX(), area.y(at));
        area.labels().along(label, pen, back, gap, Anchor.BOTTOM_RIGHT, Anchor.TOP_RIGHT);
      }
    }

    private boolean isShown(PlotArea area) {
      return (vertical ? area.xScale() : area.yScale()).contains(at);
    }
  }

  /** A shaded stretch of the horizontal axis behind the data, never too thin to see. */
  record Span(double from, double to, String label, Pen pen) implements Guide {
    @Override
    public String name() {
      return label.isEmpty() ? "shading" : label;
    }

    @Override
    public Guide labelled(String markup) {
      return new Span(from, to, markup, pen);
    }

    @Override
    public void addTo(PlotArea area) {
      shaded(area)
          .ifPresent(
              box -> {
                Rectangle2D frame = area.frame();
                IntervalMarker marker =
                    new IntervalMarker(
                        area.xScale().value((box.getMinX() - frame.getX()) / frame.getWidth()),
                        area.xScale().value((box.getMaxX() - frame.getX()) / frame.getWidth()),
                        pen.color(area.style(), 0.18));
                marker.setAlpha(1);
                marker.setOutlinePaint(null);
                area.plot().addDomainMarker(0, marker, org.jfree.chart.ui.Layer.BACKGROUND, false);
              });
    }

    @Override
    public void overlay(PlotArea area) {
      shaded(area).ifPresent(box -> label(area, box));
    }

    private void label(PlotArea area, Rectangle2D box) {
      double gap = area.style().em(GAP);
      double width = area.labels().width(label) + gap;
      Anchor side =
          width < box.getWidth()
              ? Anchor.TOP
              : box.getMaxX() + width < area.frame().getMaxX() ? Anchor.TOP_LEFT : Anchor.TOP_RIGHT;
      double x = box.getMaxX() - side.across() * box.getWidth();
      area.labels()
          .along(label, pen, new Line2D.Double(x, box.getMinY(), x, box.getMaxY()), gap, side);
    }

    private Optional<Rectangle2D> shaded(PlotArea area) {
      double a = area.nearX(from);
      double b = area.nearX(to);
      double size = Math.max(Math.abs(b - a), area.style().lineWidth());
      Rectangle2D frame = area.frame();
      Rectangle2D box =
          new Rectangle2D.Double((a + b - size) / 2, frame.getY(), size, frame.getHeight());
      return Optional.of(box).filter(frame::intersects).map(frame::createIntersection);
    }
  }

  /** A table that says more than the plotted points do, and stands for them. */
  record OwnTable(Table table) implements Guide {}

  /** A wider line under a curve. It has no numbers of its own. */
  record Rim(String name, Points points, Pen pen) implements Guide {
    @Override
    public void addTo(PlotArea area) {
      area.plot(points.unbroken(), Renderers.line(pen, 1, area));
    }
  }

  /** One point that matters, with its label beside it. */
  record Point(double x, double y, String label, Pen pen, boolean playhead) implements Guide {
    @Override
    public String name() {
      return playhead ? ChartEdit.PLAYHEAD : label.isEmpty() ? "points" : label;
    }

    @Override
    public Guide labelled(String markup) {
      return new Point(x, y, markup, pen, playhead);
    }

    @Override
    public void reach(Extent across, Extent up) {
      across.add(x);
      up.add(y).leaveRoom();
    }

    @Override
    public void overlay(PlotArea area) {
      if (area.shows(x, y)) {
        Style style = area.style();
        Pen large = pen.weight(1.35 * pen.weight());
        double radius = large.markerRadius(style);
        Point2D at = new Point2D.Double(area.x(x), area.y(y));
        if (!style.transparent()) {
          area.g().setColor(style.color(Ink.BACKGROUND));
          area.g().fill(pen.marker().orElse(Marker.CIRCLE).at(at.getX(), at.getY(), 1.35 * radius));
        }
        area.mark(large, at.getX(), at.getY());
        area.labels()
            .beside(
                label,
                pen,
                at,
                radius + style.em(GAP),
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
  record Note(double x, double y, String name, Anchor anchor, Pen pen) implements Guide {
    @Override
    public Guide labelled(String markup) {
      return new Note(x, y, markup, anchor, pen);
    }

    @Override
    public void overlay(PlotArea area) {
      if (area.shows(x, y)) {
        area.labels()
            .beside(
                name, pen, new Point2D.Double(area.x(x), area.y(y)), area.style().em(GAP), anchor);
      }
    }
  }

  /** A user's note, with an arrow to its place. */
  record Callout(double x, double y, String text) implements Guide {
    @Override
    public void overlay(PlotArea area) {
      if (area.shows(x, y)) {
        area.labels().pointing(text, new Point2D.Double(area.x(x), area.y(y)));
      }
    }
  }

  /** Words in a corner of the frame, at the middle of an edge, or at its centre. */
  record Caption(String name, Anchor place, Pen pen) implements Guide {
    @Override
    public Guide labelled(String markup) {
      return new Caption(markup, place, pen);
    }

    @Override
    public void overlay(PlotArea area) {
      Rectangle2D frame = area.frame();
      double x = frame.getX() + place.across() * frame.getWidth();
      double y = frame.getY() + place.down() * frame.getHeight();
      // If the data is in the way, they give way along their edge.
      double end = place.across() < 0.5 ? frame.getMaxX() : frame.getMinX();
      area.labels().along(name, pen, new Line2D.Double(x, y, end, y), area.style().em(0.5), place);
    }
  }
}
