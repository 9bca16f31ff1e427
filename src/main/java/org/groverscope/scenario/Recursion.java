package org.groverscope.scenario;

import java.util.List;
import java.util.Optional;
import org.groverscope.quantum.Combs;
import org.groverscope.support.InvalidInputException;

/**
 * The settings of the recursive algorithm.
 *
 * @param bitsPerLayer m
 * @param gamma its own step width; empty for 2^(−m−1)
 * @param cycles T_ℓ for each layer; empty to search for the best
 */
public record Recursion(int bitsPerLayer, Optional<StepWidth> gamma, List<Integer> cycles) {
  public static final Recursion DEFAULT = new Recursion(4, Optional.empty(), List.of());

  public Recursion {
    Parameters.BITS_PER_LAYER.check(bitsPerLayer);
    cycles = List.copyOf(cycles);
    cycles.forEach(Parameters.CYCLES::check);
  }

  public StepWidth stepWidth() {
    return gamma.orElseGet(() -> new StepWidth.Fixed(Math.scalb(1.0, -bitsPerLayer - 1)));
  }

  /** Whether the cycles are left to the search, or are one for each layer of k bits. */
  public boolean fits(int bitDepth) {
    return cycles.isEmpty() || cycles.size() == Combs.layerCount(bitDepth, bitsPerLayer);
  }

  /**
   * Refuses cycles that do not {@link #fits fit}.
   *
   * @throws InvalidInputException if they do not
   */
  public void checkFits(int bitDepth) {
    if (!fits(bitDepth)) {
      throw new InvalidInputException(
          "With k = %s and m = %s there are %s layers, but cycles for %s. Give one count a layer."
              .formatted(
                  bitDepth, bitsPerLayer, Combs.layerCount(bitDepth, bitsPerLayer), cycles.size()));
    }
  }
}
