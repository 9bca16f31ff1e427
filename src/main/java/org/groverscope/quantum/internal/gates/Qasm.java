package org.groverscope.quantum.internal.gates;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groverscope.quantum.Schedule;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Notation;

/** A search as OpenQASM 2. */
public final class Qasm {
  public static final int MAX_SIZE = 24;
  public static final int MAX_STEPS = 10_000;

  private Qasm() {}

  /** Refuses what is past a limit. */
  public static void checkSize(int size, double steps) {
    if (size > MAX_SIZE) {
      throw new InvalidInputException(
          "A circuit can be written for up to %s weights or bits, and here are %s."
              .formatted(MAX_SIZE, size));
    }
    if (steps > MAX_STEPS) {
      throw new InvalidInputException(
          "A circuit can be written for up to %s steps: choose an earlier one."
              .formatted(Notation.count(MAX_STEPS)));
    }
  }

  /** From all zeros to a position, in half-steps, and then a measurement. */
  public static String write(GateSearch search, int position) {
    checkSize(search.size(), position / 2.0);
    if (search.marking() instanceof GateSearch.Strings strings
        && strings.count() > strings.marked().size()) {
      throw new InvalidInputException(
          "A circuit can be written for up to %s marked states, and here are %s."
              .formatted(strings.marked().size(), Notation.count(strings.count())));
    }
    List<String> lines = new ArrayList<>(List.of("OPENQASM 2.0;", "include \"qelib1.inc\";", ""));
    lines.addAll(comments(search));
    define(lines, "oracle", search.oracle(), search.qubits());
    define(lines, "diffusion", search.diffusion(), search.qubits());
    lines.addAll(List.of("", "qreg q[" + search.qubits() + "];", "creg c[" + search.size() + "];"));
    IntStream.range(0, search.size()).forEach(i -> lines.add("h q[" + i + "];"));
    String all = list(IntStream.range(0, search.qubits()).boxed(), "q[%s]");
    IntStream.rangeClosed(1, position)
        .forEach(
            half ->
                lines.add((Schedule.isAfterOracle(half) ? "oracle " : "diffusion ") + all + ";"));
    IntStream.range(0, search.size())
        .forEach(i -> lines.add("measure q[%s] -> c[%s];".formatted(i, i)));
    return String.join("\n", lines) + "\n";
  }

  private static List<String> comments(GateSearch search) {
    List<String> lines =
        new ArrayList<>(
            List.of(
                "// Grover's search with the ideal oracle: no step width, phase error, decay or echo."));
    if (search.marking() instanceof GateSearch.Strings strings) {
      lines.add(
          "// Marked: " + list(strings.marked().stream(), "%s") + ". c[0] is the leftmost bit.");
    } else if (search.marking() instanceof GateSearch.Sums sums) {
      lines.add(
          "// Weights: %s. Sum to find: %s. c[0] is the first weight."
              .formatted(list(sums.weights().stream(), "%s"), list(sums.targets().stream(), "%s")));
    }
    if (search.qubits() > search.size()) {
      lines.add(
          "// The qubits from q[%s] on are working space, and return to 0."
              .formatted(search.size()));
    }
    return lines;
  }

  private static void define(
      List<String> lines, String name, List<GateSearch.Gate> gates, int qubits) {
    lines.addAll(
        List.of("", "gate " + name + " " + list(IntStream.range(0, qubits).boxed(), "a%s"), "{"));
    gates.forEach(
        gate -> lines.add("  " + gate.name() + " " + list(gate.qubits().stream(), "a%s") + ";"));
    lines.add("}");
  }

  private static String list(Stream<?> items, String pattern) {
    return items.map(pattern::formatted).collect(Collectors.joining(","));
  }
}
