package org.groverscope.figure;

import java.awt.Shape;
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

  /** The strokes so far as straight pieces, which are made only once a label needs them. */
  private final List<Piece> pieces = new ArrayList<>();

  private record Stroke(Shape path, double width) {}

  private record Piece(double x1, double y1, double x2, double y2, double half) {
    boolean crosses(Rectangle2D place) {
      double left = place.getMinX() - half;
      double top = place.getMinY() - half;
      double right = place.getMaxX() + half;
      double bottom = place.getMaxY() + half;
      boolean apart =
          (x1 < left && x2 < left)
              || (x1 > right && x2 > right)
              || (y1 < top && y2 < top)
              || (y1 > bottom && y2 > bottom);
      return !apart
          && new Rectangle2D.Double(left, top, right - left, bottom - top)
              .intersectsLine(x1, y1, x2, y2);
    }
  }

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
    strokes.forEach(this::flatten);
    strokes.clear();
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
    for (int i = 0; i < pieces.size() && count < limit; i++) {
      count += pieces.get(i).crosses(place) ? 1 : 0;
    }
    return count;
  }

  private void flatten(Stroke stroke) {
    double[] to = new double[6];
    for (PathIterator path = stroke.path().getPathIterator(null, FLATNESS);
        !path.isDone();
        path.next()) {
      double x = to[0];
      double y = to[1];
      if (path.currentSegment(to) == PathIterator.SEG_LINETO) {
        pieces.add(new Piece(x, y, to[0], to[1], stroke.width() / 2));
      }
    }
  }
}
