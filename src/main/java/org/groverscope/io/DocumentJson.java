package org.groverscope.io;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.groverscope.figure.chart.FigureEdits;
import org.groverscope.figure.run.Presentation;
import org.groverscope.hardware.Platform;
import org.groverscope.hardware.PlatformCodec;
import org.groverscope.scenario.Scenario;
import org.groverscope.slide.Deck;
import org.groverscope.slide.Document;
import org.groverscope.slide.ScreenId;
import org.groverscope.slide.SetAside;
import org.groverscope.slide.Slide;
import org.groverscope.support.Names;

/**
 * A document as readable JSON. The settings of the picture on show stand at the top level, so a
 * file of settings alone, as version 1 wrote, is a document too.
 */
public final class DocumentJson {
  private static final List<ScreenId> OWNERS =
      Stream.of(ScreenId.values()).map(ScreenId::pictureOwner).distinct().toList();

  private DocumentJson() {}

  public static String write(Document document) {
    return JsonFields.print(tree(document));
  }

  /**
   * What an exported figure carries. One with a title or a caption reopens as a slide, where they
   * can be changed.
   */
  public static String write(Slide slide) {
    return write(
        Document.of(slide)
            .withDeck(slide.equals(slide.withoutWords()) ? Deck.EMPTY : Deck.EMPTY.adding(slide)));
  }

  public static Document read(String json) {
    return read(JsonFields.parse(json));
  }

  static ObjectNode tree(Document document) {
    ObjectNode root = ScenarioJson.header().setAll(tree(document.shown()));
    Document implied = Document.of(document.shown());
    for (ScreenId owner : OWNERS) {
      if (!document.picture(owner).equals(implied.picture(owner))) {
        root.set(Names.of(owner), tree(document.picture(owner)));
      }
    }
    Deck deck = document.deck();
    deck.slides().forEach(slide -> root.withArrayProperty("slides").add(tree(slide)));
    deck.presentSlide().ifPresent(slide -> root.put("slide", deck.present() + 1));
    for (Platform platform : document.setAside().platforms()) {
      PlatformCodec.write(platform).forEach(root.withArrayProperty("platforms").addObject()::put);
    }
    document
        .setAside()
        .typed()
        .ifPresent(typed -> root.set("typed", ScenarioJson.settingsTree(typed)));
    return root;
  }

  static Document read(JsonFields fields) {
    fields.checkFormat(ScenarioJson.FORMAT, ScenarioJson.VERSION);
    List<Slide> pictures =
        OWNERS.stream()
            .flatMap(
                owner ->
                    fields
                        .object(Names.of(owner))
                        .map(picture -> slide(picture).on(owner))
                        .stream())
            .toList();
    List<JsonFields> slides = fields.objects("slides").orElse(List.of());
    Deck.checkCount(slides.size());
    int present =
        fields
            .number("slide", PresentationJson.plain("slide", 1, Deck.MAX_SLIDES))
            .orElse(0.0)
            .intValue();
    SetAside setAside =
        new SetAside(
            fields.objects("platforms").orElse(List.of()).stream()
                .map(platform -> PlatformCodec.read(platform.allTexts()))
                .toList(),
            fields.object("typed").map(ScenarioJson::settings));
    Slide shown = slide(fields);
    Document document =
        Document.of(shown)
            .withSetAside(setAside)
            .withDeck(new Deck(slides.stream().map(DocumentJson::slide).toList(), present - 1));
    for (Slide picture : pictures) {
      // Version 2 wrote a lesson's picture on Explore with Explore's own beside it, and showed the
      // first.
      if (picture.screen() != shown.screen()) {
        document = document.withPicture(picture);
      }
    }
    // Version 2 named the apparatus on the Hardware screen at the top level alone.
    Optional<Platform> onShow =
        shown.scenario().platform().filter(any -> shown.screen() == ScreenId.HARDWARE);
    return onShow.isEmpty() || onShow.get().equals(document.platform())
        ? document
        : document.withSetAside(setAside.with(onShow.get()));
  }

  static Slide slide(JsonFields fields) {
    String title = fields.text("title").orElse("");
    ScreenId screen =
        PresentationJson.choice(fields, "screen", ScreenId.class).orElse(ScreenId.EXPLORE);
    Optional<JsonFields> show = fields.object("show");
    Map<String, String> choices =
        fields.object("choices").map(JsonFields::allTexts).orElse(Map.of());
    String caption = fields.text("caption").orElse("");
    FigureEdits edits = fields.object("edits").map(EditsJson::read).orElse(FigureEdits.NONE);
    Scenario scenario = ScenarioJson.settings(fields);
    return new Slide(
        title,
        caption,
        screen,
        scenario,
        show.map(shown -> PresentationJson.read(shown, scenario)).orElse(Presentation.DEFAULT),
        choices,
        edits);
  }

  private static ObjectNode tree(Slide slide) {
    ObjectNode root = JsonNodeFactory.instance.objectNode();
    if (!slide.title().isEmpty()) {
      root.put("title", slide.title());
    }
    if (!slide.caption().isEmpty()) {
      root.put("caption", slide.caption());
    }
    root.setAll(ScenarioJson.settingsTree(slide.scenario()));
    root.put("screen", Names.of(slide.screen()));
    root.set("show", PresentationJson.tree(slide.presentation()));
    new TreeMap<>(slide.choices())
        .forEach((key, value) -> root.withObjectProperty("choices").put(key, value));
    if (!slide.edits().equals(FigureEdits.NONE)) {
      root.set("edits", EditsJson.tree(slide.edits()));
    }
    return root;
  }
}
