package org.groverscope.scenario;

import java.util.List;
import org.groverscope.problem.Problem;
import org.groverscope.problem.Spectrum;
import org.groverscope.quantum.Combs;
import org.groverscope.quantum.CycleSearch;
import org.groverscope.quantum.Oracle;
import org.groverscope.quantum.Schedule;
import org.groverscope.quantum.Search;
import org.groverscope.support.Job;

/**
 * The recursive algorithm. It remembers the last problem's combs, which depend on neither γ nor ρ.
 */
final class RecursiveProcedure implements Procedure {
  private final Latest<Key, Combs> combs = new Latest<>();

  private record Key(Spectrum spectrum, int bitsPerLayer) {}

  @Override
  public void checkSize(Scenario scenario, Problem problem, Oracle oracle) {
    boolean errors = scenario.couplingError().rms() > 0;
    Combs.checkSize(
        problem.levelBound(errors),
        problem.bitDepth(),
        scenario.recursion().bitsPerLayer(),
        errors);
  }

  @Override
  public Schedule schedule(Scenario scenario, Spectrum spectrum, Oracle oracle, Job job) {
    List<Integer> given = scenario.recursion().cycles();
    return scenario.schedule(
        given.isEmpty()
            ? CycleSearch.best(combs(scenario, spectrum, job), oracle, scenario::schedule, job)
            : given);
  }

  @Override
  public Search search(
      Scenario scenario, Spectrum spectrum, Oracle oracle, Schedule schedule, Job job) {
    return Search.recursive(combs(scenario, spectrum, job), oracle, schedule, job);
  }

  @Override
  public Scenario keeping(Scenario scenario, Schedule schedule) {
    return Settings.CYCLES.with(scenario, schedule.layers());
  }

  private Combs combs(Scenario scenario, Spectrum spectrum, Job job) {
    int bits = scenario.recursion().bitsPerLayer();
    return combs.get(new Key(spectrum, bits), () -> new Combs(spectrum, bits, job));
  }
}
