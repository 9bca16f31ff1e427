package org.groverscope.app.view.shell;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.stage.Window;
import org.groverscope.app.control.Player;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.model.Results;
import org.groverscope.app.view.Screen;
import org.groverscope.app.view.kit.Dialogs;
import org.groverscope.app.view.kit.input.Entry;
import org.groverscope.app.view.learn.LearnScreen;
import org.groverscope.figure.hardware.HardwarePage;
import org.groverscope.io.Markdown;
import org.groverscope.slide.Deck;
import org.groverscope.slide.Document;
import org.groverscope.slide.ScreenId;
import org.groverscope.slide.Slide;
import org.groverscope.support.Names;

/** Makes slides of what is on screen, and shows them in turn. Each change is an undo step. */
final class SlideShow {
  private final Window window;
  private final Screens screens;
  private final AppModel model;
  private final BooleanProperty barShown = new SimpleBooleanProperty(true);
  private final BooleanProperty presenting = new SimpleBooleanProperty();
  private final ObservableValue<Boolean> bare;
  private boolean hidPanel;

  SlideShow(Window window, Screens screens, AppModel model) {
    this.window = window;
    this.screens = screens;
    this.model = model;
    bare = presenting.and(model.appearance().sidePanelProperty().not());
    ObservableValue<Boolean> projected = model.appearance().presentationProperty();
    projected.subscribe((before, after) -> presenting.set(after && presenting.get()));
    ObservableValue<Boolean> crowded =
        model.history().documentProperty().map(SlideShow::needsTheWidth);
    Runnable makeRoom =
        () -> hidePanel(presenting.get() || (projected.getValue() && crowded.getValue()));
    List.of(projected, crowded)
        .forEach(cause -> cause.subscribe((before, after) -> makeRoom.run()));
  }

  /**
   * On a projector, the paper's figures and the programme are too small to read beside the side
   * panel.
   */
  private static boolean needsTheWidth(Document document) {
    return document.screen() == ScreenId.FIGURES
        || (document.screen() == ScreenId.HARDWARE
            && Names.of(HardwarePage.PROGRAMME)
                .equals(document.picture(ScreenId.HARDWARE).choices().get(HardwarePage.KEY)));
  }

  /** The panel comes back only if it was hidden here. */
  private void hidePanel(boolean hide) {
    BooleanProperty panel = model.appearance().sidePanelProperty();
    boolean wanted = hidPanel || panel.get();
    hidPanel = hide && wanted;
    panel.set(!hide && wanted);
  }

  Deck deck() {
    return model.document().deck();
  }

  /** While the slides are put away, a clicker steps the run again. */
  BooleanProperty barShownProperty() {
    return barShown;
  }

  /**
   * Whether the window shows the slide and nothing else: from Present until the controls are called
   * back.
   */
  ObservableValue<Boolean> bareProperty() {
    return bare;
  }

  boolean takesTheClicker() {
    return barShown.get() && !deck().slides().isEmpty();
  }

  void edit(UnaryOperator<Deck> change) {
    model.history().edit(document -> document.withDeck(change.apply(document.deck())));
  }

  /** Adds the picture on show after the present slide. */
  void add() {
    settle();
    barShown.set(true);
    // A lesson's picture is not the document's, so its slide is not the one on show.
    boolean lesson = screens.currentId() == ScreenId.LEARN;
    model.attempt(
        () ->
            edit(
                deck ->
                    lesson
                        ? deck.at(-1).adding(lessonPage()).at(deck.present())
                        : deck.adding(screens.picture())));
  }

  /** Puts the picture on show in the present slide's place, with its title and caption. */
  void update() {
    settle();
    edit(deck -> deck.withPresent(old -> screens.picture().withWordsOf(old)));
  }

  void goBack() {
    settle();
    model.history().edit(Document::atPresentSlide);
  }

  void delete() {
    settle();
    int number = deck().present() + 1;
    model
        .history()
        .edit(document -> document.withDeck(document.deck().withoutPresent()).atPresentSlide());
    model.offer("Deleted slide " + number + ".", new AppModel.Sequel("Undo", model::undo));
  }

  void show(int index) {
    afterAsking(index, this::turnTo);
  }

  /** Shows the first slide in presentation mode, with the whole screen for its views. */
  void present() {
    if (deck().slides().isEmpty()) {
      model.notify(
          "There are no slides yet. Add the picture on screen with Slides ▸ Add this picture.");
      return;
    }
    afterAsking(
        0,
        first -> {
          barShown.set(true);
          presenting.set(true);
          hidePanel(true);
          model.appearance().presentationProperty().set(true);

          turnTo(first);
        });
  }

  /** On a slide that hides what lies ahead, the first click reveals it and plays the run. */
  void advance(int direction) {
    Screen screen = screens.current();
    Optional<Results> hidden =
        screen
            .session()
            .map(session -> session.model().results())
            .filter(results -> direction > 0 && !results.presentation().ahead())
            .filter(
                any ->
                    deck()
                        .presentSlide()
                        .filter(slide -> !slide.presentation().ahead())
                        .isPresent());
    int next = Math.max(0, deck().present() + direction);
    if (hidden.isPresent()) {
      hidden.get().present(p -> p.ahead(true));
      screen
          .player()
          .ifPresent(
              model.appearance().reducedMotionProperty().get() ? Player::jumpToBest : Player::play);
    } else if (next < deck().slides().size()) {
      show(next);
    }
  }

  /**
   * Goes on at once or, where the present slide lacks an edit, once the user has said what becomes
   * of that. What is changed in front of an audience leaves the slide alone.
   *
   * @param proceed takes the index, which a new slide may have moved
   */
  void afterAsking(int index, IntConsumer proceed) {
    settle();
    int number = deck().present() + 1;
    if (model.document().drift() != Document.Drift.CONTENT || isPresenting()) {
      proceed.accept(index);
      return;
    }
    ScreenId own = deck().presentSlide().orElseThrow().screen();
    Slide changed = model.document().slideOf(own).withoutWords();
    Dialogs.ask(
        window,
        model.appearance(),
        "The slide has changed",
        "You have changed the picture since you opened slide %s. What should become of the change?"
            .formatted(number),
        new Dialogs.Answer("Drop it", () -> proceed.accept(index)),
        new Dialogs.Answer(
            "Add a new slide",
            () ->
                model.attempt(
                    () -> {
                      edit(deck -> deck.adding(changed));
                      proceed.accept(index < number ? index : index + 1);
                    })),
        new Dialogs.Answer(
            "Update slide " + number,
            () -> {
              model.history().edit(Document::withSlideUpdated);
              proceed.accept(index);
            }));
  }

  /** Playing or turning a slide is seldom meant to last, so that gets an offer and no question. */
  private void turnTo(int index) {
    Document left = model.document();
    int number = left.deck().present() + 1;
    model.dismissMessage();
    model.history().edit(document -> document.withDeck(document.deck().at(index)).atPresentSlide());
    if (left.drift() == Document.Drift.VIEW && index != number - 1 && !isPresenting()) {
      Runnable keep =
          () -> {
            model.dismissMessage();
            edit(
                deck ->
                    deck.slides().equals(left.deck().slides())
                        ? left.withSlideUpdated().deck().at(deck.present())
                        : deck);
          };
      model.offer(
          "Slide %s still has its own step, angle and zoom.".formatted(number),
          new AppModel.Sequel("Keep it as I left it", keep));
    }
  }

  /** The picture of a lesson's page, with the page's title and text. */
  private Slide lessonPage() {
    Slide picture = screens.picture();
    return ((LearnScreen) screens.current())
        .course()
        .attemptProperty()
        .get()
        .map(
            page ->
                picture
                    .withTitle(page.step().title())
                    .withCaption(Markdown.typedText(page.script().text())))
        .orElse(picture);
  }

  private boolean isPresenting() {
    return model.appearance().presentationProperty().get();
  }

  /** Enters what is being typed, and stops the clock. */
  private void settle() {
    Entry.submitFocused(window.getScene());
    screens.current().player().ifPresent(Player::pause);
  }
}
