package org.groverscope.figure.spins;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;
import org.groverscope.figure.Text;
import org.groverscope.figure.Text.Anchor;
import org.groverscope.hardware.SechPulse;
import org.groverscope.scenario.spins.LabCycle;
import org.groverscope.scenario.spins.LabCycle.Segment;
import org.groverscope.support.Markup;
import org.groverscope.support.Names;

/**
 * What is done to the system spins, the couplings and the ancilla, on a time line. The present part
 * is lit.
 */
public record CycleFigure(SpinsMoment now) implements Figure {
  static final String TITLE = "The laboratory's time line";

  private static final List<String> ROWS = List.of("System spins", "Couplings", "Ancilla drive");
  private static final double NAMES_EMS = 6.6;
  private static final double HEAD_EMS = 1.6;

  /** With less width than this, one cycle is shown and not two. */
  private static final double TWO_CYCLES_EMS = 44;

  /** The stretch of positions on show, and where it lies. */
  private record Page(int first, int last, Rectangle2D frame) {
    double x(double position) {
      return frame.getX()
          + frame.getWidth() * (position - 2 * (first - 1)) / (2 * (last - first + 1));
    }

    Rectangle2D box(double from, double to, int row) {
      double pitch = frame.getHeight() / ROWS.size();
      return new Rectangle2D.Double(
          x(from), frame.getY() + pitch * (row + 0.14), x(to) - x(from), 0.76 * pitch);
    }
  }

  @Override
  public String title() {
    return TITLE;
  }

  @Override
  public String description() {
    return "The time line of cycle %s. %s"
        .formatted(present().cycle(), Markup.plain(Narration.ofCycle(now)));
  }

  @Override
  public Table data() {
    return new Table(
        List.of("from T", "to T"),
        LabCycle.of(now.run()).segments(present().cycle()).stream()
            .map(
                segment ->
                    Table.Row.of(Names.of(segment.part()), segment.from() / 2, segment.to() / 2))
            .toList());
  }

  @Override
  public double aspect() {
    return 4;
  }

  @Override
  public double leastWidth() {
    return 28;
  }

  /** The position at a point of the time line. */
  public double positionAt(double x, Rectangle2D area, Style style) {
    Page page = page(area, style);
    double share = Math.max(1e-9, Math.min(1, (x - page.frame().getX()) / page.frame().getWidth()));
    return 2 * (page.first() - 1 + share * (page.last() - page.first() + 1));
  }

  @Override
  public void draw(Graphics2D g, Rectangle2D area, Style style) {
    Page page = page(area, style);
    Rectangle2D frame = page.frame();
    Segment present = present();
    g.setColor(style.color(Ink.CAPTURE, 0.16));
    g.fill(
        new Rectangle2D.Double(
            page.x(present.from()),
            frame.getY(),
            page.x(present.to()) - page.x(present.from()),
            frame.getHeight()));
    for (int row = 0; row < ROWS.size(); row++) {
      Rectangle2D line = page.box(2 * (page.first() - 1), 2 * page.last(), row);
      Text.draw(
          g,
          ROWS.get(row),
          frame.getX() - style.em(0.5),
          line.getCenterY(),
          Anchor.RIGHT,
          style.em(0.9),
          style.color(Ink.MUTED));
      g.setColor(style.color(Ink.REFERENCE, 0.6));
      g.setStroke(style.line(0.5));
      g.draw(new Line2D.Double(line.getX(), line.getMaxY(), line.getMaxX(), line.getMaxY()));
    }
    for (int cycle = page.first(); cycle <= page.last(); cycle++) {
      boolean adjoint = now.run().schedule().isAdjoint(cycle);
      heading(
          g,
          page,
          2 * cycle - 2,
          "Query " + cycle + ": " + (adjoint ? "U^†" : "U"),
          adjoint ? Ink.ECHO : Ink.ORACLE,
          style);
      heading(g, page, 2 * cycle - 1, "Diffusion V", Ink.DIFFUSION, style);
      for (Segment segment : LabCycle.of(now.run()).segments(cycle)) {
        drawSegment(g, page, segment, segment.equals(present) && now.position() > 0, style);
      }
    }
    g.setColor(style.color(Ink.TEXT, 0.7));
    g.setStroke(style.line(0.6));
    g.draw(
        new Line2D.Double(
            page.x(now.position()), frame.getY(), page.x(now.position()), frame.getMaxY()));
  }

  private void drawSegment(Graphics2D g, Page page, Segment segment, boolean lit, Style style) {
    Ink query = now.run().schedule().isAdjoint(segment.cycle()) ? Ink.ECHO : Ink.ORACLE;
    IntFunction<Rectangle2D> row = index -> page.box(segment.from(), segment.to(), index);
    switch (segment.part()) {
      case FLIP, FLIP_BACK -> block(g, row.apply(0), List.of("π"), Ink.ECHO, lit, style);
      case HADAMARD, HADAMARD_BACK ->
          block(g, row.apply(0), List.of("H"), Ink.DIFFUSION, lit, style);
      case FIELD ->
          block(g, row.apply(0), List.of("a field along x", "field"), Ink.DIFFUSION, lit, style);
      case COUPLE -> fill(g, curve(row.apply(1), SpinsMoment::eased), Ink.ANCILLA, lit, style);
      case QUERY -> {
        block(g, row.apply(1), List.of("the weights", "w_i"), Ink.ANCILLA, lit, style);
        fill(g, curve(row.apply(2), CycleFigure::sech), query, lit, style);
      }
      case QUERY_AT_ZERO -> {
        block(
            g,
            row.apply(1),
            List.of("all equal, target 0", "all equal", "equal"),
            Ink.ANCILLA,
            lit,
            style);
        fill(g, curve(row.apply(2), CycleFigure::sech), Ink.DIFFUSION, lit, style);
      }
    }
  }

  /** With the first of the names that fits. */
  private static void block(
      Graphics2D g, Rectangle2D box, List<String> names, Ink ink, boolean lit, Style style) {
    fill(g, box, ink, lit, style);
    names.stream()
        .map(name -> Text.of(name, style.em(0.95)))
        .filter(text -> text.width() <= box.getWidth())
        .findFirst()
        .ifPresent(
            text ->
                text.draw(
                    g,
                    box.getCenterX(),
                    box.getCenterY(),
                    Anchor.CENTER,
                    style.color(lit ? Ink.BACKGROUND : Ink.TEXT)));
  }

  private static void fill(Graphics2D g, Shape shape, Ink ink, boolean lit, Style style) {
    g.setColor(style.color(ink, lit ? 1 : 0.18));
    g.fill(shape);
    g.setColor(style.color(ink));
    g.setStroke(style.line(0.55));
    g.draw(shape);
  }

  private static Shape curve(Rectangle2D box, DoubleUnaryOperator height) {
    Path2D path = new Path2D.Double();
    path.moveTo(box.getX(), box.getMaxY());
    int pieces = 48;
    for (int i = 0; i <= pieces; i++) {
      double share = (double) i / pieces;
      path.lineTo(
          box.getX() + share * box.getWidth(),
          box.getMaxY() - height.applyAsDouble(share) * box.getHeight());
    }
    path.lineTo(box.getMaxX(), box.getMaxY());
    path.closePath();
    return path;
  }

  private static double sech(double share) {
    return SechPulse.envelope(SechPulse.WINDOW * (share - 0.5));
  }

  private static void heading(
      Graphics2D g, Page page, int from, String name, Ink ink, Style style) {
    double y = page.frame().getY() - style.em(0.15);
    g.setColor(style.color(ink));
    g.setStroke(style.line(1));
    g.draw(new Line2D.Double(page.x(from) + style.em(0.2), y, page.x(from + 1) - style.em(0.2), y));
    Text.draw(
        g,
        name,
        page.x(from + 0.5),
        y - style.em(0.15),
        Anchor.BOTTOM,
        style.em(0.95),
        style.color(Ink.TEXT));
  }

  private Page page(Rectangle2D area, Style style) {
    int cycle = present().cycle();
    boolean two = area.getWidth() >= style.em(TWO_CYCLES_EMS);
    int first = two ? cycle - (cycle + 1) % 2 : cycle;
    double height =
        Math.max(1, Math.min(area.getHeight() - style.em(HEAD_EMS + 0.2), style.em(11)));
    return new Page(
        first,
        Math.max(cycle, Math.min(now.run().schedule().cycles(), two ? first + 1 : first)),
        new Rectangle2D.Double(
            area.getX() + style.em(NAMES_EMS),
            area.getCenterY() - (height - style.em(HEAD_EMS)) / 2,
            Math.max(1, area.getWidth() - style.em(NAMES_EMS + 0.4)),
            height));
  }

  private Segment present() {
    return LabCycle.of(now.run()).at(now.position());
  }
}
