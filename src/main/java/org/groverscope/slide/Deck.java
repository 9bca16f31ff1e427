package org.groverscope.slide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.groverscope.scenario.Differences;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Markup;

/**
 * The slides of a document.
 *
 * @param present the index of the slide that was opened last, or −1 for none
 */
public record Deck(List<Slide> slides, int present) {
  public static final int MAX_SLIDES = 100;
  public static final Deck EMPTY = new Deck(List.of(), -1);

  public Deck {
    slides = List.copyOf(slides);
    checkCount(slides.size());
    present = present < slides.size() ? present : -1;
  }

  /** Refuses too many slides. */
  public static void checkCount(int count) {
    if (count > MAX_SLIDES) {
      throw new InvalidInputException(
          "A file holds at most %s slides. Start another for the rest.".formatted(MAX_SLIDES));
    }
  }

  public Optional<Slide> presentSlide() {
    return present < 0 ? Optional.empty() : Optional.of(slides.get(present));
  }

  /** What a slide is called, in markup: its title, or else what sets it apart. */
  public String nameOf(int index) {
    Slide slide = slides.get(index);
    if (!slide.title().isBlank()) {
      return Markup.literal(slide.title());
    }
    String differs = Differences.labels(slides.stream().map(Slide::scenario).toList()).get(index);
    return differs.isEmpty() || slide.screen() != ScreenId.EXPLORE
        ? slide.screen().title()
        : differs;
  }

  public Deck at(int index) {
    return new Deck(slides, index);
  }

  /** With a new present slide after the present one, or else at the end. */
  public Deck adding(Slide slide) {
    int place = present < 0 ? slides.size() : present + 1;
    return changed(all -> all.add(place, slide), place);
  }

  public Deck withPresent(UnaryOperator<Slide> change) {
    return present < 0
        ? this
        : changed(all -> all.set(present, change.apply(all.get(present))), present);
  }

  /** With the present slide moved by so many places, as far as there are any. */
  public Deck moving(int places) {
    int to = Math.max(0, Math.min(slides.size() - 1, present + places));
    return present < 0 ? this : changed(all -> all.add(to, all.remove(present)), to);
  }

  /** The next slide, or else the last, takes the place of the present one. */
  public Deck withoutPresent() {
    return present < 0
        ? this
        : changed(all -> all.remove(present), Math.min(present, slides.size() - 2));
  }

  private Deck changed(Consumer<List<Slide>> change, int index) {
    List<Slide> next = new ArrayList<>(slides);
    change.accept(next);
    return new Deck(next, index);
  }
}
