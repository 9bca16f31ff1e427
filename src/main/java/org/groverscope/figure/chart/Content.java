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
  record Side(Scale y, List<Layer> layers) {}

  Content within(Viewport viewport) {
    Side zoomed = new Side(left.y().within(viewport.y()), left.layers());
    return new Content(x.within(viewport.x()), zoomed, right, legend, leastLeft, leastRight);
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
