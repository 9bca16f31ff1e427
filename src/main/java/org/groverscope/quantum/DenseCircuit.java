package org.groverscope.quantum;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groverscope.problem.Spectrum;
import org.groverscope.quantum.internal.Amplitudes;
import org.groverscope.quantum.internal.HadamardSandwich;
import org.groverscope.support.Job;

/** The standard algorithm on all 2^n amplitudes, for operators that tell equal levels apart. */
final class DenseCircuit implements Circuit {
  private final Basis basis;
  private final Schedule schedule;
  private final Amplitudes phasors;

  /** Of the flipped queries; empty where they are the conjugates. */
  private final Optional<Amplitudes> flippedPhasors;

  /** The diffusion, and that of the flipped cycles; empty for inversion about the mean. */
  private final List<HadamardSandwich> diffusions;

  DenseCircuit(
      Spectrum spectrum,
      Oracle oracle,
      Optional<StateOracle> actual,
      Diffusion diffusion,
      Schedule schedule,
      Job job) {
    this.schedule = schedule;
    basis = Basis.ofStates(spectrum, job);
    phasors = actual.map(given -> table(given, false, job)).orElseGet(() -> basis.phasors(oracle));
    flippedPhasors = actual.filter(given -> schedule.echo()).map(given -> table(given, true, job));
    int size = spectrum.problem().size();
    double rho = oracle instanceof Oracle.Generalized step ? step.rho() : Double.POSITIVE_INFINITY;
    diffusions =
        diffusion.isDense()
            ? Stream.of(false, true)
                .map(
                    flipped ->
                        new HadamardSandwich(
                            size, ones -> diffusion.factor(ones, size, rho, flipped)))
                .toList()
            : List.of();
  }

  @Override
  public Basis basis() {
    return basis;
  }

  @Override
  public Schedule schedule() {
    return schedule;
  }

  @Override
  public void query(Amplitudes state, int cycle) {
    boolean flipped = schedule.isAdjoint(cycle);
    if (flipped && flippedPhasors.isPresent()) {
      state.multiply(flippedPhasors.get(), false);
    } else {
      state.multiply(phasors, flipped);
    }
  }

  @Override
  public void diffuse(Amplitudes state, int cycle) {
    if (diffusions.isEmpty()) {
      state.reflectAbout(basis.mean(state));
    } else {
      diffusions.get(schedule.isAdjoint(cycle) ? 1 : 0).apply(state);
    }
  }

  private Amplitudes table(StateOracle oracle, boolean flipped, Job job) {
    Amplitudes table = new Amplitudes(basis.size());
    for (int subset = 0; subset < table.size(); subset++) {
      job.checkCancelled();
      table.set(subset, oracle.phasor(subset, flipped));
    }
    return table;
  }
}
