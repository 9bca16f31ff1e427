package org.groverscope.quantum;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.groverscope.quantum.internal.Amplitudes;
import org.groverscope.support.Job;

/**
 * Applies a circuit step by step. It keeps evenly spaced checkpoints within a fixed memory, and the
 * last state asked for, so that scrubbing replays only a short stretch and playing replays nothing.
 */
final class SteppedEvolution implements Evolution {
  private static final long CHECKPOINT_BYTES = 48L << 20;

  /** Amplitude updates that take about a millisecond: checkpoints need be no closer. */
  private static final int QUICK_WORK = 1 << 19;

  private final Circuit circuit;
  private final int spacing;
  private final TreeMap<Integer, Amplitudes> checkpoints = new TreeMap<>();
  private Map.Entry<Integer, Amplitudes> latest;

  SteppedEvolution(Circuit circuit) {
    this.circuit = circuit;
    int size = circuit.basis().size();
    long affordable = Math.max(1, CHECKPOINT_BYTES / (2L * Double.BYTES * size));
    spacing = (int) Math.max(1 + 2L * circuit.schedule().cycles() / affordable, QUICK_WORK / size);
    latest = Map.entry(0, Amplitudes.ones(size));
    checkpoints.put(0, latest.getValue());
  }

  @Override
  public Basis basis() {
    return circuit.basis();
  }

  @Override
  public Trajectory trace(Job job, Consumer<Trajectory> partial) {
    Basis basis = basis();
    Trajectory.Recorder recorder = new Trajectory.Recorder(circuit.schedule());
    Amplitudes state = Amplitudes.ones(basis.size());
    Basis.Totals all = basis.totalsOfAll(state);
    int last = 2 * circuit.schedule().cycles();
    for (int position = 0; position <= last; position++) {
      job.checkCancelled();
      if (Schedule.isAfterOracle(position)) {
        all = circuit.query(state, Schedule.cycleAt(position), all);
      } else if (position > 0) {
        all = circuit.diffuse(state, Schedule.cycleAt(position), all);
      }
      recorder.add(basis.observe(basis.totalsOfSolutions(state), all));
      recorder.report(job, partial);
    }
    return recorder.snapshot();
  }

  @Override
  public synchronized Amplitudes at(int position, Job job) {
    Map.Entry<Integer, Amplitudes> start = checkpoints.floorEntry(position);
    if (start == null || (latest.getKey() <= position && latest.getKey() > start.getKey())) {
      start = latest;
    }
    Amplitudes state = start.getValue().copy();
    for (int next = start.getKey() + 1; next <= position; next++) {
      job.checkCancelled();
      circuit.advance(state, next);
      if (next % spacing == 0) {
        checkpoints.put(next, state.copy());
      }
      job.progress((double) (next - start.getKey()) / (position - start.getKey()));
    }
    latest = Map.entry(position, state);
    return state.copy();
  }
}
