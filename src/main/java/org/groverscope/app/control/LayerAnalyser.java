package org.groverscope.app.control;

import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.groverscope.app.model.Results;
import org.groverscope.scenario.recursive.Study;

/** Keeps the study of a recursive session's moment up to date, off the FX thread. */
public final class LayerAnalyser implements AutoCloseable {
  private final Session session;
  private final Study.Maker maker = new Study.Maker();
  private final Worker worker = new Worker("layers");
  private final Throttle throttle = new Throttle(worker, this::start);
  private final ReadOnlyObjectWrapper<Optional<Study>> study =
      new ReadOnlyObjectWrapper<>(Optional.empty());

  public LayerAnalyser(Session session) {
    this.session = session;
    Results results = session.model().results();
    results.momentProperty().subscribe((before, after) -> throttle.follow());
    results.runProperty().subscribe((before, after) -> throttle.restart());
  }

  /** The last good study; empty only until the first run. */
  public ReadOnlyObjectProperty<Optional<Study>> studyProperty() {
    return study.getReadOnlyProperty();
  }

  public Worker worker() {
    return worker;
  }

  /** Stops, and leaves the last picture until the run next moves. */
  public void cancel() {
    throttle.cancel();
    session.model().notify("Stopped. The plots are out of date until the run next moves.");
  }

  @Override
  public void close() {
    throttle.cancel();
    worker.close();
  }

  private void start() {
    session
        .model()
        .results()
        .moment()
        .filter(moment -> moment.run().scenario().isRecursive())
        .filter(moment -> moment.run().trajectory().isComplete())
        .ifPresent(
            moment ->
                worker.submit(
                    job -> maker.of(moment, job),
                    made -> study.set(Optional.of(made)),
                    session.model()::refuse));
  }
}
