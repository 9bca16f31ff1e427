package org.groverscope.quantum.internal.gates;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groverscope.problem.Goal;
import org.groverscope.problem.Problem;
import org.groverscope.problem.Spectrum;

/**
 * The ideal search in the gates of qelib1.inc. Its qubits are the n that are searched, then the
 * adder's register, then spare ones for ladders of Toffoli gates.
 */
public record GateSearch(int size, Marking marking) {
  /** How the oracle knows a solution. */
  public sealed interface Marking {}

  /**
   * By its bits.
   *
   * @param marked all of them, or the first where the count is too great to list
   */
  public record Strings(List<String> marked, long count) implements Marking {}

  /** By its weight, which is one of the targets. */
  public record Sums(List<Long> weights, List<Long> targets) implements Marking {
    /** b, with 2^b > |W − W*| for every subset, so that the register cannot wrap round to zero. */
    public int registerBits() {
      long total = weights.stream().mapToLong(Long::longValue).sum();
      long farthest =
          targets.stream()
              .mapToLong(target -> Math.max(target, total - target))
              .max()
              .orElseThrow();
      return Long.SIZE - Long.numberOfLeadingZeros(farthest);
    }
  }

  /** One gate. Its name includes its angle, and its controls come first. */
  public record Gate(String name, List<Integer> qubits) {
    static Gate of(String name, Integer... qubits) {
      return new Gate(name, List.of(qubits));
    }
  }

  /** The search for a problem's solutions. Under the goal "best" it is told how close they come. */
  public static GateSearch of(Spectrum spectrum) {
    Problem problem = spectrum.problem();
    long miss = problem.goal() == Goal.BEST ? Math.abs(spectrum.closest().excess()) : 0;
    // Half an odd total is no whole number, so there everything is doubled.
    long scale = (problem.twiceTarget() + miss) % 2 == 0 ? 1 : 2;
    List<Long> targets =
        Stream.of(-miss, miss)
            .map(off -> problem.twiceTarget() + off)
            .distinct()
            .filter(twice -> miss == 0 || (twice >= 0 && twice <= 2 * problem.total()))
            .map(twice -> scale == 2 ? twice : twice / 2)
            .toList();
    return new GateSearch(
        problem.size(),
        new Sums(problem.weights().stream().map(weight -> scale * weight).toList(), targets));
  }

  public int registerBits() {
    return marking instanceof Sums sums ? sums.registerBits() : 0;
  }

  public int spareQubits() {
    int widest = Math.max(size, registerBits());
    return widest > 3 ? widest - 2 : 0;
  }

  public int qubits() {
    return size + registerBits() + spareQubits();
  }

  /** The oracle's gates on two qubits or more. */
  public double jointGatesPerQuery() {
    return marking instanceof Strings strings
        ? (double) strings.count() * joint(flipAllOnes(0, size))
        : joint(oracle());
  }

  public List<Gate> oracle() {
    List<Gate> gates = new ArrayList<>();
    if (marking instanceof Strings strings) {
      for (String bits : strings.marked()) {
        List<Gate> zeros =
            IntStream.range(0, size)
                .filter(i -> bits.charAt(i) == '0')
                .mapToObj(i -> Gate.of("x", i))
                .toList();
        gates.addAll(between(zeros, flipAllOnes(0, size)));
      }
    } else if (marking instanceof Sums sums) {
      for (long target : sums.targets()) {
        gates.addAll(add(sums.weights(), target, 1));
        gates.addAll(flipAllZeros(size, registerBits()));
        gates.addAll(add(sums.weights(), target, -1));
      }
    }
    return gates;
  }

  /** The reflection in |ψ0⟩, times −1. */
  public List<Gate> diffusion() {
    return between(each("h", 0, size), flipAllZeros(0, size));
  }

  /**
   * Turns qubit j of the register by 2π(W − W*)/2^(j+1), between Hadamard gates. It then reads all
   * zeros just when W = W*. The sign −1 undoes it.
   */
  private List<Gate> add(List<Long> weights, long target, int sign) {
    int bits = registerBits();
    List<Gate> turns = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < bits; j++) {
        turns.add(Gate.of("cu1" + angle(sign * weights.get(i), j), i, size + j));
      }
    }
    for (int j = 0; j < bits; j++) {
      turns.add(Gate.of("u1" + angle(-sign * target, j), size + j));
    }
    return between(each("h", size, bits), turns);
  }

  /** Whole turns are taken off first, so that large weights lose no digits. */
  private static String angle(long amount, int bit) {
    long rest = Math.abs(amount) & (-1L >>> (Long.SIZE - 1 - bit));
    return "(%spi*%s/%s)".formatted(amount < 0 ? "-" : "", rest, 1L << bit);
  }

  private List<Gate> flipAllZeros(int first, int count) {
    return between(each("x", first, count), flipAllOnes(first, count));
  }

  /** The multi-controlled Z. Past three qubits, a ladder gathers the controls on spare qubits. */
  private List<Gate> flipAllOnes(int first, int count) {
    int last = first + count - 1;
    if (count == 1) {
      return List.of(Gate.of("z", last));
    }
    if (count == 3) {
      return between(List.of(Gate.of("h", last)), List.of(Gate.of("ccx", first, first + 1, last)));
    }
    List<Gate> ladder = new ArrayList<>();
    int gathered = first;
    for (int rung = 0; rung < count - 2; rung++) {
      int spare = size + registerBits() + rung;
      ladder.add(Gate.of("ccx", gathered, first + rung + 1, spare));
      gathered = spare;
    }
    return between(ladder, List.of(Gate.of("cz", gathered, last)));
  }

  private static List<Gate> each(String name, int first, int count) {
    return IntStream.range(first, first + count).mapToObj(qubit -> Gate.of(name, qubit)).toList();
  }

  /**
   * The outer gates, the inner ones, and the outer ones backwards. Each outer gate is its own
   * inverse.
   */
  private static List<Gate> between(List<Gate> outer, List<Gate> inner) {
    List<Gate> back = new ArrayList<>(outer);
    Collections.reverse(back);
    return Stream.of(outer, inner, back).flatMap(List::stream).toList();
  }

  private static long joint(List<Gate> gates) {
    return gates.stream().filter(gate -> gate.qubits().size() > 1).count();
  }
}
