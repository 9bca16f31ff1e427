package org.groverscope.scenario;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.groverscope.problem.Problem;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Notation;

/** Where a scenario's problem comes from. */
public sealed interface Instance {
  /** n. */
  int size();

  /**
   * Weights as the user gave them, decimals and all.
   *
   * @param bitDepth k; empty for the least that holds them
   */
  record Typed(List<BigDecimal> weights, OptionalInt bitDepth) implements Instance {
    public Typed {
      weights = List.copyOf(weights);
      bitDepth.ifPresent(Parameters.TYPED_BIT_DEPTH::check);
    }

    public static Typed of(long... weights) {
      return new Typed(
          Arrays.stream(weights).mapToObj(BigDecimal::valueOf).toList(), OptionalInt.empty());
    }

    @Override
    public int size() {
      return weights.size();
    }
  }

  /** Weights drawn from the scenario's seed, uniform on 1..2^k. */
  record Drawn(int size, int bitDepth) implements Instance {
    public Drawn {
      Parameters.SIZE.check(size);
      Parameters.BIT_DEPTH.check(bitDepth);
      Problem.checkSize(size, Math.scalb((double) size, bitDepth));
    }
  }

  /** No weights: the oracle gives −1 to some of the 2^n states, and e^{iε} to the rest. */
  record TwoPhase(int size, long solutions, double epsilon) implements Instance {
    public TwoPhase {
      Parameters.QUBITS.check(size);
      Parameters.SOLUTIONS.check((double) solutions);
      Parameters.EPSILON.check(epsilon);
      if (solutions > 1L << size) {
        throw new InvalidInputException(
            "There cannot be %s solutions among %s states: give fewer, or raise n."
                .formatted(Notation.count(solutions), Notation.count(1L << size)));
      }
    }
  }
}
