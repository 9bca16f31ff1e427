package org.groverscope.scenario;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * Finds where a merit peaks along a logarithmic axis, such as the speedup along γ.
 *
 * <p>The speedup has a hump for each best T, with kinks between them. So a grid finds the highest
 * hump, and Brent's method climbs it. A merit of NaN or −∞ marks a value that is not allowed. To
 * cancel, throw from the merit.
 *
 * @param low log₂ of the least value
 * @param high log₂ of the greatest
 * @param perOctave the grid's points in an octave; it starts from {@code high}
 */
public record PeakSearch(double low, double high, double perOctave) {
  /** Of the grid's stride: 2% of γ on octaves, where a peak is flat to within sampling noise. */
  private static final double TOLERANCE = 0.03;

  /** Two octaves under the widest step that there can be. */
  private static final int MOST_NARROWEST = 17;

  /** Step widths by octaves, less those under 1/ρ, where r passes 1 and the step collapses. */
  public static PeakSearch ofStepWidths(double low, double high, double rho) {
    double collapse = Math.floor(-Math.log(rho) / Math.log(2));
    double narrowest = Math.min(MOST_NARROWEST, Math.max(low, collapse));
    return new PeakSearch(narrowest, Math.max(high, narrowest + 2), 1);
  }

  /** The part within an octave of a value, for a merit that has changed only a little. */
  public PeakSearch near(double value) {
    double exponent = Math.log(value) / Math.log(2);
    return new PeakSearch(Math.max(low, exponent - 1), Math.min(high, exponent + 1), perOctave);
  }

  /** The value of greatest merit, which takes the value itself and not its logarithm. */
  public double peak(DoubleUnaryOperator merit) {
    return peak(merit, merit);
  }

  /** The same where a rough merit is cheaper, and good enough for the grid. */
  public double peak(DoubleUnaryOperator rough, DoubleUnaryOperator fine) {
    double stride = 1 / perOctave;
    double start = high;
    double best = Double.NEGATIVE_INFINITY;
    for (int point = 0; high - point * stride >= low; point++) {
      double merit = rough.applyAsDouble(Math.pow(2, high - point * stride));
      if (merit > best) {
        best = merit;
        start = high - point * stride;
      }
    }
    if (low >= high) {
      return Math.pow(2, high);
    }
    double exponent =
        new BrentOptimizer(1e-10, TOLERANCE * stride)
            .optimize(
                MaxEval.unlimited(),
                new UnivariateObjectiveFunction(x -> finite(fine.applyAsDouble(Math.pow(2, x)))),
                GoalType.MAXIMIZE,
                new SearchInterval(
                    Math.max(low, start - stride), Math.min(high, start + stride), start))
            .getPoint();
    return Math.pow(2, exponent);
  }

  /** The parabolas of Brent's method need numbers. */
  private static double finite(double merit) {
    return Double.isNaN(merit) ? -1e30 : Math.max(-1e30, Math.min(1e30, merit));
  }
}
