package org.groverscope.quantum;

import org.apache.commons.math3.complex.Complex;
import org.groverscope.problem.Spectrum;
import org.groverscope.support.Job;

/** The standard algorithm on all 2^n amplitudes, for diffusions that tell equal levels apart. */
final class DenseCircuit implements Circuit {
  private final Basis basis;
  private final Schedule schedule;
  private final Diffusion diffusion;
  private final Amplitudes phasors;

  /** The generalized diffusion's R over N, by the number of 1 bits. */
  private final Amplitudes byOnes;

  private final int qubits;

  DenseCircuit(Spectrum spectrum, Oracle oracle, Diffusion diffusion, Schedule schedule, Job job) {
    qubits = spectrum.problem().size();
    this.schedule = schedule;
    this.diffusion = diffusion;
    basis = Basis.ofStates(spectrum, job);
    phasors = basis.phasors(oracle);
    byOnes = new Amplitudes(qubits + 1);
    if (diffusion instanceof Diffusion.Generalized generalized) {
      double rho =
          oracle instanceof Oracle.Generalized step ? step.rho() : Double.POSITIVE_INFINITY;
      Oracle reflection = new Oracle.Generalized(generalized.gamma(), rho);
      for (int ones = 0; ones <= qubits; ones++) {
        Complex factor = reflection.phasor(-ones, false);
        byOnes.set(ones, factor.multiply(-1.0 / basis.size()));
      }
    }
  }

  @Override
  public Basis basis() {
    return basis;
  }

  @Override
  public Schedule schedule() {
    return schedule;
  }

  @Override
  public void query(Amplitudes state, int cycle) {
    state.multiply(phasors, schedule.isAdjoint(cycle));
  }

  @Override
  public void diffuse(Amplitudes state, int cycle) {
    if (diffusion instanceof Diffusion.Transverse) {
      rotateEachSpin(state);
      return;
    }
    hadamard(state.re);
    hadamard(state.im);
    double sign = schedule.isAdjoint(cycle) ? -1 : 1;
    for (int x = 0; x < state.size(); x++) {
      double re = byOnes.re[Integer.bitCount(x)];
      double im = sign * byOnes.im[Integer.bitCount(x)];
      double before = state.re[x];
      state.re[x] = before * re - state.im[x] * im;
      state.im[x] = before * im + state.im[x] * re;
    }
    hadamard(state.re);
    hadamard(state.im);
  }

  /** The Walsh–Hadamard transform without its 1/√N, two qubits to a pass. */
  private static void hadamard(double[] v) {
    int stride = 1;
    for (; 4 * stride <= v.length; stride *= 4) {
      for (int block = 0; block < v.length; block += 4 * stride) {
        for (int i = block; i < block + stride; i++) {
          double a = v[i] + v[i + stride];
          double b = v[i] - v[i + stride];
          double c = v[i + 2 * stride] + v[i + 3 * stride];
          double d = v[i + 2 * stride] - v[i + 3 * stride];
          v[i] = a + c;
          v[i + stride] = b + d;
          v[i + 2 * stride] = a - c;
          v[i + 3 * stride] = b - d;
        }
      }
    }
    for (int i = 0; stride < v.length && i < stride; i++) {
      double low = v[i];
      v[i] = low + v[i + stride];
      v[i + stride] = low - v[i + stride];
    }
  }

  /** exp(−iασ_x) = cos α − i·sin α·σ_x on every qubit, with α = π/n. */
  private void rotateEachSpin(Amplitudes state) {
    double cos = Math.cos(Math.PI / qubits);
    double sin = Math.sin(Math.PI / qubits);
    double[] re = state.re;
    double[] im = state.im;
    for (int stride = 1; stride < re.length; stride *= 2) {
      for (int block = 0; block < re.length; block += 2 * stride) {
        for (int i = block; i < block + stride; i++) {
          int j = i + stride;
          double lowRe = re[i];
          double lowIm = im[i];
          re[i] = cos * lowRe + sin * im[j];
          im[i] = cos * lowIm - sin * re[j];
          re[j] = cos * re[j] + sin * lowIm;
          im[j] = cos * im[j] - sin * lowRe;
        }
      }
    }
  }
}
