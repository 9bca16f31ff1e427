package org.groverscope.slide.time;

import java.util.List;
import org.groverscope.scenario.spins.LabCycle;
import org.groverscope.slide.Slide;

/** The steps of a run, slowly enough to see each part of a cycle. */
record LabTimeline(StepTimeline steps, LabCycle cycle) implements Timeline {
  private static final double SECONDS_A_STEP = 8;
  private static final double LONGEST_SECONDS = 32;

  /** An echoed pair of cycles shows all that the laboratory does. */
  private static final int PAIR = 2;

  @Override
  public String noun() {
    return steps.noun();
  }

  @Override
  public double now() {
    return steps.now();
  }

  @Override
  public double end() {
    return steps.end();
  }

  @Override
  public double seconds(double span) {
    return Math.min(LONGEST_SECONDS, SECONDS_A_STEP * span);
  }

  @Override
  public Counter counter() {
    return steps.counter();
  }

  @Override
  public Slide at(Slide slide, double time) {
    return steps.at(slide, time);
  }

  /** From one part of a cycle to the next. */
  @Override
  public double stop(double from, int direction) {
    LabCycle.Segment part = cycle.at(2 * from + direction * SLIGHT);
    return (direction > 0 ? part.to() : part.from()) / 2;
  }

  @Override
  public List<Double> rests() {
    return steps.rests();
  }

  @Override
  public String restName() {
    return steps.restName();
  }

  @Override
  public double playEnd(double from) {
    return Math.min(end(), PAIR * (Math.floor(from / PAIR + SLIGHT) + 1));
  }

  @Override
  public double pageEnd() {
    return Math.min(end(), Math.max(PAIR, Math.ceil(now())));
  }
}
