package org.groverscope.figure.chart;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Numbers;
import org.groverscope.support.Parameter.Range;

/**
 * The zooms of a figure's charts, which are numbered from 0 in the order in which it draws them.
 */
public record Viewports(Map<Integer, Viewport> zoomed) {
  public static final Viewports WHOLE = new Viewports(Map.of());

  private static final String NUMBER = "(-?\\d+(?:\\.\\d+)?(?:E-?\\d+)?)";
  private static final Pattern AXIS = Pattern.compile("(\\d{1,3})([xy]) " + NUMBER + " " + NUMBER);

  public Viewports {
    zoomed =
        zoomed.entrySet().stream()
            .filter(entry -> !entry.getValue().isWhole())
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  public Viewport of(int chart) {
    return zoomed.getOrDefault(chart, Viewport.WHOLE);
  }

  public Viewports with(int chart, Viewport viewport) {
    Map<Integer, Viewport> changed = new HashMap<>(zoomed);
    changed.put(chart, viewport);
    return new Viewports(changed);
  }

  /** For a file: "0x 2.5 7.0, 0y 0.0 0.4", and empty where nothing is zoomed. */
  public String text() {
    List<String> axes = new ArrayList<>();
    new TreeMap<>(zoomed)
        .forEach(
            (chart, viewport) -> {
              viewport
                  .x()
                  .ifPresent(range -> axes.add(chart + "x " + range.min() + " " + range.max()));
              viewport
                  .y()
                  .ifPresent(range -> axes.add(chart + "y " + range.min() + " " + range.max()));
            });
    return String.join(", ", axes);
  }

  /**
   * Reads what {@link #text} writes.
   *
   * @throws InvalidInputException for anything else
   */
  public static Viewports parse(String text) {
    Viewports all = WHOLE;
    for (String axis : text.isBlank() ? List.<String>of() : List.of(text.split(",", -1))) {
      Matcher parts = AXIS.matcher(axis.strip());
      if (!parts.matches()) {
        throw new InvalidInputException(
            "The zoom %s cannot be read: give a chart, an axis and its ends, as in 0x 2.5 7."
                .formatted(Numbers.quote(axis)));
      }
      int chart = Integer.parseInt(parts.group(1));
      Optional<Range> range =
          Optional.of(
              new Range(Double.parseDouble(parts.group(3)), Double.parseDouble(parts.group(4))));
      all =
          all.with(
              chart,
              parts.group(2).equals("x") ? all.of(chart).withX(range) : all.of(chart).withY(range));
    }
    return all;
  }
}
