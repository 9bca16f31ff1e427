package org.groverscope.app.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.LongProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleLongProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.groverscope.figure.run.Look;
import org.groverscope.figure.sphere.Camera;
import org.groverscope.quantum.Outcome;
import org.groverscope.quantum.Zoom;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Run;

/** What the views of a scenario show, and how the user has chosen to look at it. */
public final class Results {
  /** More shots than this change nothing that can be seen. */
  private static final int MAX_SHOTS = 100_000;

  private final ReadOnlyObjectWrapper<Optional<Moment>> moment =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ReadOnlyObjectWrapper<Optional<Run>> run =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ReadOnlyObjectWrapper<Optional<String>> refusal =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ReadOnlyObjectWrapper<Optional<Run>> pinned =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ReadOnlyObjectWrapper<List<Outcome>> shots = new ReadOnlyObjectWrapper<>(List.of());
  private final LongProperty onScale = new SimpleLongProperty();
  private final BooleanProperty comparing = new SimpleBooleanProperty();
  private final BooleanProperty ahead = new SimpleBooleanProperty(true);
  private final ObjectProperty<Zoom> zoom = new SimpleObjectProperty<>(Zoom.WHOLE);
  private final ObjectProperty<Camera> camera = new SimpleObjectProperty<>(Camera.DEFAULT);

  /** The last good picture; empty only until the first run. */
  public ReadOnlyObjectProperty<Optional<Moment>> momentProperty() {
    return moment.getReadOnlyProperty();
  }

  public Optional<Moment> moment() {
    return moment.get();
  }

  /** The moment's run, for those that need not hear of every step. */
  public ReadOnlyObjectProperty<Optional<Run>> runProperty() {
    return run.getReadOnlyProperty();
  }

  /** Why the present scenario could not be run, if it could not. */
  public ReadOnlyObjectProperty<Optional<String>> refusalProperty() {
    return refusal.getReadOnlyProperty();
  }

  public void publish(Moment next) {
    Optional<Moment> last = moment();
    if (last.isEmpty() || !last.get().frame().equals(next.frame())) {
      shots.set(List.of());
    }
    if (last.isEmpty() || !last.get().run().problem().equals(next.run().problem())) {
      onScale.set(0);
    }
    moment.set(Optional.of(next));
    run.set(Optional.of(next.run()));
  }

  public void setRefusal(Optional<String> reason) {
    refusal.set(reason);
  }

  /** An earlier run that is drawn over later ones. */
  public ReadOnlyObjectProperty<Optional<Run>> pinnedProperty() {
    return pinned.getReadOnlyProperty();
  }

  public void setPinned(boolean pin) {
    pinned.set(pin ? run.get() : Optional.empty());
  }

  /** The measurements of the present state, oldest first. They go when the state changes. */
  public ReadOnlyObjectProperty<List<Outcome>> shotsProperty() {
    return shots.getReadOnlyProperty();
  }

  /** Adds measurements, and puts the last one's subset on the scale. */
  public void addShots(List<Outcome> outcomes) {
    if (outcomes.get(outcomes.size() - 1) instanceof Outcome.Found found) {
      found.subset().ifPresent(onScale::set);
    }
    int surplus = Math.max(0, shots.get().size() + outcomes.size() - MAX_SHOTS);
    shots.set(Stream.concat(shots.get().stream(), outcomes.stream()).skip(surplus).toList());
  }

  /** Moves a weight to the other side by hand. The scale then no longer shows a measurement. */
  public void moveWeight(int index) {
    clearShots();
    onScale.set(onScale.get() ^ 1L << index);
  }

  public void clearShots() {
    shots.set(List.of());
  }

  /** The subset on the scale's left pan, as a bit mask. */
  public LongProperty onScaleProperty() {
    return onScale;
  }

  /** Whether ideal, naive and echo are shown side by side. */
  public BooleanProperty comparingProperty() {
    return comparing;
  }

  /** Whether the rest of the run is drawn. A lesson hides it while it asks for a prediction. */
  public BooleanProperty aheadProperty() {
    return ahead;
  }

  public ObjectProperty<Zoom> zoomProperty() {
    return zoom;
  }

  /** One camera for every sphere. */
  public ObjectProperty<Camera> cameraProperty() {
    return camera;
  }

  /** All the ways of looking, for drawing on another thread. */
  public Look look() {
    return new Look(
        zoom.get(),
        camera.get(),
        pinned.get(),
        comparing.get(),
        ahead.get(),
        shots.get(),
        onScale.get());
  }

  /** Runs an action whenever the moment or a way of looking changes, the camera aside. */
  public void onChange(Runnable action) {
    Stream.<ObservableValue<?>>of(moment, zoom, pinned, comparing, ahead, shots, onScale)
        .forEach(part -> part.addListener((property, before, after) -> action.run()));
  }

  /** Puts the ways of looking back to their defaults. */
  public void resetView() {
    setPinned(false);
    clearShots();
    onScale.set(0);
    comparing.set(false);
    zoom.set(Zoom.WHOLE);
    camera.set(Camera.DEFAULT);
  }
}
