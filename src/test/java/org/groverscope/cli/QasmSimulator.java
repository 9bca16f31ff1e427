package org.groverscope.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * Runs OpenQASM 2 text on a state vector. It knows only gates of the original qelib1.inc, and those
 * that the text defines.
 */
final class QasmSimulator {
  private static final Pattern DEFINITION = Pattern.compile("gate (\\w+) (\\S+)\\s*\\{([^}]*)}");
  private static final Pattern STATEMENT =
      Pattern.compile("(\\w+)(?:\\((-?)pi\\*(\\d+)/(\\d+)\\))? (.+)");

  private final Map<String, Definition> defined = new HashMap<>();
  private final Map<Integer, Integer> qubitOfBit = new TreeMap<>();
  private double[] re = {};
  private double[] im = {};

  private record Definition(List<String> arguments, String body) {}

  /** The amplitude of each string c[0]c[1]…, with every qubit that is not measured at 0. */
  static Map<String, Complex> run(String text) {
    QasmSimulator simulator = new QasmSimulator();
    Matcher definitions = DEFINITION.matcher(text.replaceAll("//.*", ""));
    String rest =
        definitions.replaceAll(
            found -> {
              simulator.defined.put(
                  found.group(1),
                  new Definition(List.of(found.group(2).split(",")), found.group(3)));
              return "";
            });
    simulator.perform(rest, QasmSimulator::index);
    Map<String, Complex> state = new TreeMap<>();
    int measured = simulator.qubitOfBit.values().stream().mapToInt(qubit -> 1 << qubit).sum();
    IntStream.range(0, simulator.re.length)
        .filter(i -> (i & ~measured) == 0)
        .forEach(
            i ->
                state.put(
                    simulator.qubitOfBit.values().stream()
                        .map(qubit -> String.valueOf(i >> qubit & 1))
                        .collect(Collectors.joining()),
                    new Complex(simulator.re[i], simulator.im[i])));
    return state;
  }

  private static int index(String place) {
    return Integer.parseInt(place.replaceAll("\\D", ""));
  }

  private void perform(String statements, ToIntFunction<String> qubit) {
    for (String statement : statements.split(";", -1)) {
      if (statement.isBlank()) {
        continue;
      }
      Matcher parts = STATEMENT.matcher(statement.strip());
      if (!parts.matches()) {
        throw new AssertionError(statement);
      }
      String name = parts.group(1);
      List<String> arguments = List.of(parts.group(5).split(",| -> "));
      switch (name) {
        case "OPENQASM", "include", "creg" -> {}
        case "qreg" -> {
          re = new double[1 << index(arguments.get(0))];
          im = re.clone();
          re[0] = 1;
        }
        case "measure" -> qubitOfBit.put(index(arguments.get(1)), index(arguments.get(0)));
        default ->
            apply(
                name,
                parts.group(3) == null
                    ? Math.PI
                    : Math.PI
                        * Double.parseDouble(parts.group(2) + parts.group(3))
                        / Double.parseDouble(parts.group(4)),
                arguments.stream().mapToInt(qubit).toArray());
      }
    }
  }

  private void apply(String name, double angle, int[] qubits) {
    int all = IntStream.of(qubits).map(qubit -> 1 << qubit).sum();
    int target = 1 << qubits[qubits.length - 1];
    switch (name) {
      case "z", "cz", "u1", "cu1" -> {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        for (int i = all; i < re.length; i = (i + 1) | all) {
          double real = re[i];
          re[i] = cos * real - sin * im[i];
          im[i] = sin * real + cos * im[i];
        }
      }
      case "x", "ccx", "h" -> {
        boolean mixes = name.equals("h");
        for (double[] part : List.of(re, im)) {
          for (int i = all; i < re.length; i = (i + 1) | all) {
            double zero = part[i ^ target];
            double one = part[i];
            part[i ^ target] = mixes ? (zero + one) / Math.sqrt(2) : one;
            part[i] = mixes ? (zero - one) / Math.sqrt(2) : zero;
          }
        }
      }
      default -> {
        Definition gate = Objects.requireNonNull(defined.get(name), name);
        perform(gate.body(), argument -> qubits[gate.arguments().indexOf(argument)]);
      }
    }
  }
}
