package org.groverscope.io.weights;

import java.util.List;
import java.util.stream.Collectors;

/** Line numbers in a notice. */
final class Lines {
  private static final int NAMED = 5;

  private Lines() {}

  /** "line 3", or "lines 3, 4, 9" with no more than the first few. */
  static String list(List<Integer> lines) {
    List<Integer> distinct = lines.stream().distinct().toList();
    return distinct.stream()
        .limit(NAMED)
        .map(String::valueOf)
        .collect(
            Collectors.joining(
                ", ",
                distinct.size() == 1 ? "line " : "lines ",
                distinct.size() > NAMED ? " and more" : ""));
  }
}
