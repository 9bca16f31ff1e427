package org.groverscope.slide.time;

import java.util.List;
import org.groverscope.figure.spins.SpinsMoment;
import org.groverscope.slide.Slide;
import org.groverscope.support.Notation;

/** The ancilla's free precession, in units of 1/J_max. */
record EchoTimeline(SpinsMoment spins) implements Timeline {
  /** The pace, a second, and the step are in units of 1/σ, so every problem takes about as long. */
  private static final double PACE = 1.4;

  private static final double STEP = 0.25;
  private static final double LONGEST_SECONDS = 24;

  @Override
  public String noun() {
    return "time";
  }

  @Override
  public double now() {
    return spins.time();
  }

  @Override
  public double end() {
    return spins.duration();
  }

  @Override
  public double seconds(double span) {
    return Math.min(LONGEST_SECONDS, span * spins.spins().spread() / PACE);
  }

  @Override
  public Counter counter() {
    int flips = spins.sequence().flipsBy(now());
    return new Counter(
        "t = " + Notation.fixed(now(), 1),
        flips == 0
            ? "precessing freely"
            : flips == 1 ? "after the π pulse" : "after " + flips + " π pulses",
        "");
  }

  @Override
  public Slide at(Slide slide, double time) {
    return slide.withSpins(state -> state.withTime(time));
  }

  @Override
  public double stop(double from, int direction) {
    return from + direction * STEP / spins.spins().spread();
  }

  @Override
  public List<Double> rests() {
    return spins.mainEchoes();
  }

  @Override
  public String restName() {
    return "the echo";
  }

  @Override
  public double filmEnd(double from) {
    return end();
  }
}
