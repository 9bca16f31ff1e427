package org.groverscope.figure.sphere;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Style;
import org.groverscope.figure.Text;

/** A scene fitted to an area: where the ball lies, its marks, and the text around it. */
public final class SphereLayout {
  /** Type shrinks, a little, in an area that is fewer font sizes high than this. */
  private static final double ROOMY_EM = 24;

  /** In a wider area than this, the keys stay near the sphere. */
  private static final double WIDEST = 1.75;

  private static final double MARGIN_EM = 0.4;
  private static final double POLE_LABEL_EM = 1.6;

  private final BlochScene scene;
  private final Rectangle2D area;
  private final Style style;
  private final Key paths;
  private final Key shortfall;
  private final Rectangle2D pathsBox;
  private final Rectangle2D shortfallBox;
  private final Projection projection;
  private final boolean magnified;
  private final SceneMarks drawing;

  public SphereLayout(BlochScene scene, Camera camera, Rectangle2D area, Style given) {
    this.scene = scene;
    this.area = area;
    double room = Math.min(area.getHeight(), area.getWidth() / 1.15) / given.em(ROOMY_EM);
    style = given.scaled(Math.max(0.75, Math.min(1, room)));
    double margin = style.em(MARGIN_EM);
    double width = Math.min(area.getWidth(), WIDEST * area.getHeight()) - 2 * margin;
    double height = Math.min(area.getHeight(), WIDEST * area.getWidth()) - 2 * margin;
    Rectangle2D inner =
        new Rectangle2D.Double(
            area.getCenterX() - width / 2, area.getCenterY() - height / 2, width, height);
    paths = Key.ofPaths(scene);
    shortfall = Key.ofShortfall(scene);
    pathsBox = box(paths, inner, inner.getY());
    shortfallBox = box(shortfall, inner, inner.getMaxY() - shortfall.height(style));
    projection = fit(camera, inner);
    magnified = camera.zoom() > 1;
    drawing = new SceneMarks(scene, style.fontSize() / projection.radius(), camera.right());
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
      if (label.kind() == Label.Kind.MOVE) {
        plate(g, box, 0.6);
      }
      Text.of(label.markup(), style.em(label.kind().size))
          .draw(
              g, box.getCenterX(), box.getCenterY(), Text.Anchor.CENTER, style.color(label.ink()));
    }
    scene.message().ifPresent(message -> drawMessage(g, message));
  }

  List<LabelPlacer.Placed> labels() {
    return LabelPlacer.place(drawing, projection, area, List.of(pathsBox, shortfallBox), style);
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
