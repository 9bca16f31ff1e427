package org.groverscope.io.export;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.groverscope.figure.Figure;
import org.groverscope.scenario.Moment;
import org.groverscope.support.Job;

/** A short run glides through each half-step; a long one shows evenly spaced whole steps. */
final class RunAnimation implements Animation {
  private static final int MOST_INTERVALS = 240;
  private static final int SMOOTHEST = 8;

  /** With fewer frames to a half-step, motion would look like flicker. */
  private static final int JERKIEST = 3;

  private final Function<Moment, Figure> view;
  private final double[] positions;

  /** Kept because the next frame mostly needs the same states. */
  private volatile Moment latest;

  RunAnimation(Moment moment, Function<Moment, Figure> view) {
    this.view = view;
    latest = moment;
    positions = positions(moment.run().lastPosition());
  }

  @Override
  public int frames() {
    return positions.length;
  }

  @Override
  public Figure frame(int index, Job job) {
    Moment moment = latest.at(positions[index], job);
    latest = moment;
    return view.apply(moment);
  }

  static double[] positions(int halfSteps) {
    int perHalfStep = Math.min(SMOOTHEST, MOST_INTERVALS / Math.max(1, halfSteps));
    if (perHalfStep >= JERKIEST) {
      return IntStream.rangeClosed(0, halfSteps * perHalfStep)
          .mapToDouble(i -> (double) i / perHalfStep)
          .toArray();
    }
    int intervals = Math.min(MOST_INTERVALS, halfSteps / 2);
    return IntStream.rangeClosed(0, intervals)
        .mapToDouble(i -> 2.0 * Math.round(halfSteps / 2.0 * i / intervals))
        .toArray();
  }
}
