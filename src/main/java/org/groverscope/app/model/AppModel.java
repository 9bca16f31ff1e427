package org.groverscope.app.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyLongProperty;
import javafx.beans.property.ReadOnlyLongWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.groverscope.ensemble.map.MapChoice;
import org.groverscope.figure.run.Presentation;
import org.groverscope.figure.run.ViewContext;
import org.groverscope.io.Progress;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.spins.EchoSequence;
import org.groverscope.slide.ScreenId;
import org.groverscope.slide.Slide;
import org.groverscope.support.InvalidInputException;

/**
 * A picture with its undo history and its results, inside the window that shows it. A screen with a
 * picture of its own, such as a lesson, works on a {@link #fork}.
 */
public final class AppModel {
  /** Changes of the same choices that come closer together than this are one drag. */
  private static final long NANOS_WITHIN_A_DRAG = 700_000_000;

  private final Common common;
  private final ReadOnlyObjectWrapper<Scenario> scenario;
  private final ReadOnlyObjectWrapper<Map<String, String>> choices =
      new ReadOnlyObjectWrapper<>(Map.of());
  private final History<Slide> history;
  private final Results results;
  private final Platforms platforms = new Platforms();
  private Optional<Scenario> lastTyped = Optional.empty();
  private final ReadOnlyBooleanWrapper dragging = new ReadOnlyBooleanWrapper();
  private boolean restoring;
  private Set<String> lastChosen = Set.of();
  private long lastChoiceNanos;

  /** A word for the user, shown across the window. */
  public record Message(String text, boolean isError, Optional<Sequel> sequel) {
    public Message(String text, boolean isError) {
      this(text, isError, Optional.empty());
    }
  }

  /** What the user may do about a message, and the words on its button. */
  public record Sequel(String label, Runnable action) {}

  /** What all the models of one window share. */
  private record Common(
      Appearance appearance,
      ReadOnlyObjectWrapper<ScreenId> screen,
      ReadOnlyObjectWrapper<Optional<Message>> message,
      ObjectProperty<MapChoice> map,
      ObjectProperty<Progress> progress,
      ReadOnlyLongWrapper revision) {}

  public AppModel(Appearance appearance, Scenario start) {
    this(
        new Common(
            appearance,
            new ReadOnlyObjectWrapper<>(ScreenId.EXPLORE),
            new ReadOnlyObjectWrapper<>(Optional.empty()),
            new SimpleObjectProperty<>(MapChoice.DEFAULT),
            new SimpleObjectProperty<>(Progress.NONE),
            new ReadOnlyLongWrapper()),
        start);
  }

  private AppModel(Common common, Scenario start) {
    this.common = common;
    scenario = new ReadOnlyObjectWrapper<>(start);
    results = new Results(Presentation.DEFAULT);
    history = new History<>(Slide.of(start));
    remember(start);
    results
        .presentationProperty()
        .addListener(
            (property, before, after) -> {
              if (!restoring && !dragging.get()) {
                history.amend(picture());
              }
            });
  }

  /** A model in the same window, with its own picture, history and results. */
  public AppModel fork(Scenario start) {
    return new AppModel(common, start);
  }

  public Appearance appearance() {
    return common.appearance();
  }

  public Platforms platforms() {
    return platforms;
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
    return scenario.get();
  }

  /** The last scenario that had typed weights, so that a look at other problems loses none. */
  public Optional<Scenario> lastTyped() {
    return lastTyped;
  }

  /** All that it holds. The screen and the clock are for others to fill in. */
  public Slide picture() {
    return Slide.of(scenario(), results.presentation()).withChoices(choices.get());
  }

  /** The look, in the layout that the present screen gives it. */
  public ViewContext context() {
    return results.context().with(p -> p.layout(picture().on(common.screen().get()).layout()));
  }

  /** Changes the scenario as one undo step. */
  public void edit(Scenario changed) {
    commit();
    take(picture().withScenario(changed).with(p -> fitted(p, changed)));
  }

  /** Changes the presentation as one undo step. */
  public void arrange(UnaryOperator<Presentation.Builder> change) {
    commit();
    take(picture().with(change));
  }

  /** Takes up a whole picture as one undo step. */
  public void take(Slide slide) {
    commit();
    Slide bare =
        Slide.of(slide.scenario(), slide.presentation())
            .withChoices(slide.choices())
            .with(p -> p.position(OptionalDouble.empty()));
    history.push(bare);
    publish(bare);
  }

  /** Makes the present picture the first, with nothing to undo. */
  public void forgetHistory() {
    history.clear();
  }

  /** Changes the scenario during a drag; {@link #commit} makes the whole drag one undo step. */
  public void preview(Scenario changed) {
    dragging.set(true);
    publish(picture().withScenario(changed).with(p -> fitted(p, changed)));
  }

  /** Likewise for the presentation. */
  public void previewArranged(UnaryOperator<Presentation.Builder> change) {
    dragging.set(true);
    publish(picture().with(change));
  }

  public void commit() {
    if (dragging.get()) {
      dragging.set(false);
      history.push(picture());
    }
  }

  public boolean isDragging() {
    return dragging.get();
  }

  public ReadOnlyBooleanProperty draggingProperty() {
    return dragging.getReadOnlyProperty();
  }

  /** The message goes too, since it may speak of what is undone. */
  public void undo() {
    commit();
    dismissMessage();
    history.undo().ifPresent(this::publish);
  }

  public void redo() {
    commit();
    history.redo().ifPresent(this::publish);
  }

  public boolean canUndo() {
    return history.canUndo();
  }

  public boolean canRedo() {
    return history.canRedo();
  }

  /**
   * Makes a screen's own choice part of the picture, so that it is saved, exported and undone.
   *
   * @param read gives the default for keys that are missing, and refuses what it cannot use
   * @param undoable whether a change is an undo step; turning to another page is none
   */
  public <T> void keep(
      Property<T> choice,
      Function<T, Map<String, String>> write,
      Function<Map<String, String>, T> read,
      boolean undoable) {
    Runnable follow =
        () -> {
          try {
            T stored = read.apply(choices.get());
            if (!stored.equals(choice.getValue())) {
              choice.setValue(stored);
            }
          } catch (InvalidInputException unusable) {
            refuse(InvalidInputException.reason(unusable));
          }
        };
    follow.run();
    choices.addListener((property, before, after) -> follow.run());
    choice.addListener(
        (property, before, after) -> {
          if (!restoring) {
            choose(write.apply(after), undoable);
          }
        });
  }

  /** Counts the changes of every picture in the window, other than those of the way of looking. */
  public ReadOnlyLongProperty revisionProperty() {
    return common.revision().getReadOnlyProperty();
  }

  public ReadOnlyObjectProperty<ScreenId> screenProperty() {
    return common.screen().getReadOnlyProperty();
  }

  public void show(ScreenId wanted) {
    common.screen().set(wanted);
  }

  /** How far the student has come in the lessons. */
  public ObjectProperty<Progress> progressProperty() {
    return common.progress();
  }

  /** The map that the Regimes screen shows. */
  public ObjectProperty<MapChoice> mapProperty() {
    return common.map();
  }

  /** Opens the Regimes screen on a map. */
  public void showMap(MapChoice wanted) {
    show(ScreenId.REGIMES);
    common.map().set(wanted);
  }

  public ReadOnlyObjectProperty<Optional<Message>> messageProperty() {
    return common.message().getReadOnlyProperty();
  }

  /** Tells the user something that needs no answer. */
  public void notify(String text) {
    common.message().set(Optional.of(new Message(text, false)));
  }

  /** Like {@link #notify}, with something that the user may want to do next. */
  public void offer(String text, Sequel sequel) {
    common.message().set(Optional.of(new Message(text, false, Optional.of(sequel))));
  }

  /** Tells the user why something was not done. */
  public void refuse(String text) {
    common.message().set(Optional.of(new Message(text, true)));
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
    }
  }

  private void choose(Map<String, String> values, boolean undoable) {
    Map<String, String> next = new HashMap<>(choices.get());
    next.putAll(values);
    Set<String> changed =
        values.keySet().stream()
            .filter(key -> !Objects.equals(values.get(key), choices.get().get(key)))
            .collect(Collectors.toSet());
    boolean sameDrag =
        lastChosen.containsAll(changed)
            && System.nanoTime() - lastChoiceNanos < NANOS_WITHIN_A_DRAG
            && !history.canRedo();
    lastChosen = changed;
    lastChoiceNanos = System.nanoTime();
    Slide picture = picture().withChoices(next);
    if (undoable && !sameDrag) {
      history.push(picture);
    } else {
      history.amend(picture);
    }
    publish(picture);
  }

  /**
   * The split on the scale, the charts' zoom and what was tried on the spins belong to one problem.
   */
  private Presentation.Builder fitted(Presentation.Builder shown, Scenario next) {
    return next.posesSameProblem(scenario())
        ? shown
        : shown
            .onScale(0)
            .unzoomed()
            .spins(
                spins ->
                    spins
                        .untried()
                        .withTime(0)
                        .withSequence(new EchoSequence(List.of(), spins.sequence().driveError())));
  }

  private void publish(Slide picture) {
    boolean nested = restoring;
    restoring = true;
    if (!picture.scenario().equals(scenario())) {
      remember(picture.scenario());
      scenario.set(picture.scenario());
    }
    results.present(picture.presentation());
    choices.set(picture.choices());
    restoring = nested;
    common.revision().set(common.revision().get() + 1);
  }

  private void remember(Scenario next) {
    next.platform().ifPresent(platforms::choose);
    if (next.instance() instanceof Instance.Typed) {
      lastTyped = Optional.of(next);
    }
  }
}
