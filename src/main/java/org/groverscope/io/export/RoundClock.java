package org.groverscope.io.export;

import java.util.List;
import java.util.stream.DoubleStream;
import org.groverscope.figure.race.RaceMoment;
import org.groverscope.figure.run.Presentation;
import org.groverscope.io.export.film.FrameTimes;
import org.groverscope.support.Notation;

/** The rounds of a search that races a guesser. */
record RoundClock(RaceMoment race) implements FilmClock {
  private static final double LONGEST_SECONDS = 25;

  @Override
  public String noun() {
    return "round";
  }

  @Override
  public String restName() {
    return "the end";
  }

  @Override
  public double now() {
    return race.position();
  }

  @Override
  public double end() {
    return race.race().rounds().size();
  }

  @Override
  public List<Double> rests() {
    return List.of(end());
  }

  @Override
  public double seconds(double span) {
    return Math.min(LONGEST_SECONDS, span);
  }

  @Override
  public Counter counter() {
    return new Counter("Round " + Notation.count((long) Math.ceil(now())), "", "", race.isOver());
  }

  /** What the last round measured lies on the scale. */
  @Override
  public Presentation.Builder set(Presentation.Builder presentation, double time) {
    return presentation
        .race(state -> state.at(time))
        .onScale(new RaceMoment(race.race(), time).measured());
  }

  @Override
  public boolean isStop(double time) {
    return time == Math.rint(time);
  }

  @Override
  public double[] times(double from, double to, int intervals, int fewest) {
    double each = Math.max(1, Math.floor(intervals / Math.max(1, to - from)));
    return FrameTimes.within(
        from,
        to,
        DoubleStream.iterate(0, i -> i <= to * each, i -> i + 1).map(i -> i / each),
        rests());
  }
}
