package org.groverscope.quantum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.groverscope.problem.Problem;
import org.groverscope.problem.Spectrum;
import org.groverscope.quantum.internal.Amplitudes;
import org.groverscope.support.Job;

/**
 * The recursive algorithm without decay, in one pass over the levels for each layer.
 *
 * <p>V_ℓ is then the reflection about the state that entered the layer, Eq. (F5). So a layer
 * multiplies each amplitude by a polynomial in its χ, of no more terms than the echo's period. The
 * coefficients follow from the moments of χ, weighted by the probabilities that entered.
 */
final class LosslessLayers implements StreamedLayers {
  /** A layer that sees up to this many bits takes its moments from the residues. */
  private static final int RESIDUE_BITS = 22;

  private static final int PARTS = 32;

  private final Spectrum spectrum;
  private final int bitsPerLayer;
  private final Oracle oracle;
  private final Schedule schedule;

  /** By position: the factor of the layer under way, and the mean amplitude. */
  private final List<Factor> factors = new ArrayList<>(List.of(Factor.one(0)));

  private final List<Complex> means = new ArrayList<>(List.of(Complex.ONE));

  /**
   * far − Σ_e a_e·(1 − χ^e), for e from −degree to degree. Most χ are all but 1, and this form
   * keeps their digits.
   */
  private record Factor(Complex far, List<Complex> terms) {
    static Factor one(int degree) {
      return new Factor(Complex.ONE, Collections.nCopies(2 * degree + 1, Complex.ZERO));
    }

    int degree() {
      return terms.size() / 2;
    }

    Complex term(int power) {
      return terms.get(degree() + power);
    }

    Factor queried(boolean adjoint) {
      List<Complex> shifted = new ArrayList<>(terms);
      shifted.set(degree(), terms.stream().reduce(far, Complex::subtract));
      Collections.rotate(shifted, adjoint ? -1 : 1);
      shifted.set(degree(), Complex.ZERO);
      return new Factor(far, shifted);
    }

    Factor reflectedAbout(Complex mean) {
      return new Factor(
          mean.multiply(2).subtract(far), terms.stream().map(Complex::negate).toList());
    }

    /** Σ weight·factor, from the weights' sum and their moments of 1 − χ^e. */
    Complex sum(Complex total, Amplitudes moments) {
      Complex sum = far.multiply(total);
      for (int term = 0; term < terms.size(); term++) {
        sum = sum.subtract(terms.get(term).multiply(moments.get(term)));
      }
      return sum;
    }
  }

  /**
   * Of 1 − χ^e by probability and by amplitude, at index degree + e. The sum of amplitudes is
   * known.
   */
  private record Moments(Amplitudes weighted, Amplitudes plain) {}

  LosslessLayers(
      Spectrum spectrum,
      LevelRows rows,
      int bitsPerLayer,
      Oracle oracle,
      Schedule schedule,
      Job job) {
    this.spectrum = spectrum;
    this.bitsPerLayer = bitsPerLayer;
    this.oracle = oracle;
    this.schedule = schedule;
    Problem problem = spectrum.problem();
    double whole = work(problem, bitsPerLayer, schedule);
    double done = 0;
    for (int layer = 1; layer <= schedule.layers().size(); layer++) {
      double share = work(problem, bitsPerLayer, schedule, layer) / whole;
      boolean few = seesFewBits(problem, bitsPerLayer, layer);
      run(
          layer,
          few ? LevelRows.ofResidues(problem, layer * bitsPerLayer) : rows,
          job.part(done, done + share));
      done += share;
    }
  }

  /** About how many terms of polynomials a run evaluates. */
  static double work(Problem problem, int bitsPerLayer, Schedule schedule) {
    return IntStream.rangeClosed(1, schedule.layers().size())
        .mapToDouble(layer -> work(problem, bitsPerLayer, schedule, layer))
        .sum();
  }

  @Override
  public Snapshot at(int position, Job job) {
    return new Snapshot(new Basis.Totals(means.get(position), 1), row -> fill(row, position));
  }

  private static double work(Problem problem, int bitsPerLayer, Schedule schedule, int layer) {
    double terms = 2 * degree(schedule, layer);
    for (int earlier = 1; earlier <= layer; earlier++) {
      terms += 1 + degree(schedule, earlier) / 4.0;
    }
    double levels =
        seesFewBits(problem, bitsPerLayer, layer)
            ? 1 << (layer * bitsPerLayer)
            : (double) LevelRows.bound(problem);
    // Each cycle keeps its coefficients, which are objects.
    return terms * (levels + 2000.0 * schedule.layers().get(layer - 1));
  }

  private static boolean seesFewBits(Problem problem, int bitsPerLayer, int layer) {
    int bits = layer * bitsPerLayer;
    return bits < problem.bitDepth()
        && bits <= RESIDUE_BITS
        && 1L << bits < LevelRows.bound(problem);
  }

  private static int degree(Schedule schedule, int layer) {
    return schedule.withLayers(List.of(schedule.layers().get(layer - 1))).longestBlock();
  }

  private void run(int layer, LevelRows rows, Job job) {
    int degree = degree(schedule, layer);
    if (degree == 0) {
      return;
    }
    int entry = means.size() - 1;
    Supplier<Moments> none =
        () -> new Moments(new Amplitudes(2 * degree + 1), new Amplitudes(2 * degree + 1));
    Moments moments = none.get();
    for (Moments part :
        rows.gather(PARTS, job, none, (sums, row) -> add(row, layer, entry, sums))) {
      moments.weighted().add(part.weighted());
      moments.plain().add(part.plain());
    }
    Factor factor = Factor.one(degree);
    for (int cycle = 1; cycle <= schedule.layers().get(layer - 1); cycle++) {
      Factor queried = factor.queried(schedule.isAdjointWithinLayer(cycle));
      factor = queried.reflectedAbout(queried.sum(Complex.ONE, moments.weighted()));
      for (Factor each : List.of(queried, factor)) {
        factors.add(each);
        means.add(each.sum(means.get(entry), moments.plain()));
      }
    }
  }

  private void add(LevelRow row, int layer, int entry, Moments moments) {
    fill(row, entry);
    row.see(spectrum, bitsPerLayer, layer, oracle);
    double[] weights = row.otherSpare.re;
    weigh(row.state.re, row.state.im, row.shares, weights);
    Amplitudes power = row.deficits;
    int degree = moments.plain().size() / 2;
    int size = row.size();
    for (int e = 1; e <= degree; e++) {
      power = e == 1 ? power : raised(power, row);
      double re = Amplitudes.dot(weights, power.re, size);
      double im = Amplitudes.dot(weights, power.im, size);
      double reRe = Amplitudes.dot(row.state.re, power.re, size);
      double reIm = Amplitudes.dot(row.state.re, power.im, size);
      double imRe = Amplitudes.dot(row.state.im, power.re, size);
      double imIm = Amplitudes.dot(row.state.im, power.im, size);
      for (int sign = -1; sign <= 1; sign += 2) {
        moments.weighted().re[degree + sign * e] += re;
        moments.weighted().im[degree + sign * e] += sign * im;
        moments.plain().re[degree + sign * e] += reRe - sign * imIm;
        moments.plain().im[degree + sign * e] += imRe + sign * reIm;
      }
    }
  }

  private void fill(LevelRow row, int position) {
    Arrays.fill(row.state.re, 1);
    Arrays.fill(row.state.im, 0);
    for (int layer = 1; layer <= schedule.layers().size(); layer++) {
      int end = Math.min(position, 2 * schedule.cyclesBefore(layer + 1));
      if (end > 2 * schedule.cyclesBefore(layer)) {
        row.see(spectrum, bitsPerLayer, layer, oracle);
        multiply(row, factors.get(end));
      }
    }
  }

  private static void multiply(LevelRow row, Factor factor) {
    Amplitudes value = row.otherSpare;
    Arrays.fill(value.re, factor.far().getReal());
    Arrays.fill(value.im, factor.far().getImaginary());
    Amplitudes power = row.deficits;
    for (int e = 1; e <= factor.degree(); e++) {
      power = e == 1 ? power : raised(power, row);
      Complex even = factor.term(e).add(factor.term(-e));
      Complex odd = factor.term(e).subtract(factor.term(-e));
      subtract(value.re, even.getReal(), power.re, -odd.getImaginary(), power.im);
      subtract(value.im, even.getImaginary(), power.re, odd.getReal(), power.im);
    }
    row.state.multiply(value, false);
  }

  /** From q = 1 − χ^e and v = 1 − χ, the next one: q + v − q·v, in the row's spare. */
  private static Amplitudes raised(Amplitudes power, LevelRow row) {
    double[] re = row.deficits.re;
    double[] im = row.deficits.im;
    for (int i = 0; i < re.length; i++) {
      double a = power.re[i];
      double b = power.im[i];
      row.spare.re[i] = a + re[i] - (a * re[i] - b * im[i]);
      row.spare.im[i] = b + im[i] - (a * im[i] + b * re[i]);
    }
    return row.spare;
  }

  private static void subtract(double[] from, double a, double[] x, double b, double[] y) {
    for (int i = 0; i < from.length; i++) {
      from[i] -= a * x[i] + b * y[i];
    }
  }

  /** Notes each probability, and multiplies each amplitude by its share. */
  private static void weigh(double[] re, double[] im, double[] shares, double[] weights) {
    for (int i = 0; i < re.length; i++) {
      weights[i] = shares[i] * (re[i] * re[i] + im[i] * im[i]);
      re[i] *= shares[i];
      im[i] *= shares[i];
    }
  }
}
