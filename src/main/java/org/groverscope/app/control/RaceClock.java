package org.groverscope.app.control;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.model.Results;
import org.groverscope.figure.Timebase;
import org.groverscope.figure.race.RaceMoment;
import org.groverscope.figure.race.RaceState;
import org.groverscope.scenario.RoundSearch;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;

/** Works out the race that the views show, and plays it round by round. */
public final class RaceClock implements Player, AutoCloseable {
  private static final double ROUNDS_A_SECOND = 1;

  /** A race of more rounds than this plays faster. */
  private static final double MOST_SECONDS = 25;

  /** A round takes this share of its time, and its outcome stands for the rest. */
  private static final double RUNNING = 0.4;

  private final AppModel model;
  private final Results results;
  private final DoubleProperty speed;
  private final Simulator simulator = new Simulator();
  private final Worker worker = new Worker("race");
  private final Throttle throttle = new Throttle(worker, this::compute);
  private final ReadOnlyBooleanWrapper playing = new ReadOnlyBooleanWrapper();
  private final Metronome timer = new Metronome(this::tick);

  private List<?> asked = List.of();
  private OptionalDouble aim = OptionalDouble.empty();
  private double goal;
  private double elapsed;

  RaceClock(AppModel model, DoubleProperty speed) {
    this.model = model;
    this.speed = speed;
    results = model.results();
    results.presentationProperty().addListener((property, before, after) -> ask());
    model.scenarioProperty().addListener((property, before, after) -> ask());
    ask();
  }

  /** For a view of progress. */
  public Worker worker() {
    return worker;
  }

  /** Empty until the first race has been worked out, and where there can be none. */
  public Optional<RaceMoment> now() {
    return results.context().racing();
  }

  /** Another attempt on the same problem, as one undo step. */
  public void again() {
    model.arrange(p -> p.race(RaceState::next));
    play();
  }

  /** Stops working a race out, and shows none. */
  public void cancel() {
    throttle.cancel();
    pause();
    asked = List.of(model.scenario(), results.presentation().race().attempt());
    results.setRace(Optional.empty());
  }

  @Override
  public ReadOnlyBooleanProperty playingProperty() {
    return playing.getReadOnlyProperty();
  }

  @Override
  public DoubleProperty speedProperty() {
    return speed;
  }

  @Override
  public void play() {
    if (now().isEmpty() && !worker.busyProperty().get()) {
      asked = List.of();
      ask();
    }
    if (now().filter(RaceMoment::isOver).isPresent()) {
      set(0);
    }
    elapsed = Math.floor(position());
    goal =
        aim.stream().filter(round -> round > elapsed).findFirst().orElse(Double.POSITIVE_INFINITY);
    playing.set(true);
    timer.start();
  }

  /** Stops between two rounds. */
  @Override
  public void pause() {
    if (playing.get()) {
      timer.stop();
      playing.set(false);
      set(Math.rint(position()));
    }
  }

  @Override
  public void step(int count) {
    pause();
    set(Math.rint(position()) + count);
  }

  @Override
  public void jumpToStart() {
    pause();
    set(0);
  }

  @Override
  public void aimAt(OptionalDouble rounds) {
    aim = rounds;
  }

  /** To the end. */
  @Override
  public void jumpToBest() {
    pause();
    set(Double.POSITIVE_INFINITY);
  }

  boolean isAtRest() {
    return !worker.busyProperty().get() && !playing.get();
  }

  @Override
  public void close() {
    pause();
    throttle.cancel();
    worker.close();
  }

  private double position() {
    return now().map(RaceMoment::position).orElse(0.0);
  }

  private void ask() {
    boolean wanted =
        results.presentation().layout().showsRace()
            && RoundSearch.obstacle(model.scenario()).isEmpty();
    List<?> question =
        wanted ? List.of(model.scenario(), results.presentation().race().attempt()) : List.of();
    if (question.equals(asked)) {
      return;
    }
    asked = question;
    if (wanted) {
      throttle.restart();
    } else {
      throttle.cancel();
      pause();
      results.setRace(Optional.empty());
    }
  }

  private void compute() {
    Scenario scenario = model.scenario();
    long attempt = results.presentation().race().attempt();
    worker.submit(
        job -> RoundSearch.race(scenario, attempt, simulator, job),
        race -> {
          results.setRace(Optional.of(race));
          weigh();
        },
        reason -> {
          pause();
          results.setRace(Optional.empty());
          model.refuse(reason);
        });
  }

  private void tick(double seconds) {
    if (worker.busyProperty().get()) {
      return;
    }
    Optional<RaceMoment> now = now().filter(shown -> !shown.isOver() && shown.position() < goal);
    if (now.isEmpty()) {
      pause();
      return;
    }
    elapsed +=
        seconds
            * speed.get()
            * Math.max(ROUNDS_A_SECOND, now.get().race().rounds().size() / MOST_SECONDS);
    boolean still = model.appearance().reducedMotionProperty().get();
    set(Math.min(goal, Math.floor(elapsed) + (still ? 0 : Math.min(1, elapsed % 1 / RUNNING))));
  }

  /** The end is kept as "all rounds", so that the race of another setting is whole too. */
  private void set(double wanted) {
    int last = now().map(now -> now.race().rounds().size()).orElse(Integer.MAX_VALUE);
    int before = (int) position();
    results.present(
        p ->
            p.race(
                race -> race.at(wanted >= last ? Double.POSITIVE_INFINITY : Math.max(0, wanted))));
    if ((int) position() != before) {
      weigh();
    }
  }

  /**
   * Puts what the last round measured on the scale, unless the race is still an earlier problem's.
   */
  private void weigh() {
    if (results.presentation().layout().timebase() == Timebase.ROUNDS) {
      now()
          .filter(now -> now.race().search().run().scenario().posesSameProblem(model.scenario()))
          .ifPresent(now -> results.putOnScale(now.measured()));
    }
  }
}
