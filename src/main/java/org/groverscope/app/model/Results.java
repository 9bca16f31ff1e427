package org.groverscope.app.model;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.Property;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import org.groverscope.figure.run.Presentation;
import org.groverscope.figure.run.ViewContext;
import org.groverscope.quantum.Outcome;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.RoundSearch;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.scan.Scan;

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
  private final ReadOnlyObjectWrapper<List<Run>> pinned = new ReadOnlyObjectWrapper<>(List.of());
  private final ReadOnlyObjectWrapper<Optional<Scan>> scan =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ReadOnlyObjectWrapper<List<Outcome>> shots = new ReadOnlyObjectWrapper<>(List.of());

  private final ReadOnlyObjectWrapper<Optional<RoundSearch.Race>> race =
      new ReadOnlyObjectWrapper<>(Optional.empty());

  Results(Presentation start) {
    presentation = new ReadOnlyObjectWrapper<>(start);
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

  /** How it is shown. Its position is empty, since the playback keeps the clock. */
  public ReadOnlyObjectProperty<Presentation> presentationProperty() {
    return presentation.getReadOnlyProperty();
  }

  public Presentation presentation() {
    return presentation.get();
  }

  /** Changes the way of looking, as no undo step. */
  public void present(UnaryOperator<Presentation.Builder> change) {
    present(presentation().with(change));
  }

  void present(Presentation next) {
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
    presentation.addListener(
        (source, before, after) -> {
          if (!read.apply(presentation()).equals(property.getValue())) {
            property.setValue(read.apply(presentation()));
          }
        });
    property.addListener(
        (source, before, after) -> present(p -> write.apply(p, property.getValue())));
  }

  /** The runs of the pins, as far as they are ready. */
  public ReadOnlyObjectProperty<List<Run>> pinnedProperty() {
    return pinned.getReadOnlyProperty();
  }

  public void setPinned(List<Run> runs) {
    pinned.set(runs);
  }

  public void setRace(Optional<RoundSearch.Race> next) {
    race.set(next);
  }

  public Optional<Scan> scan() {
    return scan.get();
  }

  public void setScan(Optional<Scan> next) {
    scan.set(next);
  }

  /** The measurements of the present state, oldest first. They go when the state changes. */
  public ReadOnlyObjectProperty<List<Outcome>> shotsProperty() {
    return shots.getReadOnlyProperty();
  }

  /** Adds measurements, and puts the last one's subset on the scale. */
  public void addShots(List<Outcome> outcomes) {
    if (outcomes.get(outcomes.size() - 1) instanceof Outcome.Found found) {
      found.subset().ifPresent(this::putOnScale);
    }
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

  /** All the ways of looking, for drawing on another thread. */
  public ViewContext context() {
    return new ViewContext(presentation(), pinned.get(), shots.get(), scan.get(), race.get());
  }

  /** Runs an action whenever the moment or the look changes. */
  public void onChange(Runnable action) {
    Stream.<ObservableValue<?>>of(moment, presentation, pinned, scan, race, shots)
        .forEach(part -> part.addListener((property, before, after) -> action.run()));
  }
}
