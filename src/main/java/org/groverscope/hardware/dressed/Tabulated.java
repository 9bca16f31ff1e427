package org.groverscope.hardware.dressed;

import java.util.Arrays;
import java.util.List;
import org.groverscope.support.Memo;

/** A value listed for each of the 2^n states. */
final class Tabulated implements SpinFunction {
  private final double[] values;

  /** Every forecast of a scan asks for the same fit, which takes n·2^n steps. */
  private final Memo<List<Double>, Expansion> fits = new Memo<>(2);

  Tabulated(double[] values) {
    this.values = values;
  }

  @Override
  public double at(long subset) {
    return values[(int) subset];
  }

  @Override
  public Expansion about(double[] chances) {
    return fits.get(Arrays.stream(chances).boxed().toList(), key -> fit(chances));
  }

  private Expansion fit(double[] chances) {
    // One butterfly for each atom: the mean over its bit, and the difference across it.
    double[] terms = values.clone();
    int n = chances.length;
    for (int i = 0; i < n; i++) {
      for (int without = 0; without < terms.length; without++) {
        if ((without >> i & 1) == 0) {
          terms[without | 1 << i] -= terms[without];
          terms[without] += chances[i] * terms[without | 1 << i];
        }
      }
    }
    double[] singles = new double[n];
    double[][] pairs = new double[n][n];
    for (int i = 0; i < n; i++) {
      singles[i] = terms[1 << i];
      for (int j = 0; j < i; j++) {
        pairs[i][j] = terms[1 << i | 1 << j];
      }
    }
    return new Expansion(chances, terms[0], singles, pairs);
  }
}
