package org.groverscope.figure.race;

/**
 * Which race is on show, and how far it has come.
 *
 * @param attempt another number is the same search with other luck
 * @param rounds how many have been played, with the fraction of the one under way; infinite for all
 */
public record RaceState(long attempt, double rounds) {
  public static final RaceState DEFAULT = new RaceState(1, Double.POSITIVE_INFINITY);

  public RaceState at(double played) {
    return new RaceState(attempt, played);
  }

  /** At the start of the next attempt. */
  public RaceState next() {
    return new RaceState(attempt + 1, 0);
  }
}
