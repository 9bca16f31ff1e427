package org.groverscope.figure.run;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.groverscope.quantum.Frame;
import org.groverscope.quantum.Schedule;
import org.groverscope.scenario.Moment;

/**
 * The sampled amplitudes √N·c at a moment. A query turns each along an arc, and a diffusion by half
 * a turn about the mean, the same way round as the sphere's arrow.
 *
 * @param reach the largest size among all of them, which changes smoothly
 * @param peak the size of a solution's amplitude at the run's greatest chance of success
 * @param sampled whether there are more states than these
 */
record AmplitudeMotion(
    List<State> states, Complex mean, boolean moving, double reach, double peak, boolean sampled) {
  /** A basis state, with where its amplitude set out from. */
  record State(OptionalLong subset, boolean solution, Complex from, Complex now) {}

  static AmplitudeMotion of(Moment moment) {
    List<Frame.Amplitude> before = moment.before().amplitudes();
    List<Frame.Amplitude> after = moment.after().amplitudes();
    double share = moment.fraction();
    boolean turning = Schedule.isAfterOracle(moment.after().position());
    double sense = moment.isAdjoint() == (moment.run().solutionShare() < 0.5) ? 1 : -1;
    List<State> states = new ArrayList<>();
    for (int i = 0; i < before.size(); i++) {
      Frame.Amplitude from = before.get(i);
      Complex to = after.get(i).value();
      Complex now =
          turning
              ? turned(from.value(), to, share, moment.isAdjoint())
              : reflected(from.value(), to, sense * share);
      states.add(new State(from.subset(), from.solution(), from.value(), now));
    }
    return new AmplitudeMotion(
        states,
        straight(moment.before().mean(), moment.after().mean(), share),
        share > 0,
        (1 - share) * largest(before) + share * largest(after),
        moment.run().solutions() == 0
            ? 1
            : Math.sqrt(moment.run().peakSuccess() / moment.run().solutionShare()),
        before.size() < Math.scalb(1.0, moment.run().size()));
  }

  private static double largest(List<Frame.Amplitude> amplitudes) {
    return amplitudes.stream().mapToDouble(amplitude -> amplitude.value().abs()).max().orElse(1);
  }

  private static Complex straight(Complex from, Complex to, double share) {
    return from.multiply(1 - share).add(to.multiply(share));
  }

  private static Complex reflected(Complex from, Complex to, double halfTurns) {
    Complex centre = straight(from, to, 0.5);
    return halfTurns == 0
        ? from
        : centre.add(
            from.subtract(centre).multiply(ComplexUtils.polar2Complex(1, Math.PI * halfTurns)));
  }

  /** By the shorter way; half a turn goes forwards under U and backwards under U†. */
  private static Complex turned(Complex from, Complex to, double share, boolean adjoint) {
    if (share == 0) {
      return from;
    }
    double angle = to.multiply(from.conjugate()).getArgument();
    if (Math.PI - Math.abs(angle) < 1e-6) {
      angle = adjoint ? -Math.PI : Math.PI;
    }
    return ComplexUtils.polar2Complex(
        (1 - share) * from.abs() + share * to.abs(), from.getArgument() + share * angle);
  }
}
