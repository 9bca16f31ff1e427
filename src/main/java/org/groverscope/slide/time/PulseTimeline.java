package org.groverscope.slide.time;

import org.groverscope.figure.spins.SpinsMoment;
import org.groverscope.slide.Slide;

/** One query's pulse, from 0 to 1. */
record PulseTimeline(SpinsMoment spins) implements Timeline {
  private static final double SECONDS = 4;
  private static final double STEP = 1.0 / 24;

  @Override
  public String noun() {
    return "share";
  }

  @Override
  public double now() {
    return spins.state().pulse();
  }

  @Override
  public double end() {
    return 1;
  }

  @Override
  public double seconds(double span) {
    return SECONDS * span;
  }

  @Override
  public Counter counter() {
    return new Counter(Math.round(100 * now()) + "% of the pulse", "", "");
  }

  /** At its end a pulse leaves the phase that came back as a point on the phase step. */
  @Override
  public Slide at(Slide slide, double time) {
    boolean back = time == end() && spins.step().isPresent();
    return slide.withSpins(
        state -> (back ? state.having(spins.queried(), spins.reach()) : state).withPulse(time));
  }

  @Override
  public double stop(double from, int direction) {
    return from + direction * STEP;
  }
}
