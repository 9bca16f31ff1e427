package org.groverscope.quantum;

import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.math3.complex.Complex;
import org.groverscope.quantum.internal.Amplitudes;
import org.groverscope.quantum.internal.PowerSums;
import org.groverscope.support.Job;
import org.groverscope.support.Lazy;

/**
 * A lossless run without echo, from its {@link MeanSequence}. Only the solutions are stepped; any
 * other amplitude is a polynomial in −χ, summed when a frame wants it.
 */
final class ConvolvedEvolution implements Evolution {
  /** With fewer nodes or cycles, stepping is as quick. */
  private static final int LEAST_NODES = 500;

  private static final int LEAST_CYCLES = 128;

  /** Summing the polynomial costs about so many amplitude updates for each node and each cycle. */
  private static final int SUM_WORK = 100;

  private final Basis basis;
  private final Oracle.Generalized oracle;
  private final Schedule schedule;
  private final MeanSequence means;
  private final Lazy<Circuit> circuit;
  private Map.Entry<Integer, Amplitudes> latest;

  ConvolvedEvolution(
      Basis basis, Oracle.Generalized oracle, Schedule schedule, MeanSequence means) {
    this.basis = basis;
    this.oracle = oracle;
    this.schedule = schedule;
    this.means = means;
    circuit = new Lazy<>(() -> new LevelCircuit(basis, oracle, schedule));
    latest = Map.entry(0, Amplitudes.ones(basis.size()));
  }

  /** Whether it holds, and is worth its setting up. */
  static boolean suits(Basis basis, Oracle.Generalized oracle, Schedule schedule) {
    return oracle.isLossless()
        && schedule.longestBlock() == schedule.cycles()
        && basis.size() >= LEAST_NODES
        && schedule.cycles() >= LEAST_CYCLES;
  }

  @Override
  public Basis basis() {
    return basis;
  }

  @Override
  public Trajectory trace(Job job, Consumer<Trajectory> partial) {
    Basis solutions = basis.solutionsAlone();
    Amplitudes phasors = solutions.phasors(oracle);
    Amplitudes state = Amplitudes.ones(solutions.size());
    Trajectory.Recorder recorder = new Trajectory.Recorder(schedule);
    for (int position = 0; position <= 2 * schedule.cycles(); position++) {
      Complex mean = means.mean(Schedule.cycleAt(position), job);
      if (Schedule.isAfterOracle(position)) {
        state.multiply(phasors, false);
      } else {
        // At the start this changes nothing, as every amplitude is the mean.
        state.reflectAbout(mean);
      }
      recorder.add(basis.observe(solutions.totalsOfAll(state), new Basis.Totals(mean, 1)));
      recorder.report(job, partial);
    }
    return recorder.snapshot();
  }

  @Override
  public synchronized Amplitudes at(int position, Job job) {
    long stepping = (long) (position - latest.getKey()) * basis.size();
    boolean near = stepping >= 0 && stepping <= (long) SUM_WORK * (basis.size() + position);
    int from = near ? latest.getKey() : position - position % 2;
    Amplitudes state =
        near
            ? latest.getValue().copy()
            : new PowerSums(means.fourier, from / 2 + 1, 1)
                .overPowers(MeanSequence.angles(basis, oracle), means.coefficients(from / 2, job));
    for (int next = from + 1; next <= position; next++) {
      job.checkCancelled();
      circuit.get().advance(state, next);
    }
    latest = Map.entry(position, state);
    return state.copy();
  }
}
