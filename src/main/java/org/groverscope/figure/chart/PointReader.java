package org.groverscope.figure.chart;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groverscope.figure.chart.Points.Column;

/** Finds and reads the points that a chart has in view, numbered in the order of drawing. */
final class PointReader {
  private final Content content;
  private final Rectangle2D frame;
  private final List<Source> sources = new ArrayList<>();
  private int size;

  /** A layer's points, the first of which has the given number. */
  private record Source(Layer layer, String name, Points points, Scale y, int first) {}

  PointReader(Content content, Rectangle2D frame) {
    this.content = content;
    this.frame = frame;
    for (Content.Side side : content.sides()) {
      for (Layer layer : side.layers()) {
        if (layer instanceof HeatMap map) {
          add(layer, "", map.cells(), side.y());
        } else if (layer instanceof Series series && content.heatMap().isEmpty()) {
          add(layer, name(series), series.points(), side.y());
        } else if (layer instanceof Guide.Point point && !point.label().isEmpty()) {
          add(
              layer,
              point.label(),
              Points.at(new double[] {point.x()}, new double[] {point.y()}),
              side.y());
        }
      }
    }
  }

  /** Of points that coincide, the one drawn last. */
  Optional<PointReading> nearest(Point2D place) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (Source source : sources) {
      for (int i = 0; i < source.points().size(); i++) {
        Rectangle2D box = box(source, i);
        double distance =
            Point2D.distanceSq(
                0,
                0,
                Math.max(0, Math.abs(place.getX() - box.getCenterX()) - box.getWidth() / 2),
                Math.max(0, Math.abs(place.getY() - box.getCenterY()) - box.getHeight() / 2));
        if (distance <= least && isInView(source, i)) {
          least = distance;
          best = source.first() + i;
        }
      }
    }
    return best < 0 ? Optional.empty() : Optional.of(read(best));
  }

  Optional<PointReading> next(Optional<PointReading> from, boolean forwards) {
    int start = from.map(PointReading::index).orElse(forwards ? -1 : size);
    return IntStream.rangeClosed(1, size)
        .map(step -> Math.floorMod(forwards ? start + step : start - step, size))
        .filter(index -> isInView(sourceOf(index), index - sourceOf(index).first()))
        .mapToObj(this::read)
        .findFirst();
  }

  private void add(Layer layer, String name, Points points, Scale y) {
    sources.add(new Source(layer, name, points, y, size));
    size += points.size();
  }

  /** With the legend's heading, where that is the start of it: "n = 8". */
  private String name(Series series) {
    boolean headed = !content.legend().isEmpty() && content.legend().get(0).series().isEmpty();
    boolean number = !series.name().isEmpty() && Character.isDigit(series.name().charAt(0));
    return headed && number ? content.legend().get(0).name() + " " + series.name() : series.name();
  }

  private Source sourceOf(int index) {
    return sources.stream()
        .filter(source -> index < source.first() + source.points().size())
        .findFirst()
        .orElseThrow();
  }

  private boolean isInView(Source source, int i) {
    Rectangle2D box = box(source, i);
    return !Double.isNaN(source.points().y(i)) && PlotArea.grown(box, 0.5).intersects(frame);
  }

  /** A cell, the top of a bar, or a point. */
  private Rectangle2D box(Source source, int i) {
    Points points = source.points();
    boolean cell = source.layer() instanceof HeatMap;
    Rectangle2D box = new Rectangle2D.Double();
    box.setFrameFromDiagonal(
        frame.getMinX() + content.x().share(points.get(Column.LEFT, i)) * frame.getWidth(),
        frame.getMaxY()
            - source.y().share(points.get(cell ? Column.LOW : Column.Y, i)) * frame.getHeight(),
        frame.getMinX() + content.x().share(points.get(Column.RIGHT, i)) * frame.getWidth(),
        frame.getMaxY()
            - source.y().share(points.get(cell ? Column.HIGH : Column.Y, i)) * frame.getHeight());
    return box;
  }

  private PointReading read(int index) {
    Source source = sourceOf(index);
    Points points = source.points();
    int i = index - source.first();
    double value = points.y(i);
    boolean ranged =
        source.layer() instanceof HeatMap
            || (source.layer() instanceof Series series
                && (series.form() == Series.Form.BAND || series.form() == Series.Form.ERROR_BARS));
    String words =
        Stream.of(
                Optional.of(source.name()).filter(name -> !name.isEmpty()),
                content.x().reading(points.get(Column.LEFT, i), points.get(Column.RIGHT, i)),
                source
                    .y()
                    .reading(
                        ranged ? points.get(Column.LOW, i) : value, points.get(Column.HIGH, i)),
                source.layer() instanceof HeatMap map
                    ? map.colours().reading(value, value)
                    : Optional.<String>empty())
            .flatMap(Optional::stream)
            .collect(Collectors.joining("\n"));
    Rectangle2D seen = box(source, i).createIntersection(frame);
    return new PointReading(new Point2D.Double(seen.getCenterX(), seen.getCenterY()), words, index);
  }
}
