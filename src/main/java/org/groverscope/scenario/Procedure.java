package org.groverscope.scenario;

import org.groverscope.problem.Problem;
import org.groverscope.problem.Spectrum;
import org.groverscope.quantum.Oracle;
import org.groverscope.quantum.Schedule;
import org.groverscope.quantum.Search;
import org.groverscope.support.Job;

/**
 * How an {@link Algorithm} turns a scenario with weights into a search. Safe to share between
 * threads.
 */
sealed interface Procedure permits StandardProcedure, RecursiveProcedure {
  /** Refuses a problem that is too large, before any of its levels is listed. */
  void checkSize(Scenario scenario, Problem problem, Oracle oracle);

  /** The scenario's own cycles, or where it leaves them open, those that suit it. */
  Schedule schedule(Scenario scenario, Spectrum spectrum, Oracle oracle, Job job);

  Search search(Scenario scenario, Spectrum spectrum, Oracle oracle, Schedule schedule, Job job);

  /** A scenario that keeps to this schedule's cycles when its echo changes. */
  Scenario keeping(Scenario scenario, Schedule schedule);
}
