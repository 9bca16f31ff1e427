package org.groverscope.problem;

import java.util.List;
import org.groverscope.support.Job;

/** Visits the basis states one by one, for work that cannot group them into levels. */
public final class StateWalk {
  private StateWalk() {}

  /** Takes one state. */
  @FunctionalInterface
  public interface Visitor {
    /** The oracle sees the excess plus the drift, which is what the coupling errors add to it. */
    void visit(int subset, long excess, double drift);
  }

  /** Visits the subsets 0 to {@code count} − 1, from two tables of half sums. */
  static void run(Problem problem, List<Double> offsets, int count, Job job, Visitor visitor) {
    int lowBits = problem.size() / 2;
    int lows = 1 << lowBits;
    long[] lowWeight = new long[lows];
    double[] lowOffset = new double[lows];
    for (int low = 0; low < lows; low++) {
      lowWeight[low] = problem.weightOf(low);
      lowOffset[low] = offsetOf(offsets, low);
    }
    double targetDrift = problem.isPartition() ? offsetOf(offsets, problem.states() - 1) : 0;
    for (int high = 0; high < count; high += lows) {
      job.checkCancelled();
      long excess = problem.excessOf(high);
      double drift = targetDrift - 2 * offsetOf(offsets, high);
      for (int low = 0; low < Math.min(lows, count); low++) {
        visitor.visit(high + low, excess - 2 * lowWeight[low], drift - 2 * lowOffset[low]);
      }
    }
  }

  /** Σδ_i over a subset. */
  static double offsetOf(List<Double> offsets, long subset) {
    double sum = 0;
    for (int i = 0; i < offsets.size(); i++) {
      sum += (subset >> i & 1) * offsets.get(i);
    }
    return sum;
  }
}
