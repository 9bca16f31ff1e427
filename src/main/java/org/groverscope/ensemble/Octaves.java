package org.groverscope.ensemble;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** A stretch of step widths from 2^low to 2^high, to search for the best one in. */
record Octaves(int low, int high) {
  /** In log₂γ: about 2% of γ, where a peak is flat to well within sampling noise. */
  private static final double TOLERANCE = 0.03;

  /** Leaves out the widths under 1/ρ, where r passes 1 and the step collapses. */
  static Octaves between(int low, int high, double rho) {
    int narrowest = (int) Math.min(17, Math.max(low, Math.floor(-Math.log(rho) / Math.log(2))));
    return new Octaves(narrowest, Math.max(high, narrowest + 2));
  }

  /**
   * The width of greatest merit. A median over instances has a hump for each T_opt, so every octave
   * is tried by the rough merit before Brent's method closes in by the fine one.
   */
  double peak(DoubleUnaryOperator rough, DoubleUnaryOperator fine) {
    int start = high;
    double best = Double.NEGATIVE_INFINITY;
    for (int octave = high; octave >= low; octave--) {
      double merit = rough.applyAsDouble(Math.scalb(1.0, octave));
      if (merit > best) {
        best = merit;
        start = octave;
      }
    }
    double exponent =
        new BrentOptimizer(1e-10, TOLERANCE)
            .optimize(
                MaxEval.unlimited(),
                new UnivariateObjectiveFunction(x -> finite(fine.applyAsDouble(Math.pow(2, x)))),
                GoalType.MAXIMIZE,
                new SearchInterval(Math.max(low, start - 1), Math.min(high, start + 1), start))
            .getPoint();
    return Math.pow(2, exponent);
  }

  /** The parabolas of Brent's method need numbers. */
  private static double finite(double merit) {
    return Double.isNaN(merit) ? -1e30 : Math.max(-1e30, Math.min(1e30, merit));
  }
}
