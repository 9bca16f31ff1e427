package org.groverscope.figure.run;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.groverscope.problem.Problem;
import org.groverscope.problem.Spectrum;
import org.groverscope.quantum.Frame;
import org.groverscope.quantum.Schedule;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Run;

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
  record State(String bits, boolean solution, Complex from, Complex now) {}

  private static final int MOST_SHOWN = 32;

  static AmplitudeMotion of(Moment moment) {
    List<State> before = atRest(moment.run(), moment.before());
    List<State> after = atRest(moment.run(), moment.after());
    double share = moment.fraction();
    boolean turning = Schedule.isAfterOracle(moment.after().position());
    double sense = moment.isAdjoint() == (moment.run().solutionShare() < 0.5) ? 1 : -1;
    List<State> states = new ArrayList<>();
    for (int i = 0; i < before.size(); i++) {
      State from = before.get(i);
      Complex to = after.get(i).now();
      Complex now =
          turning
              ? turned(from.now(), to, share, moment.isAdjoint())
              : reflected(from.now(), to, sense * share);
      states.add(new State(from.bits(), from.solution(), from.now(), now));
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

  /**
   * The textbook problem's states in counting order: all, or some marked ones among others that are
   * evenly spread.
   */
  static List<String> shownStates(Instance.TwoPhase model) {
    SortedSet<String> shown =
        new TreeSet<>(
            model.firstMarked(model.marked().isEmpty() ? Spectrum.MOST_NAMED : MOST_SHOWN / 2));
    long count = Math.min(MOST_SHOWN, 1L << model.size());
    for (long i = 0; i < count && shown.size() < count; i++) {
      shown.add(model.bits(i * ((1L << model.size()) / count)));
    }
    return List.copyOf(shown);
  }

  private static List<State> atRest(Run run, Frame frame) {
    if (run.scenario().instance() instanceof Instance.TwoPhase model) {
      return shownStates(model).stream()
          .map(
              bits -> {
                Complex value = frame.first(model.isMarked(bits)).orElseThrow();
                return new State(bits, model.isMarked(bits), value, value);
              })
          .toList();
    }
    Problem problem = run.problem().orElseThrow();
    return frame.amplitudes().stream()
        .map(
            each ->
                new State(
                    problem.bits(each.subset().orElseThrow()),
                    each.solution(),
                    each.value(),
                    each.value()))
        .toList();
  }

  private static double largest(List<State> amplitudes) {
    return amplitudes.stream().mapToDouble(amplitude -> amplitude.now().abs()).max().orElse(1);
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
