package org.groverscope.scenario;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.groverscope.problem.Problem;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Notation;
import org.groverscope.support.Numbers;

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

  /**
   * The textbook problem. It has no weights: the oracle gives −1 to some of the 2^n states, and
   * e^{iε} to the rest.
   *
   * @param marked the solutions as bit strings; empty where only their number is given
   */
  record TwoPhase(int size, long solutions, double epsilon, List<String> marked)
      implements Instance {
    /** The most states that can be marked by name. */
    public static final int MAX_MARKED = 256;

    public TwoPhase {
      marked = marked.stream().sorted().toList();
      Parameters.QUBITS.check(size);
      Parameters.SOLUTIONS.check((double) solutions);
      Parameters.EPSILON.check(epsilon);
      checkMarked(marked, size, solutions);
      if (solutions > 1L << size) {
        throw new InvalidInputException(
            "There cannot be %s solutions among %s states: give fewer, or raise n."
                .formatted(Notation.count(solutions), Notation.count(1L << size)));
      }
    }

    /** The marked states are those in the middle of the counting order. */
    public TwoPhase(int size, long solutions, double epsilon) {
      this(size, solutions, epsilon, List.of());
    }

    /** Marks bit strings, with commas or spaces between them. Their length is n. */
    public static TwoPhase marking(String strings, double epsilon) {
      List<String> marked =
          Stream.of(strings.split("[,\\s]+")).filter(bits -> !bits.isEmpty()).toList();
      if (marked.isEmpty()) {
        throw new InvalidInputException("Mark at least one state, such as 101.");
      }
      return new TwoPhase(marked.get(0).length(), marked.size(), epsilon, marked);
    }

    /** The first marked states, in counting order. */
    public List<String> firstMarked(int most) {
      return marked.isEmpty()
          ? LongStream.range(0, Math.min(most, solutions))
              .mapToObj(i -> bits(firstUnnamed() + i))
              .toList()
          : marked.stream().limit(most).toList();
    }

    public boolean isMarked(String bits) {
      long place = Long.parseLong(bits, 2) - firstUnnamed();
      return marked.isEmpty() ? place >= 0 && place < solutions : marked.contains(bits);
    }

    /** The state at a place in the counting order: 5 is 101. */
    public String bits(long index) {
      return Long.toBinaryString(index | 1L << size).substring(1);
    }

    private long firstUnnamed() {
      return ((1L << size) - solutions) / 2;
    }

    private static void checkMarked(List<String> marked, int size, long solutions) {
      if (marked.size() > MAX_MARKED) {
        throw new InvalidInputException(
            "At most %s states can be marked by name.".formatted(MAX_MARKED));
      }
      for (String bits : marked) {
        if (!bits.matches("[01]+")) {
          throw new InvalidInputException(
              Numbers.quote(bits) + " is no bit string: use only 0 and 1, as in 101.");
        }
      }
      for (String bits : marked) {
        if (bits.length() != size) {
          throw new InvalidInputException(
              "The marked state %s has %s bits, but n is %s: each needs one bit for every qubit."
                  .formatted(Numbers.quote(bits), bits.length(), size));
        }
        if (marked.indexOf(bits) != marked.lastIndexOf(bits)) {
          throw new InvalidInputException(
              "The state %s is marked twice: name it once.".formatted(bits));
        }
      }
      if (!marked.isEmpty() && marked.size() != solutions) {
        throw new InvalidInputException(
            "The number of solutions is %s, but the marked states number %s: leave the number out."
                .formatted(solutions, marked.size()));
      }
    }
  }
}
