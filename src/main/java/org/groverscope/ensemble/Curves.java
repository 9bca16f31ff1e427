package org.groverscope.ensemble;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.groverscope.quantum.Grover;

/** P_T of every instance of an ensemble, from T = 0. */
public final class Curves {
  private final List<double[]> curves;
  private final int steps;

  Curves(List<double[]> curves, int steps) {
    this.curves = curves;
    this.steps = steps;
  }

  /** The last T. */
  public int steps() {
    return steps;
  }

  public double[] of(int instance) {
    return curves.get(instance).clone();
  }

  /** P_T over the instances. */
  public Distribution at(int step) {
    return Distribution.of(curves.size(), instance -> curves.get(instance)[step]);
  }

  /** A statistic for each T, such as {@code each(Distribution::mean)}. */
  public double[] each(ToDoubleFunction<Distribution> statistic) {
    return IntStream.rangeClosed(0, steps).mapToObj(this::at).mapToDouble(statistic).toArray();
  }

  /** The greatest P_T of each instance. */
  public Distribution peaks() {
    return measure(StatUtils::max);
  }

  /** The same curves, as if they ended at an earlier step. */
  Curves upTo(int last) {
    return new Curves(curves, last);
  }

  /** A number from each instance's curve. */
  Distribution measure(ToDoubleFunction<double[]> measure) {
    return Distribution.of(curves.size(), instance -> measure.applyAsDouble(curves.get(instance)));
  }

  /** The median of queries/(−ln(1 − P_T)), which is T times Eq. (12) at ε = 1/e. */
  double medianCost(int step, double queries) {
    return Distribution.of(curves.size(), i -> Grover.cost(queries, curves.get(i)[step])).median();
  }

  /** The T ≥ 1 of least median cost, the smaller on a tie. */
  int cheapest(IntToDoubleFunction queries) {
    int best = 1;
    double least = Double.POSITIVE_INFINITY;
    for (int step = 1; step <= steps && least > 0; step++) {
      double count = queries.applyAsDouble(step);
      // A median below the least needs half of the instances below it: counting spares the sort.
      double needed = -Math.expm1(-count / least) * (1 - 1e-12);
      if (2 * countReaching(step, needed) >= curves.size()) {
        double cost = medianCost(step, count);
        if (cost < least) {
          least = cost;
          best = step;
        }
      }
    }
    return best;
  }

  private int countReaching(int step, double success) {
    int count = 0;
    for (double[] curve : curves) {
      count += curve[step] >= success ? 1 : 0;
    }
    return count;
  }
}
