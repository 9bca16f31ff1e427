package org.groverscope.scenario.recursive;

import java.util.Optional;
import java.util.stream.IntStream;
import org.groverscope.problem.Spectrum;
import org.groverscope.quantum.Combs;
import org.groverscope.quantum.Oracle;
import org.groverscope.scenario.Run;
import org.groverscope.support.Parameter.Range;

/**
 * The oracle of one layer, as a function of S_z.
 *
 * @param layer ℓ, from 1
 * @param bits the low bits of the imbalance that are zero on a tooth: ℓm, and all k in the last
 * @param spacing the distance in S_z between teeth; infinite in the last layer, which has one
 * @param window the stretch of S_z that shows a few of the teeth
 */
public record Comb(int layer, int bits, double spacing, Range window, Oracle oracle) {
  /** The window reaches this many spacings to either side. */
  private static final double TEETH_TO_A_SIDE = 2.5;

  /** The last layer's window holds this many teeth of the layer before, to either side. */
  private static final double SURVIVORS_TO_A_SIDE = 6.5;

  static Comb of(Run run, int layer, Range whole) {
    Spectrum spectrum = run.spectrum().orElseThrow();
    int bitDepth = spectrum.problem().bitDepth();
    int bitsPerLayer = run.scenario().recursion().bitsPerLayer();
    if (layer == run.schedule().layers().size()) {
      double survivors = Math.scalb(1.0, (layer - 1) * bitsPerLayer - bitDepth);
      double step = run.step().map(Oracle.Generalized::gamma).orElse(0.0);
      double nearest = Math.abs(spectrum.imbalanceOf(spectrum.closestSubset()));
      double reach = SURVIVORS_TO_A_SIDE * Math.max(survivors, Math.max(step, nearest));
      Range window = new Range(whole.clamp(-reach), whole.clamp(reach));
      return new Comb(layer, bitDepth, Double.POSITIVE_INFINITY, window, run.oracle());
    }
    int bits = layer * bitsPerLayer;
    double spacing = Math.scalb(1.0, bits - bitDepth);
    double reach = TEETH_TO_A_SIDE * spacing;
    return new Comb(layer, bits, spacing, new Range(-reach, reach), run.oracle());
  }

  public boolean isModular() {
    return Double.isFinite(spacing);
  }

  /** Where the teeth in the window stand. */
  public double[] teeth() {
    int side = (int) TEETH_TO_A_SIDE;
    return isModular()
        ? IntStream.rangeClosed(-side, side).mapToDouble(i -> i * spacing).toArray()
        : new double[] {0};
  }

  /** The oracle's step; empty where it is ideal. */
  public Optional<Oracle.Generalized> step() {
    return oracle instanceof Oracle.Generalized step ? Optional.of(step) : Optional.empty();
  }

  /** The change of S_z that the oracle takes for 1. */
  public double unit() {
    return isModular() ? spacing : 1;
  }

  /** Whether a level is one of those that this layer is to keep. */
  boolean keeps(double imbalance, boolean solution) {
    return isModular() ? Combs.wrap(imbalance / spacing) == 0 : solution;
  }
}
