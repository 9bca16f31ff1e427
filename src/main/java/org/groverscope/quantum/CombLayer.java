package org.groverscope.quantum;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.MathArrays;
import org.groverscope.quantum.internal.Amplitudes;

/**
 * One layer's classes. Those within one class of the layer before, their <em>parent</em>, stand
 * together, so that each operation is one pass.
 */
final class CombLayer {
  final Basis classes;

  /** Where each parent's classes start, and then the end. */
  private final int[] starts;

  private final double[] parentShares;
  private final int[] solutions;

  CombLayer(Basis classes, int[] starts, double[] parentShares) {
    this.classes = classes;
    this.starts = starts;
    this.parentShares = parentShares;
    solutions = classes.solutionEntries();
  }

  /** Gives each class the value of its parent. */
  Amplitudes spread(Amplitudes parents) {
    return new Amplitudes(spread(parents.re), spread(parents.im));
  }

  private double[] spread(double[] parents) {
    double[] values = new double[classes.size()];
    for (int parent = 0; parent < parents.length; parent++) {
      for (int i = starts[parent]; i < starts[parent + 1]; i++) {
        values[i] = parents[parent];
      }
    }
    return values;
  }

  /** The mean amplitude of each parent. */
  Amplitudes means(Amplitudes state) {
    Amplitudes means = new Amplitudes(parentShares.length);
    double[] shares = classes.shares;
    for (int parent = 0; parent < parentShares.length; parent++) {
      double re = 0;
      double im = 0;
      for (int i = starts[parent]; i < starts[parent + 1]; i++) {
        re += shares[i] * state.re[i];
        im += shares[i] * state.im[i];
      }
      means.re[parent] = re / parentShares[parent];
      means.im[parent] = im / parentShares[parent];
    }
    return means;
  }

  /** c → offset − kept·c. */
  void reflect(Amplitudes state, Amplitudes offsets, double[] kept) {
    for (int parent = 0; parent < kept.length; parent++) {
      for (int i = starts[parent]; i < starts[parent + 1]; i++) {
        state.re[i] = offsets.re[parent] - kept[parent] * state.re[i];
        state.im[i] = offsets.im[parent] - kept[parent] * state.im[i];
      }
    }
  }

  /** The success that {@link #reflect} would leave. */
  double successAfter(Amplitudes state, Amplitudes offsets, double[] kept) {
    double success = 0;
    for (int i : solutions) {
      int parent = parentOf(i);
      double re = offsets.re[parent] - kept[parent] * state.re[i];
      double im = offsets.im[parent] - kept[parent] * state.im[i];
      success += classes.shares[i] * (re * re + im * im);
    }
    return success;
  }

  /**
   * P_T under the paper's echo without decay, where each parent's states enter with a weight |c|².
   */
  double[] echoedSuccess(Oracle oracle, double[] weights, int cycles) {
    Amplitudes deficits = classes.deficits(oracle);
    Complex found = Complex.ZERO;
    double share = 0;
    for (int i : solutions) {
      double weight = classes.shares[i] * weights[parentOf(i)];
      found = found.add(deficits.get(i).multiply(weight));
      share += weight;
    }
    Complex mean = means(deficits).weightedSum(MathArrays.ebeMultiply(parentShares, weights));
    return Digest.closedForm(mean, found, share, cycles);
  }

  /** {@link #reflect}, a query, and the {@link #means} after it. */
  Amplitudes reflectAndQuery(
      Amplitudes state, Amplitudes offsets, double[] kept, Amplitudes phasors, boolean adjoint) {
    Amplitudes means = new Amplitudes(kept.length);
    // The adjoint is the same product with the real and the imaginary parts exchanged.
    if (adjoint) {
      sweep(state.swapped(), offsets.swapped(), kept, phasors, means.swapped());
    } else {
      sweep(state, offsets, kept, phasors, means);
    }
    return means;
  }

  /** c → after + g·(c − before): what a circuit that took the means from before to after does. */
  void carry(Amplitudes state, Amplitudes before, Amplitudes after, Amplitudes g, boolean adjoint) {
    for (int parent = 0; parent < parentShares.length; parent++) {
      double gRe = g.re[parent];
      double gIm = adjoint ? -g.im[parent] : g.im[parent];
      double restRe = after.re[parent] - (before.re[parent] * gRe - before.im[parent] * gIm);
      double restIm = after.im[parent] - (before.re[parent] * gIm + before.im[parent] * gRe);
      for (int i = starts[parent]; i < starts[parent + 1]; i++) {
        double re = state.re[i];
        double im = state.im[i];
        state.re[i] = restRe + re * gRe - im * gIm;
        state.im[i] = restIm + re * gIm + im * gRe;
      }
    }
  }

  private int parentOf(int entry) {
    int found = Arrays.binarySearch(starts, entry);
    return found >= 0 ? found : -found - 2;
  }

  private void sweep(
      Amplitudes state, Amplitudes offsets, double[] kept, Amplitudes phasors, Amplitudes means) {
    double[] re = state.re;
    double[] im = state.im;
    double[] chiRe = phasors.re;
    double[] chiIm = phasors.im;
    double[] shares = classes.shares;
    for (int parent = 0; parent < kept.length; parent++) {
      double offsetRe = offsets.re[parent];
      double offsetIm = offsets.im[parent];
      double keeps = kept[parent];
      double sumRe = 0;
      double sumIm = 0;
      for (int i = starts[parent], end = starts[parent + 1]; i < end; i++) {
        double a = offsetRe - keeps * re[i];
        double b = offsetIm - keeps * im[i];
        double nextRe = a * chiRe[i] - b * chiIm[i];
        double nextIm = a * chiIm[i] + b * chiRe[i];
        re[i] = nextRe;
        im[i] = nextIm;
        sumRe += shares[i] * nextRe;
        sumIm += shares[i] * nextIm;
      }
      means.re[parent] = sumRe / parentShares[parent];
      means.im[parent] = sumIm / parentShares[parent];
    }
  }
}
