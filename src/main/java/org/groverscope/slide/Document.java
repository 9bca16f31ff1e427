package org.groverscope.slide;

import java.util.List;
import java.util.Optional;
import org.groverscope.scenario.Differences;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Markup;

/**
 * What a .grover file holds.
 *
 * @param shown the picture on screen
 * @param explored Explore's own picture, where the screen on show has another
 * @param slides the deck
 */
public record Document(Slide shown, Optional<Slide> explored, List<Slide> slides) {
  public static final int MAX_SLIDES = 100;

  public Document {
    slides = List.copyOf(slides);
    checkCount(slides.size());
  }

  public static Document of(Slide shown) {
    return new Document(shown, Optional.empty(), List.of());
  }

  /** What a slide of a deck is called, in markup: its title, or else what sets it apart. */
  public static String nameOf(List<Slide> deck, int index) {
    Slide slide = deck.get(index);
    if (!slide.title().isBlank()) {
      return Markup.literal(slide.title());
    }
    String differs = Differences.labels(deck.stream().map(Slide::scenario).toList()).get(index);
    return differs.isEmpty() || slide.screen() != ScreenId.EXPLORE
        ? slide.screen().title()
        : differs;
  }

  /** Refuses too many slides. */
  public static void checkCount(int count) {
    if (count > MAX_SLIDES) {
      throw new InvalidInputException(
          "A file holds at most %s slides. Start another for the rest.".formatted(MAX_SLIDES));
    }
  }
}
