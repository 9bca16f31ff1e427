package org.groverscope.app.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.groverscope.figure.run.Presentation;
import org.groverscope.figure.run.ViewContext;
import org.groverscope.quantum.Outcome;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.scan.Scan;
import org.groverscope.slide.Overlay;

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
  private final ReadOnlyObjectWrapper<Presentation> presentation;
  private final ReadOnlyObjectWrapper<List<Outcome>> shots = new ReadOnlyObjectWrapper<>(List.of());

  private final ObjectProperty<ViewContext> overlays =
      new SimpleObjectProperty<>(ViewContext.DEFAULT);
  private final Consumer<UnaryOperator<Presentation.Builder>> editor;

  Results(Presentation start, Consumer<UnaryOperator<Presentation.Builder>> editor) {
    this.editor = editor;
    presentation = new ReadOnlyObjectWrapper<>(start);
    follow(start);
  }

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
    if (moment().filter(last -> last.frame().equals(next.frame())).isEmpty()) {
      shots.set(List.of());
    }
    moment.set(Optional.of(next));
    run.set(Optional.of(next.run()));
  }

  public void setRefusal(Optional<String> reason) {
    refusal.set(reason);
  }

  /** How it is shown. Its position is empty, since the moment has that. */
  public ReadOnlyObjectProperty<Presentation> presentationProperty() {
    return presentation.getReadOnlyProperty();
  }

  public Presentation presentation() {
    return presentation.get();
  }

  /** Changes the presentation. Playing, turning and zooming make no undo step. */
  public void present(UnaryOperator<Presentation.Builder> change) {
    editor.accept(change);
  }

  void follow(Presentation shown) {
    Presentation next = shown.with(p -> p.position(OptionalDouble.empty()));
    if (!next.equals(presentation())) {
      presentation.set(next);
    }
  }

  /** Keeps a control's property and a part of the presentation the same, both ways. */
  public <T> void link(
      Property<T> property,
      Function<Presentation, T> read,
      BiFunction<Presentation.Builder, T, Presentation.Builder> write) {
    property.setValue(read.apply(presentation()));
    presentation.subscribe(
        (before, after) -> {
          if (!read.apply(presentation()).equals(property.getValue())) {
            property.setValue(read.apply(presentation()));
          }
        });
    property.subscribe((before, after) -> present(p -> write.apply(p, property.getValue())));
  }

  /** Takes one overlay from a context. */
  public void setOverlay(Overlay overlay, ViewContext from) {
    overlays.set(overlay.copied(from, overlays.get()));
  }

  public Optional<Scan> scan() {
    return overlays.get().scan();
  }

  /** The measurements of a state go when the state changes. */
  public void addShots(List<Outcome> outcomes) {

    int surplus = Math.max(0, shots.get().size() + outcomes.size() - MAX_SHOTS);
    shots.set(Stream.concat(shots.get().stream(), outcomes.stream()).skip(surplus).toList());
  }

  /** Moves a weight to the other side by hand. The scale then no longer shows a measurement. */
  public void moveWeight(int index) {
    clearShots();
    putOnScale(presentation().onScale() ^ 1L << index);
  }

  public void putOnScale(long subset) {
    present(p -> p.onScale(subset));
  }

  public void clearShots() {
    shots.set(List.of());
  }

  /** What the views need besides the moment, for drawing on another thread. */
  public ViewContext context() {
    return overlays.get().withPresentation(presentation()).withShots(shots.get());
  }

  /** Runs an action whenever the moment or the context changes. */
  public void onChange(Runnable action) {
    Stream.<ObservableValue<?>>of(moment, presentation, overlays, shots)
        .forEach(part -> part.subscribe((before, after) -> action.run()));
  }
}
