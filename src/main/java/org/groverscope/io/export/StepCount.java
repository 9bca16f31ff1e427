package org.groverscope.io.export;

import org.groverscope.scenario.Moment;
import org.groverscope.support.Notation;

/** Where a run stands, in words for over or under its picture. */
record StepCount(String step, String stage, String success, boolean best) {
  static StepCount of(Moment moment) {
    boolean best = moment.position() == Cues.bestPosition(moment.run());
    return new StepCount(
        "Step " + Notation.count(moment.cycle()),
        best ? "the best time to measure" : moment.stage(),
        "P = " + Notation.probability(moment.success()),
        best);
  }
}
