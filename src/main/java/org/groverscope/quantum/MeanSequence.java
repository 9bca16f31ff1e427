package org.groverscope.quantum;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.groverscope.quantum.internal.Amplitudes;
import org.groverscope.quantum.internal.Fourier;
import org.groverscope.quantum.internal.PowerSums;
import org.groverscope.support.Job;

/**
 * The mean amplitude m_T after each query of a lossless run without echo, in O(T·log²T).
 *
 * <p>With z = −χ, Eq. (E3) unrolls to √N·c_T = Σ_j b_j·z^{T−j}, where b_0 = 1 and b_j = 2m_j. So
 * the means obey a convolution with the moments K_l = mean((1 − χ)·z^l): m_T = m_{T−1} − Σ_{j&lt;T}
 * b_j·K_{T−1−j}. Each finished block of b adds its part to the next block's sums by an FFT. Safe to
 * share between threads.
 */
final class MeanSequence {
  /** Within a block this long, the sums are formed directly. */
  private static final int BLOCK = 64;

  /** A bound on the error of the moments, as a share of their weight. */
  private static final double ROUNDING = 1e-14;

  private static final double TOLERANCE = 5e-11;

  final Fourier fourier;

  /** Σ|share·(1 − χ)|. */
  private final double weight;

  private final Amplitudes moments;
  private final boolean real;

  /** b_j, as far as it is known. */
  private final Amplitudes sources;

  /** What earlier blocks add to each sum. */
  private final Amplitudes sums;

  /** The moments' transform, by the length of block. */
  private final Map<Integer, Amplitudes> spectra = new HashMap<>();

  private int known = 1;

  private MeanSequence(Basis basis, Oracle.Generalized oracle, PowerSums powers) {
    fourier = powers.fourier;
    real = basis.mirrored;
    Amplitudes weights = basis.deficits(oracle);
    weights.multiply(new Amplitudes(basis.shares, new double[basis.size()]), false);
    weight =
        IntStream.range(0, weights.size())
            .mapToDouble(node -> Math.sqrt(weights.squared(node)))
            .sum();
    moments = powers.overAngles(angles(basis, oracle), weights);
    if (real) {
      Arrays.fill(moments.im, 0);
    }
    sources = new Amplitudes(moments.size());
    sums = new Amplitudes(moments.size());
    sources.re[0] = 1;
  }

  /** The angle of each entry's z. */
  static double[] angles(Basis basis, Oracle.Generalized oracle) {
    return Arrays.stream(basis.imbalances)
        .map(s -> 2 * Math.atan(2 * s / oracle.gamma()))
        .toArray();
  }

  /**
   * The means, unless rounding would spoil them. An error in the moments acts as a faint level of
   * its own, which may be amplified 2T-fold. Where that could matter, they are worked out again
   * with other rounding, and the two must agree. They fail to for a step as wide as the spread of
   * S_z.
   */
  static Optional<MeanSequence> ifAccurate(
      Basis basis, Oracle.Generalized oracle, int cycles, Job job) {
    Fourier fourier = new Fourier(PowerSums.gridFor(cycles + 1));
    MeanSequence means = new MeanSequence(basis, oracle, new PowerSums(fourier, cycles + 1, 1));
    if (ROUNDING * means.weight * 4.0 * cycles * cycles <= TOLERANCE) {
      return Optional.of(means);
    }
    MeanSequence again = new MeanSequence(basis, oracle, new PowerSums(fourier, cycles + 1, 0.99));
    Basis solutions = basis.solutionsAlone();
    Amplitudes phasors = solutions.phasors(oracle);
    Amplitudes gaps = new Amplitudes(solutions.size());
    for (int cycle = 1; cycle <= cycles; cycle++) {
      Complex gap = means.mean(cycle, job).subtract(again.mean(cycle, job));
      gaps.multiply(phasors, false);
      gaps.reflectAbout(gap);
      if (gap.abs() + Math.sqrt(Math.abs(solutions.totalsOfAll(gaps).squares())) > TOLERANCE) {
        return Optional.empty();
      }
    }
    return Optional.of(means);
  }

  /** m_T. */
  synchronized Complex mean(int cycle, Job job) {
    while (known <= cycle) {
      job.checkCancelled();
      extend();
    }
    return cycle == 0 ? Complex.ONE : sources.get(cycle).multiply(0.5);
  }

  /** The coefficient of each power of z after a cycle. */
  synchronized Amplitudes coefficients(int cycle, Job job) {
    mean(cycle, job);
    Amplitudes reversed = new Amplitudes(cycle + 1);
    for (int power = 0; power <= cycle; power++) {
      reversed.re[power] = sources.re[cycle - power];
      reversed.im[power] = sources.im[cycle - power];
    }
    return reversed;
  }

  private void extend() {
    int next = known++;
    if (next % BLOCK == 0) {
      passOn(next, Integer.lowestOneBit(next));
    }
    double re = sums.re[next];
    double im = sums.im[next];
    for (int j = next - next % BLOCK; j < next; j++) {
      int l = next - 1 - j;
      re += sources.re[j] * moments.re[l] - sources.im[j] * moments.im[l];
      im += sources.re[j] * moments.im[l] + sources.im[j] * moments.re[l];
    }
    sources.re[next] = (next == 1 ? 2 : sources.re[next - 1]) - 2 * re;
    sources.im[next] = real ? 0 : sources.im[next - 1] - 2 * im;
    if (known == sources.size()) {
      spectra.clear();
    }
  }

  /** Adds the part of the block that ends here to the sums of the block that starts here. */
  private void passOn(int end, int length) {
    Amplitudes block = padded(sources, end - length, length, 2 * length);
    fourier.forward(block);
    block.multiply(spectra.computeIfAbsent(length, this::spectrum), false);
    fourier.backward(block);
    for (int i = 0; i < length && end + i < sums.size(); i++) {
      sums.re[end + i] += block.re[length - 1 + i] / block.size();
      sums.im[end + i] += block.im[length - 1 + i] / block.size();
    }
  }

  private Amplitudes spectrum(int length) {
    Amplitudes spectrum = padded(moments, 0, Math.min(2 * length, moments.size()), 2 * length);
    fourier.forward(spectrum);
    return spectrum;
  }

  private static Amplitudes padded(Amplitudes values, int from, int count, int size) {
    Amplitudes padded = new Amplitudes(size);
    System.arraycopy(values.re, from, padded.re, 0, count);
    System.arraycopy(values.im, from, padded.im, 0, count);
    return padded;
  }
}
