package org.groverscope.io.export;

import java.util.List;
import org.groverscope.figure.run.Presentation;

/** One query's pulse, from 0 to 1. */
record PulseClock(double now) implements FilmClock {
  private static final double SECONDS = 4;

  @Override
  public String noun() {
    return "share";
  }

  @Override
  public String restName() {
    return "the end";
  }

  @Override
  public double end() {
    return 1;
  }

  @Override
  public List<Double> rests() {
    return List.of(end());
  }

  @Override
  public double seconds(double span) {
    return SECONDS * span;
  }

  @Override
  public Counter counter() {
    return new Counter("Pulse " + Math.round(100 * now) + "%", "", "", now == end());
  }

  @Override
  public Presentation.Builder set(Presentation.Builder presentation, double time) {
    return presentation.spins(state -> state.withPulse(time));
  }
}
