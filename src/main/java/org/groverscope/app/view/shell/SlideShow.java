package org.groverscope.app.view.shell;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.stage.Window;
import org.groverscope.app.control.Player;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.model.Deck;
import org.groverscope.app.model.Results;
import org.groverscope.app.view.Screen;
import org.groverscope.app.view.kit.Dialogs;
import org.groverscope.slide.Document;
import org.groverscope.support.Markup;

/** Makes slides of what is on screen, and shows them in turn. */
final class SlideShow {
  private final Deck deck;
  private final Screens screens;
  private final AppModel model;
  private final BooleanProperty barShown = new SimpleBooleanProperty(true);

  private boolean hidPanel;

  SlideShow(Deck deck, Screens screens, AppModel model) {
    this.deck = deck;
    this.screens = screens;
    this.model = model;
    model
        .appearance()
        .presentationProperty()
        .addListener(
            (property, before, projected) -> {
              if (!projected && hidPanel) {
                hidPanel = false;
                model.appearance().sidePanelProperty().set(true);
              }
            });
  }

  Deck deck() {
    return deck;
  }

  /** While the slides are put away, a clicker steps the run again. */
  BooleanProperty barShownProperty() {
    return barShown;
  }

  boolean takesTheClicker() {
    return barShown.get() && !deck.slides().isEmpty();
  }

  /** Adds the picture on show at the end. */
  void add() {
    barShown.set(true);
    model.attempt(() -> deck.insert(deck.slides().size(), screens.picture()));
  }

  /** Puts the picture on show in the current slide's place, under its title. */
  void update(Window owner) {
    ask(
        owner,
        "Replace",
        " by the picture on screen",
        () -> deck.changeCurrent(old -> screens.picture().withTitle(old.title())));
  }

  void delete(Window owner) {
    ask(owner, "Delete", "", deck::removeCurrent);
  }

  void show(int index) {
    deck.select(index);
    deck.current().ifPresent(screens::show);
  }

  /** Shows the first slide in presentation mode, with the whole width for its views. */
  void present() {
    if (deck.slides().isEmpty()) {
      model.notify(
          "There are no slides yet. Add the picture on screen with Slides ▸ Add this picture.");
      return;
    }
    barShown.set(true);
    hidPanel |= model.appearance().sidePanelProperty().get();
    model.appearance().sidePanelProperty().set(false);
    model.appearance().presentationProperty().set(true);
    show(0);
  }

  /** On a slide that hides what lies ahead, the first click reveals it and plays the run. */
  void advance(int direction) {
    Screen screen = screens.current();
    Results results = screen.model().results();
    if (direction > 0
        && deck.current().filter(slide -> !slide.presentation().ahead()).isPresent()
        && !results.presentation().ahead()) {
      results.present(p -> p.ahead(true));
      screen
          .player()
          .ifPresent(
              model.appearance().reducedMotionProperty().get() ? Player::jumpToBest : Player::play);
    } else {
      int next = Math.max(0, deck.currentIndex() + direction);
      if (next < deck.slides().size()) {
        show(next);
      }
    }
  }

  /** Its title or, where it has none, what sets it apart from the others, in markup. */
  String nameOf(int index) {
    return Document.nameOf(deck.slides(), index);
  }

  /** Undo does not reach the slides, so none is lost without a question. */
  private void ask(Window owner, String verb, String how, Runnable action) {
    if (deck.current().isPresent()) {
      Dialogs.ask(
          owner,
          model.appearance(),
          verb + " the slide",
          "%s slide %s, %s%s?"
              .formatted(
                  verb,
                  deck.currentIndex() + 1,
                  Markup.plain(nameOf(deck.currentIndex())),
                  how.isEmpty() ? "" : "," + how),
          new Dialogs.Answer(verb, action));
    }
  }
}
