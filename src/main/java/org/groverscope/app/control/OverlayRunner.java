package org.groverscope.app.control;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groverscope.app.model.AppModel;
import org.groverscope.figure.run.ViewContext;
import org.groverscope.scenario.Simulator;
import org.groverscope.slide.Overlay;
import org.groverscope.slide.Slide;
import org.groverscope.slide.SlideComputer;
import org.groverscope.support.Names;

/** Keeps one overlay of a model's results up with its picture, off the FX thread. */
public final class OverlayRunner {
  private final Overlay overlay;
  private final AppModel model;
  private final Runnable onArrival;
  private final Simulator simulator = new Simulator();
  private final Worker worker;
  private final Throttle throttle;
  private Optional<List<?>> asked = Optional.of(List.of());

  OverlayRunner(Overlay overlay, AppModel model, Runnable onArrival) {
    this.overlay = overlay;
    this.model = model;
    this.onArrival = onArrival;
    worker = new Worker(Names.of(overlay));
    throttle = new Throttle(worker, this::start);
  }

  /** For a view of progress. */
  public Worker worker() {
    return worker;
  }

  /** Stops until the next edit. Part of a scan is of use, but an earlier race would mislead. */
  public void cancel() {
    throttle.cancel();
    asked = Optional.empty();
    if (overlay == Overlay.RACE) {
      model.results().setOverlay(overlay, ViewContext.DEFAULT);
    }
  }

  void refresh() {
    List<?> inputs = overlay.inputs(model.picture());
    if (!asked.equals(Optional.of(inputs))) {
      asked = Optional.of(inputs);
      throttle.restart();
    }
  }

  void close() {
    throttle.cancel();
    worker.close();
  }

  private void start() {
    Slide slide = model.picture();
    SlideComputer computer =
        new SlideComputer(
            simulator,
            Stream.concat(
                    model.context().pinned().stream(), model.runProperty().getValue().stream())
                .toList());
    worker.<ViewContext>stream(
        (job, publish) -> publish.accept(computer.overlay(overlay, slide, job, publish)),
        computed -> {
          model.results().setOverlay(overlay, computed);
          onArrival.run();
        },
        reason -> {
          cancel();
          model.refuse(overlay.activity() + " did not succeed. " + reason);
        });
  }
}
