package org.groverscope.problem;

/** Classical searches that only ask whether a subset is a solution, as Grover's oracle does. */
public final class BlindSearch {
  private BlindSearch() {}

  /**
   * N/N_A: the guesses to expect when each is drawn afresh, Eq. (C2). Infinite without a solution.
   */
  public static double memoryless(long states, long solutions) {
    return (double) states / solutions;
  }

  /**
   * (N + 1)/(N_A + 1): the guesses to expect when none is repeated, Eq. (C5); all N without a
   * solution.
   */
  public static double linear(long states, long solutions) {
    return solutions == 0 ? states : (states + 1.0) / (solutions + 1.0);
  }
}
