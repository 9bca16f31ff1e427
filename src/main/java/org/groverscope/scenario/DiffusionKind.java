package org.groverscope.scenario;

import java.util.Optional;
import org.groverscope.quantum.Diffusion;
import org.groverscope.support.InvalidInputException;

/** The diffusions by name, as files, options and controls choose them. */
public enum DiffusionKind {
  IDEAL,
  GENERALIZED,
  TRANSVERSE;

  /** Well under 1, as it must be, and wide enough to add little decay. */
  public static final double DEFAULT_GAMMA = 0.25;

  public static DiffusionKind of(Diffusion diffusion) {
    if (diffusion instanceof Diffusion.Generalized) {
      return GENERALIZED;
    }
    return diffusion instanceof Diffusion.Transverse ? TRANSVERSE : IDEAL;
  }

  /** The diffusion of this kind; only the generalized one takes a step width. */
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
