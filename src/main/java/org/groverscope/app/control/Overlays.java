package org.groverscope.app.control;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.model.Results;
import org.groverscope.figure.run.RunView;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.scenario.Variation;
import org.groverscope.scenario.scan.Scan;
import org.groverscope.support.Job;

/** Computes what a presentation draws besides the run: its pins and its scan. */
public final class Overlays implements AutoCloseable {
  private final AppModel model;
  private final Results results;
  private final Simulator simulator = new Simulator();
  private final Worker pinner = new Worker("pins");
  private final Worker scanner = new Worker("scan");
  private final Throttle scanPacer = new Throttle(scanner, this::scan);
  private Optional<Scan> asked = Optional.empty();

  Overlays(AppModel model) {
    this.model = model;
    results = model.results();
    results
        .presentationProperty()
        .addListener(
            (property, before, after) -> {
              if (!before.pins().equals(after.pins())) {
                runPins();
              }
              if (!before.scan().equals(after.scan()) || !before.layout().equals(after.layout())) {
                askForScan();
              }
            });
    model.scenarioProperty().addListener((property, before, after) -> askForScan());
  }

  /** For a view of progress. */
  public Worker pinner() {
    return pinner;
  }

  public Worker scanner() {
    return scanner;
  }

  /** Stops the scan, and leaves what there is of it. */
  public void cancelScan() {
    scanPacer.cancel();
    asked = Optional.empty();
  }

  boolean isAtRest() {
    return !pinner.busyProperty().get() && !scanner.busyProperty().get();
  }

  @Override
  public void close() {
    scanPacer.cancel();
    pinner.close();
    scanner.close();
  }

  private void runPins() {
    List<Scenario> pins = results.presentation().pins();
    Map<Scenario, Run> known = new HashMap<>();
    Stream.concat(results.pinnedProperty().get().stream(), results.runProperty().get().stream())
        .filter(run -> run.trajectory().isComplete())
        .forEach(run -> known.put(run.scenario(), run));
    results.setPinned(pins.stream().map(known::get).filter(Objects::nonNull).toList());
    if (known.keySet().containsAll(pins)) {
      pinner.cancel();
      return;
    }
    pinner.<List<Run>>stream(
        (job, publish) -> {
          List<Run> runs = new ArrayList<>();
          for (Scenario pin : pins) {
            Job part =
                job.part((double) runs.size() / pins.size(), (runs.size() + 1.0) / pins.size());
            runs.add(known.computeIfAbsent(pin, wanted -> simulator.run(wanted, part)));
            publish.accept(List.copyOf(runs));
          }
        },
        results::setPinned,
        reason -> model.refuse("A pinned run cannot be drawn. " + reason));
  }

  /** Dragging the scanned setting itself only moves the handle. */
  private void askForScan() {
    if (!results.presentation().layout().shows(RunView.SCAN)) {
      cancelScan();
      results.setScan(Optional.empty());
      return;
    }
    List<Variation> axes = results.presentation().scan().axes(model.scenario());
    if (asked.filter(scan -> scan.serves(model.scenario(), axes)).isEmpty()) {
      asked = Optional.of(Scan.blank(model.scenario(), axes));
      if (results.scan().filter(shown -> shown.axes().equals(axes)).isEmpty()) {
        results.setScan(asked);
      }
      scanPacer.restart();
    }
  }

  private void scan() {
    asked.ifPresent(
        blank ->
            scanner.<Scan>stream(
                (job, publish) -> publish.accept(blank.completed(job, publish)),
                scan -> results.setScan(Optional.of(scan)),
                model::refuse));
  }
}
