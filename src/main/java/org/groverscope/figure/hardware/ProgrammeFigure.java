package org.groverscope.figure.hardware;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;
import org.groverscope.figure.Text;
import org.groverscope.figure.Text.Anchor;
import org.groverscope.hardware.Programme;
import org.groverscope.hardware.Rydberg;
import org.groverscope.scenario.lab.Experiment;
import org.groverscope.support.Notation;

/** What to set for each atom, as a table that flows into columns. Lengths are in ems. */
public record ProgrammeFigure(Experiment experiment) implements Figure {
  /** The right edges of the columns: atom, weight, w, coupling and setting. */
  private static final double[] EDGES = {2.8, 9, 14.2, 21, 28};

  private static final double BLOCK = 30;
  private static final double ROW = 1.75;
  private static final double HEAD = 3;
  private static final double FOOT = 4.6;
  private static final int MOST_BLOCKS = 3;

  /** A short table may be set this much larger than the style's type. */
  private static final double LARGEST = 1.25;

  @Override
  public String title() {
    return "What to programme";
  }

  @Override
  public String description() {
    Programme programme = experiment.programme();
    String settings =
        programme.atoms().stream()
            .map(atom -> atom.setting().toString())
            .collect(Collectors.joining(", "));
    return "%s of each atom in turn: %s. The drive is detuned by %s."
        .formatted(controlName(), settings, programme.drive());
  }

  @Override
  public void draw(Graphics2D g, Rectangle2D area, Style style) {
    Programme programme = experiment.programme();
    int blocks = 1;
    for (int more = 2; more <= MOST_BLOCKS; more++) {
      blocks = em(more, area, style) > 1.05 * em(blocks, area, style) ? more : blocks;
    }
    double em = em(blocks, area, style);
    if (em <= 0) {
      return;
    }
    Graphics2D own = (Graphics2D) g.create();
    own.translate(area.getCenterX() - blocks * BLOCK * em / 2, area.getY());
    Style sized = style.scaled(em / style.fontSize());
    for (int block = 0; block < blocks; block++) {
      drawBlock(own, programme, block, rows(blocks), sized);
    }
    double top = (HEAD + rows(blocks) * ROW + 0.9) * em;
    Text.of("Drive detuning W*J_{max}/2π = " + programme.drive(), em)
        .bold()
        .draw(own, em / 2, top, Anchor.TOP_LEFT, style.color(Ink.TEXT));
    Text.of("It puts the resonance on the target, W* = " + target() + " in units of w.", 0.9 * em)
        .draw(own, em / 2, top + 1.6 * em, Anchor.TOP_LEFT, style.color(Ink.MUTED));
    own.dispose();
  }

  @Override
  public Table data() {
    Programme programme = experiment.programme();
    List<Table.Row> rows = new ArrayList<>();
    for (Programme.Atom atom : programme.atoms()) {
      rows.add(
          Table.Row.of(
              "atoms",
              rows.size() + 1,
              atom.weight(),
              atom.coupling().hertz(),
              atom.setting().hertz()));
    }
    rows.add(Table.Row.of("drive", Double.NaN, Double.NaN, Double.NaN, programme.drive().hertz()));
    return new Table(List.of("atom", "w", "coupling (Hz)", "setting (Hz)"), rows);
  }

  @Override
  public double aspect() {
    int blocks = experiment.size() > 24 ? 2 : 1;
    return blocks * BLOCK / height(blocks);
  }

  private void drawBlock(Graphics2D g, Programme programme, int block, int rows, Style style) {
    double left = style.em(block * BLOCK);
    List<String> names = List.of("Atom", "Weight", "", "Coupling", controlName());
    List<String> symbols = List.of("i", "a_i", "w_i", "J_i/2π", programme.control() + "/2π");
    drawCells(g, names, left, style.em(0.8), style.scaled(0.88), style, Ink.MUTED);
    drawCells(g, symbols, left, style.em(2.05), style, style, Ink.MUTED);
    rule(g, left, style.em(HEAD), style, Ink.MUTED);
    for (int i = block * rows; i < Math.min(experiment.size(), (block + 1) * rows); i++) {
      Programme.Atom atom = programme.atoms().get(i);
      double top = style.em(HEAD + (i - block * rows) * ROW);
      BigDecimal typed = experiment.scenario().scale().typed(experiment.problem().weights().get(i));
      List<String> cells =
          List.of(
              Integer.toString(i + 1),
              typed.precision() > 9
                  ? Notation.number(typed.doubleValue(), 4)
                  : typed.toPlainString(),
              Notation.number(atom.weight(), 4),
              atom.coupling().toString(),
              atom.setting().toString());
      drawCells(g, cells, left, top + style.em(ROW / 2), style, style, Ink.TEXT);
      rule(g, left, top + style.em(ROW), style, Ink.GRID);
    }
  }

  private static void drawCells(
      Graphics2D g, List<String> cells, double left, double y, Style type, Style style, Ink ink) {
    for (int column = 0; column < cells.size(); column++) {
      double room = EDGES[column] - (column == 0 ? 0 : EDGES[column - 1] + 0.4);
      Text text = Text.of(cells.get(column), type.fontSize());
      boolean setting = column == cells.size() - 1 && ink == Ink.TEXT;
      (setting ? text.bold() : text)
          .fitted(style.em(room))
          .draw(g, left + style.em(EDGES[column]), y, Anchor.RIGHT, style.color(ink));
    }
  }

  private static void rule(Graphics2D g, double left, double y, Style style, Ink ink) {
    g.setColor(style.color(ink));
    g.setStroke(style.line(0.5));
    g.draw(new Line2D.Double(left + style.em(0.4), y, left + style.em(BLOCK - 1.6), y));
  }

  private String controlName() {
    return experiment.platform() instanceof Rydberg ? "Rabi frequency" : "Detuning";
  }

  private String target() {
    return Notation.number(
        experiment.problem().imbalance((double) experiment.problem().twiceTarget()), 4);
  }

  private double em(int blocks, Rectangle2D area, Style style) {
    return Math.min(
        style.em(LARGEST),
        Math.min(area.getWidth() / (blocks * BLOCK), area.getHeight() / height(blocks)));
  }

  private int rows(int blocks) {
    return (experiment.size() + blocks - 1) / blocks;
  }

  private double height(int blocks) {
    return HEAD + rows(blocks) * ROW + FOOT;
  }
}
