package org.groverscope.figure.sphere;

import java.util.Optional;

/**
 * The Bloch vector after one half-step.
 *
 * @param axis the Bloch vector of the state that a diffusion reflects about, unless it is the start
 */
public record Waypoint(Vec3 vector, Move move, Optional<Vec3> axis) {
  public Waypoint(Vec3 vector, Move move) {
    this(vector, move, Optional.empty());
  }
}
