package org.groverscope.slide.time;

import org.groverscope.figure.race.Racing;
import org.groverscope.slide.Slide;
import org.groverscope.support.Notation;

/** The rounds of a search that races a guesser. */
record RaceTimeline(Racing race) implements Timeline {
  private static final double LONGEST_SECONDS = 25;

  /** A round runs for this share of its time, and its outcome stands for the rest. */
  private static final double RUNNING = 0.4;

  @Override
  public String noun() {
    return "round";
  }

  @Override
  public double now() {
    return race.position();
  }

  @Override
  public double end() {
    return race.rounds().size();
  }

  @Override
  public double seconds(double span) {
    return Math.min(LONGEST_SECONDS, span);
  }

  @Override
  public Counter counter() {
    return new Counter(
        now() == 0 ? "The start" : "Round " + Notation.count((long) Math.ceil(now())), "", "");
  }

  /**
   * What the last round measured lies on the scale, unless the race is still an earlier problem's.
   * The end is kept as "all rounds", so that the race of another setting is whole too.
   */
  @Override
  public Slide at(Slide slide, double time) {
    double rounds = Math.floor(time) + Math.min(1, time % 1 / RUNNING);
    Slide moved =
        slide.with(
            p -> p.race(state -> state.at(rounds < end() ? rounds : Double.POSITIVE_INFINITY)));
    return race.scenario().posesSameProblem(slide.scenario())
        ? moved.with(p -> p.onScale(race.at(rounds).measured()))
        : moved;
  }

  @Override
  public double grain() {
    return 1;
  }
}
