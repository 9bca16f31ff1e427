package org.groverscope.scenario.recursive;

import org.groverscope.quantum.Oracle;
import org.groverscope.scenario.Run;

/** What a search pays with. */
public enum Cost {
  QUERIES,
  /**
   * In units of 1/J_max. As in the paper a query counts as 1/γ; a real one takes several times
   * that.
   */
  TIME;

  /** What a run has paid by the end of a cycle. The ideal oracle takes for ever. */
  public double of(Run run, int cycle) {
    double queries = run.schedule().queries(cycle);
    return this == QUERIES
        ? queries
        : queries / run.step().map(Oracle.Generalized::gamma).orElse(0.0);
  }

  /**
   * The mean cost of a solution, when a run that stops at its best step is repeated until it wins.
   */
  public double perSolution(Run run) {
    return of(run, run.bestStep()) / run.bestSuccess();
  }
}
