package org.groverscope.quantum;

import java.util.function.Consumer;
import org.apache.commons.math3.complex.Complex;
import org.groverscope.quantum.Basis.Totals;
import org.groverscope.quantum.internal.Amplitudes;
import org.groverscope.support.Job;

/**
 * The closed form of the paper's echo, Eq. (10), without decay: O(1) a step, whatever the number of
 * levels.
 *
 * <p>Each query undoes the one before, so √N·c = d − b·v throughout, where v = 1 − χ belongs to the
 * latest query. A query takes (d, b) to (d, d − b), and a diffusion takes it to (d − 2b·mean(v),
 * −b). Working with v rather than χ keeps the precision when mean(χ) is within 10⁻¹² of 1.
 */
final class EchoEvolution implements Evolution {
  /** Half-steps between looks at the clock, each of which costs as much as one. */
  private static final int REPORTING = 1 << 14;

  private final Basis basis;
  private final Schedule schedule;
  private final Amplitudes deficits;
  private final Totals ofSolutions;
  private final Totals ofAll;

  private record Coefficients(Complex d, Complex b) {}

  EchoEvolution(Basis basis, Oracle oracle, Schedule schedule) {
    this.basis = basis;
    this.schedule = schedule;
    deficits = basis.deficits(oracle);
    ofSolutions = basis.totalsOfSolutions(deficits);
    ofAll = basis.totalsOfAll(deficits);
  }

  /** Whether the closed form holds. The ideal oracle is its own adjoint, echo or not. */
  static boolean appliesTo(Oracle oracle, Schedule schedule) {
    return oracle instanceof Oracle.Ideal || (oracle.isLossless() && schedule.alternates());
  }

  @Override
  public Basis basis() {
    return basis;
  }

  @Override
  public Trajectory trace(Job job, Consumer<Trajectory> partial) {
    Trajectory.Recorder recorder = new Trajectory.Recorder(schedule);
    Coefficients state = new Coefficients(Complex.ONE, Complex.ZERO);
    int last = 2 * schedule.cycles();
    for (int position = 0; position <= last; position++) {
      job.checkCancelled();
      state = position == 0 ? state : advance(state, position);
      recorder.add(
          basis.observe(
              totals(state, position, ofSolutions, basis.solutionShare),
              totals(state, position, ofAll, 1)));
      if (position % REPORTING == REPORTING - 2) {
        recorder.report(job, partial);
      }
    }
    return recorder.snapshot();
  }

  @Override
  public Amplitudes at(int position, Job job) {
    Coefficients state = new Coefficients(Complex.ONE, Complex.ZERO);
    for (int next = 1; next <= position; next++) {
      state = advance(state, next);
    }
    Amplitudes amplitudes = new Amplitudes(basis.size());
    for (int entry = 0; entry < basis.size(); entry++) {
      Complex deficit = latest(deficits.get(entry), position);
      amplitudes.set(entry, state.d().subtract(state.b().multiply(deficit)));
    }
    return amplitudes;
  }

  private Coefficients advance(Coefficients state, int position) {
    if (Schedule.isAfterOracle(position)) {
      return new Coefficients(state.d(), state.d().subtract(state.b()));
    }
    Complex pull = state.b().multiply(latest(ofAll.sum(), position)).multiply(2);
    return new Coefficients(state.d().subtract(pull), state.b().negate());
  }

  /** The totals of d − b·v over a set of states, from the set's share and its totals of v. */
  private Totals totals(Coefficients state, int position, Totals ofDeficit, double share) {
    Complex d = state.d();
    Complex bv = state.b().multiply(latest(ofDeficit.sum(), position));
    double squares =
        share * dot(d, d) - 2 * dot(d, bv) + dot(state.b(), state.b()) * ofDeficit.squares();
    return new Totals(d.multiply(share).subtract(bv), squares);
  }

  /** A value of U as the latest query has it: conjugated on every second one. */
  private static Complex latest(Complex value, int position) {
    return Schedule.cycleAt(position) % 2 == 0 ? value.conjugate() : value;
  }

  private static double dot(Complex a, Complex b) {
    return a.getReal() * b.getReal() + a.getImaginary() * b.getImaginary();
  }
}
