package org.groverscope.bench;

import java.util.Collections;
import java.util.function.Supplier;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.support.Job;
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

  /** The seconds that the baseline takes for a whole run at n = 20: the least of three. */
  private static double measureYardstick() {
    double gamma = 0x1p-20;
    Scenario scenario = Variant.ECHO.scenario(CurveBenchmark.SIZE, gamma, CurveBenchmark.STEPS);
    DenseBaseline dense = new DenseBaseline(new Simulator().spectrum(scenario, Job.UNWATCHED));
    dense.setOracle(gamma, Variant.ECHO.rho);
    double least = Double.POSITIVE_INFINITY;
    for (int repeat = 0; repeat < 3; repeat++) {
      long start = System.nanoTime();
      dense.run(CurveBenchmark.STEPS, true);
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
