package org.groverscope.figure.sphere;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Style;
import org.groverscope.figure.Text;

/** A scene fitted to an area: where the ball lies, its marks, and the text around it. */
public final class SphereLayout {
  /** Type never shrinks. Where the sphere is small, a key is left out unless it fits beside it. */
  private static final double ROOMY_EM = 21;

  /** The radius of the small whole sphere that stands beside a magnified one. */
  private static final double LOCATOR_EM = 2.2;

  /** In a wider area than this, the keys stay near the sphere. */
  private static final double WIDEST = 1.75;

  private static final double MARGIN_EM = 0.4;
  private static final double POLE_LABEL_EM = 1.6;

  /** A label that stands farther than this from its point gets a line to it. */
  private static final double LEADER_EM = 0.6;

  private final SphereScene scene;
  private final Camera camera;
  private final Rectangle2D area;
  private final Style style;
  private final Key paths;
  private final Key shortfall;
  private final Rectangle2D pathsBox;
  private final Rectangle2D shortfallBox;
  private final Projection projection;
  private final boolean magnified;
  private final SceneMarks drawing;

  public SphereLayout(SphereScene scene, Camera camera, Rectangle2D area, Style style) {
    this.scene = scene;
    this.camera = camera;
    this.area = area;
    this.style = style;
    double margin = style.em(MARGIN_EM);
    double width = Math.min(area.getWidth(), WIDEST * area.getHeight()) - 2 * margin;
    double height = Math.min(area.getHeight(), WIDEST * area.getWidth()) - 2 * margin;
    Rectangle2D inner =
        new Rectangle2D.Double(
            area.getCenterX() - width / 2, area.getCenterY() - height / 2, width, height);
    paths = fitting(scene.upperKey(), 0.8);
    shortfall = fitting(scene.lowerKey(), 1.3);
    pathsBox = box(paths, inner, inner.getY());
    shortfallBox = box(shortfall, inner, inner.getMaxY() - shortfall.height(style));
    projection = fit(camera, inner);
    magnified = camera.zoom() > 1;
    drawing = scene.marks(style.fontSize() / projection.radius(), camera.right());
  }

  public Projection projection() {
    return projection;
  }

  /** The style at this size, in which the marks' widths and radii are meant. */
  public Style style() {
    return style;
  }

  public List<Mark> marks() {
    return drawing.marks();
  }

  /** Draws the labels, the keys and any message: all that lies flat over the ball. */
  public void drawText(Graphics2D g) {
    paths.draw(g, pathsBox, style, magnified);
    shortfall.draw(g, shortfallBox, style, magnified);
    for (LabelPlacer.Placed placed : labels()) {
      Label label = placed.label();
      Rectangle2D box = placed.box();
      Line2D leader = LabelPlacer.leader(label, box, projection, style);
      if (label.kind() != Label.Kind.POLE
          && leader.getP1().distance(leader.getP2()) > style.em(LEADER_EM)) {
        g.setColor(style.color(label.ink()));
        g.setStroke(style.line(0.45));
        g.draw(leader);
      }
      if (label.kind() == Label.Kind.MOVE) {
        plate(g, box, 0.6);
      }
      Text.of(label.markup(), style.em(label.kind().size))
          .draw(
              g, box.getCenterX(), box.getCenterY(), Text.Anchor.CENTER, style.color(label.ink()));
    }
    if (magnified) {
      drawLocator(g);
    }
    scene.message().ifPresent(message -> drawMessage(g, message));
  }

  List<LabelPlacer.Placed> labels() {
    return LabelPlacer.place(drawing, projection, area, List.of(pathsBox, shortfallBox), style);
  }

  /** The key, if the sphere is large or there is so many times its width to spare. */
  private Key fitting(Key key, double widths) {
    boolean roomy = Math.min(area.getWidth() / 1.15, area.getHeight()) >= style.em(ROOMY_EM);
    return roomy || area.getWidth() - area.getHeight() >= widths * key.width(style)
        ? key
        : new Key(List.of());
  }

  private Rectangle2D box(Key key, Rectangle2D inner, double top) {
    return new Rectangle2D.Double(inner.getX(), top, key.width(style), key.height(style));
  }

  /** The largest sphere that clears both keys, moved from the middle only where that helps. */
  private Projection fit(Camera camera, Rectangle2D inner) {
    Point2D best = middle(inner);
    double largest = 0;
    for (int right = 0; right <= 12; right++) {
      for (int up = 0; up <= 4; up++) {
        Point2D centre =
            new Point2D.Double(
                inner.getCenterX() + right * inner.getWidth() / 60,
                inner.getCenterY() - up * shortfallBox.getHeight() / 8);
        double radius = radiusAt(centre, inner);
        if (radius > 1.015 * largest) {
          largest = radius;
          best = centre;
        }
      }
    }
    double least = Math.max(1, Math.min(inner.getWidth(), inner.getHeight()) / 4);
    return new Projection(camera, best.getX(), best.getY(), Math.max(least, largest));
  }

  private double radiusAt(Point2D centre, Rectangle2D inner) {
    double label = style.em(POLE_LABEL_EM);
    double radius =
        Math.min(
            (centre.getY() - inner.getY() - label) / Globe.REACH,
            (inner.getMaxX() - centre.getX() - style.em(0.8)) / Globe.REACH);
    for (Rectangle2D box : List.of(pathsBox, shortfallBox)) {
      if (!box.isEmpty()) {
        double dx = Math.max(0, centre.getX() - box.getMaxX());
        double dy = Math.max(0, Math.abs(centre.getY() - box.getCenterY()) - box.getHeight() / 2);
        radius = Math.min(radius, Math.hypot(dx, dy) - style.em(0.5));
        if (dx < style.em(3.7)) {
          // The key reaches over a pole's label, which must then fit between it and the sphere.
          radius = Math.min(radius, (dy - label) / Globe.REACH);
        }
      }
    }
    return radius;
  }

  /**
   * A magnified sphere loses its poles from the frame, so a small whole one shows where the frame
   * lies.
   */
  private void drawLocator(Graphics2D g) {
    double radius = style.em(LOCATOR_EM);
    double x = area.getMaxX() - radius - style.em(0.9);
    double y = area.getY() + radius + style.em(1.9);
    plate(
        g,
        Text.Anchor.CENTER.box(x, y, 2 * radius + style.em(1.2), 2 * radius + style.em(3.4)),
        0.92);
    Projection whole =
        new Projection(new Camera(camera.azimuth(), camera.elevation(), 1, 0, 0), x, y, radius);
    Style fine = style.scaled(0.4);
    new MarkPainter(g, whole, fine, scene.tint())
        .draw(scene.marks(fine.fontSize() / radius, camera.right()).marks());
    for (Label label : drawing.labels()) {
      if (label.kind() == Label.Kind.POLE) {
        String ket = label.markup().substring(0, label.markup().indexOf(' '));
        Text.draw(
            g,
            ket,
            x,
            y - Math.signum(label.at().z()) * (radius + style.em(0.9)),
            Text.Anchor.CENTER,
            style.em(0.85),
            style.color(label.ink()));
      }
    }
    Point2D centre = projection.point(Vec3.ZERO);
    double scale = radius / projection.radius();
    g.setColor(style.color(Ink.TEXT));
    g.setStroke(style.line(0.5));
    g.draw(
        new Rectangle2D.Double(
                x + scale * (area.getX() - centre.getX()),
                y + scale * (area.getY() - centre.getY()),
                scale * area.getWidth(),
                scale * area.getHeight())
            .createIntersection(Text.Anchor.CENTER.box(x, y, 2.3 * radius, 2.3 * radius)));
  }

  private void drawMessage(Graphics2D g, String message) {
    double limit = Math.min(area.getWidth() - style.em(3), style.em(17));
    Text text = Text.of(message, style.fontSize()).wrapped(limit);
    Point2D centre = magnified ? middle(area) : projection.point(Vec3.ZERO);
    double width = text.width() + style.em(1.6);
    double height = text.height() + style.em(1.2);
    plate(g, Text.Anchor.CENTER.box(centre.getX(), centre.getY(), width, height), 0.9);
    text.draw(g, centre.getX(), centre.getY(), Text.Anchor.CENTER, style.color(Ink.TEXT));
  }

  private static Point2D middle(Rectangle2D box) {
    return new Point2D.Double(box.getCenterX(), box.getCenterY());
  }

  private void plate(Graphics2D g, Rectangle2D box, double opacity) {
    double round = style.em(0.9);
    g.setColor(style.color(Ink.BACKGROUND, opacity));
    g.fill(
        new RoundRectangle2D.Double(
            box.getX(), box.getY(), box.getWidth(), box.getHeight(), round, round));
  }
}
