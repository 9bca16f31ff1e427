package org.groverscope.figure.run;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;
import org.groverscope.figure.Text;
import org.groverscope.figure.Text.Anchor;
import org.groverscope.quantum.Observation;
import org.groverscope.quantum.Outcome;
import org.groverscope.support.Notation;

/** The three things that a measurement can give, as counted and as they should be. */
record Tally(Observation exact, List<Outcome> shots) {
  private static final double HEIGHT_EMS = 4.1;

  private static final List<String> NAMES = List.of("solution", "miss", "lost");
  private static final List<Ink> INKS = List.of(Ink.SOLUTION, Ink.STATE, Ink.LOSS);

  /** It takes no room until something is measured. */
  double height(Style style) {
    return shots.isEmpty() ? 0 : style.em(HEIGHT_EMS);
  }

  String description() {
    long[] counts = counts();
    return shots.isEmpty()
        ? "Nothing is measured yet."
        : "Of %s shots, %s found a solution, %s missed and %s were lost."
            .formatted(shots.size(), counts[0], counts[1], counts[2]);
  }

  Table data() {
    double[] chances = chances();
    long[] counts = counts();
    return new Table(
        List.of("probability", "shots"),
        IntStream.range(0, NAMES.size())
            .mapToObj(i -> Table.Row.of(NAMES.get(i), chances[i], (double) counts[i]))
            .toList());
  }

  void draw(Graphics2D g, Rectangle2D area, Style style) {
    long[] counts = counts();
    double[] chances = chances();
    String measured = Notation.count(shots.size()) + (shots.size() == 1 ? " shot" : " shots");
    double left =
        area.getX() + Math.max(style.em(3.9), Text.width(measured, style.em(0.85)) + style.em(0.6));
    double width = area.getMaxX() - left - style.em(0.3);
    bar(g, "Exact", chances, left, area.getY() + style.em(0.3), width, style);
    bar(
        g,
        measured,
        Arrays.stream(counts).mapToDouble(count -> (double) count / shots.size()).toArray(),
        left,
        area.getY() + style.em(1.5),
        width,
        style);
    double x = left;
    int kinds = chances[2] > 1e-9 ? 3 : 2;
    for (int i = 0; i < kinds; i++) {

      Text.of(NAMES.get(i) + " " + Notation.count(counts[i]), style.em(0.85))
          .fitted(0.94 * width / kinds)
          .draw(
              g,
              x + width * i / (kinds - 1),
              area.getY() + style.em(2.7),
              i == 0 ? Anchor.TOP_LEFT : i == kinds - 1 ? Anchor.TOP_RIGHT : Anchor.TOP,
              style.color(INKS.get(i)));
    }
  }

  private static void bar(
      Graphics2D g,
      String name,
      double[] shares,
      double left,
      double top,
      double width,
      Style style) {
    double height = style.em(0.85);
    Text.draw(
        g,
        name,
        left - style.em(0.4),
        top + height / 2,
        Anchor.RIGHT,
        style.em(0.85),
        style.color(Ink.MUTED));
    g.setColor(style.color(Ink.GRID));
    g.fill(new Rectangle2D.Double(left, top, width, height));
    double x = left;
    for (int i = 0; i < shares.length; i++) {
      g.setColor(style.color(INKS.get(i), i == 1 ? 0.45 : 1));
      g.fill(new Rectangle2D.Double(x, top, width * shares[i], height));
      x += width * shares[i];
    }
  }

  private double[] chances() {
    return new double[] {
      exact.success(), Math.max(0, exact.norm() - exact.success()), Math.max(0, 1 - exact.norm())
    };
  }

  private long[] counts() {
    long[] counts = new long[NAMES.size()];
    shots.forEach(
        shot -> counts[shot instanceof Outcome.Found found ? found.solution() ? 0 : 1 : 2]++);
    return counts;
  }
}
