package org.groverscope.ensemble;

import java.util.List;
import org.groverscope.problem.Goal;
import org.groverscope.quantum.Grover;
import org.groverscope.quantum.Oracle;
import org.groverscope.quantum.RandomRounds;
import org.groverscope.quantum.Schedule;
import org.groverscope.scenario.Simulator;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;

/** The standard algorithm on an ensemble: Appendix D of the paper. */
record StandardTrials(Population population, Protocol protocol) implements Trials {
  /** The P_T of a cell's instances are held together: 240 MB, and a quarter more to reach √N. */
  private static final long MAX_VALUES = 30_000_000;

  /** Under decay, this many steps show how many more could matter. */
  private static final int FIRST_STEPS = 16;

  @Override
  public void checkSize() {
    if ((long) population.instances() * population.longestRun() > MAX_VALUES) {
      throw new InvalidInputException(
          "%s instances are too many at n = %s: take %s or fewer."
              .formatted(
                  population.instances(), population.size(), MAX_VALUES / population.longestRun()));
    }
  }

  @Override
  public double nanos(double runs) {
    double levels = (double) Effort.levels(population, protocol);
    double halfSums = Effort.halfSums(population);
    double listing =
        protocol.couplingError() > 0
            ? (levels <= 0x1p24 ? 40 * levels : 5000 * Math.sqrt(levels))
            : Math.min(5 * levels, 1500 * halfSums);
    Schedule schedule = schedule(population.longestRun());
    double steps = schedule.cycles();
    if (Simulator.needsEveryState(protocol.template())) {
      return runs * steps * (population.size() + 10) * Math.scalb(1.0, population.size());
    }
    if (!schedule.alternates()) {
      return runs * (listing + steps * Math.min(levels, 300 + 3.0 * schedule.longestBlock()) / 2);
    }
    double nodes =
        protocol.oracle(population).isLossless() ? 0 : Math.min(levels, 16 * population.size());
    return listing + runs * steps * (15 + nodes / 2);
  }

  @Override
  public Curves curves(Ensemble ensemble, int steps, Job job) {
    Schedule schedule = schedule(steps);
    return new Curves(
        ensemble.map(member -> member.success(protocol, schedule, job.quiet()), job), steps);
  }

  @Override
  public Performance evaluate(Ensemble ensemble, Job job) {
    double ceiling = ceiling(ensemble);
    int steps = population.longestRun();
    if (ceiling < 1 && steps > 2 * FIRST_STEPS) {
      // No later T can be cheaper once T/(−ln(1 − ceiling)) has passed the least cost so far.
      Curves first = curves(ensemble, FIRST_STEPS, job.quiet());
      int best = first.cheapest(step -> step);
      steps = (int) Math.min(steps, first.medianCost(best, best) / Grover.cost(1, ceiling));
      if (steps <= FIRST_STEPS) {
        return Performance.of(ensemble, protocol, best, first.at(best));
      }
    }
    return atBest(ensemble, curves(ensemble, steps, job));
  }

  @Override
  public Performance evaluateFully(Ensemble ensemble, Job job) {
    RandomRounds rounds = new RandomRounds(population.size());
    Curves curves =
        curves(ensemble, Math.max(population.longestRun(), (int) rounds.longest()), job);
    return atBest(ensemble, curves.upTo(population.longestRun()))
        .withSearchQueries(curves.measure(rounds::expectedQueries));
  }

  @Override
  public Performance withBestGamma(Ensemble ensemble, Job job) {
    return Tuning.ofGreatestSpeedup(ensemble, protocol, job);
  }

  /**
   * A bound on P_T for more than half of the instances. A step adds at most 2 to a solution's √N·c,
   * and decay leaves |χ| of it, so it stays under 2/(1 − |χ|).
   */
  private double ceiling(Ensemble ensemble) {
    boolean onResonance =
        population.goal() == Goal.EXACT
            && protocol.couplingError() == 0
            && protocol.template().platform().isEmpty()
            && !Simulator.needsEveryState(protocol.template());
    Oracle oracle = protocol.oracle(population);
    if (!onResonance || oracle.isLossless() || ensemble.members().isEmpty()) {
      return 1;
    }
    double amplitude = 2 / (1 - oracle.phasor(0, true).abs());
    int count = ensemble.members().size();
    double solutions =
        ensemble.solutions().quantile(Math.ceil((count - 1) / 2.0) / Math.max(1, count - 1));
    return Math.scalb(solutions, -population.size()) * amplitude * amplitude;
  }

  private Performance atBest(Ensemble ensemble, Curves curves) {
    int best = curves.cheapest(step -> step);
    return Performance.of(ensemble, protocol, best, curves.at(best));
  }

  private Schedule schedule(int steps) {
    return protocol.template().schedule(List.of(steps));
  }
}
