package org.groverscope.cli;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Numbers;
import org.groverscope.support.Parameter;

/** Reads a value, a list 4,6,8, a range 3:16 or 4:16:2, or a list of those. */
final class WholeNumbers {
  private WholeNumbers() {}

  /** The values in the order given, each once. */
  static List<Integer> parse(String text, Parameter parameter) {
    return Arrays.stream(text.split(",", -1))
        .flatMap(item -> range(item, parameter).boxed())
        .distinct()
        .toList();
  }

  private static IntStream range(String text, Parameter parameter) {
    String[] parts = text.split(":", -1);
    int first = (int) parameter.parse(parts[0]);
    int last = parts.length > 1 ? (int) parameter.parse(parts[1]) : first;
    double stride = parts.length > 2 ? Numbers.parse(parts[2], "stride") : 1;
    if (parts.length > 3 || last < first || stride < 1 || stride != Math.rint(stride)) {
      throw new InvalidInputException(
          "%s is no range of the %s: write first:last or first:last:stride, rising, such as 3:16."
              .formatted(Numbers.quote(text), parameter.name()));
    }
    return IntStream.rangeClosed(first, last).filter(value -> (value - first) % stride == 0);
  }
}
