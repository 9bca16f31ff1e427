package org.groverscope.app.control;

import java.util.OptionalDouble;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.SimpleDoubleProperty;
import org.groverscope.app.model.Appearance;
import org.groverscope.app.model.Results;
import org.groverscope.scenario.Payoff;
import org.groverscope.scenario.Run;

/**
 * The clock of a run, in half-steps. Play goes to the best step and waits there, since that is when
 * to measure; Play again goes on into the overshoot.
 */
public final class Playback implements Player {
  /** Half-steps a second: slow enough to follow each arc. */
  private static final double SLOWEST_RATE = 1.6;

  /** A longer run plays faster, so that it reaches its best step in about this time. */
  private static final double SECONDS_TO_BEST = 12;

  private static final double STEP_RATE = 2.2;

  /** Faster than this, arcs would only flicker, so whole steps are shown. */
  private static final double FASTEST_SMOOTH_RATE = 7;

  private final Results results;
  private final Appearance appearance;
  private final ReadOnlyDoubleWrapper position = new ReadOnlyDoubleWrapper();
  private final ReadOnlyBooleanWrapper playing = new ReadOnlyBooleanWrapper();
  private final DoubleProperty speed = new SimpleDoubleProperty(1);
  private final Clock clock = new Clock();
  private OptionalDouble aim = OptionalDouble.empty();
  private boolean waiting;
  private boolean playPending;

  Playback(Results results, Appearance appearance) {
    this.results = results;
    this.appearance = appearance;
  }

  public ReadOnlyDoubleProperty positionProperty() {
    return position.getReadOnlyProperty();
  }

  public double position() {
    return position.get();
  }

  @Override
  public ReadOnlyBooleanProperty playingProperty() {
    return playing.getReadOnlyProperty();
  }

  @Override
  public DoubleProperty speedProperty() {
    return speed;
  }

  /** Whether it is playing, or on its way through a single half-step. */
  public boolean isMoving() {
    return clock.running;
  }

  @Override
  public void play() {
    if (waiting) {
      playPending = true;
      return;
    }
    if (position() >= last()) {
      jumpTo(0);
    }
    int best = best();
    playing.set(true);
    clock.runTo(position() < best ? best : last());
  }

  /** Plays as far as a position; with reduced motion, goes straight there. */
  public void playTo(int halfSteps) {
    if (appearance.reducedMotionProperty().get()) {
      jumpTo(halfSteps);
    } else {
      playing.set(true);
      clock.runTo(clamp(halfSteps));
    }
  }

  /** Stops on a whole half-step, where there is a true state. */
  @Override
  public void pause() {
    playPending = false;
    jumpTo(Math.rint(position()));
  }

  @Override
  public void jumpToStart() {
    jumpTo(0);
  }

  /** Moves by half-steps, along their arcs. */
  @Override
  public void step(int halfSteps) {
    double from = clock.running && !playing.get() ? clock.goal : Math.rint(position());
    jumpTo(from);
    if (appearance.reducedMotionProperty().get()) {
      jumpTo(from + halfSteps);
    } else {
      clock.runTo(clamp(from + halfSteps));
    }
  }

  /** Stops, and goes straight to a position. */
  public void jumpTo(double halfSteps) {
    clock.halt();
    position.set(clamp(halfSteps));
  }

  @Override
  public void jumpToBest() {
    jumpTo(best());
  }

  @Override
  public void aimAt(OptionalDouble halfSteps) {
    aim = halfSteps;
  }

  /** While a new problem's run is awaited, Play is kept for when it arrives. */
  void setWaiting(boolean value) {
    waiting = value;
    playPending &= value;
  }

  boolean takePendingPlay() {
    boolean pending = playPending;
    setWaiting(false);
    return pending;
  }

  private double clamp(double halfSteps) {
    return Math.max(0, Math.min(last(), halfSteps));
  }

  private int last() {
    return results.runProperty().get().map(Run::lastPosition).orElse(0);
  }

  private int best() {
    return (int)
        aim.orElseGet(() -> 2 * results.runProperty().get().map(Payoff::advisedStep).orElse(0));
  }

  private final class Clock {
    private final Metronome timer = new Metronome(this::tick);
    private boolean running;
    private double goal;
    private double exact;
    private double baseRate;

    void runTo(double target) {
      goal = target;
      exact = position();
      baseRate =
          playing.get()
              ? Math.max(SLOWEST_RATE, Math.max(best(), target - exact) / SECONDS_TO_BEST)
              : STEP_RATE;
      running = true;
      timer.start();
    }

    void halt() {
      timer.stop();
      running = false;
      playing.set(false);
    }

    private void tick(double seconds) {
      double rate = baseRate * speed.get();
      double left = clamp(goal) - exact;
      if (Math.abs(left) <= rate * seconds) {
        jumpTo(goal);
        return;
      }
      exact += Math.copySign(rate * seconds, left);
      if (playing.get() && rate > FASTEST_SMOOTH_RATE) {
        position.set(2 * Math.floor(exact / 2));
      } else {
        position.set(appearance.reducedMotionProperty().get() ? Math.floor(exact) : exact);
      }
    }
  }
}
