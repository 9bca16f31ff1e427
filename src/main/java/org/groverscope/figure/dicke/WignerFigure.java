package org.groverscope.figure.dicke;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Placard;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;
import org.groverscope.figure.Text;
import org.groverscope.figure.sphere.Camera;
import org.groverscope.figure.sphere.Vec3;
import org.groverscope.quantum.SymmetricState;
import org.groverscope.quantum.Wigner;
import org.groverscope.scenario.DickeState;
import org.groverscope.scenario.Run;
import org.groverscope.support.Job;
import org.groverscope.support.Markup;
import org.groverscope.support.Memo;
import org.groverscope.support.Notation;

/**
 * The Wigner function of the collective spin on its sphere, and its fidelity with a Dicke state.
 */
public record WignerFigure(DickeState dicke, Wigner wigner, Camera camera) implements Figure {
  public static final String TITLE = "Wigner function";

  private static final int PIECES = 180;
  private static final int BAR_STEPS = 64;

  /** A turn of the sphere draws the same state again. */
  private static final Memo<SymmetricState, Wigner> KNOWN = new Memo<>(8);

  /** The state at a position, in half-steps; or why the run has none. */
  public static Figure of(Run run, int position, Camera camera) {
    Optional<String> obstacle = DickeState.obstacle(run);
    if (obstacle.isPresent()) {
      return new Placard(TITLE, obstacle.get());
    }
    DickeState dicke = DickeState.of(run, position, Job.UNWATCHED);
    return new WignerFigure(dicke, KNOWN.get(dicke.state(), Wigner::of), camera);
  }

  @Override
  public String title() {
    return TITLE;
  }

  @Override
  public String description() {
    return Markup.plain(
        "The Wigner function of %s spins runs from %s to %s. %s."
            .formatted(
                dicke.state().size(),
                Notation.number(wigner.range().getMin(), 2),
                Notation.number(wigner.range().getMax(), 2),
                fidelity().replace('\n', ' ')));
  }

  @Override
  public Table data() {
    List<Table.Row> rows = new ArrayList<>();
    rows.add(Table.Row.of("fidelity", Double.NaN, Double.NaN, Double.NaN, dicke.fidelity()));
    for (int row = 0; row < wigner.rows(); row++) {
      for (int column = 0; column < wigner.columns(); column++) {
        rows.add(
            Table.Row.of(
                "wigner",
                Math.PI * row / (wigner.rows() - 1),
                2 * Math.PI * column / wigner.columns(),
                wigner.at(row, column),
                Double.NaN));
      }
    }
    return new Table(List.of("θ", "φ", "W", "fidelity"), rows);
  }

  @Override
  public double aspect() {
    return 1.15;
  }

  @Override
  public double leastWidth() {
    return 18;
  }

  @Override
  public void draw(Graphics2D g, Rectangle2D area, Style style) {
    Text caption = Text.of(fidelity(), style.em(1)).wrapped(area.getWidth() - style.em(1));
    caption.draw(
        g,
        area.getCenterX(),
        area.getMaxY() - style.em(0.3),
        Text.Anchor.BOTTOM,
        style.color(Ink.TEXT));
    double height = area.getHeight() - caption.height() - style.em(0.6);
    double bar = style.em(3.6);
    double radius = Math.min(area.getWidth() - bar - style.em(2.6), height - style.em(3.4)) / 2;
    if (radius <= 0) {
      return;
    }
    double x = Math.min(area.getCenterX(), area.getMaxX() - bar - style.em(1.3) - radius);
    double y = area.getY() + height / 2;
    Ellipse2D disc = new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    g.setPaint(new WignerPaint(wigner, camera, disc, style));
    g.fill(disc);
    g.setColor(style.color(Ink.MUTED, 0.6));
    g.setStroke(style.line(0.4));
    g.draw(disc);
    drawLines(g, disc, style);
    drawLabels(g, disc, style);
    drawBar(g, x + radius + style.em(1.5), y, Math.min(radius, style.em(6)), style);
  }

  private String fidelity() {
    double norm = dicke.state().norm();
    return "Fidelity %s%s with the Dicke state:\n%s of %s spins in |1⟩, on the dashed ring"
        .formatted(
            Notation.probability(dicke.fidelity()),
            norm < 0.9995 && norm > 0
                ? " (" + Notation.probability(dicke.fidelity() / norm) + " if nothing was lost)"
                : "",
            dicke.ones(),
            dicke.state().size());
  }

  private void drawLines(Graphics2D g, Ellipse2D disc, Style style) {
    g.setColor(style.color(Ink.MUTED, 0.45));
    g.draw(visible(disc, angle -> new Vec3(Math.sin(angle), 0, Math.cos(angle))));
    g.draw(visible(disc, angle -> new Vec3(0, Math.sin(angle), Math.cos(angle))));
    double ring = Math.sin(dicke.latitude());
    g.setColor(style.color(style.print() ? Ink.BACKGROUND : Ink.TEXT));
    g.setStroke(style.dashed(0.6));
    g.draw(
        visible(
            disc,
            angle ->
                new Vec3(
                    ring * Math.cos(angle), ring * Math.sin(angle), Math.cos(dicke.latitude()))));
  }

  private void drawLabels(Graphics2D g, Ellipse2D disc, Style style) {
    Color ink = style.color(Ink.TEXT);
    double gap = style.em(0.3);
    Text.draw(
        g,
        "all in |0⟩",
        disc.getCenterX(),
        disc.getMinY() - gap,
        Text.Anchor.BOTTOM,
        style.em(0.95),
        ink);
    Text.draw(
        g,
        "all in |1⟩",
        disc.getCenterX(),
        disc.getMaxY() + gap,
        Text.Anchor.TOP,
        style.em(0.95),
        ink);
    List<String> names = List.of("x", "y", "−x", "−y");
    for (int quarter = 0; quarter < names.size(); quarter++) {
      Vec3 at = new Vec3(Math.cos(quarter * Math.PI / 2), Math.sin(quarter * Math.PI / 2), 0);
      if (at.dot(camera.towardsEye()) > 0.15) {
        Point2D place = point(disc, at);
        Text.of(names.get(quarter), style.em(0.95))
            .drawHaloed(
                g,
                place.getX() + gap,
                place.getY() + gap,
                Text.Anchor.TOP_LEFT,
                ink,
                style.color(Ink.BACKGROUND, 0.8));
      }
    }
  }

  private static void drawBar(Graphics2D g, double x, double middle, double reach, Style style) {
    double width = style.em(0.8);
    double top = middle - reach;
    // Each strip runs to the bottom under the later ones, so that no seam shows.
    for (int step = 0; step < BAR_STEPS; step++) {
      double from = 2 * reach * step / BAR_STEPS;
      g.setColor(WignerPaint.colour(WignerPaint.FULL * (1 - 2 * (step + 0.5) / BAR_STEPS), style));
      g.fill(new Rectangle2D.Double(x, top + from, width, 2 * reach - from));
    }
    g.setColor(style.color(Ink.MUTED));
    g.setStroke(style.line(0.3));
    g.draw(new Rectangle2D.Double(x, top, width, 2 * reach));
    for (int sign = -1; sign <= 1; sign++) {
      String label =
          (sign > 0 ? "≥ " : sign < 0 ? "≤ " : "") + Notation.number(sign * WignerPaint.FULL);
      Text.draw(
          g,
          label,
          x + width + style.em(0.3),
          middle - sign * reach,
          Text.Anchor.LEFT,
          style.em(0.9),
          style.color(Ink.MUTED));
    }
    Text.draw(
        g,
        "W",
        x + width / 2,
        top - style.em(0.6),
        Text.Anchor.BOTTOM,
        style.em(1),
        style.color(Ink.TEXT));
  }

  /** The part of a circle that faces the eye. */
  private Path2D visible(Ellipse2D disc, DoubleFunction<Vec3> circle) {
    Path2D path = new Path2D.Double();
    boolean drawing = false;
    for (int piece = 0; piece <= PIECES; piece++) {
      Vec3 at = circle.apply(2 * Math.PI * piece / PIECES);
      Point2D place = point(disc, at);
      boolean faces = at.dot(camera.towardsEye()) >= 0;
      if (faces && drawing) {
        path.lineTo(place.getX(), place.getY());
      } else if (faces) {
        path.moveTo(place.getX(), place.getY());
      }
      drawing = faces;
    }
    return path;
  }

  private Point2D point(Ellipse2D disc, Vec3 at) {
    double radius = disc.getWidth() / 2;
    return new Point2D.Double(
        disc.getCenterX() + radius * at.dot(camera.right()),
        disc.getCenterY() - radius * at.dot(camera.towardsEye().cross(camera.right())));
  }
}
