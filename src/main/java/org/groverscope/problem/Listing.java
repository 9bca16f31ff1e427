package org.groverscope.problem;

import java.util.Arrays;
import org.groverscope.problem.MeetInTheMiddle.Closest;
import org.groverscope.support.Job;

/** Lists the levels of a spectrum that is small enough. */
record Listing(Spectrum spectrum, Problem problem, Closest closest) {
  Levels solutionLevels() {
    double s = problem.imbalance((double) closest.excess());
    if (spectrum.solutionCount() == 0) {
      return new ListedLevels(new double[0], level -> 0, spectrum.pitch());
    }
    if (spectrum.isMirrored() || closest.heavy() == 0 || closest.light() == 0) {
      double only = closest.light() == 0 ? -s : s;
      return new ListedLevels(
          new double[] {only}, level -> spectrum.solutionShare(), spectrum.pitch());
    }
    return new ListedLevels(
        new double[] {-s, s},
        level -> (double) (level == 0 ? closest.heavy() : closest.light()) / problem.states(),
        spectrum.pitch());
  }

  Levels otherLevels() {
    long limit = spectrum.isMirrored() ? problem.total() / 2 : Long.MAX_VALUE;
    SubsetSums sums = SubsetSums.upTo(problem.weightArray(), limit, Job.UNWATCHED);
    long twiceTarget = problem.twiceTarget();
    double unit = problem.imbalance(1);
    double share = (spectrum.isMirrored() ? 2.0 : 1.0) / problem.states();
    double[] imbalances = new double[sums.size()];
    double[] shares = new double[sums.size()];
    int size = 0;
    for (int i = sums.size() - 1; i >= 0; i--) {
      long excess = twiceTarget - 2 * sums.sum(i);
      if (!spectrum.isSolution(excess)) {
        imbalances[size] = excess * unit;
        shares[size++] = sums.count(i) * share;
      }
    }
    return new ListedLevels(
        Arrays.copyOf(imbalances, size), level -> shares[level], spectrum.pitch());
  }

  /** One level for each state, as coupling errors need. */
  Levels states(boolean solution, Job job) {
    int fold = spectrum.isMirrored() ? 2 : 1;
    long wanted = solution ? spectrum.solutionCount() : problem.states() - spectrum.solutionCount();
    double[] imbalances = new double[(int) (wanted / fold)];
    double unit = problem.imbalance(1);
    int[] filled = {0};
    StateWalk.run(
        problem,
        spectrum.offsets(),
        (int) (problem.states() / fold),
        job,
        (subset, excess, drift) -> {
          if (spectrum.isSolution(excess) == solution) {
            double s = (excess + drift) * unit;
            imbalances[filled[0]++] = fold == 2 ? Math.abs(s) : s;
          }
        });
    Arrays.sort(imbalances);
    double share = (double) fold / problem.states();
    return new ListedLevels(imbalances, level -> share, spectrum.pitch());
  }
}
