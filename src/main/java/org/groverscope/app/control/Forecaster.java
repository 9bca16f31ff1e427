package org.groverscope.app.control;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.groverscope.app.model.AppModel;
import org.groverscope.hardware.Assumption;
import org.groverscope.hardware.Platform;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.scenario.lab.Assessment;
import org.groverscope.scenario.lab.Experiment;
import org.groverscope.scenario.lab.Forecast;
import org.groverscope.scenario.lab.Tolerances;
import org.groverscope.scenario.lab.Tuner;
import org.groverscope.support.Job;
import org.groverscope.support.Notation;

/**
 * Keeps the forecast for a model's problem on its latest apparatus up to date, off the FX thread.
 */
public final class Forecaster implements AutoCloseable {
  /** The trouble after {@link #cancel}; any other is the reason for a refusal. */
  public static final String STOPPED = "The forecast was stopped, so it may be out of date.";

  /** What to tell the user when an apparatus takes over from Explore's sliders. */
  public static final String NOW_IN_USE =
      "Explore now takes γ and ρ from this apparatus; Undo takes that back.";

  /** A scan that ends sooner than this appears whole, so that its curve does not flicker. */
  private static final long NANOS_BEFORE_PARTIALS = 100_000_000;

  private final AppModel model;
  private final Simulator simulator = new Simulator();
  private final Tuner scanning = new Tuner(simulator);
  private final Tuner optimising = new Tuner(simulator);
  private final Worker forecaster = new Worker("forecast");
  private final Worker optimiser = new Worker("optimise");
  private final Throttle throttle = new Throttle(forecaster, this::forecast);
  private final ReadOnlyObjectWrapper<Optional<Assessment>> assessment =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ReadOnlyObjectWrapper<Optional<String>> trouble =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private boolean watched;

  public Forecaster(AppModel model) {
    this.model = model;
    model.scenarioProperty().addListener((property, before, after) -> refresh());
    model.platformProperty().addListener((property, before, after) -> refresh());
  }

  /** The last good forecast, with all that explains it. */
  public ReadOnlyObjectProperty<Optional<Assessment>> assessmentProperty() {
    return assessment.getReadOnlyProperty();
  }

  /** Why that is not the whole forecast for the present constants, if it is not. */
  public ReadOnlyObjectProperty<Optional<String>> troubleProperty() {
    return trouble.getReadOnlyProperty();
  }

  public Worker forecaster() {
    return forecaster;
  }

  public Worker optimiser() {
    return optimiser;
  }

  /** Nothing is computed while nobody looks. */
  public void setWatched(boolean value) {
    watched = value;
    refresh();
  }

  public void refresh() {
    optimiser.cancel();
    if (watched) {
      throttle.restart();
    } else {
      throttle.cancel();
    }
  }

  /** Stops the forecast, and leaves what there is. */
  public void cancel() {
    throttle.cancel();
    trouble.set(Optional.of(STOPPED));
  }

  /** Moves the apparatus to its {@link Tuner#optimise best speedup}, as one undo step. */
  public void optimise() {
    Scenario scenario = model.scenario();
    Platform platform = model.document().platform();
    optimiser.submit(
        job -> optimising.optimise(pose(scenario, platform, job), job),
        best ->
            best.ifPresentOrElse(
                found -> adopt(found, platform), () -> model.refuse(Tuner.hopeless(platform))),
        model::refuse);
  }

  public boolean isAtRest() {
    return !forecaster.busyProperty().get() && !optimiser.busyProperty().get();
  }

  @Override
  public void close() {
    setWatched(false);
    forecaster.close();
    optimiser.close();
  }

  private void adopt(Forecast best, Platform before) {
    Platform tuned = best.experiment().platform();
    String settings =
        Stream.concat(Stream.of(tuned.tuning()), tuned.secondTuning().stream())
            .map(
                constant ->
                    "a %s of %s"
                        .formatted(
                            constant.parameter().name(), constant.format(tuned.value(constant))))
            .collect(Collectors.joining(" and "));
    boolean sound =
        best.assumptions().stream().noneMatch(each -> each.state() == Assumption.State.FAILS);
    String found =
        (sound
                ? "Where no assumption fails, the best speedup is %s, at %s"
                : "An assumption still fails, but the best speedup is %s, at %s")
            .formatted(Notation.number(best.full().trusted(best.merit())), settings);
    if (tuned.equals(before)) {
      model.notify(found + ": it was there already.");
    } else {
      boolean inUse = model.scenario().platform().isPresent();
      model.edit(model.scenario().with(s -> s.platform(Optional.of(tuned))));
      model.notify(found + (inUse ? "." : ". " + NOW_IN_USE));
    }
  }

  private void forecast() {
    Scenario scenario = model.scenario();
    Platform platform = model.document().platform();
    forecaster.<Assessment>stream(
        (job, publish) -> {
          long start = System.nanoTime();
          Consumer<Assessment> partial =
              soFar -> {
                if (System.nanoTime() - start > NANOS_BEFORE_PARTIALS) {
                  publish.accept(soFar);
                }
              };
          Experiment experiment = pose(scenario, platform, job.quiet());
          Forecast present = Forecast.of(experiment, simulator, job.part(0, 0.1));
          Assessment begun = Assessment.begin(present, simulator, job.quiet());
          partial.accept(begun);
          Assessment judged =
              begun.withTolerances(Tolerances.of(present, true, simulator, job.part(0.1, 0.4)));
          publish.accept(
              judged.withScan(
                  scanning.scan(
                      experiment,
                      job.part(0.4, 1),
                      soFar -> partial.accept(judged.withScan(soFar)))));
        },
        result -> {
          assessment.set(Optional.of(result));
          trouble.set(Optional.empty());
        },
        reason -> trouble.set(Optional.of(reason)));
  }

  private Experiment pose(Scenario scenario, Platform platform, Job job) {
    Scenario weighted = scenario.hasWeights() ? scenario : Scenario.of(Experiment.STAND_IN);
    return Experiment.of(weighted, platform, simulator, job);
  }
}
