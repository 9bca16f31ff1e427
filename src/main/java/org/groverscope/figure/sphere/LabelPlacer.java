package org.groverscope.figure.sphere;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.groverscope.figure.Style;
import org.groverscope.figure.Text;

/** Finds each label a place beside its point that is inside the picture and free of other text. */
final class LabelPlacer {
  /** Directions to try, in eighths of a turn from the preferred one. */
  private static final int[] TURNS = {0, -1, 1, -2, 2, -3, 3, 4};

  private static final double[] GAPS_EM = {0.3, 0.9, 1.6};

  private LabelPlacer() {}

  /** A label and the box that it fills. */
  record Placed(Label label, Rectangle2D box) {}

  /**
   * Keeps off the dots if it can. Leaves out a label that has no place, as when its point is zoomed
   * out of view.
   */
  static List<Placed> place(
      SceneMarks drawing,
      Projection projection,
      Rectangle2D area,
      List<Rectangle2D> occupied,
      Style style) {
    List<Rectangle2D> taken = new ArrayList<>(occupied);
    List<Placed> placed = new ArrayList<>();
    List<Point2D> dots =
        drawing.marks().stream()
            .flatMap(
                mark ->
                    mark instanceof Mark.Dot dot
                        ? Stream.of(projection.point(dot.at()))
                        : Stream.empty())
            .toList();
    double clearance = style.em(0.15);
    for (Label label :
        drawing.labels().stream().sorted(Comparator.comparing(Label::kind)).toList()) {
      candidates(label, projection, style).stream()
          .filter(box -> area.contains(box) && taken.stream().noneMatch(box::intersects))
          .min(Comparator.comparing(box -> covers(box, dots, clearance)))
          .ifPresent(
              box -> {
                taken.add(box);
                placed.add(new Placed(label, box));
              });
    }
    return placed;
  }

  private static boolean covers(Rectangle2D box, List<Point2D> dots, double clearance) {
    return dots.stream()
        .anyMatch(
            dot ->
                box.intersects(
                    dot.getX() - clearance, dot.getY() - clearance, 2 * clearance, 2 * clearance));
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
        double dx = Math.cos(outward + turn * Math.PI / 4);
        double dy = Math.sin(outward + turn * Math.PI / 4);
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
