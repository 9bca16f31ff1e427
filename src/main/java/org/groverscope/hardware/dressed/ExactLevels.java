package org.groverscope.hardware.dressed;

import java.util.Arrays;
import java.util.List;
import org.groverscope.support.Job;

/**
 * The lowest level of a ring's Hamiltonian in every basis state, by Nesbet's relaxation: each
 * amplitude in turn is set to lower the energy. A sweep gains about a factor (Ω/2Δ_s)², and needs
 * no matrix: twelve atoms pose 8190 eigenproblems, of up to 4096 rows.
 *
 * <p>On a larger ring only the small sets of atoms are solved. The linked part of a set is what its
 * level has beyond the linked parts of its subsets, and a state's level is the sum of those parts.
 */
final class ExactLevels {
  /** A sweep that lowers the energy by less than this share of it is the last. */
  private static final double SETTLED = 1e-14;

  private static final int MOST_SWEEPS = 2000;

  private final Ring ring;

  /** V_ij, for j &lt; i. */
  private final double[][] pairs;

  // The present basis state, whose m atoms in |1⟩ have 2^m configurations of |1⟩ and |R⟩.
  private final double[] halfRabi;
  private final double[] repulsion;
  private final double[] amplitudes;
  private int atoms;

  private ExactLevels(Ring ring, int largest) {
    this.ring = ring;
    int n = ring.size();
    pairs = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        pairs[i][j] = ring.interaction(i, j);
      }
    }
    halfRabi = new double[largest];
    repulsion = new double[1 << largest];
    amplitudes = new double[1 << largest];
  }

  /** The levels from every set of up to {@code largest} atoms; exact if that is the whole ring. */
  static DressedLevels of(Ring ring, int largest, Job job) {
    ExactLevels solver = new ExactLevels(ring, largest);
    int states = 1 << ring.size();
    double[] ground = new double[states];
    double[] shift = new double[states];
    double[] excitation = new double[states];
    for (int subset = 1; subset < states; subset++) {
      if (Integer.bitCount(subset) <= largest) {
        job.checkCancelled();
        solver.choose(subset);
        ground[subset] = solver.lowest(ring.detuning());
        excitation[subset] = solver.excitation();
        shift[subset] = solver.lowest(ring.detuning() + ring.blockade()) - ground[subset];
      }
    }
    boolean exact = largest == ring.size();
    if (!exact) {
      for (double[] values : List.of(ground, shift, excitation)) {
        sumOverSubsets(values, -1);
        Arrays.setAll(values, subset -> Integer.bitCount(subset) <= largest ? values[subset] : 0);
        sumOverSubsets(values, 1);
      }
      // Under a dressing too strong for clusters, a negative count would turn decay into gain.
      Arrays.setAll(excitation, subset -> Math.max(0, excitation[subset]));
    }
    return new DressedLevels(
        new Tabulated(ground), new Tabulated(shift), new Tabulated(excitation), exact);
  }

  /** With the sign −1 this is the Möbius transform, which gives the linked parts; +1 undoes it. */
  private static void sumOverSubsets(double[] values, int sign) {
    for (int bit = 1; bit < values.length; bit <<= 1) {
      for (int with = bit; with < values.length; with = (with + 1) | bit) {
        values[with] += sign * values[with ^ bit];
      }
    }
  }

  private void choose(int subset) {
    int[] members = new int[Integer.bitCount(subset)];
    atoms = 0;
    for (int rest = subset; rest != 0; rest &= rest - 1, atoms++) {
      members[atoms] = Integer.numberOfTrailingZeros(rest);
      halfRabi[atoms] = ring.rabi().get(members[atoms]) / 2;
      // Exciting this atom too adds its repulsion from each earlier one that is excited.
      double[] row = pairs[members[atoms]];
      for (int earlier = 0; earlier < 1 << atoms; earlier++) {
        double sum = repulsion[earlier];
        for (int others = earlier; others != 0; others &= others - 1) {
          sum += row[members[Integer.numberOfTrailingZeros(others)]];
        }
        repulsion[earlier | 1 << atoms] = sum;
      }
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
