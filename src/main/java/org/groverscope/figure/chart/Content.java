package org.groverscope.figure.chart;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * All that a chart shows, with its ranges settled.
 *
 * @param leastLeft the least margin to the left of the frame, in ems
 */
record Content(
    Scale x,
    Side left,
    Optional<Side> right,
    List<Legend.Entry> legend,
    double leastLeft,
    double leastRight) {

  /** A vertical axis, with the layers that are drawn against it. */
  record Side(Scale y, List<Layer> layers) {
    Side between(double fromShare, double toShare) {
      return new Side(new Scale(y.axis(), y.value(fromShare), y.value(toShare)), layers);
    }
  }

  /** The right-hand axis keeps step with the left-hand one. */
  Content within(Viewport viewport) {
    Scale y = left.y().within(viewport.y());
    return new Content(
        x.within(viewport.x()),
        new Side(y, left.layers()),
        right.map(
            side ->
                viewport.y().isEmpty()
                    ? side
                    : side.between(left.y().share(y.min()), left.y().share(y.max()))),
        legend,
        leastLeft,
        leastRight);
  }

  List<Side> sides() {
    return Stream.concat(Stream.of(left), right.stream()).toList();
  }

  Optional<Scale> colours() {
    return heatMap().map(HeatMap::colours);
  }

  Optional<HeatMap> heatMap() {
    return sides().stream()
        .flatMap(side -> side.layers().stream())
        .filter(HeatMap.class::isInstance)
        .map(HeatMap.class::cast)
        .findFirst();
  }
}
