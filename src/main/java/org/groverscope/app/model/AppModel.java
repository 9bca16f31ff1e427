package org.groverscope.app.model;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.groverscope.ensemble.map.MapChoice;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * A scenario with its undo history and its results, inside the window that shows it. A screen with
 * a scenario of its own, such as a lesson, works on a {@link #fork}.
 */
public final class AppModel {
  private final Appearance appearance;
  private final ReadOnlyObjectWrapper<ScreenId> screen;
  private final ReadOnlyObjectWrapper<Optional<Message>> message;
  private final ObjectProperty<MapChoice> map;
  private final ReadOnlyObjectWrapper<Scenario> scenario;
  private final History<Scenario> history;
  private final ReadOnlyBooleanWrapper canUndo = new ReadOnlyBooleanWrapper();
  private final ReadOnlyBooleanWrapper canRedo = new ReadOnlyBooleanWrapper();
  private final Results results = new Results();
  private final Platforms platforms = new Platforms();
  private boolean dragging;
  private boolean holding;
  private @Nullable Scenario held;

  /** A word for the user, shown across the window. */
  public record Message(String text, boolean isError) {}

  public AppModel(Appearance appearance, Scenario start) {
    this(
        appearance,
        new ReadOnlyObjectWrapper<>(ScreenId.EXPLORE),
        new ReadOnlyObjectWrapper<>(Optional.empty()),
        new SimpleObjectProperty<>(MapChoice.DEFAULT),
        start);
  }

  private AppModel(
      Appearance appearance,
      ReadOnlyObjectWrapper<ScreenId> screen,
      ReadOnlyObjectWrapper<Optional<Message>> message,
      ObjectProperty<MapChoice> map,
      Scenario start) {
    this.appearance = appearance;
    this.screen = screen;
    this.message = message;
    this.map = map;
    scenario = new ReadOnlyObjectWrapper<>(start);
    history = new History<>(start);
    start.platform().ifPresent(platforms::choose);
  }

  /** A model in the same window, with its own scenario, history and results. */
  public AppModel fork(Scenario start) {
    return new AppModel(appearance, screen, message, map, start);
  }

  public Appearance appearance() {
    return appearance;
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

  /** Changes the scenario as one undo step. */
  public void edit(Scenario changed) {
    commit();
    history.push(changed);
    publish(changed);
  }

  /** Changes the scenario during a drag; {@link #commit} makes the whole drag one undo step. */
  public void preview(Scenario changed) {
    dragging = true;
    held = holding ? changed : null;
    if (!holding) {
      publish(changed);
    }
  }

  public void commit() {
    holdPreviews(false);
    dragging = false;
    history.push(scenario());
    publish(scenario());
  }

  /**
   * While held, only the newest preview is kept, and it takes effect on release. The runner holds
   * them for the first moments of a run, or a steady drag would cancel every run before it showed.
   */
  public void holdPreviews(boolean hold) {
    holding = hold;
    Scenario waiting = held;
    if (!hold && waiting != null) {
      held = null;
      publish(waiting);
    }
  }

  public boolean isDragging() {
    return dragging;
  }

  public void undo() {
    commit();
    history.undo().ifPresent(this::publish);
  }

  public void redo() {
    commit();
    history.redo().ifPresent(this::publish);
  }

  public ReadOnlyBooleanProperty canUndoProperty() {
    return canUndo.getReadOnlyProperty();
  }

  public ReadOnlyBooleanProperty canRedoProperty() {
    return canRedo.getReadOnlyProperty();
  }

  public ReadOnlyObjectProperty<ScreenId> screenProperty() {
    return screen.getReadOnlyProperty();
  }

  public void show(ScreenId wanted) {
    screen.set(wanted);
  }

  /** The map that the Regimes screen shows. */
  public ObjectProperty<MapChoice> mapProperty() {
    return map;
  }

  /** Opens the Regimes screen on a map. */
  public void showMap(MapChoice wanted) {
    map.set(wanted);
    show(ScreenId.REGIMES);
  }

  public ReadOnlyObjectProperty<Optional<Message>> messageProperty() {
    return message.getReadOnlyProperty();
  }

  /** Tells the user something that needs no answer. */
  public void notify(String text) {
    message.set(Optional.of(new Message(text, false)));
  }

  /** Tells the user why something was not done. */
  public void refuse(String text) {
    message.set(Optional.of(new Message(text, true)));
  }

  public void dismissMessage() {
    message.set(Optional.empty());
  }

  private void publish(Scenario changed) {
    canUndo.set(history.canUndo());
    canRedo.set(history.canRedo());
    if (!changed.equals(scenario())) {
      changed.platform().ifPresent(platforms::choose);
      scenario.set(changed);
    }
  }
}
