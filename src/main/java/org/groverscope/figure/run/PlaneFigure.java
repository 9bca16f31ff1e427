package org.groverscope.figure.run;

import java.awt.Graphics2D;
import java.awt.geom.Arc2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.groverscope.figure.Arrows;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Marker;
import org.groverscope.figure.Placard;
import org.groverscope.figure.Shade;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;
import org.groverscope.figure.Text;
import org.groverscope.figure.Text.Anchor;
import org.groverscope.quantum.Frame;
import org.groverscope.quantum.Grover;
import org.groverscope.quantum.Oracle;
import org.groverscope.quantum.Schedule;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Run;
import org.groverscope.support.Markup;
import org.groverscope.support.Names;
import org.groverscope.support.Notation;

/**
 * The plane of |B⟩ and |A⟩, in which the oracle and the diffusion are mirrors. The arrow is the
 * real part of the state, as the bars are, so it crosses a mirror at a right angle.
 */
public record PlaneFigure(Moment moment, ViewContext context) implements Figure {
  /** The room for labels beside the circle and above it, and for the caption, in font sizes. */
  private static final double SIDE = 2.7;

  private static final double TOP = 1.5;
  private static final double CAPTION_WIDTH = 11;
  private static final double CAPTION_HEIGHT = 3.9;

  static Figure of(Moment moment, ViewContext context) {
    double share = moment.run().solutionShare();
    return share > 0 && share < 1
        ? new PlaneFigure(moment, context)
        : new Placard(
            RunView.PLANE.title(),
            share == 0
                ? "There is no solution, and so no |A⟩. Try the goal Best."
                : "Every state is a solution, so there is no |B⟩. Mark fewer.");
  }

  /** The arrow's angle from |B⟩ towards |A⟩, from −π to π. */
  public static double angle(Run run, Frame frame) {
    return tip(run, frame).getArgument();
  }

  /** Re⟨B|ψ⟩ + i·Re⟨A|ψ⟩, from mean = ⟨ψ0|ψ⟩ = sin θ⟨A|ψ⟩ + cos θ⟨B|ψ⟩. */
  private static Complex tip(Run run, Frame frame) {
    double theta = Grover.angle(run.solutionShare());
    double a = frame.solutionOverlap().getReal();
    return new Complex((frame.mean().getReal() - Math.sin(theta) * a) / Math.cos(theta), a);
  }

  private Complex tip() {
    double share = Math.pow(Math.sin(Math.PI / 2 * moment.fraction()), 2);
    return tip(moment.run(), moment.before())
        .multiply(1 - share)
        .add(tip(moment.run(), moment.after()).multiply(share));
  }

  @Override
  public String title() {
    return RunView.PLANE.title();
  }

  @Override
  public String description() {
    return Markup.plain("The plane of |B⟩ and |A⟩. " + String.join(". ", caption()) + ".");
  }

  @Override
  public Table data() {
    return new Table(
        List.of("Re ⟨B|ψ⟩", "Re ⟨A|ψ⟩"),
        List.of(
            Table.Row.of("State", tip().getReal(), tip().getImaginary()),
            Table.Row.of("Start", Math.cos(theta()), Math.sin(theta()))));
  }

  @Override
  public double aspect() {
    return 1.1;
  }

  @Override
  public double leastWidth() {
    return 18;
  }

  @Override
  public void draw(Graphics2D g, Rectangle2D area, Style style) {
    double above =
        Math.min(
            (area.getWidth() - style.em(SIDE + 1.1)) / 2,
            (area.getHeight() - style.em(TOP + 0.5 + CAPTION_HEIGHT)) / 2);
    double beside =
        Math.min(
            (area.getWidth() - style.em(CAPTION_WIDTH + SIDE + 1.5)) / 2,
            (area.getHeight() - style.em(TOP + 0.5)) / 2);
    double radius = Math.max(above, beside);
    if (radius < style.em(1)) {
      return;
    }
    boolean wide = beside > above;
    double room =
        wide
            ? Math.min(style.em(18), area.getWidth() - 2 * radius - style.em(SIDE + 1.5))
            : area.getWidth() - style.em(0.6);
    double x =
        wide
            ? area.getCenterX() - (room + style.em(SIDE - 0.5)) / 2
            : Math.min(area.getCenterX(), area.getMaxX() - radius - style.em(SIDE + 0.3));
    double y = area.getCenterY() + style.em(TOP - 0.5 - (wide ? 0 : CAPTION_HEIGHT)) / 2;
    drawPlane(new Disc(g, style, x, y, radius));
    List<String> caption = caption();
    Text head = Text.of(caption.get(0), style.em(1)).bold();
    Text rest = Text.of(String.join("\n", caption.subList(1, caption.size())), style.em(0.92));
    head = wide ? head.wrapped(room) : head.fitted(room);
    rest = wide ? rest.wrapped(room) : rest.fitted(room);
    double left = wide ? x + radius + style.em(SIDE + 0.6) : area.getCenterX();
    double top = wide ? Math.max(area.getY(), y - style.em(3)) : y + radius + style.em(0.6);
    Anchor anchor = wide ? Anchor.TOP_LEFT : Anchor.TOP;
    head.draw(g, left, top, anchor, style.color(Ink.TEXT));
    rest.draw(g, left, top + head.height() + style.em(0.15), anchor, style.color(Ink.TEXT));
  }

  private void drawPlane(Disc disc) {
    int position = moment.after().position();
    boolean query = Schedule.isAfterOracle(position);
    boolean moving = moment.fraction() > 0;
    double theta = theta();
    double setOut = (2.0 * moment.cycle() - 1) * theta;
    boolean turned = isExact() && position > 0 && !query;
    boolean angles = context.shows(Detail.ANGLE);
    Complex tip = tip();
    disc.axes();
    if (position > 0 && !moment.run().scenario().hasLayers()) {
      disc.mirror(query ? 0 : theta, query ? Ink.ORACLE : Ink.DIFFUSION);
    }
    if (angles) {
      disc.sector(0, theta, 0.42, Ink.CAPTURE);
    }
    if (angles && turned && !moving) {
      disc.sector(setOut, 2 * theta, 0.72, Ink.STATE);
    }
    disc.arrow(unit(theta), Ink.MUTED, 0.8, 1);
    if (turned) {
      disc.arrow(unit(setOut), Ink.STATE, 0.8, 0.55);
    }
    if (moving || (isExact() && position > 0)) {
      Complex from = moving ? tip(moment.run(), moment.before()) : unit(query ? setOut : -setOut);
      disc.arrow(from, Ink.STATE, 0.8, 0.55);
      disc.path(from, tip, query ? Ink.ORACLE : Ink.DIFFUSION);
    }
    disc.arrow(tip, Ink.STATE, 1.7, 1);
    disc.names(theta);
    if (angles) {
      disc.name("θ", theta / 2, 0.42, theta);
    }
    if (angles && turned && !moving) {
      disc.name("2θ", setOut + theta, 0.72, 2 * theta);
    }
  }

  private double theta() {
    return Grover.angle(moment.run().solutionShare());
  }

  /** Whether both halves of a step are exact reflections in the plane. */
  private boolean isExact() {
    Run run = moment.run();
    return run.oracle().equals(new Oracle.TwoPhase(0))
        || (run.oracle() instanceof Oracle.Ideal
            && !run.scenario().diffusion().isDense()
            && !run.scenario().hasLayers());
  }

  /** What happens, and then its numbers. */
  private List<String> caption() {
    int position = moment.after().position();
    boolean query = Schedule.isAfterOracle(position);
    boolean angles = context.shows(Detail.ANGLE);
    List<String> lines = new ArrayList<>();
    lines.add(
        position == 0
            ? angles ? "|ψ_0⟩ = sin θ |A⟩ + cos θ |B⟩" : "The search starts in |ψ_0⟩"
            : moment.run().scenario().hasLayers()
                ? Names.capitalised(moment.stage())
                : query
                    ? isExact() ? "The oracle reflects in |B⟩" : "An ideal oracle reflects in |B⟩"
                    : (moment.run().scenario().diffusion().isDense() && !isExact()
                            ? "An ideal"
                            : "The")
                        + " diffusion reflects in |ψ_0⟩");
    long multiple = query ? -position : position + 1L;
    boolean resting = moment.fraction() == 0;
    if (angles) {
      lines.add(
          position == 0
              ? "sin^2θ = N_A/N, so θ = " + degrees(theta())
              : "θ = "
                  + degrees(theta())
                  + (isExact() && resting
                      ? "; now at %sθ = %s"
                          .formatted(
                              multiple == -1 ? "−" : Notation.count(multiple),
                              degrees(multiple * theta()))
                      : ""));
    }
    String chance = "P = " + Notation.probability(DrawnState.of(moment).success());
    if (context.shows(Detail.CHANCE)) {
      lines.add(
          position == 0 || (isExact() && resting)
              ? chance + ", the arrow's height squared"
              : chance + "; only the real part is drawn");
    }
    if (angles && context.layout().shows(RunView.BLOCH)) {
      lines.set(1, lines.get(1) + " (doubled on the sphere)");
    }
    return lines;
  }

  private static String degrees(double radians) {
    return Notation.number(Math.toDegrees(radians), Math.abs(radians) < Math.toRadians(100) ? 3 : 4)
        + "°";
  }

  private static Complex unit(double angle) {
    return new Complex(Math.cos(angle), Math.sin(angle));
  }

  /** The unit circle on the page. A point of the plane is a complex number, with |A⟩ as i. */
  private record Disc(Graphics2D g, Style style, double x, double y, double radius) {
    void axes() {
      g.setStroke(style.line(0.5));
      g.setColor(style.color(Ink.REFERENCE, 0.7));
      g.draw(Marker.CIRCLE.at(x, y, radius));
      g.draw(line(Complex.ZERO, Complex.ONE.negate()));
      g.draw(line(Complex.ZERO, Complex.I.negate()));
      arrow(Complex.ONE, Ink.MUTED, 0.6, 1);
      arrow(Complex.I, Ink.SOLUTION, 0.8, 1);
    }

    void mirror(double angle, Ink ink) {
      Complex end = unit(angle).multiply(1 + style.em(0.25) / radius);
      g.setColor(style.color(ink, 0.22));
      g.setStroke(style.line(4));
      g.draw(line(end.negate(), end));
      g.setColor(style.color(ink));
      g.setStroke(style.line(0.8));
      g.draw(line(end.negate(), end));
      if (radius > style.em(4.5)) {
        Point2D at =
            place(
                unit(angle)
                    .multiply(-0.68)
                    .subtract(unit(angle + Math.PI / 2).multiply(style.em(0.35) / radius)));
        Text.of("mirror", style.em(0.92))
            .rotated(angle)
            .drawHaloed(
                g, at.getX(), at.getY(), Anchor.TOP, style.color(ink), style.color(Ink.BACKGROUND));
      }
    }

    void sector(double from, double angle, double reach, Ink ink) {
      double r = reach * radius;
      Arc2D arc =
          new Arc2D.Double(
              x - r, y - r, 2 * r, 2 * r, Math.toDegrees(from), Math.toDegrees(angle), Arc2D.PIE);
      g.setColor(style.color(ink, ink == Ink.STATE ? 0.16 : 0.35));
      g.fill(arc);
      Arc2D rim = (Arc2D) arc.clone();
      rim.setArcType(Arc2D.OPEN);
      g.setColor(style.color(ink));
      g.setStroke(style.line(0.7));
      g.draw(rim);
    }

    void arrow(Complex tip, Ink ink, double weight, double opacity) {
      Point2D at = place(tip);
      g.setColor(style.color(new Shade.Blend(Ink.BACKGROUND, ink, opacity)));
      g.setStroke(style.line(weight));
      Arrows.draw(g, x, y, at.getX(), at.getY(), style.em(0.35 + 0.4 * weight));
    }

    void path(Complex from, Complex to, Ink ink) {
      g.setColor(style.color(ink));
      g.setStroke(style.dashed(0.6));
      g.draw(line(from, to));
    }

    /** A small θ would put |ψ0⟩ on |B⟩, and a large one on |A⟩, so they give way. */
    void names(double theta) {
      double size = style.em(1.05);
      Point2D start = place(unit(theta).multiply(1 + style.em(0.6) / radius));
      double lack = Math.max(0, style.em(1.3) - (y - start.getY())) / 2;
      Text.draw(
          g, "|A⟩", x, y - radius - style.em(0.15), Anchor.BOTTOM, size, style.color(Ink.SOLUTION));
      Text.draw(
          g, "|B⟩", x + radius + style.em(0.6), y + lack, Anchor.LEFT, size, style.color(Ink.TEXT));
      Text.draw(
          g,
          "|ψ_0⟩",
          Math.max(start.getX(), x + style.em(1.1)),
          start.getY() - lack,
          Anchor.LEFT,
          size,
          style.color(Ink.TEXT));
    }

    /** Names a sector inside its rim, outside it, or beside it, as its width allows. */
    void name(String text, double middle, double reach, double angle) {
      double half = style.em(0.35) + Text.width(text, style.em(0.5));
      boolean inside = angle * (reach * radius - half) > style.em(2.6);
      double distance = reach * radius + (inside ? -half : half);
      double aside =
          angle * distance < style.em(1.1)
              ? (angle / 2 + style.em(0.8) / distance) * (middle < angle ? -1 : 1)
              : 0;
      Point2D at = place(unit(middle + aside).multiply(distance / radius));
      Text.of(text, style.em(1))
          .drawHaloed(
              g,
              at.getX(),
              at.getY(),
              Anchor.CENTER,
              style.color(Ink.TEXT),
              style.color(Ink.BACKGROUND));
    }

    private Point2D place(Complex point) {
      return new Point2D.Double(x + radius * point.getReal(), y - radius * point.getImaginary());
    }

    private Line2D line(Complex from, Complex to) {
      return new Line2D.Double(place(from), place(to));
    }
  }
}
