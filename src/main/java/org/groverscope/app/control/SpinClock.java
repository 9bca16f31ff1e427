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
import org.groverscope.figure.spins.SpinsMoment;
import org.groverscope.figure.spins.SpinsState;
import org.groverscope.scenario.spins.EchoSequence;
import org.groverscope.scenario.spins.LabCycle;

/**
 * The clock of the spins' views: the echo, one pulse, or the run at the laboratory's pace. Which of
 * them it is follows the views on show.
 */
public final class SpinClock implements Player {
  /** The echo's pace and step are in units of 1/σ, so that every problem takes about as long. */
  private static final double ECHO_PACE = 1.1;

  private static final double ECHO_STEP = 0.25;
  private static final double PULSE_SECONDS = 3;
  private static final double PULSE_STEP = 1.0 / 24;
  private static final double HALF_STEP_SECONDS = 6;

  /** A single part of a cycle passes this many times as fast as in play. */
  private static final double STEPPING_HASTE = 2;

  private static final double SLIGHT = 1e-9;

  private final AppModel model;
  private final Results results;
  private final Playback playback;
  private final ReadOnlyBooleanWrapper playing = new ReadOnlyBooleanWrapper();
  private final Metronome timer = new Metronome(this::tick);
  private Timebase running = Timebase.RUN;
  private OptionalDouble aim = OptionalDouble.empty();
  private double goal;
  private double haste;

  SpinClock(AppModel model, Playback playback) {
    this.model = model;
    this.playback = playback;
    results = model.results();
  }

  @Override
  public ReadOnlyBooleanProperty playingProperty() {
    return playing.getReadOnlyProperty();
  }

  @Override
  public DoubleProperty speedProperty() {
    return playback.speedProperty();
  }

  /** The spins as they are on show; empty until the first run, and in the two-phase model. */
  public Optional<SpinsMoment> now() {
    return results.moment().flatMap(model.context()::spins);
  }

  public Timebase timebase() {
    return model.context().layout().timebase();
  }

  public double position() {
    SpinsState spins = results.presentation().spins();
    return switch (timebase()) {
      case ECHO -> Math.min(spins.time(), end());
      case PULSE -> spins.pulse();
      case RUN, LAB, ROUNDS -> playback.position();
    };
  }

  public double end() {
    return now()
        .map(
            now ->
                switch (now.timebase()) {
                  case ECHO -> now.duration();
                  case PULSE -> 1.0;
                  case RUN, LAB, ROUNDS -> (double) now.run().lastPosition();
                })
        .orElse(0.0);
  }

  /** It waits at an echo, and at the end of each echoed pair of cycles; Play again goes on. */
  @Override
  public void play() {
    if (position() >= end() - SLIGHT) {
      set(0);
    }
    runTo(stops().stream().filter(stop -> stop > position() + SLIGHT).findFirst().orElse(end()), 1);
  }

  @Override
  public void pause() {
    timer.stop();
    playing.set(false);
  }

  @Override
  public void step(int count) {
    double from = playing.get() && haste > 1 ? goal : position();
    now()
        .ifPresent(
            now -> {
              switch (now.timebase()) {
                case ECHO -> jumpTo(from + count * ECHO_STEP / now.spins().spread());
                case PULSE -> jumpTo(from + count * PULSE_STEP);
                case RUN, LAB, ROUNDS -> {
                  LabCycle cycle = LabCycle.of(now.run());
                  jumpTo(from);
                  playTo(
                      count > 0 ? cycle.at(from + SLIGHT).to() : cycle.at(from - SLIGHT).from(),
                      STEPPING_HASTE);
                }
              }
            });
  }

  @Override
  public void jumpToStart() {
    jumpTo(0);
  }

  /** To the next place at which Play would wait or, past the last of them, back to that. */
  @Override
  public void jumpToBest() {
    List<Double> stops = stops();
    jumpTo(
        stops.stream()
            .filter(stop -> stop > position() + SLIGHT)
            .findFirst()
            .orElse(stops.isEmpty() ? end() : stops.get(stops.size() - 1)));
  }

  @Override
  public void aimAt(OptionalDouble position) {
    aim = position;
  }

  public void jumpTo(double position) {
    pause();
    set(position);
  }

  /** Plays as far as a position; with reduced motion, goes straight there. */
  public void playTo(double position) {
    playTo(position, 1);
  }

  /** Turns every system spin over now, as one undo step, and plays on to the echo. */
  public void fire() {
    if (timebase() == Timebase.ECHO && now().isPresent()) {
      double time = position();
      model.attempt(
          () -> {
            model.arrange(
                p -> p.spins(spins -> spins.withSequence(spins.sequence().firedAt(time))));
            playTo(stops().stream().filter(stop -> stop > time).findFirst().orElse(end()));
          });
    }
  }

  /** Takes the π pulses away, as one undo step. */
  public void clearPulses() {
    pause();
    model.arrange(
        p ->
            p.spins(
                spins ->
                    spins
                        .withTime(0)
                        .withSequence(new EchoSequence(List.of(), spins.sequence().driveError()))));
  }

  /** Queries an imbalance, or without one the split on the scale. */
  public void query(OptionalDouble place) {
    results.present(p -> p.spins(spins -> spins.querying(place)));
    if (timebase() == Timebase.PULSE) {
      playTo(1, 1);
    }
  }

  /** Forgets the phases that have come back, as one undo step. */
  public void clearTried() {
    pause();
    model.arrange(p -> p.spins(SpinsState::untried));
  }

  private List<Double> stops() {
    if (aim.isPresent() && aim.getAsDouble() > position() + SLIGHT) {
      return List.of(aim.getAsDouble());
    }
    return now()
        .map(
            now ->
                switch (now.timebase()) {
                  case ECHO -> now.sequence().echoes();
                  case PULSE -> List.<Double>of();
                  case RUN, LAB, ROUNDS ->
                      List.of(Math.min(end(), 4 * Math.floor(position() / 4 + SLIGHT) + 4));
                })
        .orElse(List.of());
  }

  private void playTo(double position, double factor) {
    if (model.appearance().reducedMotionProperty().get()) {
      jumpTo(position);
    } else {
      runTo(position, factor);
    }
  }

  private void runTo(double position, double factor) {
    running = timebase();
    goal = position;
    haste = factor;
    playing.set(true);
    timer.start();
  }

  private void tick(double seconds) {
    Optional<SpinsMoment> now = now().filter(shown -> shown.timebase() == running);
    if (now.isEmpty()) {
      pause();
      return;
    }
    double pace =
        switch (running) {
          case ECHO -> ECHO_PACE / now.get().spins().spread();
          case PULSE -> 1 / PULSE_SECONDS;
          case RUN, LAB, ROUNDS -> 1 / HALF_STEP_SECONDS;
        };
    double stride = pace * haste * speedProperty().get() * seconds;
    double left = Math.max(0, Math.min(goal, end())) - position();
    if (Math.abs(left) <= stride) {
      jumpTo(goal);
    } else {
      set(position() + Math.copySign(stride, left));
    }
  }

  private void set(double wanted) {
    double position = Math.max(0, Math.min(end(), wanted));
    switch (timebase()) {
      case ECHO -> results.present(p -> p.spins(spins -> spins.withTime(position)));
      case PULSE -> {
        results.present(p -> p.spins(spins -> spins.withPulse(position)));
        now()
            .filter(now -> position == 1 && now.step().isPresent())
            .ifPresent(
                now ->
                    results.present(
                        p -> p.spins(spins -> spins.having(now.queried(), now.reach()))));
      }
      case RUN, LAB, ROUNDS -> playback.jumpTo(position);
    }
  }
}
