package org.groverscope.io.export;

import java.util.List;
import org.groverscope.figure.run.Presentation;
import org.groverscope.figure.spins.SpinsMoment;
import org.groverscope.support.Notation;

/** The ancilla's free precession, in units of 1/J_max. */
record EchoClock(SpinsMoment spins) implements FilmClock {
  /** In units of 1/σ a second, so that every problem takes about as long. */
  private static final double PACE = 1.4;

  private static final double LONGEST_SECONDS = 24;

  @Override
  public String noun() {
    return "time";
  }

  @Override
  public String restName() {
    return "the echo";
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
  public List<Double> rests() {
    return spins.sequence().echoes();
  }

  @Override
  public double seconds(double span) {
    return Math.min(LONGEST_SECONDS, span * spins.spins().spread() / PACE);
  }

  @Override
  public Counter counter() {
    boolean echo = rests().contains(now());
    int flips = spins.sequence().flipsBy(now());
    String stage =
        flips == 0
            ? "precessing freely"
            : flips == 1 ? "after the π pulse" : "after " + flips + " π pulses";
    return new Counter("t = " + Notation.fixed(now(), 1), echo ? "the echo" : stage, "", echo);
  }

  @Override
  public Presentation.Builder set(Presentation.Builder presentation, double time) {
    return presentation.spins(state -> state.withTime(time));
  }
}
