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
    public void paint(Sheet sheet) {
      if (isShown(sheet)) {
        Rectangle2D frame = sheet.frame();
        sheet.stroke(
            vertical
                ? new Line2D.Double(sheet.x(at), frame.getMaxY(), sheet.x(at), frame.getMinY())
                : new Line2D.Double(frame.getMinX(), sheet.y(at), frame.getMaxX(), sheet.y(at)),
            pen,
            0.65);
      }
    }

    @Override
    public void overlay(Sheet sheet) {
      double gap = sheet.style().em(GAP);
      if (isShown(sheet) && vertical) {
        double top = sheet.frame().getMinY();
        sheet.label(label, sheet.x(at), top, gap, pen, Anchor.TOP_LEFT, Anchor.TOP_RIGHT);
      } else if (isShown(sheet)) {
        double end = sheet.frame().getMaxX();
        sheet.label(label, end, sheet.y(at), gap, pen, Anchor.BOTTOM_RIGHT, Anchor.TOP_RIGHT);
      }
    }

    private boolean isShown(Sheet sheet) {
      return (vertical ? sheet.xScale() : sheet.yScale()).contains(at);
    }
  }

  /** A shaded stretch of the horizontal axis, never too thin to see. */
  record Span(double from, double to, String label, Pen pen) implements Guide {
    @Override
    public void paint(Sheet sheet) {
      area(sheet).ifPresent(area -> sheet.fill(area, pen, 0.18));
    }

    @Override
    public void overlay(Sheet sheet) {
      area(sheet).ifPresent(area -> label(sheet, area));
    }

    private void label(Sheet sheet, Rectangle2D area) {
      double gap = sheet.style().em(GAP);
      double width = Text.width(label, sheet.style().em(Sheet.LABEL_SIZE));
      if (width + gap < area.getWidth()) {
        sheet.label(label, area.getCenterX(), area.getMinY(), gap, pen, Anchor.TOP);
      } else if (area.getMaxX() + gap + width < sheet.frame().getMaxX()) {
        sheet.label(label, area.getMaxX(), area.getMinY(), gap, pen, Anchor.TOP_LEFT);
      } else {
        sheet.label(label, area.getMinX(), area.getMinY(), gap, pen, Anchor.TOP_RIGHT);
      }
    }

    private Optional<Rectangle2D> area(Sheet sheet) {
      double a = sheet.nearX(from);
      double b = sheet.nearX(to);
      double size = Math.max(Math.abs(b - a), sheet.style().lineWidth());
      Rectangle2D frame = sheet.frame();
      Rectangle2D area =
          new Rectangle2D.Double((a + b - size) / 2, frame.getY(), size, frame.getHeight());
      return Optional.of(area).filter(frame::intersects).map(frame::createIntersection);
    }
  }

  /** A wider line under a curve. It has no numbers of its own. */
  record Rim(Curve curve) implements Guide {
    @Override
    public void paint(Sheet sheet) {
      curve.paint(sheet);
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
    public void overlay(Sheet sheet) {
      if (sheet.shows(x, y)) {
        Style style = sheet.style();
        Pen large = pen.weight(1.35 * pen.weight());
        double radius = large.markerRadius(style);
        sheet.g().setColor(style.color(Ink.BACKGROUND));
        sheet
            .g()
            .fill(pen.marker().orElse(Marker.CIRCLE).at(sheet.x(x), sheet.y(y), 1.35 * radius));
        large.mark(sheet.g(), sheet.x(x), sheet.y(y), style);
        sheet.label(
            label,
            sheet.x(x),
            sheet.y(y),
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
    public void overlay(Sheet sheet) {
      if (sheet.shows(x, y)) {
        sheet.label(text, sheet.x(x), sheet.y(y), sheet.style().em(GAP), pen, anchor);
      }
    }
  }

  /** Words in a corner of the frame, at the middle of an edge, or at its centre. */
  record Caption(String text, Anchor place, Pen pen) implements Guide {
    @Override
    public void overlay(Sheet sheet) {
      Rectangle2D frame = sheet.frame();
      double x = frame.getX() + place.across() * frame.getWidth();
      double y = frame.getY() + place.down() * frame.getHeight();
      sheet.label(text, x, y, sheet.style().em(0.5), pen, place);
    }
  }
}
