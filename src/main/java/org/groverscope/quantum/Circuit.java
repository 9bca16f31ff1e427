package org.groverscope.quantum;

import org.groverscope.quantum.internal.Amplitudes;

/** The two operators of each cycle, acting in place on the amplitudes of a basis. */
interface Circuit {
  Basis basis();

  Schedule schedule();

  void query(Amplitudes state, int cycle);

  void diffuse(Amplitudes state, int cycle);

  /** Queries a state whose totals over all entries are known, and returns the new ones. */
  default Basis.Totals query(Amplitudes state, int cycle, Basis.Totals before) {
    query(state, cycle);
    return basis().totalsOfAll(state);
  }

  /** Diffuses a state whose totals over all entries are known, and returns the new ones. */
  default Basis.Totals diffuse(Amplitudes state, int cycle, Basis.Totals before) {
    diffuse(state, cycle);
    return basis().totalsOfAll(state);
  }

  /** Takes a state from the position before this one to this one. */
  default void advance(Amplitudes state, int position) {
    if (Schedule.isAfterOracle(position)) {
      query(state, Schedule.cycleAt(position));
    } else {
      diffuse(state, Schedule.cycleAt(position));
    }
  }
}
