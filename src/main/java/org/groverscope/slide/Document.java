package org.groverscope.slide;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.groverscope.ensemble.map.MapChoice;
import org.groverscope.figure.paper.PaperFigure;
import org.groverscope.figure.paper.PaperFigures;
import org.groverscope.hardware.Platform;
import org.groverscope.hardware.PlatformType;
import org.groverscope.scenario.Algorithm;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Scenario;

/**
 * All that a user has made: what a .grover file holds, and what Undo goes back to.
 *
 * @param screen the one on show
 * @param pictures one for each {@link ScreenId#pictureOwner}
 */
public record Document(
    ScreenId screen, Map<ScreenId, Slide> pictures, Deck deck, SetAside setAside) {

  /** The paper's twelve bits in three layers, on weights that leave few teeth empty. */
  private static final Slide FIRST =
      Slide.of(
          Scenario.of(new Instance.Drawn(12, 12))
              .with(s -> s.algorithm(Algorithm.RECURSIVE).seed(8)));

  private static final Map<ScreenId, Slide> OPENING =
      Map.of(
          ScreenId.EXPLORE, FIRST,
          ScreenId.RECURSIVE, FIRST.on(ScreenId.RECURSIVE),
          ScreenId.REGIMES, FIRST.on(ScreenId.REGIMES).withChoices(MapChoice.DEFAULT.toText()),
          ScreenId.FIGURES,
              FIRST.on(ScreenId.FIGURES).withChoices(Map.of("figure", "1", "quality", "quick")));

  /** How the picture differs from the slide that was opened. */
  public enum Drift {
    NONE,
    /** Another screen is on show, and the slide's own is as it was. */
    SCREEN,
    /** Only in a clock, an angle or a zoom. */
    VIEW,
    CONTENT;

    /** Whether turning to another slide would drop it. */
    public boolean isOfTheSlide() {
      return this == VIEW || this == CONTENT;
    }
  }

  public Document {
    pictures = Map.copyOf(pictures);
  }

  /** A document that shows one picture. Explore has its scenario, whichever screen it is on. */
  public static Document of(Slide shown) {
    return new Document(shown.screen(), OPENING, Deck.EMPTY, SetAside.NONE)
        .withPicture(Slide.of(shown.scenario()))
        .withPicture(shown);
  }

  /** The picture that a screen works on. */
  public Slide picture(ScreenId id) {
    return Objects.requireNonNull(pictures.get(id.pictureOwner()));
  }

  /** What a screen shows, as a slide that shows the same in any document. */
  public Slide slideOf(ScreenId id) {
    Slide own = picture(id).on(id);
    Scenario explored = picture(ScreenId.EXPLORE).scenario();
    return switch (id) {
      case EXPLORE, SPINS, LEARN, RECURSIVE -> own;
      case HARDWARE -> own.withScenario(explored.with(s -> s.platform(Optional.of(platform()))));
      case REGIMES -> own.withScenario(explored);
      case FIGURES ->
          own.withScenario(
              PaperFigures.namedIn(own.choices()).flatMap(PaperFigure::scenario).orElse(explored));
    };
  }

  public Slide shown() {
    return slideOf(screen);
  }

  /**
   * The picture on show, with the title and caption of the open slide if that is of this screen.
   */
  public Slide presented() {
    return deck.presentSlide()
        .filter(slide -> slide.screen() == screen)
        .map(shown()::withWordsOf)
        .orElseGet(this::shown);
  }

  /** Explore's apparatus or, where it has none, the last that was used or looked at. */
  public Platform platform() {
    return platforms().findFirst().orElseGet(PlatformType.RYDBERG::preset);
  }

  /** The last apparatus of a kind; at first, its preset. */
  public Platform platform(PlatformType type) {
    return platforms().filter(each -> each.type() == type).findFirst().orElseGet(type::preset);
  }

  public Document on(ScreenId id) {
    return new Document(id, pictures, deck, setAside);
  }

  public Document withDeck(Deck value) {
    return new Document(screen, pictures, value, setAside);
  }

  public Document withSetAside(SetAside value) {
    return new Document(screen, pictures, deck, value);
  }

  /** With a slide as the picture of its screen. A map or a paper's figure is its choices alone. */
  public Document withPicture(Slide slide) {
    ScreenId owner = slide.screen().pictureOwner();
    Slide picture =
        slide.runsItsScenario()
            ? slide
            : FIRST.withChoices(slide.choices()).withEdits(slide.edits()).withWordsOf(slide);
    Map<ScreenId, Slide> next = new HashMap<>(pictures);
    next.put(owner, picture.on(owner));
    return new Document(screen, next, deck, setAside);
  }

  /** Likewise for an edit, which sets aside the weights or the apparatus that it replaces. */
  public Document edited(Slide slide) {
    Document next = withPicture(slide);
    Scenario from = picture(ScreenId.EXPLORE).scenario();
    Scenario to = next.picture(ScreenId.EXPLORE).scenario();
    return from.equals(to) ? next : next.withSetAside(setAside.after(from, to));
  }

  /** With the deck's present slide on show, as it was made. */
  public Document atPresentSlide() {
    return deck.presentSlide()
        .map(slide -> withPicture(slide.withoutWords()).on(slide.screen()))
        .orElse(this);
  }

  public Drift drift() {
    Document opened = atPresentSlide();
    Slide now = slideOf(opened.screen).withWordsOf(opened.shown());
    if (!now.equals(opened.shown())) {
      return now.content().equals(opened.shown().content()) ? Drift.VIEW : Drift.CONTENT;
    }
    return screen == opened.screen ? Drift.NONE : Drift.SCREEN;
  }

  /** With the present slide as its screen now has it, with its title and caption. */
  public Document withSlideUpdated() {
    return withDeck(deck.withPresent(old -> slideOf(old.screen()).withWordsOf(old)));
  }

  /**
   * Whether a file holds all that this does. A picture that is there only because a slide was
   * turned to is in the file already, so presenting edits nothing.
   */
  public boolean isSavedIn(Document file) {
    return deck.slides().equals(file.deck.slides())
        && setAside.equals(file.setAside)
        && pictures.keySet().stream()
            .allMatch(
                id ->
                    picture(id).content().equals(file.picture(id).content()) || isLeftByASlide(id));
  }

  private boolean isLeftByASlide(ScreenId owner) {
    return deck
        .presentSlide()
        .filter(slide -> slide.screen().pictureOwner() == owner)
        .map(List::of)
        .orElse(deck.slides())
        .stream()
        .filter(slide -> slide.screen().pictureOwner() == owner)
        .anyMatch(
            slide -> withPicture(slide).picture(owner).content().equals(picture(owner).content()));
  }

  private Stream<Platform> platforms() {
    return Stream.concat(
        picture(ScreenId.EXPLORE).scenario().platform().stream(), setAside.platforms().stream());
  }
}
