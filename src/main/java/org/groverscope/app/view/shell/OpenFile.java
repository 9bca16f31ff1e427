package org.groverscope.app.view.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.groverscope.app.control.Session;
import org.groverscope.app.model.Deck;
import org.groverscope.figure.run.Presentation;
import org.groverscope.io.Examples;
import org.groverscope.slide.ScreenId;
import org.groverscope.slide.Slide;

/** Which file the window's contents belong to, and whether they have been edited since. */
public final class OpenFile {
  private final Session session;
  private final Screens screens;
  private final Deck deck;
  private final ReadOnlyObjectWrapper<Optional<Path>> path =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ReadOnlyBooleanWrapper edited = new ReadOnlyBooleanWrapper();
  private ScreenId savedOn = ScreenId.EXPLORE;
  private Contents saved;

  /** What counts as an edit. Playing, turning the sphere and zooming do not. */
  record Contents(List<Slide> pictures, List<Slide> slides) {}

  OpenFile(Session session, Screens screens, Deck deck) {
    this.session = session;
    this.screens = screens;
    this.deck = deck;
    saved = new Contents(List.of(), List.of());
    session.model().revisionProperty().addListener((property, before, after) -> compare());
    deck.slidesProperty().addListener((property, before, after) -> compare());
  }

  /** The file that Save writes to. */
  public ReadOnlyObjectProperty<Optional<Path>> pathProperty() {
    return path.getReadOnlyProperty();
  }

  public ReadOnlyBooleanProperty editedProperty() {
    return edited.getReadOnlyProperty();
  }

  /** Says that what is on show now is what a file holds, or that there is none. */
  public void settle(Optional<Path> file, boolean differs) {
    settle(
        file,
        screens.currentId(),
        differs ? new Contents(List.of(), List.of()) : contents(screens.currentId()));
  }

  void settle(Optional<Path> file, ScreenId screen, Contents contents) {
    path.set(file);
    savedOn = screen;
    saved = contents;
    compare();
  }

  /** Whether there is an edited file, or slides or typed weights that are in no file. */
  boolean holdsUnsavedWork() {
    boolean ownWeights =
        session
            .model()
            .lastTyped()
            .filter(
                typed ->
                    Examples.all().stream()
                        .noneMatch(
                            example -> example.scenario().instance().equals(typed.instance())))
            .isPresent();
    return edited.get() && (path.get().isPresent() || !deck.slides().isEmpty() || ownWeights);
  }

  Contents contents(ScreenId screen) {
    Slide explored = session.model().picture().withChoices(Map.of());
    // A lesson moves on by itself, and a file keeps none of its steps.
    Stream<Slide> pictures =
        screen == ScreenId.LEARN || screens.isShared(screen)
            ? Stream.of(explored)
            : Stream.of(explored, screens.get(screen).model().picture());
    return new Contents(pictures.map(OpenFile::edits).toList(), deck.slides());
  }

  private static Slide edits(Slide picture) {
    Presentation shown = picture.presentation();
    return Slide.of(picture.scenario())
        .withChoices(picture.choices())
        .with(
            p ->
                p.layout(shown.layout())
                    .pins(shown.pins())
                    .scan(shown.scan())
                    .spins(spins -> spins.withSequence(shown.spins().sequence())));
  }

  /** A picture that one of the slides holds is in the file already, so presenting edits nothing. */
  private void compare() {
    Contents now = contents(savedOn);
    edited.set(
        now.pictures().size() != saved.pictures().size()
            || !now.slides().equals(saved.slides())
            || now.pictures().stream()
                .anyMatch(
                    picture ->
                        !saved.pictures().contains(picture)
                            && saved.slides().stream()
                                .map(OpenFile::edits)
                                .noneMatch(
                                    slide ->
                                        picture.equals(slide)
                                            || picture.equals(slide.withChoices(Map.of())))));
  }
}
