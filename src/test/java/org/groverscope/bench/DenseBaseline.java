package org.groverscope.bench;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.groverscope.problem.Spectrum;
import org.groverscope.support.Job;

/**
 * What the engine is measured against: all 2^n amplitudes, shared out over all cores, with the
 * diffusion, the next query and the mean fused into one pass a step.
 */
final class DenseBaseline {
  /** Amplitudes that stay in the first-level cache between their update and their sum. */
  private static final int BLOCK = 512;

  private final int states;
  private final double[] imbalances;
  private final int[] solutions;
  private final double[] re;
  private final double[] im;
  private final double[] chiRe;
  private final double[] chiIm;
  private final int parts = Runtime.getRuntime().availableProcessors();

  DenseBaseline(Spectrum spectrum) {
    states = Math.toIntExact(spectrum.problem().states());
    imbalances = new double[states];
    double unit = spectrum.problem().imbalance(1);
    IntStream.Builder found = IntStream.builder();
    spectrum.forEachState(
        Job.UNWATCHED,
        (subset, excess, drift) -> {
          imbalances[subset] = excess * unit;
          if (spectrum.isSolution(excess)) {
            found.add(subset);
          }
        });
    solutions = found.build().toArray();
    re = new double[states];
    im = new double[states];
    chiRe = new double[states];
    chiIm = new double[states];
  }

  void setOracle(double gamma, double rho) {
    double r = 1 / (rho * gamma);
    IntStream.range(0, parts)
        .parallel()
        .forEach(
            part -> {
              for (int x = start(part), end = start(part + 1); x < end; x++) {
                double mu = 2 / gamma * imbalances[x];
                double scale = 1 / ((1 + r) * (1 + r) + mu * mu);
                chiRe[x] = (mu * mu + r * r - 1) * scale;
                chiIm[x] = -2 * mu * scale;
              }
            });
  }

  /** P_T from T = 0. */
  double[] run(int steps, boolean echo) {
    Arrays.fill(re, 1);
    Arrays.fill(im, 0);
    Complex mean = Complex.ONE;
    double[] success = new double[steps + 1];
    success[0] = (double) solutions.length / states;
    for (int step = 1; step <= steps; step++) {
      Complex twice = mean.multiply(2);
      double sign = echo && step % 2 == 0 ? -1 : 1;
      mean =
          IntStream.range(0, parts)
              .parallel()
              .mapToObj(part -> pass(part, twice.getReal(), twice.getImaginary(), sign))
              .reduce(Complex.ZERO, Complex::add)
              .divide(states);
      for (int x : solutions) {
        double length = mean.multiply(2).subtract(new Complex(re[x], im[x])).abs();
        success[step] += length * length / states;
      }
    }
    return success;
  }

  private int start(int part) {
    return (int) ((long) states * part / parts);
  }

  private Complex pass(int part, double twiceRe, double twiceIm, double sign) {
    double sumRe = 0;
    double sumIm = 0;
    for (int from = start(part), end = start(part + 1); from < end; from += BLOCK) {
      int to = Math.min(end, from + BLOCK);
      update(from, to, twiceRe, twiceIm, sign);
      sumRe += sum(re, from, to);
      sumIm += sum(im, from, to);
    }
    return new Complex(sumRe, sumIm);
  }

  /** Without a sum in it, this loop compiles to vector instructions. */
  private void update(int from, int to, double twiceRe, double twiceIm, double sign) {
    for (int x = from; x < to; x++) {
      double a = twiceRe - re[x];
      double b = twiceIm - im[x];
      double turned = sign * chiIm[x];
      re[x] = a * chiRe[x] - b * turned;
      im[x] = a * turned + b * chiRe[x];
    }
  }

  private static double sum(double[] values, int from, int to) {
    double sum = 0;
    int x = from;
    for (; x + 4 <= to; x += 4) {
      sum += (values[x] + values[x + 1]) + (values[x + 2] + values[x + 3]);
    }
    for (; x < to; x++) {
      sum += values[x];
    }
    return sum;
  }
}
