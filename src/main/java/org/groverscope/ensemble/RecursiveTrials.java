package org.groverscope.ensemble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.groverscope.quantum.Combs;
import org.groverscope.quantum.CycleSearch;
import org.groverscope.quantum.Oracle;
import org.groverscope.quantum.Schedule;
import org.groverscope.scenario.PeakSearch;
import org.groverscope.support.Job;

/**
 * The recursive algorithm on an ensemble.
 *
 * <p>It needs every level of an instance, which is too much to keep for them all. So the earlier
 * layers' cycles and γ are chosen on the first instances, the <em>pilot</em>. The whole ensemble
 * then runs once, and chooses the last layer's cycles.
 */
final class RecursiveTrials {
  /** The levels of the pilot together, within these counts of instances. */
  private static final long PILOT_LEVELS = 1 << 20;

  private static final int SMALLEST_PILOT = 5;
  private static final int LARGEST_PILOT = 101;

  /** γ and the cycles take turns at most this often. */
  private static final int TURNS = 3;

  private final Ensemble ensemble;
  private final Protocol protocol;
  private final Population population;
  private final int bits;
  private final int layers;

  RecursiveTrials(Ensemble ensemble, Protocol protocol) {
    this.ensemble = ensemble;
    this.protocol = protocol;
    population = ensemble.population();
    bits = protocol.bitsPerLayer().orElseThrow();
    layers = Combs.layerCount(population.bitDepth(), bits);
    // Making a scenario refuses cycles and diffusions that do not fit.
    protocol.scenario(population, 0);
  }

  static int pilotSize(Population population) {
    long levels = 1L << Math.min(population.size(), population.bitDepth() + 3);
    return (int) Math.max(SMALLEST_PILOT, Math.min(LARGEST_PILOT, PILOT_LEVELS / levels));
  }

  Performance evaluate(Job job) {
    if (!protocol.cycles().isEmpty()) {
      return run(protocol, earlier(protocol.cycles()), job);
    }
    List<Integer> earlier = layers == 1 ? List.of() : bestEarlier(pilot(job), protocol, job);
    return run(protocol, earlier, job);
  }

  /** The γ, and the cycles unless they are given, of least median cost. */
  Performance withBestGamma(Job job) {
    List<Combs> pilot = pilot(job);
    boolean given = !protocol.cycles().isEmpty();
    Protocol best = protocol.withGamma(Math.max(Math.scalb(1.0, -bits - 1), 16 / protocol.rho()));
    List<Integer> earlier = given ? earlier(protocol.cycles()) : bestEarlier(pilot, best, job);
    for (int turn = 0; turn < TURNS; turn++) {
      List<Integer> held = earlier;
      DoubleUnaryOperator merit =
          gamma -> -StatUtils.min(costs(pilot, protocol.withGamma(gamma), held, job));
      best = protocol.withGamma(PeakSearch.ofStepWidths(-bits - 5, 0, protocol.rho()).peak(merit));
      earlier = given ? held : bestEarlier(pilot, best, job);
      if (earlier.equals(held)) {
        break;
      }
    }
    return run(best, earlier, job);
  }

  private List<Combs> pilot(Job job) {
    return ensemble.first(pilotSize(population)).map(member -> combs(member, job), job.quiet());
  }

  private Combs combs(Member member, Job job) {
    return new Combs(member.spectrum(protocol.couplingError(), job), bits, job);
  }

  private List<Integer> bestEarlier(List<Combs> pilot, Protocol trial, Job job) {
    return earlier(
        CycleSearch.minimise(layers, bits, earlier -> costs(pilot, trial, earlier, job)).cycles());
  }

  private List<Integer> earlier(List<Integer> cycles) {
    return cycles.subList(0, layers - 1);
  }

  /**
   * The pilot's median cost after 0, 1, 2… cycles of the last layer; infinite where not allowed.
   */
  private double[] costs(List<Combs> pilot, Protocol trial, List<Integer> earlier, Job job) {
    Schedule schedule = schedule(earlier);
    Oracle oracle = trial.oracle(population);
    Curves curves =
        new Curves(
            Parallel.map(
                pilot.size(),
                job.quiet(),
                i -> CycleSearch.lastLayerSuccess(pilot.get(i), oracle, schedule, job)),
            schedule.layers().get(layers - 1));
    double[] costs = new double[curves.steps() + 1];
    Arrays.fill(costs, Double.POSITIVE_INFINITY);
    int last = lastCycles(curves, schedule);
    costs[last] = curves.medianCost(last, queries(schedule, last));
    return costs;
  }

  private Performance run(Protocol chosen, List<Integer> earlier, Job job) {
    Schedule schedule = schedule(earlier);
    Oracle oracle = chosen.oracle(population);
    Curves curves =
        new Curves(
            ensemble.map(
                member -> {
                  Combs combs = combs(member, job);
                  CycleSearch.checkAffordable(combs, oracle, schedule);
                  return CycleSearch.lastLayerSuccess(combs, oracle, schedule, job);
                },
                job),
            schedule.layers().get(layers - 1));
    int last = lastCycles(curves, schedule);
    List<Integer> cycles = new ArrayList<>(earlier);
    cycles.add(last);
    return Performance.of(
        ensemble, chosen.withCycles(cycles), queries(schedule, last), curves.at(last));
  }

  private Schedule schedule(List<Integer> earlier) {
    return protocol.cycles().isEmpty()
        ? CycleSearch.withLongestLast(earlier, population.size(), bits, protocol.echo())
        : new Schedule(protocol.cycles(), protocol.echo());
  }

  private int lastCycles(Curves curves, Schedule schedule) {
    return protocol.cycles().isEmpty()
        ? curves.cheapest(last -> queries(schedule, last))
        : curves.steps();
  }

  private double queries(Schedule schedule, int last) {
    return schedule.queries(schedule.cyclesBefore(layers) + last);
  }
}
