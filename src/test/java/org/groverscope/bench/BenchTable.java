package org.groverscope.bench;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.util.Collections;
import java.util.function.Supplier;
import org.groverscope.support.Lazy;
import org.groverscope.support.Notation;

/** Prints a Markdown table row by row, and remembers whether every row kept to its budget. */
final class BenchTable {
  static final Supplier<Double> YARDSTICK = new Lazy<>(BenchTable::measureYardstick);

  private boolean allMet = true;

  BenchTable(String... headings) {
    System.out.println();
    row(headings);
    row(Collections.nCopies(headings.length, "---").toArray(String[]::new));
  }

  void row(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  /** Holds the last row to a budget, which guards against a slowdown. */
  void budget(String words, boolean met) {
    allMet &= met;
    if (!met) {
      System.err.println("The row above is over its budget: " + words);
    }
  }

  /** Holds a time to a multiple of the yardstick, so that a budget holds on any machine. */
  void budget(double seconds, double yardsticks) {
    budget(
        yardsticks + " yardsticks, or " + time(yardsticks * YARDSTICK.get()),
        seconds <= yardsticks * YARDSTICK.get());
  }

  /**
   * The seconds of a fixed piece of Java2D drawing, which uses none of our code: the least of
   * three.
   */
  private static double measureYardstick() {
    Graphics2D g = new BufferedImage(400, 400, BufferedImage.TYPE_INT_ARGB_PRE).createGraphics();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    double least = Double.POSITIVE_INFINITY;
    for (int repeat = 0; repeat < 3; repeat++) {
      long start = System.nanoTime();
      for (int circle = 0; circle < 11_000; circle++) {
        g.draw(new Ellipse2D.Double(circle % 100, circle % 97, 300, 300));
      }
      least = Math.min(least, (double) (System.nanoTime() - start) / 1e9);
    }
    return least;
  }

  boolean allMet() {
    return allMet;
  }

  static String time(double seconds) {
    return seconds < 1
        ? Notation.number(1000 * seconds, 2) + " ms"
        : Notation.number(seconds, 2) + " s";
  }

  static String times(double factor) {
    return Notation.number(factor, 2) + "×";
  }
}
