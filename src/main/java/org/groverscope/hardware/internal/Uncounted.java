package org.groverscope.hardware.internal;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.groverscope.hardware.Dimension;
import org.groverscope.hardware.OpticalCavity;
import org.groverscope.hardware.Platform;
import org.groverscope.hardware.Rydberg;
import org.groverscope.hardware.Species;

/**
 * An effect that no forecast counts.
 *
 * @param size what is known of its size, in sentences of markup
 */
public record Uncounted(String name, String size) {
  /** k_B × 1 µK over the atomic mass unit, in m²/s². */
  private static final double THERMAL = 8.31446e-3;

  private static final Uncounted IDEAL_STEPS =
      new Uncounted(
          "Readout",
          "Preparation, π pulses and readout are taken as perfect, and as taking no time.");

  /** Those of an apparatus, the gravest first. */
  public static List<Uncounted> on(Platform platform) {
    if (platform instanceof Rydberg atoms) {
      return List.of(
          motion(atoms),
          new Uncounted(
              "Diffusion",
              "Done by the atoms, it costs about 2% of P for the paper's six, or 60% without the second pulse."),
          new Uncounted(
              "Noise",
              "The lasers have no noise or crosstalk. The programme gives the steady errors that they may have."),
          IDEAL_STEPS);
    }
    return List.of(
        new Uncounted(
            "Motion",
            "An atom that moves in the cavity's mode changes its coupling, and so its weight."),
        platform instanceof OpticalCavity
            ? new Uncounted(
                "Detection",
                "Every photon is taken to enter the cavity's mode, and to be detected if it leaves.")
            : new Uncounted("Heat", "The cavity is taken to hold no thermal photons."),
        IDEAL_STEPS);
  }

  /** One line that names them all. */
  public static String summary(Platform platform) {
    return on(platform).stream()
        .map(each -> each.name().toLowerCase(Locale.ROOT))
        .collect(Collectors.joining(", ", "Not counted: ", ""));
  }

  /**
   * The Doppler width is √(k_BΘ/m)/λ. Caesium takes one photon of 319 nm. Rubidium takes two that
   * run against each other, of 420 and 1013 nm.
   */
  private static Uncounted motion(Rydberg atoms) {
    boolean rubidium =
        atoms.level().estimate().filter(level -> level.species() == Species.RUBIDIUM).isPresent();
    double doppler =
        Math.sqrt(THERMAL / (rubidium ? 87 : 133))
            * 1e9
            * (rubidium ? 1 / 420.0 - 1 / 1013.0 : 1 / 319.0);
    return new Uncounted(
        "Motion",
        ("A free %s ancilla at 1 µK has a Doppler width of %s, and the step's half-width is %s. Keep the atoms trapped and cold."
                + " A frozen spread of positions at 10 µK costs the paper's six atoms about 2%% of P.")
            .formatted(
                rubidium ? "Rb" : "Cs",
                Dimension.FREQUENCY.format(doppler, 2),
                Dimension.FREQUENCY.format(0.5 / atoms.pulse().seconds(), 2)));
  }
}
