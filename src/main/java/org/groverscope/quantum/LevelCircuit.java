package org.groverscope.quantum;

import org.groverscope.quantum.internal.Amplitudes;

/** The standard algorithm with ideal diffusion, where levels meet only through their mean. */
final class LevelCircuit implements Circuit {
  private final Basis basis;
  private final Schedule schedule;
  private final Amplitudes phasors;
  private final boolean lossless;

  LevelCircuit(Basis basis, Oracle oracle, Schedule schedule) {
    this.basis = basis;
    this.schedule = schedule;
    phasors = basis.phasors(oracle);
    lossless = oracle.isLossless();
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
    state.multiply(phasors, schedule.isAdjoint(cycle));
  }

  @Override
  public void diffuse(Amplitudes state, int cycle) {
    state.reflectAbout(basis.mean(state));
  }

  /** Without decay the norm stays as it is. */
  @Override
  public Basis.Totals query(Amplitudes state, int cycle, Basis.Totals before) {
    query(state, cycle);
    return lossless
        ? new Basis.Totals(basis.mean(state), before.squares())
        : basis.totalsOfAll(state);
  }

  /** The totals hold the mean, and a reflection about it changes neither it nor the norm. */
  @Override
  public Basis.Totals diffuse(Amplitudes state, int cycle, Basis.Totals before) {
    state.reflectAbout(before.sum());
    return before;
  }
}
