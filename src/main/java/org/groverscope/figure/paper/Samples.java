package org.groverscope.figure.paper;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Places along an axis, and values at them. */
final class Samples {
  private Samples() {}

  /** From one end to the other, both included, in equal steps. */
  static double[] even(double from, double to, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> from + (to - from) * i / (count - 1))
        .toArray();
  }

  /** Like {@link #even}, in equal ratios. */
  static double[] geometric(double from, double to, int count) {
    double[] places = map(even(Math.log10(from), Math.log10(to), count), x -> Math.pow(10, x));
    places[0] = from;
    places[count - 1] = to;
    return places;
  }

  static double[] whole(int from, int to) {
    return IntStream.rangeClosed(from, to).asDoubleStream().toArray();
  }

  static double[] map(double[] places, DoubleUnaryOperator function) {
    return Arrays.stream(places).map(function).toArray();
  }

  static <T> double[] of(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).toArray();
  }

  /** The edges of cells about evenly spaced centres. */
  static double[] edges(double[] centres) {
    double half = (centres[1] - centres[0]) / 2;
    return even(centres[0] - half, centres[centres.length - 1] + half, centres.length + 1);
  }

  /** The multiple of a law that passes through the points best, on a logarithmic axis. */
  static DoubleUnaryOperator through(double[] x, double[] y, DoubleUnaryOperator law) {
    double factor =
        Math.exp(
            IntStream.range(0, x.length)
                .mapToDouble(i -> Math.log(y[i] / law.applyAsDouble(x[i])))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN));
    return place -> factor * law.applyAsDouble(place);
  }
}
