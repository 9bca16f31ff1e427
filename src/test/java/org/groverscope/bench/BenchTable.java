package org.groverscope.bench;

import java.util.Collections;
import org.groverscope.support.Notation;

/** Prints a Markdown table row by row, and remembers whether every row kept to its budget. */
final class BenchTable {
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
