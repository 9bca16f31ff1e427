package org.groverscope.io.weights.text;

/**
 * A statement at its place in a line.
 *
 * @param index of its line, from 0
 * @param leads whether only other statements stand before it
 */
record NamedNumber(int index, int start, int end, boolean leads, Link link, Statement statement) {
  /** What stands between the name and the number. */
  enum Link {
    /** "capacity: 18" or "n = 4". */
    ASSIGNED,
    /** "capacity,18", as cells of a table. */
    CELLS,
    SPACE;

    static Link of(String between) {
      return between.matches(".*[:=].*") ? ASSIGNED : between.matches(" *") ? SPACE : CELLS;
    }
  }
}
