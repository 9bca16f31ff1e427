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

/**
 * The recursive algorithm as a circuit, above the circuit of its reflection V_ℓ.
 *
 * @param folded whether the wires run on in further rows, for a narrow page
 */
record RecursionCircuit(int layers, boolean folded) implements Figure {
  /** The size of the drawing, in its own ems. */
  private static final double WIDTH = 60;

  private static final double HEIGHT = 10.4;
  private static final double FOLDED_WIDTH = 35;
  private static final double FOLDED_HEIGHT = 18;

  private static final double GATE_HEIGHT = 2.5;
  private static final double UPPER_WIRE = 3.5;
  private static final double ROW = 6.2;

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
    return width() / height();
  }

  @Override
  public void draw(Graphics2D target, Rectangle2D area, Style style) {
    double em = Math.min(area.getWidth() / width(), area.getHeight() / height());
    if (!(em > 0)) {
      return;
    }
    Graphics2D g = (Graphics2D) target.create();
    g.translate(area.getCenterX() - em * width() / 2, area.getCenterY() - em * height() / 2);
    Board board = new Board(g, style.scaled(em / style.fontSize()));
    algorithm(board);
    reflection(board);
    g.dispose();
  }

  private double width() {
    return folded ? FOLDED_WIDTH : WIDTH;
  }

  private double height() {
    return folded ? FOLDED_HEIGHT : HEIGHT;
  }

  /** Folded, the wire breaks after the first layer. */
  private void algorithm(Board board) {
    double pitch = 43.5 / layers;
    double y = UPPER_WIRE;
    double start = 9.5;
    board.wire(3.4, folded ? start + pitch + 3 : 55.5, y);
    board.label("|0⟩^n", 3.1, y, Anchor.RIGHT, Ink.TEXT);
    board.gate("H_n", 6.2, y, 3, Ink.REFERENCE);
    for (int layer = 1; layer <= layers; layer++) {
      if (folded && layer == 2) {
        board.label("…", start + 3.3, y - 0.3, Anchor.LEFT, Ink.TEXT);
        y += ROW;
        start = 1.7;
        board.wire(0.2, 32, y);
      }
      double middle = start + pitch / 2;
      board.label("|ψ_" + (layer - 1) + "⟩", start, y - 0.2, Anchor.BOTTOM, Ink.MUTED);
      board.group(middle, y, 9.6);
      board.gate("U_" + layer, middle - 2.2, y, 3.4, Ink.ORACLE);
      board.gate("V_" + layer, middle + 2.2, y, 3.4, Ink.DIFFUSION);
      board.label(
          "G_%s: repeat T_%s times".formatted(layer, layer),
          middle,
          y - 2.05,
          Anchor.BOTTOM,
          Ink.TEXT);
      start += pitch;
    }
    board.meter(width() - (folded ? 2.5 : 3.5), y);
  }

  private void reflection(Board board) {
    double y = height() - 1.8;
    double x = folded ? 2.2 : 14;
    board.wire(x - 2.1, x + 2.1, y);
    board.gate("V_ℓ", x, y, 3.2, Ink.DIFFUSION);
    board.label("=", x + 2.9, y, Anchor.CENTER, Ink.TEXT);
    board.wire(x + 3.7, x + 32.6, y);
    board.gate("(G_{ℓ−1}…G_1)^†", x + 8.2, y, 8, Ink.PINNED);
    board.gate("H_n", x + 14.6, y, 3, Ink.REFERENCE);
    board.gate("R", x + 18.4, y, 3, Ink.DIFFUSION);
    board.gate("H_n", x + 22.2, y, 3, Ink.REFERENCE);
    board.gate("G_{ℓ−1}…G_1", x + 28.3, y, 7.4, Ink.PINNED);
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
