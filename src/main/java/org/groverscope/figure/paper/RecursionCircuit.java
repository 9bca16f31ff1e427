package org.groverscope.figure.paper;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import org.groverscope.figure.Arrows;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;
import org.groverscope.figure.Text;
import org.groverscope.figure.Text.Anchor;

/** The recursive algorithm as a circuit, above the circuit of its reflection V_ℓ. */
record RecursionCircuit(int layers) implements Figure {
  /** The size of the drawing, in its own ems. */
  private static final double WIDTH = 60;

  private static final double HEIGHT = 10.4;
  private static final double GATE_HEIGHT = 2.5;
  private static final double UPPER_WIRE = 3.5;
  private static final double LOWER_WIRE = 8.6;

  @Override
  public String title() {
    return "Circuit";
  }

  @Override
  public String description() {
    return ("A circuit: Hadamard gates, then %s layers that each repeat an oracle and a reflection."
            + " A layer's reflection undoes the layers before it, applies H R H, and redoes them.")
        .formatted(layers);
  }

  @Override
  public Table data() {
    return Table.EMPTY;
  }

  @Override
  public double aspect() {
    return WIDTH / HEIGHT;
  }

  @Override
  public void draw(Graphics2D target, Rectangle2D area, Style style) {
    double em = Math.min(area.getWidth() / WIDTH, area.getHeight() / HEIGHT);
    if (!(em > 0)) {
      return;
    }
    Graphics2D g = (Graphics2D) target.create();
    g.translate(area.getCenterX() - em * WIDTH / 2, area.getCenterY() - em * HEIGHT / 2);
    Board board = new Board(g, style.scaled(em / style.fontSize()));
    algorithm(board);
    reflection(board);
    g.dispose();
  }

  private void algorithm(Board board) {
    double first = 11;
    double pitch = 43.5 / layers;
    board.wire(3.4, 55.5, UPPER_WIRE);
    board.label("|0⟩^n", 3.1, UPPER_WIRE, Anchor.RIGHT, Ink.TEXT);
    board.gate("H_n", 6.2, UPPER_WIRE, 3, Ink.REFERENCE);
    for (int layer = 1; layer <= layers; layer++) {
      double middle = first + pitch * (layer - 0.6);
      board.label(
          "|ψ_" + (layer - 1) + "⟩",
          middle - pitch / 2,
          UPPER_WIRE - 0.2,
          Anchor.BOTTOM,
          Ink.MUTED);
      board.group(middle, UPPER_WIRE, 9.6);
      board.gate("U_" + layer, middle - 2.2, UPPER_WIRE, 3.4, Ink.ORACLE);
      board.gate("V_" + layer, middle + 2.2, UPPER_WIRE, 3.4, Ink.DIFFUSION);
      board.label(
          "G_%s: repeat T_%s times".formatted(layer, layer), middle, 1.45, Anchor.BOTTOM, Ink.TEXT);
    }
    board.meter(56.5, UPPER_WIRE);
  }

  private static void reflection(Board board) {
    board.wire(9.5, 15.5, LOWER_WIRE);
    board.gate("V_ℓ", 12.5, LOWER_WIRE, 3.4, Ink.DIFFUSION);
    board.label("=", 17, LOWER_WIRE, Anchor.CENTER, Ink.TEXT);
    board.wire(18.5, 51.5, LOWER_WIRE);
    board.gate("(G_{ℓ−1}…G_1)^†", 24, LOWER_WIRE, 8.4, Ink.PINNED);
    board.gate("H_n", 31, LOWER_WIRE, 3, Ink.REFERENCE);
    board.gate("R", 35, LOWER_WIRE, 3, Ink.DIFFUSION);
    board.gate("H_n", 39, LOWER_WIRE, 3, Ink.REFERENCE);
    board.gate("G_{ℓ−1}…G_1", 46, LOWER_WIRE, 8.4, Ink.PINNED);
  }

  /** Draws the parts of a circuit, at places in ems. */
  private record Board(Graphics2D g, Style style) {
    void wire(double from, double to, double y) {
      g.setColor(style.color(Ink.TEXT));
      g.setStroke(style.line(0.7));
      g.draw(new Line2D.Double(style.em(from), style.em(y), style.em(to), style.em(y)));
    }

    void gate(String name, double x, double y, double width, Ink ink) {
      Shape box = box(x, y, width, GATE_HEIGHT);
      g.setColor(style.color(Ink.BACKGROUND));
      g.fill(box);
      g.setColor(style.color(ink, 0.16));
      g.fill(box);
      g.setColor(style.color(ink));
      g.setStroke(style.line(0.7));
      g.draw(box);
      label(name, x, y, Anchor.CENTER, Ink.TEXT);
    }

    void group(double x, double y, double width) {
      g.setColor(style.color(Ink.PINNED));
      g.setStroke(style.dashed(0.55));
      g.draw(box(x, y, width, GATE_HEIGHT + 1.1));
    }

    void meter(double x, double y) {
      gate("", x, y, 3, Ink.REFERENCE);
      g.setColor(style.color(Ink.TEXT));
      Rectangle2D dial = box(x, y + 0.6, 2.1, 2.1).getBounds2D();
      g.draw(new Arc2D.Double(dial, 15, 150, Arc2D.OPEN));
      Arrows.draw(
          g, style.em(x), style.em(y + 0.6), style.em(x + 0.8), style.em(y - 0.9), style.em(0.5));
    }

    void label(String markup, double x, double y, Anchor anchor, Ink ink) {
      Text.draw(g, markup, style.em(x), style.em(y), anchor, style.em(1), style.color(ink));
    }

    private Shape box(double x, double y, double width, double height) {
      return new RoundRectangle2D.Double(
          style.em(x - width / 2),
          style.em(y - height / 2),
          style.em(width),
          style.em(height),
          style.em(0.6),
          style.em(0.6));
    }
  }
}
