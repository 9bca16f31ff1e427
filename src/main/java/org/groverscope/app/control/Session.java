package org.groverscope.app.control;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.util.Duration;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.model.Results;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;

/** Keeps a model's results up with its scenario and its playback, off the FX thread. */
public final class Session implements AutoCloseable {
  /** How long a run may keep a drag waiting before the drag cancels it. */
  private static final Duration PATIENCE = Duration.millis(120);

  private final AppModel model;
  private final Results results;
  private final Playback playback;
  private final Simulator simulator = new Simulator();
  private final Worker runner = new Worker("run");
  private final Worker framer = new Worker("frame");
  private final Worker measurer = new Worker("measure");
  private final PauseTransition patience = new PauseTransition(PATIENCE);
  private final SplittableRandom chance = new SplittableRandom();
  private Start start = Start.STAY;
  private int givenPosition;

  /** Where the next run's playback is to stand. */
  private enum Start {
    STAY,
    GIVEN,
    BEST,
    PLAYING
  }

  public Session(AppModel model) {
    this.model = model;
    results = model.results();
    playback = new Playback(results, model.appearance());
    patience.setOnFinished(event -> model.holdPreviews(false));
    model.scenarioProperty().addListener((property, before, after) -> changed(before, after));
    results.comparingProperty().addListener((property, before, after) -> run());
    playback
        .positionProperty()
        .addListener((property, before, after) -> follow(!playback.isMoving()));
    framer.busyProperty().addListener((property, before, busy) -> follow(false));
    runner.busyProperty().addListener((property, before, busy) -> ranOrRunning(busy));
    run();
  }

  public AppModel model() {
    return model;
  }

  public Playback playback() {
    return playback;
  }

  /** For a view of progress. Cancelling it leaves the last picture. */
  public Worker runner() {
    return runner;
  }

  /** For a view of progress, when scrubbing has far to go. */
  public Worker framer() {
    return framer;
  }

  /** Whether the results are those of the present scenario and position, with no work under way. */
  public boolean isAtRest() {
    return !runner.busyProperty().get()
        && !framer.busyProperty().get()
        && !measurer.busyProperty().get()
        && !playback.isMoving();
  }

  /** Takes up a scenario as one undo step, and shows it at its best step. */
  public void showAtBest(Scenario scenario) {
    load(scenario, Start.BEST, 0);
  }

  /** Takes up a scenario as one undo step, and shows a position of it, in half-steps. */
  public void showAt(Scenario scenario, int position) {
    load(scenario, Start.GIVEN, position);
  }

  /**
   * Takes up a scenario as one undo step and plays it; with reduced motion, shows its best step.
   */
  public void play(Scenario scenario) {
    load(
        scenario, model.appearance().reducedMotionProperty().get() ? Start.BEST : Start.PLAYING, 0);
  }

  /** Measures copies of the state on show. */
  public void measure(int shots) {
    playback.pause();
    SplittableRandom random = chance.split();
    results
        .moment()
        .map(Moment::frame)
        .ifPresent(
            frame ->
                measurer.submit(
                    job -> frame.measure(shots, random),
                    outcomes -> {
                      if (results.moment().map(Moment::frame).equals(Optional.of(frame))) {
                        results.addShots(outcomes);
                      }
                    },
                    model::refuse));
  }

  /** Runs the scenario again, after its run was cancelled. */
  public void run() {
    Scenario scenario = model.scenario();
    boolean comparing = results.comparingProperty().get();
    Start from = start;
    double position = from == Start.STAY ? playback.position() : givenPosition;
    model.holdPreviews(true);
    patience.playFromStart();
    runner.<Moment>stream(
        (job, publish) -> compute(scenario, comparing, from == Start.BEST, position, job, publish),
        this::arrived,
        reason -> results.setRefusal(Optional.of(reason)));
    framer.cancel();
  }

  @Override
  public void close() {
    playback.pause();
    patience.stop();
    runner.close();
    framer.close();
    measurer.close();
  }

  private void load(Scenario scenario, Start from, int position) {
    playback.pause();
    model.edit(scenario);
    start = from;
    givenPosition = position;
    run();
  }

  private void changed(Scenario before, Scenario after) {
    if (!after.posesSameProblem(before)) {
      playback.pause();
      start = model.isDragging() ? Start.BEST : Start.GIVEN;
      givenPosition = 0;
    }
    run();
  }

  private void compute(
      Scenario scenario,
      boolean comparing,
      boolean atBest,
      double position,
      Job job,
      Consumer<Moment> publish) {
    Run run =
        simulator.run(
            scenario,
            job,
            partial -> publish.accept(Moment.of(partial, Optional.empty(), 0, job.quiet())));
    Optional<Run> counterpart = Optional.empty();
    if (comparing || Simulator.isQuick(run)) {
      try {
        counterpart = Optional.of(simulator.counterpart(run, job));
      } catch (InvalidInputException pastLimit) {
        // Without echo a run can be past the work limit; the run that was asked for still stands.
      }
    }
    publish.accept(Moment.of(run, counterpart, atBest ? 2 * run.bestStep() : position, job));
  }

  private void arrived(Moment moment) {
    results.setRefusal(Optional.empty());
    results.publish(moment);
    if (moment.run().trajectory().isComplete()) {
      Start from = start;
      start = Start.STAY;
      if (from != Start.STAY || playback.position() > moment.run().lastPosition()) {
        playback.jumpTo(moment.position());
      }
      if (playback.takePendingPlay() || from == Start.PLAYING) {
        playback.play();
      }
    }
  }

  private void ranOrRunning(boolean busy) {
    playback.setWaiting(busy && start != Start.STAY);
    if (!busy) {
      patience.stop();
      follow(false);
      model.holdPreviews(false);
    }
  }

  /** Brings the moment to the playback's position. While playing, a frame under way may finish. */
  private void follow(boolean urgently) {
    Optional<Moment> shown = results.moment();
    if (shown.isEmpty() || runner.busyProperty().get()) {
      return;
    }
    double position = Math.min(playback.position(), shown.get().run().lastPosition());
    Optional<Moment> near = shown.get().nearby(position);
    if (near.isPresent()) {
      results.publish(near.get());
      framer.cancel();
    } else if (urgently || !framer.busyProperty().get()) {
      framer.submit(job -> shown.get().at(position, job), results::publish, this::cannotFrame);
    }
  }

  private void cannotFrame(String reason) {
    results.moment().ifPresent(moment -> playback.jumpTo(moment.position()));
    model.refuse(reason);
  }
}
