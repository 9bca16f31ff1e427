package org.groverscope.figure.run;

import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.groverscope.figure.Arrows;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Marker;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;
import org.groverscope.figure.Text;
import org.groverscope.figure.Text.Anchor;
import org.groverscope.quantum.Frame;
import org.groverscope.support.Markup;
import org.groverscope.support.Notation;

/**
 * Amplitudes as arrows in the complex plane: the solutions' on one dial, the rest on another. Each
 * dial keeps its scale through a run, so that the arrows are seen to grow and to shrink.
 */
record PhasorFigure(AmplitudeMotion motion) implements Figure {
  /** Below this size an amplitude has no phase worth naming. */
  private static final double VANISHED = 1e-6;

  /** The radius of the others' dial. The few that grow past it are cut off at its rim. */
  private static final double OTHERS_REACH = 1.5;

  @Override
  public String title() {
    return RunView.PHASORS.title();
  }

  @Override
  public String description() {
    return "Amplitudes as phasors. " + Markup.plain(verdict());
  }

  @Override
  public void draw(Graphics2D g, Rectangle2D area, Style style) {
    Text verdict = Text.of(verdict(), style.em(0.95)).wrapped(area.getWidth() - style.em(1));
    double labels = style.em(3.4);
    double room = area.getHeight() - verdict.height();
    double beside = Math.min(area.getWidth() / 4 - style.em(0.7), (room - labels) / 2);
    double stacked = Math.min(area.getWidth() / 2 - style.em(0.7), (room / 2 - labels) / 2);
    double radius = Math.max(beside, stacked);
    if (radius < style.em(0.5)) {
      return;
    }
    double across = stacked > beside ? 0 : Math.min(area.getWidth() / 4, radius + style.em(2));
    double down = stacked > beside ? radius + labels / 2 : 0;
    double y = area.getY() + room / 2;
    dial(g, true, area.getCenterX() - across, y - down, radius, style);
    dial(g, false, area.getCenterX() + across, y + down, radius, style);
    verdict.draw(
        g, area.getCenterX(), y + down + radius + labels / 2, Anchor.TOP, style.color(Ink.TEXT));
  }

  @Override
  public Table data() {
    List<Table.Row> rows = new ArrayList<>();
    for (AmplitudeMotion.State state : motion.states()) {
      rows.add(
          Table.Row.of(
              state.solution() ? "Solutions" : "Others",
              state.now().getReal(),
              state.now().getImaginary()));
    }
    rows.add(Table.Row.of("Mean", motion.mean().getReal(), motion.mean().getImaginary()));
    return new Table(List.of("Re √N c", "Im √N c"), rows);
  }

  /** The ideal search keeps the solutions in line with the mean; an error turns them out of it. */
  private String verdict() {
    return values(true)
        .findFirst()
        .filter(value -> value.abs() > VANISHED && motion.mean().abs() > VANISHED)
        .map(this::bearing)
        .orElse("The diamond is the mean.");
  }

  private String bearing(Complex solution) {
    String angle = Notation.fixed(Math.toDegrees(Frame.skew(solution, motion.mean())), 0);
    if (solution.multiply(motion.mean().conjugate()).getReal() >= 0) {
      return "A solution is " + angle + "° out of line with the mean.";
    }
    return angle.equals("0")
        ? "A solution points straight against the mean."
        : "A solution points against the mean, " + angle + "° out of line.";
  }

  /** A round number, which does not give the run's peak away. */
  double reach(boolean solutions) {
    double decade = Math.pow(10, Math.floor(Math.log10(Math.max(1, motion.peak()))));
    return solutions
        ? DoubleStream.of(1.5, 2, 3, 5, 7, 10)
            .map(round -> round * decade)
            .filter(round -> round >= motion.peak())
            .min()
            .orElse(motion.peak())
        : OTHERS_REACH;
  }

  /**
   * A solution's direction is carried on to the rim, since its arrow may be too short to show it.
   */
  private static void arrow(
      Graphics2D g, boolean solution, double x, double y, Complex tip, double radius, Style style) {
    Ink ink = solution ? Ink.SOLUTION : Ink.STATE;
    boolean cut = tip.abs() > radius * (1 + VANISHED);
    if (cut || (solution && tip.abs() > VANISHED)) {
      Complex rim = tip.multiply(radius / tip.abs());
      g.setStroke(style.line(cut ? 0.7 : 0.45));
      g.setColor(style.color(ink, cut ? 0.8 : 0.45));
      g.draw(new Line2D.Double(x, y, x + rim.getReal(), y - rim.getImaginary()));
    }
    if (!cut) {
      g.setStroke(style.line(solution ? 1.25 : 0.7));
      g.setColor(style.color(ink, solution ? 1 : 0.8));
      Arrows.draw(
          g, x, y, x + tip.getReal(), y - tip.getImaginary(), style.em(solution ? 0.75 : 0.5));
    }
  }

  private Stream<Complex> values(boolean solutions) {
    return motion.states().stream()
        .filter(state -> state.solution() == solutions)
        .map(AmplitudeMotion.State::now);
  }

  private void dial(
      Graphics2D g, boolean solutions, double x, double y, double radius, Style style) {
    double reach = reach(solutions);
    Ink ink = solutions ? Ink.SOLUTION : Ink.STATE;
    g.setStroke(style.line(0.5));
    g.setColor(style.color(Ink.GRID));
    g.draw(new Line2D.Double(x - radius, y, x + radius, y));
    g.draw(new Line2D.Double(x, y - radius, x, y + radius));
    g.setColor(style.color(Ink.REFERENCE));
    g.draw(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
    Text.draw(
        g,
        solutions ? "Solutions" : radius > style.em(4) ? "Others, and the mean" : "Others",
        x,
        y - radius - style.em(0.3),
        Anchor.BOTTOM,
        style.em(0.92),
        style.color(ink));
    Text.draw(
        g,
        "radius " + Notation.number(reach) + "/√N",
        x,
        y + radius + style.em(0.2),
        Anchor.TOP,
        style.em(0.9),
        style.color(Ink.MUTED));
    double unit = radius / reach;
    // Every amplitude starts on the dotted circle.
    g.setColor(style.color(Ink.REFERENCE));
    g.setStroke(style.dotted(0.5));
    g.draw(Marker.CIRCLE.at(x, y, unit));
    Complex mean = motion.mean();
    if (mean.abs() > VANISHED) {
      Complex along = mean.multiply(radius / mean.abs());
      g.setStroke(style.dashed(0.45));
      g.setColor(style.color(Ink.MUTED));
      g.draw(
          new Line2D.Double(
              x - along.getReal(),
              y + along.getImaginary(),
              x + along.getReal(),
              y - along.getImaginary()));
    }
    values(solutions)
        .distinct()
        .forEach(value -> arrow(g, solutions, x, y, value.multiply(unit), radius, style));
    if (!solutions) {
      Marker.DIAMOND.draw(
          g,
          x + unit * mean.getReal(),
          y - unit * mean.getImaginary(),
          style.em(0.25),
          false,
          style.color(Ink.TEXT),
          style);
    }
  }
}
