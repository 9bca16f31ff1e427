package org.groverscope.ensemble.map;

import java.util.Optional;
import org.groverscope.ensemble.Performance;
import org.groverscope.ensemble.Rivals;

/**
 * What was found in one cell.
 *
 * @param search with echo, unless the plan has it off
 * @param withoutEcho present where the plan compares the two
 */
public record Finding(Performance search, Optional<Performance> withoutEcho, Rivals rivals) {
  /** How many instances it rests on. */
  public int instances() {
    return search.found();
  }
}
