package org.groverscope.figure.run;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;
import org.groverscope.figure.Text;
import org.groverscope.figure.Text.Anchor;
import org.groverscope.quantum.Schedule;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.spins.LabCycle;
import org.groverscope.scenario.spins.LabCycle.Part;
import org.groverscope.support.Markup;

/**
 * The pulse sequence around the present step, which is lit. π pulses stand round each echoed block.
 */
public record PulseStrip(Moment moment) implements Figure {
  /** Widths in units of the strip's height. */
  private static final double BOX = 1.25;

  private static final double FLIP = 0.62;
  private static final double GAP = 0.16;
  private static final double BETWEEN_CYCLES = 0.4;

  /** One pulse; it is under way between position − 1 and position. */
  private record Pulse(String name, Ink ink, double width, int position, Part part) {}

  private record Placed(Pulse pulse, Rectangle2D box) {}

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
    List<Placed> placed = place(area, style);
    placed.forEach(each -> box(g, each.pulse(), each.box(), style));
    Placed last = placed.get(placed.size() - 1);
    if (last.pulse().position() < 2 * moment.run().schedule().cycles()) {
      double unit = last.box().getHeight();
      Text.draw(
          g,
          "…",
          last.box().getMaxX() + 2 * unit * GAP,
          area.getCenterY(),
          Anchor.LEFT,
          0.6 * unit,
          style.color(Ink.MUTED));
    }
  }

  /** The part of the laboratory's cycle that the pulse at a point stands for. */
  public Optional<LabCycle.Segment> segmentAt(double x, Rectangle2D area, Style style) {
    return place(area, style).stream()
        .skip(1)
        .filter(each -> x >= each.box().getMinX() && x <= each.box().getMaxX())
        .findFirst()
        .map(Placed::pulse)
        .flatMap(
            pulse ->
                LabCycle.of(moment.run()).segments(Schedule.cycleAt(pulse.position())).stream()
                    .filter(
                        segment ->
                            segment.part() == pulse.part()
                                || (segment.part() == Part.FIELD && pulse.part() == Part.HADAMARD))
                    .findFirst());
  }

  private List<Placed> place(Rectangle2D area, Style style) {
    double unit = Math.min(area.getHeight() - style.lineWidth(), style.em(2.2));
    int last = moment.run().schedule().cycles();
    int first = firstCycle(area.getWidth() / unit);
    List<Placed> placed = new ArrayList<>();
    double x = area.getX() + style.lineWidth() / 2;
    for (int cycle = first - 1; cycle <= last; cycle++) {
      if (cycle >= first
          && x + unit * (width(cycle) + (cycle < last ? FLIP : 0)) > area.getMaxX()) {
        break;
      }
      for (Pulse pulse :
          cycle < first
              ? List.of(
                  new Pulse(
                      first == 1 ? "|ψ_0⟩" : "…",
                      Ink.REFERENCE,
                      1.3 * BOX,
                      first == 1 ? 0 : 1,
                      Part.HADAMARD))
              : pulses(cycle)) {
        placed.add(
            new Placed(
                pulse,
                new Rectangle2D.Double(
                    x, area.getCenterY() - unit / 2, unit * pulse.width(), unit)));
        x += unit * (pulse.width() + GAP);
      }
      x += unit * BETWEEN_CYCLES;
    }
    return placed;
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
    // A pair of cycles holds at most two π pulses.
    double pair =
        2 * (BETWEEN_CYCLES + 2 * (BOX + GAP) + (moment.run().schedule().echo() ? FLIP + GAP : 0));
    int page = Math.max(1, 2 * (int) ((room - 1.3 * BOX - GAP - FLIP - BETWEEN_CYCLES) / pair));
    return Math.max(0, moment.cycle() - 1) / page * page + 1;
  }

  private double width(int cycle) {
    return BETWEEN_CYCLES + pulses(cycle).stream().mapToDouble(pulse -> pulse.width() + GAP).sum();
  }

  private List<Pulse> pulses(int cycle) {
    Schedule schedule = moment.run().schedule();
    int within = Math.min(cycle, schedule.cycles());
    String layer = schedule.layers().size() > 1 ? "_{" + schedule.layerOf(within) + "}" : "";
    List<Pulse> pulses = new ArrayList<>();
    if (LabCycle.flipsBefore(schedule, within)) {
      pulses.add(new Pulse("π", Ink.ECHO, FLIP, 2 * cycle - 1, Part.FLIP));
    }
    pulses.add(
        new Pulse(
            "U" + layer,
            schedule.isAdjoint(within) ? Ink.ECHO : Ink.ORACLE,
            BOX,
            2 * cycle - 1,
            Part.QUERY));
    if (LabCycle.flipsAfter(schedule, within)) {
      pulses.add(new Pulse("π", Ink.ECHO, FLIP, 2 * cycle - 1, Part.FLIP_BACK));
    }
    pulses.add(new Pulse("V" + layer, Ink.DIFFUSION, BOX, 2 * cycle, Part.HADAMARD));
    return pulses;
  }

  private void box(Graphics2D g, Pulse pulse, Rectangle2D place, Style style) {
    int present = moment.after().position();
    boolean lit = pulse.position() == present && !pulse.name().equals("…");
    boolean coming = pulse.position() > present;
    double unit = place.getHeight();
    RoundRectangle2D box =
        new RoundRectangle2D.Double(
            place.getX(), place.getY(), place.getWidth(), unit, 0.35 * unit, 0.35 * unit);
    g.setColor(style.color(pulse.ink(), lit ? 1 : coming ? 0 : 0.2));
    g.fill(box);
    g.setColor(style.color(pulse.ink(), coming ? 0.55 : 0.9));
    g.setStroke(style.line(0.5));
    g.draw(box);
    Text name = Text.of(pulse.name(), 0.6 * unit);
    (lit ? name.bold() : name)
        .draw(
            g,
            place.getCenterX(),
            place.getCenterY(),
            Anchor.CENTER,
            style.color(lit ? Ink.BACKGROUND : coming ? Ink.MUTED : Ink.TEXT));
  }
}
