package org.groverscope.ensemble;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.groverscope.quantum.Combs;
import org.groverscope.quantum.CycleSearch;
import org.groverscope.quantum.Schedule;
import org.groverscope.scenario.PeakSearch;
import org.groverscope.support.Cores;
import org.groverscope.support.Job;

/**
 * The recursive algorithm on an ensemble.
 *
 * <p>It needs every level of an instance, which is too much to keep for them all. So the earlier
 * layers' cycles and γ are chosen on the first instances, the <em>pilot</em>. The whole ensemble
 * then runs once, and chooses the last layer's cycles.
 */
final class RecursiveTrials implements Trials {
  /** The levels of the pilot together, within these counts of instances. */
  private static final long PILOT_LEVELS = 1 << 20;

  private static final int SMALLEST_PILOT = 5;
  private static final int LARGEST_PILOT = 101;

  /** The pilot runs about this often for each layer. */
  private static final double PILOT_RUNS = 8;

  /** γ and the cycles take turns at most this often. */
  private static final int TURNS = 3;

  /** Echo favours even counts, so a count is the best only if the next two are worse. */
  private static final int SPARE_CYCLES = 2;

  private final Protocol protocol;
  private final Population population;
  private final int bits;
  private final int layers;

  /** The last layer's best cycles in the latest trial. */
  private int likelyLast;

  /** Curves of the last layer, with its best cycles and the queries of a run that stops there. */
  private record Tried(Curves curves, int last, double queries) {}

  RecursiveTrials(Population population, Protocol protocol) {
    this.population = population;
    this.protocol = protocol;
    bits = protocol.bitsPerLayer().orElseThrow();
    layers = Combs.layerCount(population.bitDepth(), bits);
    // Making a scenario refuses cycles that do not fit.
    protocol.scenario(population, 0);
    likelyLast = longestLast();
  }

  @Override
  public void checkSize() {
    Combs.checkSize(
        Effort.levels(population, protocol),
        population.bitDepth(),
        bits,
        protocol.couplingError() > 0);
  }

  @Override
  public double nanos(double runs) {
    double cycles = Math.min(population.longestRun(), Math.pow(2, bits / 2.0 + 1));
    double nested =
        protocol.oracle(population).isLossless() ? 0 : 100 * Math.pow(cycles, layers - 1);
    double pilot = Math.min(1, (double) pilotSize() / population.instances());
    return ((double) Effort.levels(population, protocol) * (20 + 5 * cycles)
            + Math.min(nested, 1e10))
        * (1 + pilot * PILOT_RUNS * layers * runs);
  }

  @Override
  public Curves curves(Ensemble ensemble, int steps, Job job) {
    throw new IllegalArgumentException("The recursive algorithm has cycles, not steps.");
  }

  @Override
  public Performance evaluate(Ensemble ensemble, Job job) {
    if (!protocol.cycles().isEmpty()) {
      return run(ensemble, protocol, protocol.cycles(), job);
    }
    List<Integer> likely =
        layers == 1 ? List.of(longestLast()) : bestCycles(pilot(ensemble, job), protocol, job);
    return run(ensemble, protocol, likely, job);
  }

  @Override
  public Performance evaluateFully(Ensemble ensemble, Job job) {
    return evaluate(ensemble, job);
  }

  /** The γ, and the cycles unless they are given, of least median cost. */
  @Override
  public Performance withBestGamma(Ensemble ensemble, Job job) {
    List<Combs> pilot = pilot(ensemble, job);
    List<Combs> few =
        pilot.subList(0, Math.min(pilot.size(), Math.max(SMALLEST_PILOT, pilot.size() / 4)));
    boolean given = !protocol.cycles().isEmpty();
    Protocol best = protocol.withGamma(Math.max(Math.scalb(1.0, -bits - 1), 16 / protocol.rho()));
    List<Integer> cycles = given ? protocol.cycles() : bestCycles(pilot, best, job);
    PeakSearch widths = PeakSearch.ofStepWidths(-bits - 5, 0, protocol.rho());
    for (int turn = 0; turn < TURNS; turn++) {
      List<Integer> held = earlier(cycles);
      Function<List<Combs>, DoubleUnaryOperator> merit =
          some -> width -> -StatUtils.min(costs(some, protocol.withGamma(width), held, job));
      double gamma = widths.peak(merit.apply(few), merit.apply(pilot));
      best = protocol.withGamma(gamma);
      cycles = given ? cycles : bestCycles(pilot, best, job);
      if (earlier(cycles).equals(held)) {
        break;
      }
      widths = widths.near(gamma);
    }
    return run(ensemble, best, cycles, job);
  }

  private int pilotSize() {
    long levels = 1L << Math.min(population.size(), population.bitDepth() + 3);
    return (int) Math.max(SMALLEST_PILOT, Math.min(LARGEST_PILOT, PILOT_LEVELS / levels));
  }

  private List<Combs> pilot(Ensemble ensemble, Job job) {
    return ensemble.first(pilotSize()).map(member -> combs(member, job), job.quiet());
  }

  private Combs combs(Member member, Job job) {
    return new Combs(member.spectrum(protocol.couplingError(), job), bits, job);
  }

  private List<Integer> bestCycles(List<Combs> pilot, Protocol trial, Job job) {
    return CycleSearch.minimise(layers, bits, earlier -> costs(pilot, trial, earlier, job))
        .cycles();
  }

  private List<Integer> earlier(List<Integer> cycles) {
    return cycles.subList(0, layers - 1);
  }

  /**
   * The pilot's median cost after 0, 1, 2… cycles of the last layer; infinite where not allowed.
   */
  private double[] costs(List<Combs> pilot, Protocol trial, List<Integer> earlier, Job job) {
    Tried tried =
        tried(
            earlier,
            schedule ->
                Cores.map(
                    pilot.size(), job.quiet(), i -> success(pilot.get(i), trial, schedule, job)));
    double[] costs = new double[tried.last() + 1];
    Arrays.fill(costs, Double.POSITIVE_INFINITY);
    costs[tried.last()] = tried.curves().medianCost(tried.last(), tried.queries());
    return costs;
  }

  private Performance run(Ensemble ensemble, Protocol chosen, List<Integer> likely, Job job) {
    likelyLast = likely.get(layers - 1);
    Tried tried =
        tried(
            earlier(likely),
            schedule ->
                ensemble.map(
                    member -> {
                      Combs combs = combs(member, job);
                      CycleSearch.checkAffordable(combs, chosen.oracle(member.problem()), schedule);
                      return success(combs, chosen, schedule, job);
                    },
                    job));
    return Performance.of(
        ensemble,
        chosen.withCycles(followedBy(earlier(likely), tried.last())),
        tried.queries(),
        tried.curves().at(tried.last()));
  }

  /**
   * The last layer runs a little past its likely best, and to its longest only if the best is near
   * that end.
   */
  private Tried tried(List<Integer> earlier, Function<Schedule, List<double[]>> running) {
    boolean given = !protocol.cycles().isEmpty();
    int length =
        given
            ? protocol.cycles().get(layers - 1)
            : Math.min(longestLast(), likelyLast + SPARE_CYCLES + 1);
    for (; ; length = longestLast()) {
      Schedule schedule = protocol.template().schedule(followedBy(earlier, length));
      Curves curves = new Curves(running.apply(schedule), length);
      int before = schedule.cyclesBefore(layers);
      int last = given ? length : curves.cheapest(cycle -> schedule.queries(before + cycle));
      if (given || length == longestLast() || last + SPARE_CYCLES <= length) {
        likelyLast = last;
        return new Tried(curves, last, schedule.queries(before + last));
      }
    }
  }

  private int longestLast() {
    return CycleSearch.withLongestLast(List.of(), population.size(), bits).get(0);
  }

  private static List<Integer> followedBy(List<Integer> earlier, int last) {
    return Stream.concat(earlier.stream(), Stream.of(last)).toList();
  }

  private static double[] success(Combs combs, Protocol trial, Schedule schedule, Job job) {
    return CycleSearch.lastLayerSuccess(
        combs, trial.oracle(combs.spectrum().problem()), schedule, job);
  }
}
