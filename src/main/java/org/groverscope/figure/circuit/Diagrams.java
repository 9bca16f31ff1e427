package org.groverscope.figure.circuit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.groverscope.figure.circuit.Diagram.Block;
import org.groverscope.figure.circuit.Diagram.Column;
import org.groverscope.figure.circuit.Diagram.Glyph;
import org.groverscope.figure.circuit.Diagram.Stage;
import org.groverscope.figure.circuit.Diagram.Symbol;
import org.groverscope.figure.circuit.Diagram.Wire;
import org.groverscope.quantum.internal.gates.GateSearch;
import org.groverscope.support.Notation;

/** The diagrams of a search, folded to one degree. */
record Diagrams(GateSearch search, Folding folding) {
  private static final int MOST_WIRES = 10;
  private static final int MOST_DRAWN_MARKS = 4;

  /** How much stands in named boxes. Each degree includes those before it. */
  enum Folding {
    NONE,
    UNDOING,
    DIFFUSION,
    ORACLE,
    WIRES,
    ALL
  }

  /** The whole search on a gate computer. */
  Diagram gates(String repeat) {
    List<Wire> wires = new ArrayList<>(spins(wire -> "|0⟩"));
    List<Column> oracle;
    String heading = "";
    String counts = "";
    if (search.marking() instanceof GateSearch.Sums sums) {
      wires.add(new Wire("|0⟩", search.registerBits()));
      oracle = adder(sums);
      heading = "A gate computer";
      counts =
          "%s qubits, %s gates a query"
              .formatted(search.qubits(), Notation.count((long) search.jointGatesPerQuery()));
    } else {
      oracle = marks((GateSearch.Strings) search.marking());
    }
    List<Column> diffusion =
        folds(Folding.DIFFUSION)
            ? List.of(
                box(rows() - 1, folds(Folding.ALL) || rows() == 1 ? "V" : "Reflect\nin |ψ_0⟩"))
            : List.of(
                each(Glyph.BOX, "H"),
                each(Glyph.BOX, "X"),
                controlledZ(),
                each(Glyph.BOX, "X"),
                each(Glyph.BOX, "H"));
    return new Diagram(
        heading,
        counts,
        wires,
        List.of(
            new Block(Stage.PREPARE, "", List.of(each(Glyph.BOX, "H"))),
            new Block(Stage.ORACLE, "Oracle", oracle),
            new Block(Stage.DIFFUSION, "Diffusion", diffusion),
            new Block(Stage.MEASURE, "", List.of(each(Glyph.METER, "")))),
        repeat);
  }

  /**
   * The same query in the star: every spin shifts the ancilla's resonance, and one pulse reads the
   * sum.
   */
  Diagram star() {
    List<Wire> wires =
        new ArrayList<>(spins(wire -> rows() == search.size() ? "spin " + (wire + 1) : "spins"));
    wires.add(new Wire("ancilla", 1));
    List<Symbol> pulse = new ArrayList<>(each(Glyph.COUPLING, "").symbols());
    pulse.add(Symbol.on(rows(), Glyph.BOX, "2π"));
    return new Diagram(
        "The star",
        (search.size() + 1) + " atoms, 1 pulse",
        wires,
        List.of(new Block(Stage.ORACLE, "Oracle", List.of(new Column(pulse)))),
        "");
  }

  private List<Column> marks(GateSearch.Strings strings) {
    if (folds(Folding.ORACLE) || strings.count() > MOST_DRAWN_MARKS) {
      String what =
          strings.count() == 1
              ? strings.marked().get(0)
              : Notation.count(strings.count()) + " states";
      return List.of(
          box(rows() - 1, folds(Folding.ALL) ? "U" : "Mark" + (rows() > 1 ? "\n" : " ") + what));
    }
    List<Column> columns = new ArrayList<>();
    for (String bits : strings.marked()) {
      Column zeros =
          new Column(
              IntStream.range(0, rows())
                  .filter(i -> bits.charAt(i) == '0')
                  .mapToObj(i -> Symbol.on(i, Glyph.BOX, "X"))
                  .toList());
      columns.addAll(
          zeros.symbols().isEmpty()
              ? List.of(controlledZ())
              : List.of(zeros, controlledZ(), zeros));
    }
    return columns;
  }

  private List<Column> adder(GateSearch.Sums sums) {
    if (folds(Folding.ALL)) {
      return List.of(box(rows(), "Add,\nmark,\nundo"));
    }
    List<Column> columns = new ArrayList<>();
    for (long target : sums.targets()) {
      columns.addAll(
          folds(Folding.ORACLE) ? List.of(box(rows(), "Add")) : adding(sums, target, "+", "−"));
      columns.add(onRegister("Mark 0"));
      List<Column> undoing = adding(sums, target, "−", "+");
      Collections.reverse(undoing);
      columns.addAll(folds(Folding.UNDOING) ? List.of(box(rows(), "Undo")) : undoing);
    }
    return columns;
  }

  private List<Column> adding(GateSearch.Sums sums, long target, String plus, String minus) {
    List<Column> columns = new ArrayList<>(List.of(onRegister("H")));
    for (int i = 0; i < rows(); i++) {
      columns.add(
          new Column(
              List.of(
                  Symbol.on(i, Glyph.CONTROL, ""),
                  Symbol.on(rows(), Glyph.BOX, plus + sums.weights().get(i)))));
    }
    columns.add(onRegister(minus + target));
    columns.add(onRegister("H"));
    return columns;
  }

  /** Too many wires are always bundled, and a bundle can only enter a named box. */
  private boolean folds(Folding degree) {
    return (search.size() > MOST_WIRES && degree != Folding.ALL) || folding.compareTo(degree) >= 0;
  }

  private int rows() {
    return folds(Folding.WIRES) ? 1 : search.size();
  }

  private List<Wire> spins(IntFunction<String> label) {
    return IntStream.range(0, rows())
        .mapToObj(wire -> new Wire(label.apply(wire), search.size() / rows()))
        .toList();
  }

  private Column each(Glyph glyph, String text) {
    return new Column(
        IntStream.range(0, rows()).mapToObj(wire -> Symbol.on(wire, glyph, text)).toList());
  }

  private Column controlledZ() {
    return new Column(
        IntStream.range(0, rows())
            .mapToObj(wire -> Symbol.on(wire, wire < rows() - 1 ? Glyph.CONTROL : Glyph.BOX, "Z"))
            .toList());
  }

  private Column onRegister(String text) {
    return new Column(List.of(Symbol.on(rows(), Glyph.BOX, text)));
  }

  private static Column box(int lastWire, String text) {
    return new Column(List.of(new Symbol(Glyph.BOX, 0, lastWire, text)));
  }
}
