package org.groverscope.io;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.groverscope.figure.TypedText;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.ChartEdit;
import org.groverscope.figure.chart.ChartEdit.AxisId;
import org.groverscope.figure.chart.FigureEdits;
import org.groverscope.figure.chart.Viewport;
import org.groverscope.support.Names;

/** A picture's edits as readable JSON. What is left out is as usual. */
final class EditsJson {
  private EditsJson() {}

  static ObjectNode tree(FigureEdits edits) {
    ObjectNode root = JsonNodeFactory.instance.objectNode();
    putTexts(root, "titles", edits.titles());
    new TreeMap<>(edits.charts())
        .forEach(
            (key, edit) ->
                write(edit, root.withArrayProperty("charts").addObject().put("chart", key)));
    return root;
  }

  static FigureEdits read(JsonFields fields) {
    Map<String, ChartEdit> charts = new HashMap<>();
    for (JsonFields chart : fields.objects("charts").orElse(List.of())) {
      charts.put(chart.text("chart").orElseThrow(() -> JsonFields.missing("chart")), chart(chart));
    }
    FigureEdits edits = new FigureEdits(texts(fields, "titles"), charts);
    fields.checkNoOthers();
    return edits;
  }

  private static void write(ChartEdit edit, ObjectNode root) {
    new TreeMap<>(edit.labels())
        .forEach((axis, text) -> root.withObjectProperty("labels").put(Names.of(axis), text));
    edit.ranges().x().ifPresent(range -> root.putArray("x").add(range.min()).add(range.max()));
    edit.ranges().y().ifPresent(range -> root.putArray("y").add(range.min()).add(range.max()));
    putTexts(root, "names", edit.names());
    edit.hidden().stream().sorted().forEach(mark -> root.withArrayProperty("hidden").add(mark));
    root.put("playhead", edit.playhead());
    edit.notes()
        .forEach(
            note ->
                root.withArrayProperty("notes")
                    .addObject()
                    .put("x", note.place().x())
                    .put("y", note.place().y())
                    .put("text", note.text()));
  }

  private static ChartEdit chart(JsonFields fields) {
    Map<AxisId, String> labels = new EnumMap<>(AxisId.class);
    texts(fields, "labels")
        .forEach((axis, text) -> labels.put(Names.parse(AxisId.class, axis, "axis"), text));
    ChartEdit edit =
        new ChartEdit(
            labels,
            new Viewport(PresentationJson.range(fields, "x"), PresentationJson.range(fields, "y")),
            texts(fields, "names"),
            Set.copyOf(fields.texts("hidden").orElse(List.of())),
            fields.flag("playhead").orElse(false),
            fields.objects("notes").orElse(List.of()).stream().map(EditsJson::note).toList());
    fields.checkNoOthers();
    return edit;
  }

  private static ChartEdit.Note note(JsonFields fields) {
    ToDoubleFunction<String> number =
        key ->
            fields.number(key, PresentationJson.FINITE).orElseThrow(() -> JsonFields.missing(key));
    ChartEdit.Note note =
        new ChartEdit.Note(
            new Chart.Point(number.applyAsDouble("x"), number.applyAsDouble("y")),
            TypedText.limited(fields.text("text").orElseThrow(() -> JsonFields.missing("text"))));
    fields.checkNoOthers();
    return note;
  }

  private static void putTexts(ObjectNode root, String key, Map<String, String> texts) {
    new TreeMap<>(texts).forEach((name, text) -> root.withObjectProperty(key).put(name, text));
  }

  private static Map<String, String> texts(JsonFields fields, String key) {
    Map<String, String> texts = fields.object(key).map(JsonFields::allTexts).orElse(Map.of());
    texts.values().forEach(TypedText::limited);
    return texts;
  }
}
