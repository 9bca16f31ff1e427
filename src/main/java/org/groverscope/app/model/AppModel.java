package org.groverscope.app.model;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.groverscope.ensemble.map.MapChoice;
import org.groverscope.figure.run.Presentation;
import org.groverscope.figure.run.ViewContext;
import org.groverscope.hardware.Platform;
import org.groverscope.io.Progress;
import org.groverscope.scenario.CouplingError;
import org.groverscope.scenario.Payoff;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.slide.ComputedSlide;
import org.groverscope.slide.Document;
import org.groverscope.slide.ScreenId;
import org.groverscope.slide.Slide;
import org.groverscope.support.InvalidInputException;

/** One picture of a document with its results, inside the window that shows it. */
public final class AppModel {
  private final Common common;
  private final History history;
  private final ScreenId owner;
  private final ReadOnlyObjectWrapper<Scenario> scenario;
  private final ReadOnlyObjectWrapper<Slide> picture;
  private final Results results;

  /** The message that refused an edit. It goes with the next edit that succeeds. */
  private Optional<Message> refusedEdit = Optional.empty();

  /** A word for the user, shown across the window. */
  public record Message(String text, boolean isError, Optional<Sequel> sequel) {}

  /** What the user may do about a message, and the words on its button. */
  public record Sequel(String label, Runnable action) {}

  /** What all the models of one window share. */
  private record Common(
      Appearance appearance,
      History history,
      ReadOnlyObjectWrapper<Optional<Message>> message,
      ObjectProperty<Progress> progress) {}

  /** The model of Explore's picture in a new window. */
  public AppModel(Appearance appearance, Document start) {
    this(
        new Common(
            appearance,
            new History(start),
            new ReadOnlyObjectWrapper<>(Optional.empty()),
            new SimpleObjectProperty<>(Progress.NONE)));
  }

  private AppModel(Common common) {
    this(common, common.history(), ScreenId.EXPLORE);
  }

  private AppModel(Common common, History history, ScreenId owner) {
    this.common = common;
    this.history = history;
    this.owner = owner;
    Slide start = history.document().picture(owner);
    scenario = new ReadOnlyObjectWrapper<>(start.scenario());
    picture = new ReadOnlyObjectWrapper<>(start);
    results = new Results(start.presentation(), change -> change(slide -> slide.with(change)));
    history.documentProperty().subscribe((before, after) -> publish());
  }

  /** The model of another screen's picture in the same document. */
  public AppModel of(ScreenId screen) {
    return new AppModel(common, history, screen.pictureOwner());
  }

  /** A model of a picture that is no part of the window's document, such as a lesson's. */
  public AppModel scratch(Slide start) {
    return new AppModel(common, new History(Document.of(start)), ScreenId.EXPLORE);
  }

  public Appearance appearance() {
    return common.appearance();
  }

  public History history() {
    return history;
  }

  public Document document() {
    return history.document();
  }

  public Results results() {
    return results;
  }

  /** The newest run. For an instant after an edit, it is still that of the scenario before. */
  public ObservableValue<Optional<Run>> runProperty() {
    return results.runProperty();
  }

  public ReadOnlyObjectProperty<Scenario> scenarioProperty() {
    return scenario.getReadOnlyProperty();
  }

  public Scenario scenario() {
    return picture().scenario();
  }

  /** The apparatus that the Hardware screen shows. */
  public ObservableValue<Platform> platformProperty() {
    return history.documentProperty().map(Document::platform);
  }

  /** It changes after the scenario and the presentation have. */
  public ReadOnlyObjectProperty<Slide> pictureProperty() {
    return picture.getReadOnlyProperty();
  }

  /** The picture, on the screen on show if that is one of its own. */
  public Slide picture() {
    Slide own = document().picture(owner);
    return document().screen().pictureOwner() == owner ? own.on(document().screen()) : own;
  }

  /** What the views need, in the layout that the present screen gives them. */
  public ViewContext context() {
    return results.context().with(p -> p.layout(picture().layout()));
  }

  /** The picture with its results; empty until the first run. */
  public Optional<ComputedSlide> computed() {
    return results
        .moment()
        .map(
            moment ->
                new ComputedSlide(
                    moment, context().with(p -> p.position(picture().presentation().position()))));
  }

  /** Changes the scenario as one undo step, or as part of a drag. */
  public void edit(Scenario next) {
    Slide before = picture();
    if (!next.equals(before.scenario())) {
      boolean same = next.posesSameProblem(before.scenario());
      Slide edited = before.edited(next);
      take(
          followsBest() || (!same && history.isDragging())
              ? edited.atBest()
              : same ? edited.with(p -> p.position(standing())) : edited);
      unseenChange(before.scenario(), next).ifPresent(this::notify);
    }
  }

  /** A sentence on what an edit has changed besides, where no control would show it. */
  public static Optional<String> unseenChange(Scenario before, Scenario after) {
    return before.couplingError() instanceof CouplingError.Given
            && after.couplingError() instanceof CouplingError.Gaussian
        ? Optional.of(
            "Each weight had a given coupling error. From now on the errors are drawn at random, so the results will differ. Undo brings the given ones back.")
        : Optional.empty();
  }

  /** Changes the scenario during a drag, which {@link #commit} ends. */
  public void preview(Scenario next) {
    history.beginDrag();
    edit(next);
  }

  public void commit() {
    history.endDrag();
  }

  /** Changes the presentation as one undo step. */
  public void arrange(UnaryOperator<Presentation.Builder> change) {
    take(picture().with(change));
  }

  /** Takes up a whole picture as one undo step. */
  public void take(Slide slide) {
    if (refusedEdit.equals(common.message().get())) {
      dismissMessage();
    }
    history.edit(document -> document.edited(slide.on(owner)));
  }

  /** Makes any change of the picture. It is an undo step if it changes the picture's content. */
  public void change(UnaryOperator<Slide> change) {
    Slide next = change.apply(picture());
    if (next.content().equals(picture().content())) {
      history.amend(document -> document.withPicture(next));
    } else {
      take(next);
    }
  }

  /** The message goes too, since it may speak of what is undone. */
  public void undo() {
    dismissMessage();
    history.undo();
  }

  /**
   * Makes a screen's own choice part of the picture, so that it is saved, exported and undone.
   *
   * @param read gives the default for keys that are missing, and refuses what it cannot use
   */
  public <T> void keep(
      Property<T> choice,
      Function<T, Map<String, String>> write,
      Function<Map<String, String>, T> read) {
    BooleanProperty following = new SimpleBooleanProperty();
    Runnable follow =
        () ->
            attempt(
                () -> {
                  T stored = read.apply(picture().choices());
                  following.set(true);
                  choice.setValue(stored);
                  following.set(false);
                });
    follow.run();
    picture.map(Slide::choices).subscribe((before, after) -> follow.run());
    choice.subscribe(
        (before, after) -> {
          if (!following.get()) {
            change(slide -> slide.choosing(write.apply(after)));
          }
        });
  }

  public ObservableValue<ScreenId> screenProperty() {
    return common.history().documentProperty().map(Document::screen);
  }

  public void show(ScreenId wanted) {
    common.history().amend(document -> document.on(wanted));
  }

  /** Gives the Regimes screen a map, as one undo step. */
  public void chooseMap(MapChoice map) {
    common
        .history()
        .edit(
            document ->
                document.withPicture(document.picture(ScreenId.REGIMES).choosing(map.toText())));
  }

  /** How far the student has come in the lessons. */
  public ObjectProperty<Progress> progressProperty() {
    return common.progress();
  }

  public ReadOnlyObjectProperty<Optional<Message>> messageProperty() {
    return common.message().getReadOnlyProperty();
  }

  /** Tells the user something that needs no answer. */
  public void notify(String text) {
    common.message().set(Optional.of(new Message(text, false, Optional.empty())));
  }

  /** Like {@link #notify}, with something that the user may want to do next. */
  public void offer(String text, Sequel sequel) {
    common.message().set(Optional.of(new Message(text, false, Optional.of(sequel))));
  }

  /** Tells the user why something was not done. */
  public void refuse(String text) {
    common.message().set(Optional.of(new Message(text, true, Optional.empty())));
  }

  public void dismissMessage() {
    common.message().set(Optional.empty());
  }

  /** Makes a change. One that is refused becomes the window's message. */
  public void attempt(Runnable change) {
    try {
      change.run();
    } catch (InvalidInputException refusal) {
      refuse(InvalidInputException.reason(refusal));
      refusedEdit = common.message().get();
    }
  }

  /**
   * Hardware has no clock, and forecasts the best step. On Recursive each setting moves the end of
   * the run, so a clock that stands at the best step stays with it.
   */
  private boolean followsBest() {
    return picture().screen() == ScreenId.HARDWARE
        || (owner == ScreenId.RECURSIVE
            && (picture().presentation().position().isEmpty()
                || computed()
                    .filter(shown -> shown.position() == 2 * Payoff.advisedStep(shown.run()))
                    .isPresent()));
  }

  /** The position as a number, so that it stays when a setting moves the best step. */
  private OptionalDouble standing() {
    return runProperty()
        .getValue()
        .filter(run -> run.scenario().equals(scenario()) && run.trajectory().isComplete())
        .map(run -> OptionalDouble.of(picture().presentation().positionIn(run)))
        .orElse(picture().presentation().position());
  }

  /** Each part is read afresh, since a listener to one may change the next. */
  private void publish() {
    if (!scenario().equals(scenario.get())) {
      scenario.set(scenario());
    }
    results.follow(picture().presentation());
    picture.set(picture());
  }
}
