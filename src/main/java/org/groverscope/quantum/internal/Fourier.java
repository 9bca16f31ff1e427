package org.groverscope.quantum.internal;

import org.apache.commons.math3.util.FastMath;

/**
 * Fast Fourier transforms of any power of two up to a size. Commons Math's makes its twiddle
 * factors by a recurrence, which loses five digits at a million points.
 */
public final class Fourier {
  /** Stages up to this length are finished block by block, in the cache. */
  private static final int BLOCK = 1 << 12;

  /** e^{iπk/half} at index half + k. */
  private final Amplitudes twiddles;

  public Fourier(int size) {
    twiddles = new Amplitudes(size);
    int half = size / 2;
    for (int k = 0; k < half; k++) {
      twiddles.re[half + k] = FastMath.cos(Math.PI * k / half);
      twiddles.im[half + k] = FastMath.sin(Math.PI * k / half);
    }
    for (int index = half - 1; index > 0; index--) {
      twiddles.re[index] = twiddles.re[2 * index];
      twiddles.im[index] = twiddles.im[2 * index];
    }
  }

  /** x_k → Σ_j x_j·e^{2πijk/size}, in place. */
  public void forward(Amplitudes x) {
    int dropped = Integer.numberOfLeadingZeros(x.size() - 1);
    for (int i = 1; i < x.size(); i++) {
      int j = Integer.reverse(i) >>> dropped;
      if (i < j) {
        swap(x.re, i, j);
        swap(x.im, i, j);
      }
    }
    combine(x.re, x.im, 0, x.size());
  }

  /** The same with e^{−2πijk/size}, which is the inverse times the size. */
  public void backward(Amplitudes x) {
    forward(x.swapped());
  }

  private static void swap(double[] values, int i, int j) {
    double value = values[i];
    values[i] = values[j];
    values[j] = value;
  }

  private void combine(double[] re, double[] im, int from, int length) {
    if (length > BLOCK) {
      combine(re, im, from, length / 2);
      combine(re, im, from + length / 2, length / 2);
      butterflies(re, im, from, length / 2);
      return;
    }
    for (int half = 1; half < length; half *= 2) {
      for (int start = from; start < from + length; start += 2 * half) {
        butterflies(re, im, start, half);
      }
    }
  }

  private void butterflies(double[] re, double[] im, int start, int half) {
    for (int k = 0; k < half; k++) {
      int low = start + k;
      int high = low + half;
      double turnedRe = re[high] * twiddles.re[half + k] - im[high] * twiddles.im[half + k];
      double turnedIm = re[high] * twiddles.im[half + k] + im[high] * twiddles.re[half + k];
      re[high] = re[low] - turnedRe;
      im[high] = im[low] - turnedIm;
      re[low] += turnedRe;
      im[low] += turnedIm;
    }
  }
}
