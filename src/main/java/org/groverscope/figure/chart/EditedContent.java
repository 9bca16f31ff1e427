package org.groverscope.figure.chart;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groverscope.figure.chart.ChartEdit.AxisId;
import org.groverscope.support.Markup;
import org.groverscope.support.Parameter.Range;
import org.jspecify.annotations.Nullable;

/** Carries out a user's edit on what a chart shows. */
record EditedContent(ChartEdit edit) {
  /** The name by which a layer is hidden or renamed; empty where it cannot be. */
  static String markOf(Layer layer) {
    if (layer instanceof Series series) {
      return series.name().isEmpty() ? "unnamed curves" : Markup.plain(series.name());
    }
    // A guide is named without its explanation, and without the curve that it belongs to.
    return layer instanceof Guide guide
        ? Markup.plain(guide.name().replace('\n', ' ').replaceFirst("(: .*| \\(.*\\))$", ""))
        : "";
  }

  Content of(Content plain) {
    List<Legend.Entry> legend =
        plain.legend().stream()
            .filter(entry -> !edit.hidden().contains(Markup.plain(entry.name())))
            .map(
                entry ->
                    new Legend.Entry(
                        typed(edit.names().get(Markup.plain(entry.name()))).orElse(entry.name()),
                        entry.series()))
            .filter(entry -> !entry.name().isEmpty())
            .toList();
    Stream<Layer> notes =
        edit.notes().stream()
            .map(
                note ->
                    new Guide.Callout(
                        note.place().x(), note.place().y(), Markup.literal(note.text())));
    return new Content(
        scale(plain.x(), AxisId.X, edit.ranges().x()),
        new Content.Side(
            scale(plain.left().y(), AxisId.Y, edit.ranges().y()),
            Stream.concat(layers(plain.left()), notes).toList()),
        plain
            .right()
            .map(
                side ->
                    new Content.Side(
                        scale(side.y(), AxisId.RIGHT, Optional.empty()), layers(side).toList())),
        legend,
        plain.leastLeft(),
        plain.leastRight());
  }

  Scale scale(Scale plain, AxisId id, Optional<Range> typedRange) {
    Axis axis = typed(edit.labels().get(id)).map(plain.axis()::labelled).orElse(plain.axis());
    Optional<Range> range = typedRange.filter(ends -> axis.spacing().canShow(ends.min()));
    return range.isEmpty() && axis.equals(plain.axis())
        ? plain
        : new Scale(
            axis,
            range.map(Range::min).orElse(plain.min()),
            range.map(Range::max).orElse(plain.max()));
  }

  private Stream<Layer> layers(Content.Side side) {
    return side.layers().stream()
        .filter(layer -> !edit.hidden().contains(markOf(layer)))
        .map(this::renamed);
  }

  /** A series keeps its name, which heads its numbers. Only its legend entry changes. */
  private Layer renamed(Layer layer) {
    if (layer instanceof HeatMap map) {
      return map.withColours(scale(map.colours(), AxisId.COLOURS, Optional.empty()));
    }
    return layer instanceof Guide guide
        ? typed(edit.names().get(markOf(guide))).map(guide::labelled).orElse(guide)
        : layer;
  }

  private static Optional<String> typed(@Nullable String text) {
    return Optional.ofNullable(text).map(words -> Markup.literal(words.strip()));
  }
}
