package org.groverscope.figure.run;

import java.util.List;
import java.util.stream.Stream;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Marker;
import org.groverscope.figure.chart.Pen;
import org.groverscope.scenario.Differences;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Settings;

/**
 * A run that is drawn over the one on show.
 *
 * @param label what sets it apart, in markup
 * @param index its place among the pins, which gives it its colour and its marker
 */
public record Pin(Run run, String label, int index) {
  private static final List<Marker> MARKERS =
      List.of(Marker.SQUARE, Marker.TRIANGLE, Marker.DIAMOND, Marker.STAR, Marker.CIRCLE);

  /** The label of each pin, and last that of the scenario on show. */
  public static List<String> labels(List<Scenario> pins, Scenario shown) {
    return Differences.labels(Stream.concat(pins.stream(), Stream.of(shown)).toList()).stream()
        .map(label -> label.isEmpty() ? "This run" : label)
        .toList();
  }

  /** By the first setting in which two scenarios differ, the lower value first. */
  static int compare(Scenario one, Scenario other) {
    return Settings.withProblem().stream()
        .filter(setting -> setting.appliesTo(one) && setting.appliesTo(other))
        .flatMap(setting -> setting.dial().stream())
        .map(
            dial ->
                Double.compare(dial.read().applyAsDouble(one), dial.read().applyAsDouble(other)))
        .filter(order -> order != 0)
        .findFirst()
        .orElse(0);
  }

  public Ink ink() {
    return Ink.pinned(index);
  }

  /** For points joined by a line. Marker and dashes tell pins apart without colour. */
  public Pen pen() {
    Pen pen = Pen.of(ink()).weight(0.8).marker(MARKERS.get(index % MARKERS.size())).open();
    return index % 3 == 0 ? pen : index % 3 == 1 ? pen.dashed() : pen.dotted();
  }
}
