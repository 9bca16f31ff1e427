package org.groverscope.app.control;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import javafx.animation.AnimationTimer;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.SimpleDoubleProperty;
import org.groverscope.app.model.AppModel;
import org.groverscope.figure.Timebase;
import org.groverscope.lesson.Action;
import org.groverscope.slide.time.Timeline;

/** Plays the timeline of the views on show. The transport bar, the keys and a clicker drive it. */
public final class Player {
  /** After a stall it moves on by no more than this, in seconds. */
  private static final double LONGEST_TICK = 0.2;

  /** JavaFX pulses faster than most screens show, and each tick costs a picture of every view. */
  private static final long SHORTEST_TICK_NANOS = 14_000_000;

  /** With more whole states than this in a second, the motion between them would only flicker. */
  private static final double FASTEST_SMOOTH = 7;

  private final AppModel model;
  private final BooleanSupplier computing;
  private final ReadOnlyBooleanWrapper playing = new ReadOnlyBooleanWrapper();
  private final DoubleProperty speed = new SimpleDoubleProperty(1);
  private Optional<Action> aim = Optional.empty();
  private Optional<Motion> motion = Optional.empty();

  /** While results are being computed, a motion waits to begin. */
  Player(AppModel model, BooleanSupplier computing) {
    this.model = model;
    this.computing = computing;
  }

  /** Empty until the first run, and where the views on show have nothing to play. */
  public Optional<Timeline> timeline() {
    return timeline(timebase());
  }

  public Timebase timebase() {
    return model.picture().layout().timebase();
  }

  public ReadOnlyBooleanProperty playingProperty() {
    return playing.getReadOnlyProperty();
  }

  /** A multiple of the usual pace. */
  public DoubleProperty speedProperty() {
    return speed;
  }

  /** Whether it is playing, or on its way to the next stop. */
  public boolean isMoving() {
    return motion.isPresent();
  }

  /** Plays to the next time that matters, and waits there. At the end it starts again. */
  public void play() {
    move(
        true,
        timeline -> {
          double from = timeline.now() < timeline.end() - Timeline.SLIGHT ? timeline.now() : 0;
          set(timeline, from);
          return aimed()
              .filter(time -> time > from + Timeline.SLIGHT)
              .orElseGet(() -> timeline.playEnd(from));
        });
  }

  /** Stops at the nearest whole state. */
  public void pause() {
    Timebase moved = motion.map(under -> under.timebase).orElseGet(this::timebase);
    halt();
    timeline(moved)
        .filter(timeline -> timeline.settled(timeline.now()) != timeline.now())
        .ifPresent(timeline -> set(timeline, timeline.settled(timeline.now())));
  }

  /** Like {@link #pause}, but a clock that a drag, a file or a slide has set stays where it is. */
  public void stopMoving() {
    if (motion
        .flatMap(under -> timeline(under.timebase).filter(clock -> clock.now() == under.shown))
        .isPresent()) {
      pause();
    } else {
      halt();
    }
  }

  public void togglePlay() {
    if (playing.get()) {
      pause();
    } else {
      play();
    }
  }

  /** Moves to the next stop, forwards at +1 and backwards at −1. */
  public void step(int direction) {
    motion
        .filter(under -> !playing.get() && under.hasBegun())
        .ifPresent(under -> jumpTo(under.goal));
    timeline().ifPresent(timeline -> goTo(timeline.stop(timeline.now(), direction), false));
  }

  public void jumpTo(double time) {
    halt();
    timeline().ifPresent(timeline -> set(timeline, time));
  }

  /** Moves the run to a step, whichever timeline is on show. */
  public void jumpToStep(double step) {
    halt();
    timeline(Timebase.RUN).ifPresent(timeline -> set(timeline, step));
  }

  public void jumpToStart() {
    jumpTo(0);
  }

  /** To the next time that matters or, past the last of them, back to that. */
  public void jumpToBest() {
    timeline()
        .ifPresent(
            timeline -> {
              List<Double> rests = aimed().map(List::of).orElseGet(timeline::rests);
              jumpTo(
                  rests.stream()
                      .filter(rest -> rest > timeline.now() + Timeline.SLIGHT)
                      .findFirst()
                      .orElse(rests.isEmpty() ? timeline.end() : rests.get(rests.size() - 1)));
            });
  }

  /** Plays as far as a time; with reduced motion, goes straight there. */
  public void playTo(double time) {
    goTo(time, true);
  }

  /** Likewise. A timeline that is not on show goes straight there too. */
  void playTo(Action.Stop stop) {
    if (stop.timebase() == timebase()) {
      playTo(stop.time());
    } else {
      timeline(stop.timebase()).ifPresent(timeline -> set(timeline, stop.time()));
    }
  }

  /** Makes Play wait where an action would stop, in place of the time that matters. */
  void aimAt(Optional<Action> action) {
    aim = action;
  }

  private Optional<Timeline> timeline(Timebase timebase) {
    return model.computed().flatMap(shown -> Timeline.of(shown, timebase));
  }

  private Optional<Double> aimed() {
    return aim.flatMap(action -> model.computed().flatMap(shown -> action.on(shown).until()))
        .filter(stop -> stop.timebase() == timebase())
        .map(Action.Stop::time);
  }

  private void goTo(double time, boolean asPlay) {
    if (model.appearance().reducedMotionProperty().get() && !computing.getAsBoolean()) {
      jumpTo(time);
    } else {
      move(asPlay, timeline -> time);
    }
  }

  private void move(boolean asPlay, ToDoubleFunction<Timeline> destination) {
    motion.ifPresent(Motion::stop);
    Motion next = new Motion(destination);
    motion = Optional.of(next);
    playing.set(asPlay);
    next.start();
    next.advance(0);
  }

  private void halt() {
    motion.ifPresent(Motion::stop);
    motion = Optional.empty();
    playing.set(false);
  }

  private void set(Timeline timeline, double time) {
    model.change(slide -> timeline.at(slide, Math.max(0, Math.min(timeline.end(), time))));
  }

  /** One stretch of playing. It ends early if anything else moves its timeline. */
  private final class Motion extends AnimationTimer {
    private final Timebase timebase = timebase();
    private final ToDoubleFunction<Timeline> destination;
    private double goal = Double.NaN;
    private double pace;
    private double exact;
    private double shown;
    private long lastTick;

    Motion(ToDoubleFunction<Timeline> destination) {
      this.destination = destination;
    }

    @Override
    public void handle(long nanos) {
      if (nanos - lastTick < SHORTEST_TICK_NANOS && lastTick != 0) {
        return;
      }
      double seconds = lastTick == 0 ? 0 : Math.min(LONGEST_TICK, (nanos - lastTick) / 1e9);
      lastTick = nanos;
      advance(seconds);
    }

    boolean hasBegun() {
      return !Double.isNaN(goal);
    }

    void advance(double seconds) {
      boolean partial =
          model.runProperty().getValue().filter(run -> run.trajectory().isComplete()).isEmpty();
      if (computing.getAsBoolean() && (partial || !hasBegun())) {
        return;
      }
      Timeline timeline = timeline().filter(any -> timebase == timebase()).orElse(null);
      if (timeline == null || (hasBegun() && timeline.now() != shown)) {
        halt();
        return;
      }
      if (!hasBegun()) {
        goal = Math.max(0, Math.min(timeline.end(), destination.applyAsDouble(timeline)));
        exact = now();
        double span = Math.max(Timeline.SLIGHT, Math.abs(goal - exact));
        pace = span / timeline.seconds(span);
      }
      double rate = pace * speed.get();
      if (Math.abs(goal - exact) <= rate * seconds) {
        jumpTo(goal);
        return;
      }
      exact += Math.copySign(rate * seconds, goal - exact);
      double grain = timeline.grain();
      double coarse =
          grain > 0 && playing.get() && rate > FASTEST_SMOOTH * grain
              ? 1
              : model.appearance().reducedMotionProperty().get() ? grain : 0;
      set(timeline, coarse == 0 ? exact : coarse * Math.floor(exact / coarse));
      shown = now();
    }

    private double now() {
      return timeline().map(Timeline::now).orElse(0.0);
    }
  }
}
