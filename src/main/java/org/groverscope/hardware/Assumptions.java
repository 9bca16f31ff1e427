package org.groverscope.hardware;

import static org.groverscope.support.Notation.number;

import java.util.List;
import org.groverscope.hardware.Assumption.State;

/** The conditions behind a platform's formulas, and the checks that platforms share. */
public final class Assumptions {
  /** A ratio that should be "much less than 1" holds up to here, and fails from 1. */
  static final double SMALL = 0.25;

  private Assumptions() {}

  /** The platform's {@link Platform#assumptions(int, double) assumptions}. */
  public static List<Assumption> of(Platform platform, int n, double sumSquaredWeights) {
    return platform.assumptions(n, sumSquaredWeights);
  }

  static Assumption lowDecay(OperatingPoint point, String cure) {
    double r = point.decay();
    String loss = "A query loses " + percent(1 - point.resonantSurvival()) + " of a solution.";
    return judge(
        "Decay per query below 1",
        State.of(r, SMALL, 1),
        "r = " + number(r),
        loss,
        (r < 1 ? loss : "The ancilla decays before it can turn a solution's phase by π.")
            + " "
            + cure);
  }

  static Assumption judge(
      String name, State state, String measure, String whenHolding, String otherwise) {
    return new Assumption(name, state, measure, state == State.HOLDS ? whenHolding : otherwise);
  }

  static String percent(double fraction) {
    return number(100 * fraction, 2) + "%";
  }
}
