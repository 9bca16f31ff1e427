package org.groverscope.app.view.export;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Panels;
import org.groverscope.figure.chart.FigureEdits;
import org.groverscope.io.export.Exportable;
import org.groverscope.io.export.Format;
import org.groverscope.io.export.SlideFigures;
import org.groverscope.io.export.page.Preset;
import org.groverscope.io.export.web.WebSlide;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Variation;
import org.groverscope.slide.Deck;
import org.groverscope.slide.Document;
import org.groverscope.slide.Slide;

/**
 * What is being exported: a picture, or else a deck.
 *
 * @param unedited as the views show it, without the slide's edits and words
 * @param slide what the picture reopens as
 * @param deck empty unless it is slides that are exported
 */
public record ExportSource(Exportable unedited, Optional<Slide> slide, List<Slide> deck) {
  public static ExportSource ofDeck(List<Slide> deck) {
    return new ExportSource(
        Exportable.still(Panels.builder("The slides").build()),
        Optional.empty(),
        List.copyOf(deck));
  }

  Exportable exportable() {
    return slide.map(unedited::editedAs).orElse(unedited);
  }

  /** The still picture, with its title and caption. */
  public Figure figure() {
    return exportable().captioned().figure();
  }

  ExportSource withEdits(FigureEdits edits) {
    return new ExportSource(unedited, slide.map(picture -> picture.withEdits(edits)), deck);
  }

  Preset usualPreset(Format format) {
    return !deck.isEmpty() && format.hasPage() ? Preset.SLIDE : format.usualPreset(figure());
  }

  List<Format> formats() {
    return Stream.of(Format.values())
        .filter(
            format ->
                deck.isEmpty()
                    ? unedited.timed().isPresent() || !format.moves()
                    : format == Format.PDF || format.kind() == Format.Kind.WEB_PAGE)
        .filter(format -> format != Format.QASM || figure().qasm().isPresent())
        .toList();
  }

  /** The scenario whose settings a web page's slider can turn. */
  Optional<Scenario> variable() {
    return Stream.concat(slide.stream(), deck.stream())
        .filter(SlideFigures::showsARun)
        .map(Slide::scenario)
        .findFirst();
  }

  List<WebSlide> webSlides(Optional<Variation> variation) {
    if (deck.isEmpty() && variation.isEmpty()) {
      return List.of(WebSlide.of("", job -> exportable()));
    }
    return WebSlide.of(Stream.concat(slide.stream(), deck.stream()).toList(), variation);
  }

  Optional<Document> document() {
    return deck.isEmpty()
        ? slide.map(Document::of)
        : Optional.of(Document.of(deck.get(0)).withDeck(new Deck(deck, -1)));
  }
}
