package org.groverscope.slide.time;

import java.util.List;
import java.util.OptionalDouble;
import org.groverscope.figure.run.DrawnState;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Payoff;
import org.groverscope.slide.ComputedSlide;
import org.groverscope.slide.Slide;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Notation;

/** The steps of a run. Step 2.5 is after the third oracle. */
record StepTimeline(ComputedSlide shown) implements Timeline {
  private static final double SECONDS_A_STEP = 0.96;
  private static final double LONGEST_SECONDS = 14.4;

  @Override
  public String noun() {
    return "step";
  }

  @Override
  public double now() {
    return shown.position() / 2;
  }

  @Override
  public double end() {
    return shown.run().lastPosition() / 2.0;
  }

  @Override
  public double seconds(double span) {
    return Math.min(LONGEST_SECONDS, SECONDS_A_STEP * span);
  }

  @Override
  public Counter counter() {
    Moment moment = shown.moment();
    double success = DrawnState.of(shown.context().stateOf(moment)).success();
    return new Counter(
        "T = " + Notation.count(moment.cycle()),
        moment.stage(),
        "P = " + Notation.probability(success));
  }

  @Override
  public Slide at(Slide slide, double time) {
    return slide.with(p -> p.position(OptionalDouble.of(2 * time)));
  }

  @Override
  public double grain() {
    return 0.5;
  }

  /** Where there is no solution, no step is best. */
  @Override
  public List<Double> rests() {
    return shown.run().solutions() > 0
        ? List.of((double) Payoff.advisedStep(shown.run()))
        : List.of();
  }

  @Override
  public String restName() {
    return shown.run().scenario().hasWeights() ? "the best step" : "the first peak";
  }

  @Override
  public double check(double step) {
    if (!(step >= 0 && step <= end() && step == settled(step))) {
      throw new InvalidInputException(
          "There is no step %s: give a whole or half step from 0 to %s, or lengthen the run."
              .formatted(Notation.number(step, 16), Notation.number(end(), 16)));
    }
    return step;
  }
}
