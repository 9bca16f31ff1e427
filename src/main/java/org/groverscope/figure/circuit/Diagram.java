package org.groverscope.figure.circuit;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Arc2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.groverscope.figure.Arrows;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Marker;
import org.groverscope.figure.Shade;
import org.groverscope.figure.Style;
import org.groverscope.figure.Text;
import org.groverscope.figure.Text.Anchor;
import org.groverscope.quantum.Schedule;

/**
 * Wires and gates under a heading. Its lengths are in font sizes.
 *
 * @param repeat the words under the two halves of a step, or empty
 */
record Diagram(String heading, String counts, List<Wire> wires, List<Block> blocks, String repeat) {
  private static final double PITCH = 1.85;
  private static final double BOX = 1.45;
  private static final double GAP = 0.36;
  private static final double NAME_ROW = 1.45;
  private static final double TYPE = 0.92;

  /** One qubit, or a bundle of them, which a slash and its count mark. */
  record Wire(String label, int qubits) {}

  enum Glyph {
    BOX,
    CONTROL,
    COUPLING,
    METER
  }

  /** A gate's symbol, over the wires from first to last. */
  record Symbol(Glyph glyph, int first, int last, String text) {
    static Symbol on(int wire, Glyph glyph, String text) {
      return new Symbol(glyph, wire, wire, text);
    }
  }

  /** Gates that act at once. A line joins them if one of them is a control or a coupling. */
  record Column(List<Symbol> symbols) {
    boolean isJoined() {
      return symbols.stream()
          .anyMatch(symbol -> symbol.glyph() == Glyph.CONTROL || symbol.glyph() == Glyph.COUPLING);
    }

    double width() {
      return symbols.stream().mapToDouble(Diagram::widthOf).max().orElse(0) + GAP;
    }
  }

  enum Stage {
    PREPARE(Ink.STATE),
    ORACLE(Ink.ORACLE),
    DIFFUSION(Ink.DIFFUSION),
    MEASURE(Ink.MUTED);
    private final Ink ink;

    Stage(Ink ink) {
      this.ink = ink;
    }

    static Stage at(int position) {
      return position == 0 ? PREPARE : Schedule.isAfterOracle(position) ? ORACLE : DIFFUSION;
    }
  }

  /** The gates of one stage. One that has a name stands on a tinted plate. */
  record Block(Stage stage, String name, List<Column> columns) {
    double gates() {
      return columns.stream().mapToDouble(Column::width).sum();
    }

    double width() {
      return name.isEmpty() ? gates() : Math.max(gates(), Text.width(name, TYPE) + GAP) + 2 * GAP;
    }
  }

  double width() {
    return Math.max(
        wireLength() + labelWidth(),
        Math.max(Text.of(heading, 1).bold().width(), Text.width(counts, TYPE)));
  }

  double height() {
    return headHeight() + NAME_ROW + PITCH * wires.size() + (repeat.isEmpty() ? 0.3 : 2.1);
  }

  /**
   * Draws from a top left corner. At a whole position the stage that has just ended is lit, and on
   * the way there one column after another.
   */
  void draw(Graphics2D g, double left, double top, Style style, double position) {
    double middle = left + style.em(width() / 2);
    if (!heading.isEmpty()) {
      Text.of(heading, style.em(1)).bold().draw(g, middle, top, Anchor.TOP, style.color(Ink.TEXT));
      Text.draw(
          g,
          counts,
          middle,
          top + style.em(1.3),
          Anchor.TOP,
          style.em(TYPE),
          style.color(Ink.TEXT));
    }
    double start = middle + style.em(labelWidth() - wireLength()) / 2;
    Painter painter = new Painter(g, style, top + style.em(headHeight() + NAME_ROW));
    double[] edges = new double[blocks.size() + 1];
    edges[0] = start + style.em(lead());
    for (int i = 0; i < blocks.size(); i++) {
      edges[i + 1] = edges[i] + style.em(blocks.get(i).width());
    }
    Stage present = Stage.at((int) Math.ceil(position));
    for (int i = 0; i < blocks.size(); i++) {
      painter.plate(blocks.get(i), edges[i], wires.size(), blocks.get(i).stage() == present);
    }
    Block last = blocks.get(blocks.size() - 1);
    for (int i = 0; i < wires.size(); i++) {
      painter.wire(
          wires.get(i),
          i,
          start,
          edges[blocks.size()] + style.em(last.stage() == Stage.MEASURE ? -GAP : GAP));
    }
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      double x = edges[i] + style.em(block.width() - block.gates()) / 2;
      for (int c = 0; c < block.columns().size(); c++) {
        Column column = block.columns().get(c);
        boolean lit =
            block.stage() == present
                && (position % 1 == 0 || c == (int) (position % 1 * block.columns().size()));
        painter.column(column, x + style.em(column.width() / 2), block.stage().ink, lit);
        x += style.em(column.width());
      }
    }
    if (!repeat.isEmpty()) {
      painter.bracket(repeat, edges[1], edges[blocks.size() - 1], wires.size());
    }
  }

  private double headHeight() {
    return heading.isEmpty() ? 0 : 1.6 + Text.of(counts, TYPE).height();
  }

  private double labelWidth() {
    return 0.3 + wires.stream().mapToDouble(wire -> Text.width(wire.label(), TYPE)).max().orElse(0);
  }

  private double lead() {
    return wires.stream().anyMatch(wire -> wire.qubits() > 1) ? 1.5 : GAP;
  }

  private double wireLength() {
    return lead() + blocks.stream().mapToDouble(Block::width).sum() + GAP;
  }

  private static double widthOf(Symbol symbol) {
    return switch (symbol.glyph()) {
      case BOX -> Math.max(BOX, Text.width(symbol.text(), TYPE) + 0.55);
      case METER -> 1.15 * BOX;
      case CONTROL, COUPLING -> 0.6;
    };
  }

  /** Draws the parts, with the first wire's row starting at the top. */
  private record Painter(Graphics2D g, Style style, double top) {
    double y(int wire) {
      return top + style.em(PITCH * (wire + 0.5));
    }

    void plate(Block block, double x, int wires, boolean lit) {
      if (!block.name().isEmpty()) {
        g.setColor(
            style.color(new Shade.Blend(Ink.BACKGROUND, block.stage().ink, lit ? 0.2 : 0.09)));
        g.fill(
            new RoundRectangle2D.Double(
                x + style.em(GAP / 3),
                top - style.em(NAME_ROW),
                style.em(block.width() - 2 * GAP / 3),
                style.em(NAME_ROW + PITCH * wires + 0.15),
                style.em(0.7),
                style.em(0.7)));
        Text name = Text.of(block.name(), style.em(TYPE));
        (lit ? name.bold() : name)
            .draw(
                g,
                x + style.em(block.width() / 2),
                top - style.em(0.65),
                Anchor.CENTER,
                style.color(Ink.TEXT));
      }
    }

    void wire(Wire wire, int index, double from, double to) {
      double y = y(index);
      Text.draw(
          g,
          wire.label(),
          from - style.em(0.3),
          y,
          Anchor.RIGHT,
          style.em(TYPE),
          style.color(Ink.TEXT));
      g.setColor(style.color(Ink.MUTED));
      g.setStroke(style.line(0.6));
      g.draw(new Line2D.Double(from, y, to, y));
      if (wire.qubits() > 1) {
        g.draw(
            new Line2D.Double(
                from + style.em(0.55), y + style.em(0.3), from + style.em(0.9), y - style.em(0.3)));
        Text.draw(
            g,
            Integer.toString(wire.qubits()),
            from + style.em(0.75),
            y - style.em(0.28),
            Anchor.BOTTOM,
            style.em(0.88),
            style.color(Ink.TEXT));
      }
    }

    void column(Column column, double x, Ink ink, boolean lit) {
      Color line = style.color(lit ? ink : Ink.TEXT);
      if (column.isJoined()) {
        IntSummaryStatistics span =
            column.symbols().stream().mapToInt(Symbol::first).summaryStatistics();
        g.setColor(line);
        g.setStroke(style.line(lit ? 1.1 : 0.6));
        g.draw(new Line2D.Double(x, y(span.getMin()), x, y(span.getMax())));
      }
      for (Symbol symbol : column.symbols()) {
        switch (symbol.glyph()) {
          case CONTROL ->
              Marker.CIRCLE.draw(g, x, y(symbol.first()), style.em(0.27), true, line, style);
          case COUPLING ->
              Marker.DIAMOND.draw(g, x, y(symbol.first()), style.em(0.3), lit, line, style);
          case BOX, METER -> box(symbol, x, ink, lit);
        }
      }
    }

    private void box(Symbol symbol, double x, Ink ink, boolean lit) {
      double width = style.em(widthOf(symbol));
      double height = y(symbol.last()) - y(symbol.first()) + style.em(BOX);
      RoundRectangle2D box =
          new RoundRectangle2D.Double(
              x - width / 2,
              y(symbol.first()) - style.em(BOX / 2),
              width,
              height,
              style.em(0.35),
              style.em(0.35));
      // The diffusion's own colour is too pale to carry white letters.
      g.setColor(style.color(lit ? new Shade.Blend(ink, Ink.TEXT, 0.2) : Ink.BACKGROUND));
      g.fill(box);
      g.setColor(style.color(lit ? ink : Ink.TEXT));
      g.setStroke(style.line(0.55));
      g.draw(box);
      double y = box.getCenterY();
      if (symbol.glyph() == Glyph.METER) {
        double radius = style.em(0.58);
        g.draw(
            new Arc2D.Double(
                x - radius,
                y + style.em(0.35) - radius,
                2 * radius,
                2 * radius,
                10,
                160,
                Arc2D.OPEN));
        Arrows.draw(
            g, x, y + style.em(0.38), x + style.em(0.48), y - style.em(0.52), style.em(0.3));
      } else {
        Text text = Text.of(symbol.text(), style.em(TYPE));
        (lit ? text.bold() : text)
            .draw(g, x, y, Anchor.CENTER, style.color(lit ? Ink.BACKGROUND : Ink.TEXT));
      }
    }

    void bracket(String words, double from, double to, int wires) {
      double y = top + style.em(PITCH * wires + 0.7);
      double inset = style.em(GAP / 3);
      Path2D path = new Path2D.Double();
      path.moveTo(from + inset, y - style.em(0.3));
      path.lineTo(from + inset, y);
      path.lineTo(to - inset, y);
      path.lineTo(to - inset, y - style.em(0.3));
      g.setColor(style.color(Ink.MUTED));
      g.setStroke(style.line(0.5));
      g.draw(path);
      Text.draw(
          g,
          words,
          (from + to) / 2,
          y + style.em(0.2),
          Anchor.TOP,
          style.em(TYPE),
          style.color(Ink.TEXT));
    }
  }
}
