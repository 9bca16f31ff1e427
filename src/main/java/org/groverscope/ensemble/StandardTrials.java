package org.groverscope.ensemble;

import java.util.List;
import org.groverscope.quantum.RandomRounds;
import org.groverscope.quantum.Schedule;
import org.groverscope.scenario.Simulator;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;

/** The standard algorithm on an ensemble: Appendix D of the paper. */
record StandardTrials(Population population, Protocol protocol) implements Trials {
  /** The P_T of a cell's instances are held together: 240 MB, and a quarter more to reach √N. */
  private static final long MAX_VALUES = 30_000_000;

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
    return atBest(ensemble, curves(ensemble, population.longestRun(), job));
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

  private Performance atBest(Ensemble ensemble, Curves curves) {
    int best = curves.cheapest(step -> step);
    return Performance.of(ensemble, protocol, best, curves.at(best));
  }

  private Schedule schedule(int steps) {
    return protocol.template().schedule(List.of(steps));
  }
}
