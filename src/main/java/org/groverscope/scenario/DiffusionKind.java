package org.groverscope.scenario;

import java.util.Optional;
import java.util.stream.Stream;
import org.groverscope.quantum.Diffusion;
import org.groverscope.support.InvalidInputException;

/** The diffusions by name, as files, options and controls choose them. */
public enum DiffusionKind {
  IDEAL,
  GENERALIZED,
  TRANSVERSE;

  /** Well under 1, as it must be, and wide enough to add little decay. */
  public static final double DEFAULT_GAMMA = 0.25;

  /**
   * The kind of a diffusion.
   *
   * @throws IllegalStateException if it has been given none, which a test rules out
   */
  public static DiffusionKind of(Diffusion diffusion) {
    return Stream.of(values())
        .filter(kind -> kind.with(Optional.empty()).getClass().isInstance(diffusion))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException(diffusion + " has no DiffusionKind"));
  }

  /**
   * The diffusion of this kind.
   *
   * @throws InvalidInputException if a step width is given to one that takes none
   */
  public Diffusion with(Optional<Double> gamma) {
    if (gamma.isPresent() && this != GENERALIZED) {
      throw new InvalidInputException(
          "Only the generalized diffusion has a step width: choose it, or leave the width out.");
    }
    return switch (this) {
      case IDEAL -> Diffusion.IDEAL;
      case GENERALIZED -> new Diffusion.Generalized(gamma.orElse(DEFAULT_GAMMA));
      case TRANSVERSE -> new Diffusion.Transverse();
    };
  }
}
