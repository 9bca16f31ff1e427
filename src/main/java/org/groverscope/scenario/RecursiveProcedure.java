package org.groverscope.scenario;

import org.groverscope.problem.Problem;
import org.groverscope.problem.Spectrum;
import org.groverscope.quantum.Combs;
import org.groverscope.quantum.CycleSearch;
import org.groverscope.quantum.Oracle;
import org.groverscope.quantum.Schedule;
import org.groverscope.quantum.Search;
import org.groverscope.quantum.StreamedRecursion;
import org.groverscope.support.Job;

/**
 * The recursive algorithm. It remembers the last problem's combs, which depend on neither γ nor ρ.
 * Where the levels are too many for combs, they are streamed, and cycles are chosen on a sample.
 */
final class RecursiveProcedure implements Procedure {
  /** The share of a streamed run's progress that stands for choosing its cycles. */
  private static final double CHOOSING = 0.4;

  private final Latest<Key, Combs> combs = new Latest<>();

  private record Key(Spectrum spectrum, int bitsPerLayer) {}

  @Override
  public void checkSize(Scenario scenario, Problem problem, Oracle oracle) {
    boolean errors = scenario.couplingError().rms() > 0;
    if (isStreamed(scenario, problem, errors)) {
      StreamedRecursion.checkSize(problem, bits(scenario), oracle);
    } else {
      Combs.checkSize(problem.levelBound(errors), problem.bitDepth(), bits(scenario), errors);
    }
  }

  @Override
  public Schedule schedule(Scenario scenario, Spectrum spectrum, Oracle oracle, Job job) {
    if (!scenario.recursion().cycles().isEmpty()) {
      return scenario.schedule(scenario.recursion().cycles());
    }
    Combs trial =
        isStreamed(scenario, spectrum.problem(), spectrum.hasErrors())
            ? StreamedRecursion.sample(spectrum, bits(scenario), oracle, job.part(0, CHOOSING))
            : combs(scenario, spectrum, job);
    return scenario.schedule(CycleSearch.best(trial, oracle, scenario::schedule, job.quiet()));
  }

  @Override
  public Search search(
      Scenario scenario, Spectrum spectrum, Oracle oracle, Schedule schedule, Job job) {
    return isStreamed(scenario, spectrum.problem(), spectrum.hasErrors())
        ? Search.streamed(spectrum, bits(scenario), oracle, schedule, job.part(CHOOSING, 1))
        : Search.recursive(combs(scenario, spectrum, job), oracle, schedule, job);
  }

  @Override
  public Scenario keeping(Scenario scenario, Schedule schedule) {
    return Settings.CYCLES.with(scenario, schedule.layers());
  }

  private static boolean isStreamed(Scenario scenario, Problem problem, boolean errors) {
    return !errors
        && !Combs.holds(problem.levelBound(false), problem.bitDepth(), bits(scenario), false);
  }

  private static int bits(Scenario scenario) {
    return scenario.recursion().bitsPerLayer();
  }

  private Combs combs(Scenario scenario, Spectrum spectrum, Job job) {
    return combs.get(
        new Key(spectrum, bits(scenario)), () -> new Combs(spectrum, bits(scenario), job));
  }
}
