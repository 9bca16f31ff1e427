package org.groverscope.hardware.dressed;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;

/**
 * The ancilla's shift as a parabola in the weight W, fitted by least squares to the states round a
 * target. It knows the weights and the levels, and never which subsets are solutions: the states
 * are weighted as if each atom were in |1⟩ by a toss of its own, biased so that the mean W is the
 * target. For a partition that counts all 2^n alike.
 *
 * @param drive the parabola's value at the target
 * @param couplings what each atom adds to the shift there; in proportion to w_i on a good programme
 * @param scatter the rms by which single atoms and pairs take the shift off the parabola
 */
public record ShiftFit(double drive, List<Double> couplings, double scatter) {
  /** No toss is more biased than this, so that every atom has a part in the fit. */
  private static final double LEAST_CHANCE = 0.02;

  public ShiftFit {
    couplings = List.copyOf(couplings);
  }

  public static ShiftFit of(SpinFunction shift, double[] weights, double target) {
    int n = weights.length;
    double[] p = chances(weights, target);
    Expansion terms = shift.about(p);
    double[] variance = Arrays.stream(p).map(chance -> chance * (1 - chance)).toArray();

    // With u = Σ w_i·d_i, the pair terms of bend·u² are 2·bend·w_i·w_j.
    double along = 0;
    double length = 0;
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        double pair = 2 * weights[i] * weights[j];
        along += variance[i] * variance[j] * pair * terms.pairs[i][j];
        length += variance[i] * variance[j] * pair * pair;
      }
    }
    double bend = length > 0 ? along / length : 0;

    // Its other terms follow from d_i² = p_i(1 − p_i) + (1 − 2p_i)·d_i.
    double[] singles = new double[n];
    Arrays.setAll(singles, i -> terms.singles[i] - bend * weights[i] * weights[i] * (1 - 2 * p[i]));
    double spread = sum(n, i -> variance[i] * weights[i] * weights[i]);
    double slope = sum(n, i -> variance[i] * weights[i] * singles[i]) / spread;
    // Past the lightest and the heaviest subset there is no parabola, so its tangent carries on.
    double within = Math.max(0, Math.min(sum(n, i -> weights[i]), target));
    double u = within - sum(n, i -> p[i] * weights[i]);

    double misfit = sum(n, i -> variance[i] * Math.pow(singles[i] - slope * weights[i], 2));
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        double left = terms.pairs[i][j] - 2 * bend * weights[i] * weights[j];
        misfit += variance[i] * variance[j] * left * left;
      }
    }
    return new ShiftFit(
        terms.mean
            + slope * u
            + bend * (u * u - spread)
            + (slope + 2 * bend * u) * (target - within),
        IntStream.range(0, n).mapToObj(i -> singles[i] + 2 * bend * u * weights[i]).toList(),
        Math.sqrt(misfit));
  }

  /** p_i = 1/(1 + exp(−λw_i)): of all tosses with the mean weight W*, the least informed. */
  private static double[] chances(double[] weights, double target) {
    int n = weights.length;
    double heaviest = Arrays.stream(weights).max().orElseThrow();
    DoubleFunction<double[]> biased =
        bias ->
            Arrays.stream(weights)
                .map(
                    w ->
                        LEAST_CHANCE
                            + (1 - 2 * LEAST_CHANCE)
                                / (1 + Math.exp(-Math.sinh(bias) * w / heaviest)))
                .toArray();
    UnivariateFunction miss =
        bias -> {
          double[] p = biased.apply(bias);
          return sum(n, i -> p[i] * weights[i]) - target;
        };
    double reach = 10;
    if (miss.value(-reach) >= 0 || miss.value(reach) <= 0) {
      return biased.apply(miss.value(0) > 0 ? -reach : reach);
    }
    return biased.apply(new BisectionSolver(1e-12).solve(200, miss, -reach, reach));
  }

  private static double sum(int n, IntToDoubleFunction term) {
    return IntStream.range(0, n).mapToDouble(term).sum();
  }
}
