package org.groverscope.figure.spins;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.groverscope.figure.Arrows;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Marker;
import org.groverscope.figure.Shade;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;
import org.groverscope.figure.Text;
import org.groverscope.figure.Text.Anchor;
import org.groverscope.figure.Timebase;
import org.groverscope.figure.sphere.Vec3;
import org.groverscope.scenario.spins.LabCycle.Part;
import org.groverscope.scenario.spins.LabCycle.Segment;
import org.groverscope.support.Markup;
import org.groverscope.support.Notation;

/**
 * The system spins round the ancilla in one basis state, each joined to it as strongly as it
 * weighs.
 */
public record StarFigure(SpinsMoment now) implements Figure {
  static final String TITLE = "The star of spins";

  private static final int MOST_LABELLED = 16;
  private static final double FOOT_EMS = 1.7;
  private static final double WIDEST = 1.7;

  /** Where the spins lie: on an ellipse about x, y. */
  private record Ring(double x, double y, double across, double down, double spin, int count) {
    Point2D at(int index, double outwards) {
      double angle = 2 * Math.PI * index / count;
      return new Point2D.Double(
          x + (across + outwards) * Math.sin(angle), y - (down + outwards) * Math.cos(angle));
    }
  }

  @Override
  public String title() {
    return TITLE;
  }

  @Override
  public String description() {
    double[] angles = angles();
    long up = DoubleStream.of(angles).filter(angle -> Math.cos(angle) > 0.5).count();
    long down = DoubleStream.of(angles).filter(angle -> Math.cos(angle) < -0.5).count();
    return "Of %s spins round the ancilla, %s point up and %s down. %s"
        .formatted(count(), up, down, Markup.plain(caption()));
  }

  @Override
  public Table data() {
    double[] angles = angles();
    return new Table(
        List.of("coupling", "spin"),
        IntStream.range(0, count())
            .mapToObj(i -> Table.Row.of("spins", coupling(i), Math.cos(angles[i]) / 2))
            .toList());
  }

  @Override
  public double aspect() {
    return 1.2;
  }

  /** The spin that is drawn at a point. */
  public OptionalInt spinAt(double x, double y, Rectangle2D area, Style style) {
    Ring ring = ring(area, style);
    return IntStream.range(0, count())
        .filter(i -> ring.at(i, 0).distance(x, y) <= 1.15 * ring.spin())
        .findFirst();
  }

  @Override
  public void draw(Graphics2D g, Rectangle2D area, Style style) {
    Ring ring = ring(area, style);
    double[] angles = angles();
    double turns = now.pulsesAncilla() ? now.pulseTurns() : now.halfTurns();
    double flash = Math.abs(Math.sin(Math.PI * turns));
    if (flash > 1e-6) {
      double across = now.pulsesAncilla() ? ancillaRadius(ring, style) : ring.across();
      double down = now.pulsesAncilla() ? across : ring.down();
      g.setColor(style.color(Ink.ECHO, (now.pulsesAncilla() ? 0.6 : 0.3) * flash));
      g.setStroke(new BasicStroke((float) (now.pulsesAncilla() ? across : 2.7 * ring.spin())));
      g.draw(new Ellipse2D.Double(ring.x() - across, ring.y() - down, 2 * across, 2 * down));
    }
    double strongest = IntStream.range(0, count()).mapToDouble(this::coupling).max().orElse(1);
    double on = couplingsOn();
    for (int i = 0; i < count(); i++) {
      g.setColor(
          on > 0 ? style.color(Ink.ANCILLA, 0.15 + 0.45 * on) : style.color(Ink.REFERENCE, 0.2));
      g.setStroke(
          new BasicStroke(
              (float)
                  Math.max(0.4 * style.lineWidth(), 0.42 * ring.spin() * coupling(i) / strongest)));
      g.draw(new Line2D.Double(new Point2D.Double(ring.x(), ring.y()), ring.at(i, 0)));
    }
    for (int i = 0; i < count(); i++) {
      drawSpin(g, ring, i, angles[i], style);
    }
    drawAncilla(g, ring, style);
    Text.of(caption(), style.em(0.95))
        .wrapped(area.getWidth())
        .draw(g, area.getCenterX(), area.getMaxY(), Anchor.BOTTOM, style.color(Ink.TEXT));
  }

  private void drawSpin(Graphics2D g, Ring ring, int index, double angle, Style style) {
    Point2D at = ring.at(index, 0);
    Shade colour = new Shade.Blend(Ink.DOWN, Ink.UP, (1 + Math.cos(angle)) / 2);
    disc(g, at, ring.spin(), colour, 0.14, style);
    double dx = 0.76 * ring.spin() * Math.sin(angle);
    double dy = -0.76 * ring.spin() * Math.cos(angle);
    g.setStroke(
        new BasicStroke(
            (float) (0.17 * ring.spin()), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    Arrows.draw(
        g, at.getX() - dx, at.getY() - dy, at.getX() + dx, at.getY() + dy, 0.75 * ring.spin());
    if (isLabelled() && !now.isDiffusing()) {
      Text label = Text.of(label(index), style.em(0.85));
      double sideways = Math.abs(Math.sin(2 * Math.PI * index / count()));
      Point2D place =
          ring.at(
              index, ring.spin() + style.em(0.65) + sideways * (label.width() / 2 - style.em(0.3)));
      label.draw(g, place.getX(), place.getY(), Anchor.CENTER, style.color(Ink.MUTED));
    }
  }

  /**
   * It fills as it is excited. On the echo's clock it bears this state's own arrow, seen from
   * above.
   */
  private void drawAncilla(Graphics2D g, Ring ring, Style style) {
    double radius = ancillaRadius(ring, style);
    Point2D centre = new Point2D.Double(ring.x(), ring.y());
    if (now.timebase() != Timebase.ECHO) {
      disc(
          g,
          centre,
          radius,
          Ink.ANCILLA,
          0.12
              + 0.8
                  * now.path().map(path -> path.at(now.progress()).excitedPopulation()).orElse(0.0),
          style);
      return;
    }
    disc(g, centre, radius, Ink.ANCILLA, 0.14, style);
    Vec3 hand = now.ontoSphere().apply(now.ownArrow()).times(0.92 * radius);
    g.setColor(style.color(now.colour(now.spins().imbalance(now.subset()))));
    g.setStroke(style.line(1.2));
    Arrows.draw(g, ring.x(), ring.y(), ring.x() + hand.x(), ring.y() - hand.y(), 0.45 * radius);
  }

  private static double ancillaRadius(Ring ring, Style style) {
    return Math.min(0.42 * Math.min(ring.across(), ring.down()), style.em(2.4));
  }

  private static void disc(
      Graphics2D g, Point2D at, double radius, Shade colour, double fill, Style style) {
    Shape disc = Marker.CIRCLE.at(at.getX(), at.getY(), radius);
    g.setColor(style.color(Ink.BACKGROUND));
    g.fill(disc);
    g.setColor(style.color(colour, fill));
    g.fill(disc);
    g.setColor(style.color(colour));
    g.setStroke(style.line(0.6));
    g.draw(disc);
  }

  private Ring ring(Rectangle2D area, Style style) {
    double foot =
        Math.max(
            style.em(FOOT_EMS),
            Text.of(caption(), style.em(0.95)).wrapped(area.getWidth()).height());
    double label = isLabelled() ? style.em(1.3) : style.em(0.2);
    double halfHeight = Math.max(1, (area.getHeight() - foot) / 2 - label);
    double halfWidth =
        Math.max(1, Math.min(WIDEST * halfHeight, area.getWidth() / 2 - 2.2 * label));
    halfHeight = Math.min(halfHeight, 1.2 * halfWidth);
    double spin = Math.min(halfHeight, halfWidth) * Math.min(0.23, 2.6 / (count() + 3));
    return new Ring(
        area.getCenterX(),
        area.getCenterY() - foot / 2,
        halfWidth - spin,
        halfHeight - spin,
        spin,
        count());
  }

  /**
   * From straight up, clockwise. In the diffusion the star shows the part of the state that is
   * |ψ_0⟩.
   */
  private double[] angles() {
    double pulsed = now.halfTurns();
    return IntStream.range(0, count())
        .mapToDouble(
            i -> now.isDiffusing() ? diffusionAngle() : Math.PI * (now.ownTurns(i) + pulsed))
        .toArray();
  }

  private double diffusionAngle() {
    Segment segment = now.segment().orElseThrow();
    double share = SpinsMoment.eased(segment.progress(now.position()));
    return Math.PI
        / 2
        * switch (segment.part()) {
          case HADAMARD -> 1 - share;
          case HADAMARD_BACK -> share;
          case QUERY_AT_ZERO -> 0.0;
          case FIELD, FLIP, COUPLE, QUERY, FLIP_BACK -> 1.0;
        };
  }

  private double couplingsOn() {
    return now.segment()
        .map(
            segment ->
                segment.part() == Part.COUPLE
                    ? segment.progress(now.position())
                    : segment.part().isPulse() ? 1.0 : 0.0)
        .orElse(1.0);
  }

  private double coupling(int index) {
    return now.isDiffusing() ? 1 : Math.abs(now.spins().couplings().get(index));
  }

  private String caption() {
    if (now.isDiffusing()) {
      return "The part of the state that is |ψ_0⟩";
    }
    // A query feels only the distance from its target, and the free ancilla all of S_z.
    boolean plain = now.isPartition() || now.timebase() == Timebase.ECHO;
    double imbalance =
        (plain ? now.imbalance() : now.run().spectrum().orElseThrow().imbalanceOf(now.subset()))
            * (Math.rint(now.halfTurns()) % 2 == 0 ? 1 : -1);
    return (now.flipsAtRandom()
            ? "One history, now at S_z = "
            : plain ? "One split, with S_z = " : "One subset, off its target by s = ")
        + (imbalance > 1e-12 ? "+" : "")
        + Notation.number(Math.abs(imbalance) < 1e-12 ? 0 : imbalance, 2)
        + (plain && !now.isPartition() ? ". The echo does not use the target." : "");
  }

  private boolean isLabelled() {
    return count() <= MOST_LABELLED
        && IntStream.range(0, count()).allMatch(i -> label(i).length() <= 5);
  }

  private String label(int index) {
    return now.run()
        .scenario()
        .scale()
        .typed(now.run().problem().orElseThrow().weights().get(index))
        .toPlainString();
  }

  private int count() {
    return now.spins().couplings().size();
  }
}
