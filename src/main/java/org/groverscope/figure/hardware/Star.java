package org.groverscope.figure.hardware;

import java.awt.geom.Line2D;
import java.util.Collections;
import java.util.List;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Text.Anchor;

/** Spins on a ring round the origin, each joined to it by a line as thick as its weight. */
record Star(List<Double> weights, double radius) {
  private static final int MOST_NUMBERED = 16;
  private static final double SMALLEST_WITH_ARROW = 5.5;

  /** The radius of the ancilla at the centre. */
  double hub() {
    return 0.18 * radius;
  }

  void draw(DiagramPen diagram) {
    int n = weights.size();
    double heaviest = Collections.max(weights);
    double ball = Math.min(0.115 * radius, 0.72 * Math.PI * radius / n);
    for (int i = 0; i < n; i++) {
      double x = radius * Math.sin(angle(i));
      double y = -radius * Math.cos(angle(i));
      double share = weights.get(i) / heaviest;
      double thickness = 0.15 + share * 0.3 * ball * Math.min(1, Math.sqrt(10.0 / n));
      diagram.stroke(new Line2D.Double(0, 0, x, y), Ink.STATE, 0.4 + 0.3 * share, thickness);
      diagram.glow(x, y, 2 * ball, Ink.STATE, 0.4 * Math.sqrt(share));
      diagram.ball(x, y, ball, Ink.STATE);
      if (ball > SMALLEST_WITH_ARROW) {
        double tip = (i % 2 == 0 ? -0.72 : 0.72) * ball;
        diagram.arrow(x, y - tip, x, y + tip, Ink.BACKGROUND, 0.07 * ball);
      }
    }
    for (int i = 0; i < n; i++) {
      if (n <= MOST_NUMBERED || i == 0 || (i % 5 == 4 && i < n - 2)) {
        double out = radius + ball + 11;
        double x = out * Math.sin(angle(i));
        diagram.label(
            String.valueOf(i + 1), x, -out * Math.cos(angle(i)), Anchor.CENTER, Ink.MUTED);
      }
    }
  }

  /** Clockwise from the top. */
  private double angle(int index) {
    return 2 * Math.PI * index / weights.size();
  }
}
