package org.groverscope.figure;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** The lines, marks and words of one drawing, which its labels must keep off. */
public final class Obstacles {
  private static final double FLATNESS = 0.25;

  private final List<Stroke> strokes = new ArrayList<>();
  private final List<Rectangle2D> boxes = new ArrayList<>();

  private record Stroke(Shape path, double width) {}

  public void addLine(Shape path, double width) {
    strokes.add(new Stroke(path, width));
  }

  public void addBox(Rectangle2D box) {
    boxes.add(box);
  }

  /**
   * Takes the first of the places that is in the clear, or else the first that crosses least. Later
   * labels keep off it.
   */
  public Optional<Rectangle2D> claim(Iterable<Rectangle2D> places) {
    Optional<Rectangle2D> best = Optional.empty();
    int fewest = Integer.MAX_VALUE;
    for (Iterator<Rectangle2D> next = places.iterator(); fewest > 0 && next.hasNext(); ) {
      Rectangle2D place = next.next();
      int crossings = crossings(place, fewest);
      if (crossings < fewest) {
        fewest = crossings;
        best = Optional.of(place);
      }
    }
    best.ifPresent(boxes::add);
    return best;
  }

  /** Counts no further than the limit. */
  private int crossings(Rectangle2D place, int limit) {
    int count = 0;
    for (int i = 0; i < boxes.size() && count < limit; i++) {
      count += boxes.get(i).intersects(place) ? 1 : 0;
    }
    for (int i = 0; i < strokes.size() && count < limit; i++) {
      count += crosses(strokes.get(i), place) ? 1 : 0;
    }
    return count;
  }

  private static boolean crosses(Stroke stroke, Rectangle2D place) {
    double width = stroke.width();
    Rectangle2D grown =
        new Rectangle2D.Double(
            place.getX() - width / 2,
            place.getY() - width / 2,
            place.getWidth() + width,
            place.getHeight() + width);
    Line2D.Double piece = new Line2D.Double();
    double[] to = new double[6];
    for (PathIterator path = stroke.path().getPathIterator(null, FLATNESS);
        !path.isDone();
        path.next()) {
      int kind = path.currentSegment(to);
      piece.setLine(piece.x2, piece.y2, to[0], to[1]);
      if (kind == PathIterator.SEG_LINETO && grown.intersectsLine(piece)) {
        return true;
      }
    }
    return false;
  }
}
