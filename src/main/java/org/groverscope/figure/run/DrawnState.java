package org.groverscope.figure.run;

import org.groverscope.figure.sphere.Trace;
import org.groverscope.figure.sphere.Vec3;
import org.groverscope.quantum.Observation;
import org.groverscope.quantum.Schedule;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Run;

/** The numbers of the state that is drawn, also between two half-steps. */
public final class DrawnState {
  private DrawnState() {}

  public static Observation of(Moment moment) {
    return of(moment.run(), moment.position());
  }

  /** Its vector is the sphere's arrow. A position past the end of the run is its end. */
  static Observation of(Run run, double wanted) {
    double position = Math.min(wanted, run.lastPosition());
    Observation from = run.trajectory().at((int) position);
    Observation to = run.trajectory().at((int) Math.ceil(position));
    double fraction = position % 1;
    double norm = from.norm() + fraction * (to.norm() - from.norm());
    if (fraction == 0 || run.solutions() == 0) {
      return new Observation(from.success(), norm, from.x(), from.y(), from.z());
    }
    Vec3 arrow = BlochScenes.trace(run, Trace.Role.RUN, "").at(position);
    double along = (arrow.length() + arrow.z()) / 2;
    double across = offArrow(from) + share(position) * (offArrow(to) - offArrow(from));
    return new Observation(Math.max(0, along + across), norm, arrow.x(), arrow.y(), arrow.z());
  }

  /**
   * How far probabilities have come from one half-step's to the next's. The diffusion is a
   * half-turn about |ψ0⟩, and an angle φ of it moves them by sin²(φ/2).
   */
  static double share(double position) {
    double fraction = position % 1;
    return Schedule.isAfterOracle((int) position)
        ? Math.pow(Math.sin(Math.PI / 2 * fraction), 2)
        : fraction;
  }

  /** P − |⟨A|ψ⟩|², which only solutions of unequal amplitudes have. */
  private static double offArrow(Observation seen) {
    return seen.success() - (seen.length() + seen.z()) / 2;
  }
}
