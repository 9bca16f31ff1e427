package org.groverscope.io.weights.evidence;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;

/** The clues that were found. Each counts once. */
public record Evidence(Set<Clue> clues) {
  public static final Evidence NONE = new Evidence(Set.of());

  /** With fewer points, a reading is too far-fetched to offer. */
  private static final int LEAST_PLAUSIBLE = -2;

  /** A count that is right is worth a mention for longer. */
  private static final int LEAST_WITH_COUNT = -4;

  public Evidence and(Clue clue) {
    return and(new Evidence(Set.of(clue)));
  }

  public Evidence and(Clue clue, boolean found) {
    return found ? and(clue) : this;
  }

  public Evidence and(Evidence more) {
    Set<Clue> all = EnumSet.noneOf(Clue.class);
    all.addAll(clues);
    all.addAll(more.clues);
    return new Evidence(all);
  }

  public Evidence without(Evidence part) {
    return new Evidence(clues.stream().filter(clue -> !part.has(clue)).collect(Collectors.toSet()));
  }

  public boolean has(Clue clue) {
    return clues.contains(clue);
  }

  public int points() {
    return clues.stream().mapToInt(Clue::points).sum();
  }

  public boolean isPlausible() {
    return points() >= (has(Clue.COUNTED) ? LEAST_WITH_COUNT : LEAST_PLAUSIBLE);
  }
}
