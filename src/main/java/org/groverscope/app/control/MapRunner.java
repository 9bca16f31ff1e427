package org.groverscope.app.control;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import org.groverscope.ensemble.map.MapPlan;
import org.groverscope.ensemble.map.RegimeMap;
import org.groverscope.ensemble.map.Survey;

/** Keeps a map of regimes up with its plan, in the background, for as long as it is watched. */
public final class MapRunner implements AutoCloseable {
  /** Finished maps that are kept, so that going back to one costs nothing. */
  private static final int KEPT = 4;

  private final Worker worker = new Worker("regimes");
  private final ObservableValue<MapPlan> plan;
  private final Consumer<String> refuse;
  private final ReadOnlyObjectWrapper<RegimeMap> map;
  private final Deque<RegimeMap> finished = new ArrayDeque<>();
  private boolean watched;

  public MapRunner(ObservableValue<MapPlan> plan, Consumer<String> refuse) {
    this.plan = plan;
    this.refuse = refuse;
    map = new ReadOnlyObjectWrapper<>(RegimeMap.blank(plan.getValue()));
    plan.subscribe((before, after) -> resume());
  }

  /** The newest map. For an instant after a change, it is still that of the plan before. */
  public ReadOnlyObjectProperty<RegimeMap> mapProperty() {
    return map.getReadOnlyProperty();
  }

  public Worker worker() {
    return worker;
  }

  public void setWatched(boolean value) {
    watched = value;
    resume();
  }

  /** Goes on from whatever is known of the present plan. */
  public void resume() {
    MapPlan wanted = plan.getValue();
    RegimeMap start =
        finished.stream()
            .filter(known -> known.plan().equals(wanted))
            .findFirst()
            .orElseGet(() -> map.get().keptFor(wanted));
    if (start.isComplete() || !watched) {
      worker.cancel();
      map.set(start);
    } else {
      worker.<RegimeMap>stream(
          (job, publish) -> publish.accept(Survey.complete(start, job, publish)),
          this::take,
          refuse);
    }
  }

  /** Stops, and leaves what is known of the present plan. */
  public void cancel() {
    worker.cancel();
    map.set(map.get().keptFor(plan.getValue()));
  }

  @Override
  public void close() {
    watched = false;
    worker.close();
  }

  private void take(RegimeMap next) {
    map.set(next);
    if (next.isComplete()) {
      finished.addFirst(next);
      if (finished.size() > KEPT) {
        finished.removeLast();
      }
    }
  }
}
