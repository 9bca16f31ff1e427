package org.groverscope.quantum.internal;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.apache.commons.math3.complex.Complex;
import org.groverscope.quantum.Oracle;

/**
 * A mutable vector of complex numbers. As a state it holds √N·c, so the start state is all ones.
 */
public final class Amplitudes {
  public final double[] re;
  public final double[] im;

  public Amplitudes(int size) {
    this(new double[size], new double[size]);
  }

  /** A view of two arrays. */
  public Amplitudes(double[] re, double[] im) {
    this.re = re;
    this.im = im;
  }

  public static Amplitudes ones(int size) {
    Amplitudes ones = new Amplitudes(size);
    Arrays.fill(ones.re, 1);
    return ones;
  }

  /** 1 − χ at each imbalance. */
  public static Amplitudes deficits(Oracle oracle, double[] imbalances, IntPredicate solution) {
    Amplitudes deficits = new Amplitudes(imbalances.length);
    if (oracle instanceof Oracle.Generalized step) {
      deficits.setDeficits(step, imbalances, 1);
    } else {
      for (int i = 0; i < imbalances.length; i++) {
        deficits.set(i, oracle.deficit(imbalances[i], solution.test(i)));
      }
    }
    return deficits;
  }

  /**
   * {@link Oracle.Generalized#deficit} at s = place × unit, in a loop that compiles to vector
   * instructions.
   */
  public void setDeficits(Oracle.Generalized step, double[] places, double unit) {
    double toMu = 2 * unit / step.gamma();
    double damping = 1 + step.decay();
    for (int i = 0; i < re.length; i++) {
      double mu = toMu * places[i];
      double scale = 2 / (damping * damping + mu * mu);
      re[i] = scale * damping;
      im[i] = scale * mu;
    }
  }

  public int size() {
    return re.length;
  }

  public Amplitudes copy() {
    return new Amplitudes(re.clone(), im.clone());
  }

  public Complex get(int index) {
    return new Complex(re[index], im[index]);
  }

  public void set(int index, Complex value) {
    re[index] = value.getReal();
    im[index] = value.getImaginary();
  }

  public double squared(int index) {
    return re[index] * re[index] + im[index] * im[index];
  }

  public double[] squares() {
    double[] squares = new double[re.length];
    for (int i = 0; i < re.length; i++) {
      squares[i] = re[i] * re[i] + im[i] * im[i];
    }
    return squares;
  }

  /** A view with the real and the imaginary parts exchanged: i times the conjugate. */
  public Amplitudes swapped() {
    return new Amplitudes(im, re);
  }

  public Amplitudes times(Complex factor) {
    double c = factor.getReal();
    double d = factor.getImaginary();
    Amplitudes product = new Amplitudes(re.length);
    for (int i = 0; i < re.length; i++) {
      product.re[i] = re[i] * c - im[i] * d;
      product.im[i] = re[i] * d + im[i] * c;
    }
    return product;
  }

  /** Multiplies element by element, by the factors or by their conjugates. */
  public void multiply(Amplitudes factors, boolean conjugate) {
    double sign = conjugate ? -1 : 1;
    if (size() < TwoCores.WORTH_SHARING) {
      multiply(factors, sign, 0, size());
    } else {
      TwoCores.each(
          size(), half -> multiply(factors, sign, half * size() / 2, (half + 1) * size() / 2));
    }
  }

  private void multiply(Amplitudes factors, double sign, int from, int to) {
    for (int i = from; i < to; i++) {
      double a = re[i];
      double b = im[i];
      double c = factors.re[i];
      double d = sign * factors.im[i];
      re[i] = a * c - b * d;
      im[i] = a * d + b * c;
    }
  }

  public void add(Amplitudes other) {
    for (int i = 0; i < re.length; i++) {
      re[i] += other.re[i];
      im[i] += other.im[i];
    }
  }

  /** Σ share·c. */
  public Complex weightedSum(double[] shares) {
    double sumRe = 0;
    double sumIm = 0;
    for (int i = 0; i < re.length; i++) {
      sumRe += shares[i] * re[i];
      sumIm += shares[i] * im[i];
    }
    return new Complex(sumRe, sumIm);
  }

  /** Σ x·y over the first entries, in four sums that do not wait for each other. */
  public static double dot(double[] x, double[] y, int count) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int i = 0;
    for (; i + 4 <= count; i += 4) {
      a += x[i] * y[i];
      b += x[i + 1] * y[i + 1];
      c += x[i + 2] * y[i + 2];
      d += x[i + 3] * y[i + 3];
    }
    for (; i < count; i++) {
      a += x[i] * y[i];
    }
    return (a + b) + (c + d);
  }

  /** c → 2·centre − c. */
  public void reflectAbout(Complex centre) {
    double twiceRe = 2 * centre.getReal();
    double twiceIm = 2 * centre.getImaginary();
    for (int i = 0; i < re.length; i++) {
      re[i] = twiceRe - re[i];
      im[i] = twiceIm - im[i];
    }
  }
}
