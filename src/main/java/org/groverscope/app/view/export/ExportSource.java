package org.groverscope.app.view.export;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Panels;
import org.groverscope.io.export.Exhibit;
import org.groverscope.io.export.SlideExhibits;
import org.groverscope.io.export.WebSlide;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Variation;
import org.groverscope.slide.Document;
import org.groverscope.slide.Slide;

/**
 * What is being exported: a picture, or else a deck.
 *
 * @param slide what the picture reopens as
 * @param deck empty unless it is slides that are exported
 */
public record ExportSource(Exhibit exhibit, Optional<Slide> slide, List<Slide> deck) {
  public static ExportSource ofDeck(List<Slide> deck) {
    return new ExportSource(
        Exhibit.still(Panels.builder("The slides").build()), Optional.empty(), List.copyOf(deck));
  }

  Figure figure() {
    return exhibit.figure();
  }

  List<Output> outputs() {
    return Stream.of(Output.values())
        .filter(
            output ->
                deck.isEmpty()
                    ? exhibit.footage().isPresent() || !output.moves()
                    : output == Output.HTML)
        .toList();
  }

  /** The scenario whose settings a web page's slider can turn. */
  Optional<Scenario> variable() {
    return Stream.concat(slide.stream(), deck.stream())
        .filter(SlideExhibits::showsARun)
        .map(Slide::scenario)
        .findFirst();
  }

  List<WebSlide> webSlides(Optional<Variation> variation) {
    if (deck.isEmpty() && variation.isEmpty()) {
      return List.of(WebSlide.of("", job -> exhibit));
    }
    return WebSlide.of(Stream.concat(slide.stream(), deck.stream()).toList(), variation);
  }

  Optional<Document> document() {
    return deck.isEmpty()
        ? slide.map(Document::of)
        : Optional.of(new Document(deck.get(0), Optional.empty(), deck));
  }
}
