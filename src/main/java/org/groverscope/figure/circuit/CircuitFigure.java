package org.groverscope.figure.circuit;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Placard;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;
import org.groverscope.figure.Text;
import org.groverscope.quantum.Oracle;
import org.groverscope.quantum.internal.gates.GateSearch;
import org.groverscope.quantum.internal.gates.Qasm;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Run;
import org.groverscope.support.Notation;

/**
 * The ideal search as a circuit, with the present gate lit. For weights, the star's one pulse
 * stands beside the adder. It folds as little as its room allows.
 *
 * @param namesIdeal whether a note says what the ideal oracle leaves out
 */
public record CircuitFigure(String title, GateSearch search, Moment moment, boolean namesIdeal)
    implements Figure {
  /** The range of its type, against the style's. It folds before it shrinks further. */
  private static final double SMALLEST = 0.88;

  private static final double LARGEST = 1.6;

  /** Between the two diagrams, in font sizes. */
  private static final double APART = 1.3;

  /** One or two diagrams, side by side or one above the other. */
  private record Plan(List<Diagram> parts, boolean stacked) {
    double width() {
      return extent(Diagram::width, !stacked);
    }

    double height() {
      return extent(Diagram::height, stacked);
    }

    double scale(double ems, double rows) {
      return Math.min(LARGEST, Math.min(ems / width(), rows / height()));
    }

    private double extent(ToDoubleFunction<Diagram> size, boolean along) {
      DoubleSummaryStatistics sizes = parts.stream().mapToDouble(size).summaryStatistics();
      return along ? sizes.getSum() + APART * (parts.size() - 1) : sizes.getMax();
    }
  }

  public static Figure of(String title, Moment moment, boolean namesIdeal) {
    return moment.run().scenario().hasLayers()
        ? new Placard(title, "The circuit is that of the standard algorithm. Choose it under More.")
        : new CircuitFigure(title, circuitOf(moment.run()), moment, namesIdeal);
  }

  public static GateSearch circuitOf(Run run) {
    return run.scenario().instance() instanceof Instance.TwoPhase model
        ? new GateSearch(
            model.size(),
            new GateSearch.Strings(
                model.firstMarked(Instance.TwoPhase.MAX_MARKED), model.solutions()))
        : GateSearch.of(run.spectrum().orElseThrow());
  }

  @Override
  public String description() {
    return "The circuit at step %s, %s. It takes %s qubits, and in each query %s on two qubits or more.%s"
        .formatted(
            moment.cycle(),
            moment.stage(),
            search.qubits(),
            search.jointGatesPerQuery() == 1
                ? "one gate"
                : Notation.number(search.jointGatesPerQuery(), 6) + " gates",
            hasStar()
                ? " The star takes %s atoms and one pulse. %s".formatted(search.size() + 1, note())
                : "");
  }

  @Override
  public void draw(Graphics2D g, Rectangle2D area, Style style) {
    Text note = Text.of(note(), style.em(0.88)).wrapped(area.getWidth() - style.em(0.6));
    double below = note().isEmpty() ? 0 : note.height() + style.em(0.3);
    double ems = area.getWidth() / style.em(1) - 0.8;
    double rows = (area.getHeight() - below) / style.em(1) - 0.3;
    Plan plan = plan(ems, rows);
    if (plan.scale(ems, rows) < 0.3) {
      return;
    }
    Style own = style.scaled(plan.scale(ems, rows));
    double x = area.getCenterX() - own.em(plan.width() / 2);
    double y = area.getCenterY() - (own.em(plan.height()) + below) / 2;
    note.draw(
        g,
        area.getCenterX(),
        y + own.em(plan.height()) + style.em(0.2),
        Text.Anchor.TOP,
        style.color(Ink.MUTED));
    for (Diagram part : plan.parts()) {
      part.draw(
          g,
          plan.stacked() ? area.getCenterX() - own.em(part.width() / 2) : x,
          y,
          own,
          moment.position());
      x += own.em(part.width() + APART);
      y += plan.stacked() ? own.em(part.height() + APART) : 0;
    }
  }

  @Override
  public Table data() {
    Table.Row gates = Table.Row.of("Gate computer", search.qubits(), search.jointGatesPerQuery());
    return new Table(
        List.of("qubits", "operations on two qubits or more, in a query"),
        hasStar() ? List.of(gates, Table.Row.of("Star", search.size() + 1, 1)) : List.of(gates));
  }

  @Override
  public Optional<Supplier<String>> qasm() {
    return Optional.of(() -> Qasm.write(search, moment.frame().position()));
  }

  /** That of the diagram which fits the page that it asks for. */
  @Override
  public double aspect() {
    double ems = isWide() ? 62 : 30;
    Plan plan = plan(ems, 0.6 * ems);
    return Math.min(
        2.8,
        ems / (plan.height() * Math.min(1.1, ems / plan.width()) + (note().isEmpty() ? 1 : 3)));
  }

  @Override
  public double leastWidth() {
    return hasStar() ? 30 : 22;
  }

  @Override
  public boolean isWide() {
    return hasStar();
  }

  private boolean hasStar() {
    return search.marking() instanceof GateSearch.Sums;
  }

  private String note() {
    if (hasStar()) {
      return (namesIdeal ? "The circuit is the ideal oracle: no γ, decay or echo. " : "")
          + "Only gates on two qubits or more are counted"
          + (search.spareQubits() > 0
              ? ", and %s spare qubits are not drawn.".formatted(search.spareQubits())
              : ".");
    }
    return !namesIdeal || moment.run().oracle().equals(new Oracle.TwoPhase(0))
        ? ""
        : "The circuit is the ideal oracle: it has no ε and no echo.";
  }

  /** The least folded that can be read, or else the one whose type is largest. */
  private Plan plan(double ems, double rows) {
    String repeat =
        moment.cycle() == 0
            ? "repeat T times"
            : "repeated; now step " + Notation.count(moment.cycle());
    List<Plan> plans = new ArrayList<>();
    for (Diagrams.Folding folding : Diagrams.Folding.values()) {
      Diagrams diagrams = new Diagrams(search, folding);
      List<Diagram> parts =
          hasStar()
              ? List.of(diagrams.gates(repeat), diagrams.star())
              : List.of(diagrams.gates(repeat));
      for (Plan plan : List.of(new Plan(parts, false), new Plan(parts, true))) {
        if (plan.scale(ems, rows) >= SMALLEST) {
          return plan;
        }
        plans.add(plan);
      }
    }
    return Collections.max(plans, Comparator.comparingDouble(plan -> plan.scale(ems, rows)));
  }
}
