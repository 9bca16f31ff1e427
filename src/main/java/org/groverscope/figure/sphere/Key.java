package org.groverscope.figure.sphere;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Style;
import org.groverscope.figure.Text;
import org.groverscope.figure.sphere.Mark.Dot;
import org.groverscope.figure.sphere.Mark.Line;
import org.groverscope.figure.sphere.Mark.Pen;

/** A corner's list of samples and what they mean. */
record Key(List<Entry> entries) {
  private static final double TYPE = 0.88;
  private static final double ROW = 1.2;
  private static final double SAMPLE = 1.3;
  private static final double INDENT = SAMPLE + 0.4;

  /** A row. Its value may change as the clock runs, and so has a fixed room. */
  record Entry(Mark sample, String value, String text) {}

  static Entry line(Pen pen, String text) {
    return new Entry(sample(pen), "", text);
  }

  /** Names the paths and the two kinds of step. */
  static Key ofPaths(BlochScene scene) {
    List<Entry> entries = new ArrayList<>();
    for (Trace trace : scene.traces()) {
      entries.add(new Entry(sample(Trail.pen(trace)), "", trace.label()));
    }
    List<Trace.Step> steps = scene.run().map(Trace::samples).orElse(List.of());
    for (Move oracle : List.of(Move.ORACLE, Move.ORACLE_ADJOINT)) {
      if (steps.stream().anyMatch(step -> step.oracle() == oracle)) {
        entries.add(new Entry(Trail.dot(Vec3.ZERO, oracle, true), "", oracle.symbol + " step"));
      }
    }
    return new Key(entries);
  }

  /** Says where the rest of the vector's length has gone, if the run ever loses any. */
  static Key ofShortfall(BlochScene scene) {
    List<Trace.Step> steps = scene.run().map(Trace::samples).orElse(List.of());
    double unseen = 5e-4;
    if (scene.leaked() + scene.decayed() < unseen
        && steps.stream().allMatch(step -> step.vector().length() > 1 - unseen)) {
      return new Key(List.of());
    }
    Entry leaked =
        new Entry(
            sample(BlochMarks.LEAKED), BlochScene.percent(scene.leaked()), "left the A/B plane");
    Entry decayed =
        new Entry(sample(BlochMarks.DECAYED), BlochScene.percent(scene.decayed()), "decayed");
    return new Key(scene.decayed() < unseen ? List.of(leaked) : List.of(decayed, leaked));
  }

  double height(Style style) {
    return style.em(ROW) * entries.size();
  }

  double width(Style style) {
    return entries.stream()
        .mapToDouble(entry -> textStart(entry, style) + Text.width(entry.text(), style.em(TYPE)))
        .max()
        .orElse(0);
  }

  /** Draws the rows in a box, on a plate that keeps them legible over a magnified sphere. */
  void draw(Graphics2D g, Rectangle2D box, Style style, boolean plate) {
    if (plate && !entries.isEmpty()) {
      double pad = style.em(0.25);
      g.setColor(style.color(Ink.BACKGROUND, 0.85));
      g.fill(
          new RoundRectangle2D.Double(
              box.getX() - pad,
              box.getY() - pad,
              box.getWidth() + 2 * pad,
              box.getHeight() + 2 * pad,
              3 * pad,
              3 * pad));
    }
    double x = box.getX();
    double y = box.getY() + style.em(ROW / 2);
    double size = style.em(TYPE);
    for (Entry entry : entries) {
      if (entry.sample() instanceof Line line) {
        g.setColor(style.color(line.pen().ink(), line.pen().opacity()));
        g.setStroke(MarkPainter.stroke(line.pen(), style));
        g.draw(new Line2D.Double(x, y, x + style.em(SAMPLE), y));
      } else if (entry.sample() instanceof Dot dot) {
        MarkPainter.drawDot(g, dot, new Point2D.Double(x + style.em(SAMPLE / 2), y), 1, style);
      }
      double start = x + textStart(entry, style);
      if (!entry.value().isEmpty()) {
        double end = start - style.em(0.3);
        Text.draw(g, entry.value(), end, y, Text.Anchor.RIGHT, size, style.color(Ink.TEXT));
      }
      Text.draw(g, entry.text(), start, y, Text.Anchor.LEFT, size, style.color(Ink.MUTED));
      y += style.em(ROW);
    }
  }

  private static double textStart(Entry entry, Style style) {
    double value = Text.width("00.0%", style.em(TYPE)) + style.em(0.3);
    return style.em(INDENT) + (entry.value().isEmpty() ? 0 : value);
  }

  private static Line sample(Pen pen) {
    return new Line(List.of(), pen);
  }
}
