package org.groverscope.figure.sphere;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.groverscope.figure.Arrows;
import org.groverscope.figure.Marker;
import org.groverscope.figure.Obstacles;
import org.groverscope.figure.Style;
import org.groverscope.figure.Text;

/**
 * Finds each label a place beside its point that is inside the picture, and clear of all else in
 * it.
 */
final class LabelPlacer {
  /** Directions to try, in sixteenths of a turn from the preferred one. */
  private static final int[] TURNS = {0, -2, 2, -4, 4, -1, 1, -3, 3, -6, 6, -5, 5, -7, 7, 8};

  private static final double[] GAPS_EM = {0.3, 0.7, 1.1, 1.6, 2.2, 2.8, 3.6, 4.5};

  /** Text that is closer than this, side by side, reads as one phrase. */
  private static final double APART_EM = 1.2;

  private LabelPlacer() {}

  /** A label and the box that it fills. */
  record Placed(Label label, Rectangle2D box) {}

  /**
   * Where no place is clear, takes the one that crosses least, but never one on other text. Leaves
   * out a label that has no place, as when its point is zoomed out of view.
   */
  static List<Placed> place(
      SceneMarks drawing,
      Projection projection,
      Rectangle2D area,
      List<Rectangle2D> occupied,
      Style style) {
    List<Rectangle2D> taken = new ArrayList<>(occupied);
    List<Placed> placed = new ArrayList<>();
    Obstacles obstacles = obstacles(drawing, projection, style);
    for (Label label :
        drawing.labels().stream().sorted(Comparator.comparing(Label::kind)).toList()) {
      List<Rectangle2D> free =
          candidates(label, projection, style).stream()
              .filter(box -> area.contains(box) && isClear(box, taken, 0))
              .toList();
      // A pole's label belongs over its pole, and the layout has kept that place for it.
      double apart = label.kind() == Label.Kind.POLE ? 0 : style.em(APART_EM);
      // A place that is too close may still serve once it is moved aside, if no other is clear.
      Stream<Rectangle2D> aside =
          free.stream()
              .filter(box -> !isClear(box, taken, apart))
              .flatMap(box -> Stream.of(moved(box, apart), moved(box, -apart)));
      obstacles
          .claim(
              Stream.concat(free.stream(), aside)
                  .filter(box -> area.contains(box) && isClear(box, taken, apart))
                  .filter(
                      box ->
                          taken.stream()
                              .noneMatch(leader(label, box, projection, style)::intersects))
                  .toList())
          .or(() -> obstacles.claim(free))
          .ifPresent(
              box -> {
                taken.add(box);
                obstacles.addLine(leader(label, box, projection, style), style.lineWidth());
                placed.add(new Placed(label, box));
              });
    }
    return placed;
  }

  /** The line from a label to its point, which must not cross other words either. */
  static Line2D leader(Label label, Rectangle2D box, Projection projection, Style style) {
    return Arrows.leader(box, projection.point(label.at()), style.em(0.2));
  }

  private static Rectangle2D moved(Rectangle2D box, double right) {
    return new Rectangle2D.Double(box.getX() + right, box.getY(), box.getWidth(), box.getHeight());
  }

  private static boolean isClear(Rectangle2D box, List<Rectangle2D> taken, double beside) {
    return taken.stream()
        .noneMatch(
            text ->
                text.intersects(
                    box.getX() - beside, box.getY(), box.getWidth() + 2 * beside, box.getHeight()));
  }

  private static Obstacles obstacles(SceneMarks drawing, Projection projection, Style style) {
    Obstacles obstacles = new Obstacles();
    Point2D centre = projection.point(Vec3.ZERO);
    obstacles.addLine(
        Marker.CIRCLE.at(centre.getX(), centre.getY(), projection.radius()), style.lineWidth());
    for (Mark mark : drawing.marks()) {
      if (mark instanceof Mark.Line line && !line.points().isEmpty()) {
        obstacles.addLine(path(line.points(), projection), line.pen().weight() * style.lineWidth());
      } else if (mark instanceof Mark.Head head) {
        double width = Mark.Head.FLARE * head.tip().distance(head.base()) * projection.radius();
        obstacles.addLine(path(List.of(head.base(), head.tip()), projection), 2 * width);
      } else if (mark instanceof Mark.Dot dot) {
        Point2D at = projection.point(dot.at());
        double side = 2.4 * style.em(dot.radius());
        obstacles.addBox(Text.Anchor.CENTER.box(at.getX(), at.getY(), side, side));
      }
    }
    return obstacles;
  }

  private static Path2D path(List<Vec3> points, Projection projection) {
    Path2D path = new Path2D.Double();
    Point2D first = projection.point(points.get(0));
    path.moveTo(first.getX(), first.getY());
    points.stream().map(projection::point).forEach(next -> path.lineTo(next.getX(), next.getY()));
    return path;
  }

  private static List<Rectangle2D> candidates(Label label, Projection projection, Style style) {
    double size = style.em(label.kind().size);
    double width = Text.width(label.markup(), size) + 0.3 * size;
    double height = 1.2 * size;
    Point2D at = projection.point(label.at());
    Point2D centre = projection.point(Vec3.ZERO);
    double outward =
        at.distance(centre) < 1e-6
            ? -Math.signum(label.at().z()) * Math.PI / 2
            : Math.atan2(at.getY() - centre.getY(), at.getX() - centre.getX());
    List<Rectangle2D> boxes = new ArrayList<>();
    for (double gap : GAPS_EM) {
      for (int turn : TURNS) {
        double dx = Math.cos(outward + turn * Math.PI / 8);
        double dy = Math.sin(outward + turn * Math.PI / 8);
        // The box touches the point with the edge or corner that faces it.
        double edge = 1 / Math.max(Math.abs(dx), Math.abs(dy));
        double x = at.getX() + dx * (style.em(gap) + edge * width / 2);
        double y = at.getY() + dy * (style.em(gap) + edge * height / 2);
        boxes.add(new Rectangle2D.Double(x - width / 2, y - height / 2, width, height));
      }
    }
    return boxes;
  }
}
