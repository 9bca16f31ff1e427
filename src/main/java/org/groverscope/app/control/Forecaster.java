package org.groverscope.app.control;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.groverscope.app.model.AppModel;
import org.groverscope.figure.hardware.TuningPlots;
import org.groverscope.hardware.Constant;
import org.groverscope.hardware.Platform;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.scenario.lab.Experiment;
import org.groverscope.scenario.lab.Forecast;
import org.groverscope.scenario.lab.Tuner;
import org.groverscope.support.Job;
import org.groverscope.support.Notation;

/**
 * Keeps the forecast for a model's problem on its latest apparatus up to date, off the FX thread.
 */
public final class Forecaster implements AutoCloseable {
  /** The trouble after {@link #cancel}; any other is the reason for a refusal. */
  public static final String STOPPED = "The forecast was stopped, so it may be out of date.";

  /** A scan that ends sooner than this appears whole, so that its curve does not flicker. */
  private static final long NANOS_BEFORE_PARTIALS = 100_000_000;

  private final AppModel model;
  private final Simulator simulator = new Simulator();
  private final Tuner scanning = new Tuner(simulator);
  private final Tuner optimising = new Tuner(simulator);
  private final Worker forecaster = new Worker("forecast");
  private final Worker optimiser = new Worker("optimise");
  private final Pacer pacer = new Pacer(forecaster, this::forecast);
  private final ReadOnlyObjectWrapper<Optional<TuningPlots>> plots =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ReadOnlyObjectWrapper<Optional<String>> trouble =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private boolean watched;

  public Forecaster(AppModel model) {
    this.model = model;
    model.scenarioProperty().addListener((property, before, after) -> refresh());
    model.platforms().latestProperty().addListener((property, before, after) -> refresh());
  }

  /** The last good forecast, with its scan of γ. */
  public ReadOnlyObjectProperty<Optional<TuningPlots>> plotsProperty() {
    return plots.getReadOnlyProperty();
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
      pacer.restart();
    } else {
      pacer.cancel();
    }
  }

  /** Stops the forecast, and leaves what there is. */
  public void cancel() {
    pacer.cancel();
    trouble.set(Optional.of(STOPPED));
  }

  /** Moves the pulse width or the detuning to the best speedup, as one undo step. */
  public void optimise() {
    Scenario scenario = model.scenario();
    Platform platform = model.platforms().latest();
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
    Constant tuning = tuned.tuning();
    model.edit(model.scenario().with(s -> s.platform(Optional.of(tuned))));
    model.notify(
        "The best %s is %s, with a speedup of %s%s."
            .formatted(
                tuning.parameter().name(),
                tuning.format(tuned.value(tuning)),
                Notation.number(best.speedup()),
                tuned.equals(before) ? ": it was there already" : ""));
  }

  private void forecast() {
    Scenario scenario = model.scenario();
    Platform platform = model.platforms().latest();
    forecaster.<TuningPlots>stream(
        (job, publish) -> {
          long start = System.nanoTime();
          Experiment experiment = pose(scenario, platform, job.quiet());
          Forecast present = Forecast.of(experiment, simulator, job.part(0, 0.1));
          List<Forecast> scan =
              scanning.scan(
                  experiment,
                  job.part(0.1, 1),
                  soFar -> {
                    if (System.nanoTime() - start > NANOS_BEFORE_PARTIALS) {
                      publish.accept(new TuningPlots(present, soFar));
                    }
                  });
          publish.accept(new TuningPlots(present, scan));
        },
        result -> {
          plots.set(Optional.of(result));
          trouble.set(Optional.empty());
        },
        reason -> trouble.set(Optional.of(reason)));
  }

  private Experiment pose(Scenario scenario, Platform platform, Job job) {
    Scenario weighted = scenario.hasWeights() ? scenario : Scenario.of(Experiment.STAND_IN);
    return Experiment.of(weighted, platform, simulator, job);
  }
}
