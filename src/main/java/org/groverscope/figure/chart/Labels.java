package org.groverscope.figure.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Style;
import org.groverscope.figure.Text;
import org.groverscope.figure.Text.Anchor;

/** The words inside a frame. They keep inside it and off each other, and are drawn last. */
final class Labels {
  private static final int MOST_SHIFTS = 3;

  private final Rectangle2D frame;
  private final List<Placed> placed = new ArrayList<>();

  private record Placed(Text text, Rectangle2D box, Anchor anchor, Color color) {}

  Labels(Rectangle2D frame) {
    this.frame = frame;
  }

  /** Tries each anchor, and then each again a line nearer the middle of the frame, and so on. */
  void add(Text text, Point2D at, double gap, Color color, List<Anchor> anchors) {
    if (text.width() == 0) {
      return;
    }
    double inwards = at.getY() < frame.getCenterY() ? text.height() : -text.height();
    List<Placed> tries = new ArrayList<>();
    for (int shifts = 0; shifts <= MOST_SHIFTS; shifts++) {
      for (Anchor anchor : anchors) {
        double x = at.getX() + gap * (1 - 2 * anchor.across());
        double y = at.getY() + gap * (1 - 2 * anchor.down()) / 2 + shifts * inwards;
        tries.add(new Placed(text, anchor.box(x, y, text.width(), text.height()), anchor, color));
      }
    }
    placed.add(
        Stream.concat(
                tries.stream().limit(anchors.size()).filter(one -> frame.contains(one.box())),
                tries.stream().map(this::inside))
            .filter(one -> placed.stream().noneMatch(other -> other.box().intersects(one.box())))
            .findFirst()
            .orElse(inside(tries.get(0))));
  }

  void draw(Graphics2D g, Style style) {
    for (Placed one : placed) {
      Rectangle2D box = one.box();
      one.text()
          .drawHaloed(
              g,
              box.getX() + one.anchor().across() * box.getWidth(),
              box.getY() + one.anchor().down() * box.getHeight(),
              one.anchor(),
              one.color(),
              style.color(Ink.BACKGROUND, 0.8));
    }
  }

  private Placed inside(Placed one) {
    Rectangle2D box = one.box();
    double x = Math.max(frame.getX(), Math.min(box.getX(), frame.getMaxX() - box.getWidth()));
    double y = Math.max(frame.getY(), Math.min(box.getY(), frame.getMaxY() - box.getHeight()));
    Rectangle2D moved = new Rectangle2D.Double(x, y, box.getWidth(), box.getHeight());
    return new Placed(one.text(), moved, one.anchor(), one.color());
  }
}
