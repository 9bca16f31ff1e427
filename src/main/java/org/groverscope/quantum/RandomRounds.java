package org.groverscope.quantum;

import org.apache.commons.math3.stat.StatUtils;

/**
 * Searching without knowing N_A, after Boyer, Brassard, Høyer and Tapp (1998). Each round draws T
 * evenly from 0 to ⌈m⌉ − 1, runs, measures and checks. m starts at 1, and after each failure grows
 * by a fifth, up to √N. Rounds count from 0.
 *
 * @param size n
 */
public record RandomRounds(int size) {
  private static final double GROWTH = 1.2;

  /** Their Lemma 2: once m is √N, an ideal round succeeds at least this often, if anything can. */
  private static final double LEAST_CHANCE = 0.25;

  /** A share of the mean that may be left to rounds whose P_T is not known. */
  private static final double NEGLIGIBLE = 1e-11;

  /** ⌈m⌉: a round draws its T from below this. */
  public long choices(int round) {
    return (long) Math.ceil(Math.min(Math.pow(GROWTH, round), Math.sqrt(Math.scalb(1.0, size))));
  }

  /** The greatest T of any round. */
  public long longest() {
    return choices(Integer.MAX_VALUE) - 1;
  }

  /**
   * After how many failed rounds to give up, so that an ideal oracle would have found a solution
   * with this chance, however few there are.
   */
  public int patience(double confidence) {
    int growing = 0;
    while (Math.pow(GROWTH, growing) < Math.sqrt(Math.scalb(1.0, size))) {
      growing++;
    }
    return growing + (int) Math.ceil(Math.log1p(-confidence) / Math.log1p(-LEAST_CHANCE));
  }

  /**
   * The exact mean of all the rounds' queries, never giving up; infinite without a solution.
   *
   * @param success P_T from T = 0
   * @return NaN if the curve ends before {@link #longest}, and later rounds would matter
   */
  public double expectedQueries(double[] success) {
    return expectedCost(success, 0);
  }

  /** Like {@link #expectedQueries}, with the check that ends each round counted as one more. */
  public double expectedTries(double[] success) {
    return expectedCost(success, 1);
  }

  private double expectedCost(double[] success, double check) {
    double cost = 0;
    double reached = 1;
    double sum = 0;
    int summed = 0;
    for (int round = 0; ; round++) {
      long choices = choices(round);
      if (choices > success.length) {
        double rest = reached * (double) choices / (sum / summed);
        return rest < NEGLIGIBLE * cost ? cost : Double.NaN;
      }
      for (; summed < choices; summed++) {
        sum += success[summed];
      }
      double chance = sum / summed;
      double each = (summed - 1) / 2.0 + check;
      if (choices > longest()) {
        // The rounds are all alike from here on, and their number is geometric.
        return cost + reached * each / chance;
      }
      cost += reached * each;
      reached *= 1 - chance;
    }
  }

  /** The chance that the first rounds all fail. Those past the curve's end count as failures. */
  public double chanceOfFailing(double[] success, int rounds) {
    double failing = 1;
    for (int round = 0; round < rounds && choices(round) <= success.length; round++) {
      failing *= 1 - StatUtils.mean(success, 0, (int) choices(round));
    }
    return failing;
  }
}
