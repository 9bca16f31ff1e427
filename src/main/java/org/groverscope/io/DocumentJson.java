package org.groverscope.io;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.groverscope.figure.run.Presentation;
import org.groverscope.scenario.Scenario;
import org.groverscope.slide.Document;
import org.groverscope.slide.ScreenId;
import org.groverscope.slide.Slide;
import org.groverscope.support.Names;

/**
 * A document as readable JSON. The settings of the picture on show stand at the top level, so a
 * file of settings alone, as version 1 wrote, is a document too.
 */
public final class DocumentJson {
  private DocumentJson() {}

  public static String write(Document document) {
    return JsonFields.print(tree(document));
  }

  /** What an exported figure carries. */
  public static String write(Slide slide) {
    return write(Document.of(slide));
  }

  public static Document read(String json) {
    return read(JsonFields.parse(json));
  }

  static ObjectNode tree(Document document) {
    ObjectNode root = ScenarioJson.header().setAll(tree(document.shown()));
    document.explored().ifPresent(slide -> root.set("explore", tree(slide)));
    document.slides().forEach(slide -> root.withArrayProperty("slides").add(tree(slide)));
    return root;
  }

  static Document read(JsonFields fields) {
    fields.checkFormat(ScenarioJson.FORMAT, ScenarioJson.VERSION);
    Optional<Slide> explored = fields.object("explore").map(DocumentJson::slide);
    List<JsonFields> slides = fields.objects("slides").orElse(List.of());
    Document.checkCount(slides.size());
    return new Document(slide(fields), explored, slides.stream().map(DocumentJson::slide).toList());
  }

  static Slide slide(JsonFields fields) {
    String title = fields.text("title").orElse("");
    ScreenId screen =
        PresentationJson.choice(fields, "screen", ScreenId.class).orElse(ScreenId.EXPLORE);
    Optional<JsonFields> show = fields.object("show");
    Map<String, String> choices =
        fields.object("choices").map(JsonFields::allTexts).orElse(Map.of());
    Scenario scenario = ScenarioJson.settings(fields);
    return new Slide(
        title,
        screen,
        scenario,
        show.map(shown -> PresentationJson.read(shown, scenario)).orElse(Presentation.DEFAULT),
        choices);
  }

  private static ObjectNode tree(Slide slide) {
    ObjectNode root = JsonNodeFactory.instance.objectNode();
    if (!slide.title().isEmpty()) {
      root.put("title", slide.title());
    }
    root.setAll(ScenarioJson.settingsTree(slide.scenario()));
    root.put("screen", Names.of(slide.screen()));
    root.set("show", PresentationJson.tree(slide.presentation()));
    new TreeMap<>(slide.choices())
        .forEach((key, value) -> root.withObjectProperty("choices").put(key, value));
    return root;
  }
}
