package org.groverscope.hardware.dressed;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** The Hamiltonian of one basis state as a whole matrix, written out from the atoms' places. */
public final class DenseHamiltonian {
  private DenseHamiltonian() {}

  /** Its levels in ascending order, with their states as columns. */
  public record Levels(List<Double> energies, RealMatrix states) {}

  public static Levels solve(Ring ring, int subset, boolean ancillaExcited) {
    int[] atoms = IntStream.range(0, ring.size()).filter(i -> (subset >> i & 1) == 1).toArray();
    int size = 1 << atoms.length;
    RealMatrix h = MatrixUtils.createRealMatrix(size, size);
    for (int state = 0; state < size; state++) {
      for (int a = 0; a < atoms.length; a++) {
        h.setEntry(state, state ^ 1 << a, ring.rabi().get(atoms[a]) / 2);
        if ((state >> a & 1) == 1) {
          h.addToEntry(state, state, ring.detuning() + (ancillaExcited ? ring.blockade() : 0));
          for (int b = 0; b < a; b++) {
            double distance = place(ring, atoms[a]).subtract(place(ring, atoms[b])).abs();
            h.addToEntry(state, state, (state >> b & 1) * ring.blockade() / Math.pow(distance, 6));
          }
        }
      }
    }
    EigenDecomposition found = new EigenDecomposition(h);
    int[] order =
        IntStream.range(0, size)
            .boxed()
            .sorted(Comparator.comparingDouble(found::getRealEigenvalue))
            .mapToInt(i -> i)
            .toArray();
    return new Levels(
        Arrays.stream(order).mapToObj(found::getRealEigenvalue).toList(),
        found.getV().getSubMatrix(IntStream.range(0, size).toArray(), order));
  }

  private static Complex place(Ring ring, int atom) {
    return Complex.I.multiply(2 * Math.PI * atom / ring.size()).exp();
  }
}
