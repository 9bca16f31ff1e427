package org.groverscope.app.control;

import java.util.function.DoubleConsumer;
import javafx.animation.AnimationTimer;

/** Hands a clock the seconds that have passed, once for each frame of the screen. */
final class Metronome extends AnimationTimer {
  /** After a stall a clock moves on by no more than this, in seconds. */
  private static final double LONGEST_TICK = 0.2;

  private final DoubleConsumer onTick;
  private long lastTick;

  Metronome(DoubleConsumer onTick) {
    this.onTick = onTick;
  }

  @Override
  public void start() {
    lastTick = 0;
    super.start();
  }

  @Override
  public void handle(long nanos) {
    double seconds = lastTick == 0 ? 0 : Math.min(LONGEST_TICK, (nanos - lastTick) / 1e9);
    lastTick = nanos;
    onTick.accept(seconds);
  }
}
