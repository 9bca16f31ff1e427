package org.groverscope.io.export;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.groverscope.figure.run.Presentation;
import org.groverscope.io.export.film.FrameTimes;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Payoff;
import org.groverscope.scenario.spins.LabCycle;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Notation;

/**
 * The steps of a run.
 *
 * @param inLab whether it goes slowly enough to see each part of a cycle
 */
public record StepClock(Moment moment, boolean inLab) implements FilmClock {
  private static final double SECONDS_A_STEP = 0.96;
  private static final double LONGEST_SECONDS = 14.4;
  private static final double LAB_SECONDS_A_STEP = 8;
  private static final double LAB_LONGEST_SECONDS = 32;

  /** An echoed pair of cycles shows all that the laboratory does. */
  private static final int LAB_STEPS = 2;

  @Override
  public String noun() {
    return "step";
  }

  @Override
  public String restName() {
    return "the best step";
  }

  @Override
  public double now() {
    return moment.position() / 2;
  }

  @Override
  public double end() {
    return moment.run().lastPosition() / 2.0;
  }

  /** Where there is no solution, no step is best. */
  @Override
  public List<Double> rests() {
    return moment.run().solutions() > 0
        ? List.of((double) Payoff.advisedStep(moment.run()))
        : List.of();
  }

  @Override
  public double seconds(double span) {
    return inLab
        ? Math.min(LAB_LONGEST_SECONDS, LAB_SECONDS_A_STEP * span)
        : Math.min(LONGEST_SECONDS, SECONDS_A_STEP * span);
  }

  @Override
  public Counter counter() {
    boolean best = rests().contains(now());
    double position =
        inLab && now() > 0
            ? LabCycle.of(moment.run()).statePosition(moment.position())
            : moment.position();
    return new Counter(
        "Step " + Notation.count(moment.cycle()),
        best ? "the best step" : moment.stage(),
        "P = " + Notation.probability(moment.nearby(position).orElse(moment).success()),
        best);
  }

  @Override
  public Presentation.Builder set(Presentation.Builder presentation, double time) {
    return presentation.position(OptionalDouble.of(2 * time));
  }

  /** The best step, so that no film ends in the overshoot. */
  @Override
  public double usualEnd(double from) {
    return inLab
        ? Math.min(end(), from + LAB_STEPS)
        : rests().stream().filter(best -> best > from).findFirst().orElse(end());
  }

  @Override
  public double pageEnd() {
    return inLab ? Math.min(end(), Math.max(LAB_STEPS, Math.ceil(now()))) : end();
  }

  @Override
  public boolean isStop(double time) {
    return inLab || isHalf(time);
  }

  @Override
  public double check(double step) {
    if (!(step >= 0 && step <= end() && isHalf(step))) {
      throw new InvalidInputException(
          "There is no step %s: give a whole or half step from 0 to %s, or lengthen the run."
              .formatted(Notation.number(step, 16), Notation.number(end(), 16)));
    }
    return step;
  }

  @Override
  public double[] times(double from, double to, int intervals, int fewest) {
    return times(from, to, rests(), intervals, fewest);
  }

  /** A short range glides through each half-step; a long one has evenly spaced whole steps. */
  public static double[] times(
      double from, double to, List<Double> rests, int intervals, int fewest) {
    int halfSteps = (int) (2 * (to - from));
    int each = intervals / Math.max(1, halfSteps);
    DoubleStream even =
        each >= fewest
            ? IntStream.range(0, halfSteps * each).mapToDouble(i -> from + i / (2.0 * each))
            : IntStream.range(1, intervals)
                .mapToDouble(i -> Math.floor(from + (to - from) * i / intervals + 0.5));
    return FrameTimes.within(from, to, even, rests);
  }

  private static boolean isHalf(double step) {
    return 2 * step == Math.rint(2 * step);
  }
}
