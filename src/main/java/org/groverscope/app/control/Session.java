package org.groverscope.app.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.model.Results;
import org.groverscope.figure.Timebase;
import org.groverscope.figure.run.RunView;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Payoff;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.slide.Slide;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;

/** Keeps a model's results up with its scenario and its playback, off the FX thread. */
public final class Session implements AutoCloseable {

  /** Past this many weights, the run with the echo switched waits for the end of a drag. */
  private static final int MOST_COMPARED_IN_A_DRAG = 14;

  private final AppModel model;
  private final Results results;
  private final Playback playback;
  private final Simulator simulator = new Simulator();
  private final Worker runner = new Worker("run");
  private final Worker framer = new Worker("frame");
  private final Worker measurer = new Worker("measure");
  private final Throttle throttle = new Throttle(runner, this::start);
  private final Overlays overlays;
  private final SpinClock spinClock;
  private final RaceClock raceClock;
  private final SplittableRandom chance = new SplittableRandom();
  private Start start = Start.STAY;
  private double givenPosition;
  private boolean counterpartOwed;
  private boolean editsAtBest;
  private Optional<ToIntFunction<Run>> held = Optional.empty();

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
    overlays = new Overlays(model);
    spinClock = new SpinClock(model, playback);
    raceClock = new RaceClock(model, playback.speedProperty());
    model.scenarioProperty().addListener((property, before, after) -> changed(before, after));
    results
        .presentationProperty()
        .addListener(
            (property, before, after) -> {
              if (after.layout().shows(RunView.COMPARE)
                  && !before.layout().shows(RunView.COMPARE)) {
                run();
              }
            });
    playback
        .positionProperty()
        .addListener(
            (property, before, after) ->
                follow(!playback.isMoving() && !spinClock.playingProperty().get()));
    framer.busyProperty().addListener((property, before, busy) -> follow(false));
    runner.busyProperty().addListener((property, before, busy) -> ranOrRunning());
    model.draggingProperty().addListener((property, before, after) -> catchUp());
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

  /** Stops the run, and leaves the last picture. */
  public void cancel() {
    throttle.cancel();
  }

  public SpinClock spinClock() {
    return spinClock;
  }

  public RaceClock raceClock() {
    return raceClock;
  }

  /** The clock of the views on show. */
  public Player player() {
    return switch (spinClock.timebase()) {
      case RUN -> playback;
      case ECHO, PULSE, LAB -> spinClock;
      case ROUNDS -> raceClock;
    };
  }

  /** Stops the clocks where they are. */
  public void pause() {
    raceClock.pause();
    spinClock.pause();
    if (playback.isMoving() || spinClock.timebase() != Timebase.LAB) {
      playback.pause();
    }
  }

  public Overlays overlays() {
    return overlays;
  }

  /** The picture as it stands, with the clock's position. */
  public Slide picture() {
    return model
        .picture()
        .with(
            p ->
                p.position(
                    start == Start.STAY
                        ? OptionalDouble.of(playback.position())
                        : start == Start.GIVEN
                            ? OptionalDouble.of(givenPosition)
                            : OptionalDouble.empty()));
  }

  /** Takes up a whole picture as one undo step. */
  public void show(Slide slide) {
    OptionalDouble position = slide.presentation().position();
    load(
        () -> model.take(slide),
        position.isPresent() ? Start.GIVEN : Start.BEST,
        position.orElse(0));
  }

  /** From now on, each new run is shown at this position of it, in half-steps. */
  public void holdAt(ToIntFunction<Run> position) {
    held = Optional.of(position);
  }

  /** Pins the present scenario, or unpins it if it is pinned. */
  public void togglePin() {
    List<Scenario> pins = new ArrayList<>(results.presentation().pins());
    if (!pins.remove(model.scenario())) {
      pins.add(model.scenario());
    }
    model.attempt(() -> model.arrange(p -> p.pins(pins)));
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
        && overlays.isAtRest()
        && raceClock.isAtRest()
        && !spinClock.playingProperty().get()
        && !playback.isMoving();
  }

  /** Takes up a scenario as one undo step, and shows it at its best step. */
  public void showAtBest(Scenario scenario) {
    load(() -> model.edit(scenario), Start.BEST, 0);
  }

  /**
   * Whether every edit is shown at its best step, as by {@link #showAtBest}, for an editor that has
   * no clock.
   */
  public void setEditsAtBest(boolean value) {
    editsAtBest = value;
  }

  /** Takes up a picture as one undo step and plays it; with reduced motion, shows its best step. */
  public void play(Slide slide) {
    load(
        () -> model.take(slide),
        model.appearance().reducedMotionProperty().get() ? Start.BEST : Start.PLAYING,
        0);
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
    throttle.now();
  }

  private void start() {
    Scenario scenario = model.scenario();
    boolean comparing = results.context().comparing();
    boolean hurried =
        !comparing && model.isDragging() && scenario.instance().size() > MOST_COMPARED_IN_A_DRAG;
    counterpartOwed = hurried;
    Start from = start;
    double position = from == Start.STAY ? playback.position() : givenPosition;
    ToDoubleFunction<Run> where =
        held.<ToDoubleFunction<Run>>map(place -> place::applyAsInt)
            .orElse(run -> from == Start.BEST ? 2 * Payoff.advisedStep(run) : position);

    runner.<Moment>stream(
        (job, publish) ->
            compute(
                scenario,
                run -> comparing || (!hurried && Simulator.isQuick(run)),
                where,
                job,
                publish),
        this::arrived,
        reason -> results.setRefusal(Optional.of(reason)));
    framer.cancel();
  }

  @Override
  public void close() {
    pause();
    throttle.cancel();
    overlays.close();
    raceClock.close();
    runner.close();
    framer.close();
    measurer.close();
  }

  private void load(Runnable change, Start from, double position) {
    raceClock.pause();
    spinClock.pause();
    playback.pause();
    change.run();
    start = from;
    givenPosition = position;
    run();
  }

  private void changed(Scenario before, Scenario after) {
    if (!after.posesSameProblem(before)) {
      spinClock.pause();
      playback.pause();
      start = model.isDragging() ? Start.BEST : Start.GIVEN;
      givenPosition = 0;
    }
    if (editsAtBest) {
      start = Start.BEST;
    }
    if (model.isDragging()) {
      throttle.restart();
    } else {
      run();
    }
  }

  private void compute(
      Scenario scenario,
      Predicate<Run> compared,
      ToDoubleFunction<Run> where,
      Job job,
      Consumer<Moment> publish) {
    Run run =
        simulator.run(
            scenario,
            job,
            partial -> publish.accept(Moment.of(partial, Optional.empty(), 0, job.quiet())));
    Optional<Run> counterpart = compared.test(run) ? counterpart(run, job) : Optional.empty();
    publish.accept(Moment.of(run, counterpart, where.applyAsDouble(run), job));
  }

  private Optional<Run> counterpart(Run run, Job job) {
    try {
      return Optional.of(simulator.counterpart(run, job));
    } catch (InvalidInputException pastLimit) {
      // Without echo a run can be past the work limit; the run that was asked for still stands.
      return Optional.empty();
    }
  }

  private void arrived(Moment moment) {
    results.setRefusal(Optional.empty());
    results.publish(moment);
    if (moment.run().trajectory().isComplete()) {
      Start from = start;
      // During a drag, a newer scenario may be waiting that must start in the same way.
      start = moment.run().scenario().equals(model.scenario()) ? Start.STAY : from;
      if (from != Start.STAY
          || held.isPresent()
          || playback.position() > moment.run().lastPosition()) {
        playback.jumpTo(moment.position());
      }
      if (playback.takePendingPlay() || from == Start.PLAYING) {
        playback.play();
      }
    }
  }

  private void ranOrRunning() {
    playback.setWaiting(runner.busyProperty().get() && start != Start.STAY);
    follow(false);
    catchUp();
  }

  /** Adds the run with the echo switched, which a drag left out, to the moment on show. */
  private void catchUp() {
    if (!counterpartOwed || model.isDragging() || runner.busyProperty().get()) {
      return;
    }
    counterpartOwed = false;
    results
        .moment()
        .filter(shown -> shown.run().scenario().equals(model.scenario()))
        .filter(shown -> shown.run().trajectory().isComplete() && Simulator.isQuick(shown.run()))
        .ifPresent(
            shown -> {
              runner.submit(
                  job -> shown.beside(counterpart(shown.run(), job)),
                  results::publish,
                  model::refuse);
              framer.cancel();
            });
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
