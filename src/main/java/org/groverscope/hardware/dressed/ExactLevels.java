package org.groverscope.hardware.dressed;

import java.util.Arrays;
import org.groverscope.support.Job;

/**
 * The lowest level of a ring's Hamiltonian in every basis state, by Nesbet's relaxation: each
 * amplitude in turn is set to lower the energy. A sweep gains about a factor (Ω/2Δ_s)², and needs
 * no matrix: twelve atoms pose 8190 eigenproblems, of up to 4096 rows.
 */
final class ExactLevels {
  /** A sweep that lowers the energy by less than this share of it is the last. */
  private static final double SETTLED = 1e-14;

  private static final int MOST_SWEEPS = 2000;

  private final Ring ring;

  /** Σ V_ij over each set of excited atoms. */
  private final double[] interactions;

  // The present basis state, whose m atoms in |1⟩ have 2^m configurations of |1⟩ and |R⟩.
  private final double[] halfRabi;
  private final double[] repulsion;
  private final double[] amplitudes;
  private int atoms;

  private ExactLevels(Ring ring) {
    this.ring = ring;
    int n = ring.size();
    double[][] pairs = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        pairs[i][j] = ring.interaction(i, j);
      }
    }
    interactions = new double[1 << n];
    Arrays.setAll(interactions, new Pairwise(new double[n], pairs)::at);
    halfRabi = new double[n];
    repulsion = new double[1 << n];
    amplitudes = new double[1 << n];
  }

  static DressedLevels of(Ring ring, Job job) {
    ExactLevels solver = new ExactLevels(ring);
    int states = 1 << ring.size();
    double[] ground = new double[states];
    double[] shift = new double[states];
    double[] excitation = new double[states];
    for (int subset = 1; subset < states; subset++) {
      job.checkCancelled();
      solver.choose(subset);
      ground[subset] = solver.lowest(ring.detuning());
      excitation[subset] = solver.excitation();
      shift[subset] = solver.lowest(ring.detuning() + ring.blockade()) - ground[subset];
    }
    return new DressedLevels(
        new Tabulated(ground), new Tabulated(shift), new Tabulated(excitation), true);
  }

  private void choose(int subset) {
    atoms = 0;
    for (int rest = subset; rest != 0; rest &= rest - 1) {
      halfRabi[atoms++] = ring.rabi().get(Integer.numberOfTrailingZeros(rest)) / 2;
    }
    // (excited − subset) & subset is the next part of the subset, in counting order.
    for (int index = 0, excited = 0; index < 1 << atoms; index++) {
      repulsion[index] = interactions[excited];
      excited = (excited - subset) & subset;
    }
  }

  /** The sign of |R⟩ is chosen so that the coupling is −Ω_i/2, and every amplitude positive. */
  private double lowest(double detuning) {
    int size = 1 << atoms;
    Arrays.fill(amplitudes, 0, size, 0);
    amplitudes[0] = 1;
    double norm = 1;
    double energy = 0;
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      double before = energy;
      for (int visit = 1; visit <= size; visit++) {
        // The unexcited configuration comes last, when the energy has fallen below its own.
        int index = visit & (size - 1);
        double pull = 0;
        for (int atom = 0; atom < atoms; atom++) {
          pull += halfRabi[atom] * amplitudes[index ^ 1 << atom];
        }
        double gap = Integer.bitCount(index) * detuning + repulsion[index] - energy;
        double old = amplitudes[index];
        double relaxed = gap > 0 ? pull / gap : old;
        amplitudes[index] = relaxed;
        norm += (relaxed - old) * (relaxed + old);
        energy -= gap * (relaxed - old) * (relaxed - old) / norm;
      }
      if (before - energy <= -SETTLED * energy) {
        break;
      }
    }
    return energy;
  }

  private double excitation() {
    double excited = 0;
    double norm = 0;
    for (int index = 0; index < 1 << atoms; index++) {
      double square = amplitudes[index] * amplitudes[index];
      excited += Integer.bitCount(index) * square;
      norm += square;
    }
    return excited / norm;
  }
}
