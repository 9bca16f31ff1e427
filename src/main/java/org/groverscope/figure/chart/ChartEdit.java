package org.groverscope.figure.chart;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.groverscope.figure.TypedText;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Numbers;
import org.groverscope.support.Parameter.Range;

/**
 * What a user has changed in one chart. All words are {@link TypedText}, and a blank stands for no
 * words at all.
 *
 * @param ranges unlike a zoom, they may reach past the data
 * @param names new words for marks, by the names that {@link Chart#marks} gives
 * @param playhead whether a still picture shows it too
 */
public record ChartEdit(
    Map<AxisId, String> labels,
    Viewport ranges,
    Map<String, String> names,
    Set<String> hidden,
    boolean playhead,
    List<Note> notes) {
  public static final ChartEdit NONE =
      new ChartEdit(Map.of(), Viewport.WHOLE, Map.of(), Set.of(), false, List.of());

  /** The name of the mark that shows the present step or setting. */
  public static final String PLAYHEAD = "playhead";

  private static final int MOST_NOTES = 20;

  /** The axes that a chart may have. */
  public enum AxisId {
    X,
    Y,
    RIGHT,
    COLOURS
  }

  /** Words with an arrow to a place in the data. */
  public record Note(Chart.Point place, String text) {}

  public ChartEdit {
    labels = Map.copyOf(labels);
    names = Map.copyOf(names);
    hidden = Set.copyOf(hidden);
    notes = List.copyOf(notes);
    if (notes.size() > MOST_NOTES) {
      throw new InvalidInputException("A plot can have at most %s notes.".formatted(MOST_NOTES));
    }
  }

  /** Reads "0:20" for an axis of the chart, and nothing as the range that follows the data. */
  public ChartEdit withRange(Chart chart, AxisId axis, String text) {
    Optional<Range> range =
        Optional.of(text).filter(typed -> !typed.isBlank()).map(ChartEdit::range);
    if (range.isPresent() && !chart.canShow(axis, range.get().min())) {
      throw new InvalidInputException("This axis is logarithmic, so its range must lie above 0.");
    }
    return new ChartEdit(
        labels,
        axis == AxisId.X ? ranges.withX(range) : ranges.withY(range),
        names,
        hidden,
        playhead,
        notes);
  }

  /** An empty text brings the usual one back. */
  public ChartEdit withLabel(AxisId axis, String text) {
    return new ChartEdit(with(labels, axis, text), ranges, names, hidden, playhead, notes);
  }

  public ChartEdit withName(String mark, String text) {
    return new ChartEdit(labels, ranges, with(names, mark, text), hidden, playhead, notes);
  }

  public ChartEdit showing(String mark, boolean shown) {
    Set<String> next = new HashSet<>(hidden);
    if (shown) {
      next.remove(mark);
    } else {
      next.add(mark);
    }
    return new ChartEdit(labels, ranges, names, next, playhead, notes);
  }

  public ChartEdit withPlayhead(boolean inStills) {
    return new ChartEdit(labels, ranges, names, hidden, inStills, notes).showing(PLAYHEAD, true);
  }

  public ChartEdit withNotes(List<Note> value) {

    return new ChartEdit(labels, ranges, names, hidden, playhead, value);
  }

  static <K> Map<K, String> with(Map<K, String> texts, K key, String text) {
    Map<K, String> next = new HashMap<>(texts);
    next.put(key, TypedText.checked(text));
    next.remove(key, "");
    return next;
  }

  private static Range range(String text) {
    double[] ends =
        Stream.of(text.split(":", -1))
            .filter(any -> text.contains(":"))
            .mapToDouble(end -> Numbers.parse(end.strip(), "range's end"))
            .toArray();
    if (ends.length != 2 || !(-1e300 <= ends[0] && ends[0] < ends[1] && ends[1] <= 1e300)) {
      throw new InvalidInputException(
          "The range %s must be two finite numbers, the lower first, as in 0:20."
              .formatted(Numbers.quote(text)));
    }
    return new Range(ends[0], ends[1]);
  }
}
