package org.groverscope.quantum;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * A state of n spins that is the same under any exchange of them: one collective spin of length
 * n/2. Equal weights keep a search in such states, which the paper's outlook proposes for making
 * Dicke states. Decay is not renormalised.
 *
 * @param amplitudes of the Dicke state with 0, 1… n spins in |1⟩
 */
public record SymmetricState(List<Complex> amplitudes) {
  public SymmetricState {
    amplitudes = List.copyOf(amplitudes);
  }

  /** From √N·c of the basis states with 0, 1… n bits set. */
  public static SymmetricState ofLevels(List<Complex> levels) {
    int size = levels.size() - 1;
    return new SymmetricState(
        IntStream.rangeClosed(0, size)
            .mapToObj(
                ones ->
                    levels
                        .get(ones)
                        .multiply(
                            Math.sqrt(
                                Math.scalb(
                                    CombinatoricsUtils.binomialCoefficientDouble(size, ones),
                                    -size))))
            .toList());
  }

  /** n. */
  public int size() {
    return amplitudes.size() - 1;
  }

  /** |⟨D|ψ⟩|² for the Dicke state with so many spins in |1⟩, loss included. */
  public double fidelity(int ones) {
    double length = amplitudes.get(ones).abs();
    return length * length;
  }

  /** ⟨ψ|ψ⟩. */
  public double norm() {
    return IntStream.rangeClosed(0, size()).mapToDouble(this::fidelity).sum();
  }
}
