package org.groverscope.figure.run;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.stream.Collectors;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;
import org.groverscope.figure.Text;
import org.groverscope.figure.Text.Anchor;
import org.groverscope.quantum.Schedule;
import org.groverscope.scenario.Moment;
import org.groverscope.support.Markup;

/** The pulse sequence around the present step, which is lit. An echoed query is π, U, π. */
record PulseStrip(Moment moment) implements Figure {
  /** Widths in units of the strip's height. */
  private static final double BOX = 1.25;

  private static final double FLIP = 0.62;
  private static final double GAP = 0.16;
  private static final double BETWEEN_CYCLES = 0.4;

  /** One pulse; it is under way between position − 1 and position. */
  private record Pulse(String name, Ink ink, double width, int position) {}

  @Override
  public String title() {
    return RunView.PULSES.title();
  }

  @Override
  public String description() {
    int position = moment.after().position();
    String lit =
        pulses(moment.cycle()).stream()
            .filter(pulse -> pulse.position() == position)
            .map(pulse -> Markup.plain(pulse.name()))
            .collect(Collectors.joining(", "));
    return position == 0
        ? "The pulse sequence has not begun."
        : "Step %s of the pulse sequence: %s.".formatted(moment.cycle(), lit);
  }

  @Override
  public void draw(Graphics2D g, Rectangle2D area, Style style) {
    double unit = Math.min(area.getHeight() - style.lineWidth(), style.em(2.2));
    double y = area.getCenterY();
    double room = area.getWidth() / unit;
    int last = moment.run().schedule().cycles();
    int first = firstCycle(room);
    double x = area.getX() + style.lineWidth() / 2;
    x +=
        unit
            * box(
                g,
                new Pulse(first == 1 ? "|ψ_0⟩" : "…", Ink.REFERENCE, 1.3 * BOX, first == 1 ? 0 : 1),
                x,
                y,
                unit,
                style);
    for (int cycle = first; cycle <= last; cycle++) {
      if (x + unit * (width(cycle) + (cycle < last ? FLIP : 0)) > area.getMaxX()) {
        Text.draw(g, "…", x + unit * GAP, y, Anchor.LEFT, 0.6 * unit, style.color(Ink.MUTED));
        break;
      }
      x += unit * BETWEEN_CYCLES;
      for (Pulse pulse : pulses(cycle)) {
        x += unit * box(g, pulse, x, y, unit, style);
      }
    }
  }

  @Override
  public Table data() {
    return Table.EMPTY;
  }

  @Override
  public double aspect() {
    return 12;
  }

  /** The strip turns a page when the present step would leave it. */
  private int firstCycle(double room) {
    double pair = width(1) + Math.max(width(2), width(3));
    int page = Math.max(1, 2 * (int) ((room - 1.3 * BOX - GAP - FLIP) / pair));
    return Math.max(0, moment.cycle() - 1) / page * page + 1;
  }

  private double width(int cycle) {
    return BETWEEN_CYCLES + pulses(cycle).stream().mapToDouble(pulse -> pulse.width() + GAP).sum();
  }

  private List<Pulse> pulses(int cycle) {
    Schedule schedule = moment.run().schedule();
    int within = Math.min(cycle, schedule.cycles());
    String layer = schedule.layers().size() > 1 ? "_{" + schedule.layerOf(within) + "}" : "";
    Pulse diffusion = new Pulse("V" + layer, Ink.DIFFUSION, BOX, 2 * cycle);
    if (!schedule.isAdjoint(within)) {
      return List.of(new Pulse("U" + layer, Ink.ORACLE, BOX, 2 * cycle - 1), diffusion);
    }
    Pulse flip = new Pulse("π", Ink.ECHO, FLIP, 2 * cycle - 1);
    return List.of(flip, new Pulse("U" + layer, Ink.ECHO, BOX, 2 * cycle - 1), flip, diffusion);
  }

  /** Draws a pulse, and returns the width that it takes. */
  private double box(Graphics2D g, Pulse pulse, double x, double y, double unit, Style style) {
    int present = moment.after().position();
    boolean lit = pulse.position() == present && !pulse.name().equals("…");
    boolean coming = pulse.position() > present;
    RoundRectangle2D box =
        new RoundRectangle2D.Double(
            x, y - unit / 2, unit * pulse.width(), unit, 0.35 * unit, 0.35 * unit);
    g.setColor(style.color(pulse.ink(), lit ? 1 : coming ? 0 : 0.2));
    g.fill(box);
    g.setColor(style.color(pulse.ink(), coming ? 0.55 : 0.9));
    g.setStroke(style.line(0.5));
    g.draw(box);
    Text name = Text.of(pulse.name(), 0.6 * unit);
    (lit ? name.bold() : name)
        .draw(
            g,
            x + unit * pulse.width() / 2,
            y,
            Anchor.CENTER,
            style.color(lit ? Ink.BACKGROUND : coming ? Ink.MUTED : Ink.TEXT));
    return pulse.width() + GAP;
  }
}
