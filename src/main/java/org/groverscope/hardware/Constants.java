package org.groverscope.hardware;

import static org.groverscope.hardware.Constant.logarithmic;
import static org.groverscope.hardware.Dimension.FREQUENCY;

import org.groverscope.support.Parameter;
import org.groverscope.support.Parameter.Range;
import org.groverscope.support.Parameter.Scale;

/** Every platform's constants. */
public final class Constants {
  public static final Constant RABI =
      logarithmic(
          "rabi",
          "Rabi frequency",
          "Ω",
          FREQUENCY,
          new Range(1e5, 1e9),
          "The dressing laser's Rabi frequency on the heaviest atom. It grows as the square root"
              + " of the laser power, and J_{max} grows with it.");

  public static final Constant DRESSING =
      new Constant(
          "dressing",
          Dimension.NUMBER,
          new Parameter(
              "dressing",
              "nε²",
              "",
              Scale.LOG10,
              new Range(1e-3, 2),
              new Range(1e-6, 100),
              "How many atoms would be excited if all n were coupled like the heaviest. It sets"
                  + " the detuning, and must stay well below 1."));

  public static final Constant SPACING =
      new Constant(
          "spacing",
          Dimension.LENGTH,
          new Parameter(
              "ring radius",
              "r_0",
              "µm",
              Scale.LOG10,
              new Range(1, 20),
              new Range(0.01, 1000),
              "The distance from the ancilla to the atoms round it. From seven atoms on, neighbours are closer than this."));

  public static final Constant PULSE =
      logarithmic(
          "pulse",
          "pulse width",
          "τ",
          Dimension.TIME,
          new Range(1e-6, 0.1),
          "The width of the ancilla's sech pulse. A longer pulse gives a narrower step, and more"
              + " decay.");

  public static final Constant C6 =
      logarithmic(
          "c6",
          "interaction",
          "C_6",
          Dimension.VAN_DER_WAALS,
          new Range(10, 1e5),
          "The size of the van der Waals coefficient of two Rydberg atoms.");

  public static final Constant RYDBERG_LINEWIDTH =
      logarithmic(
          "linewidth",
          "linewidth",
          "Γ_R",
          FREQUENCY,
          new Range(10, 1e5),
          "The Rydberg level's full width, 1/(2π × lifetime). You may type the lifetime instead.");

  public static final Constant PRINCIPAL =
      new Constant(
          "principal",
          Dimension.NUMBER,
          new Parameter(
              "principal number",
              "p",
              "",
              Scale.INTEGER,
              new Range(15, 120),
              new Range(10, 300),
              "The Rydberg level's principal quantum number. Higher levels live longer and"
                  + " interact more strongly."));

  public static final Constant TEMPERATURE =
      new Constant(
          "temperature",
          Dimension.TEMPERATURE,
          new Parameter(
              "temperature",
              "Θ",
              "K",
              Scale.LINEAR,
              new Range(0, 400),
              new Range(0, 1000),
              "The temperature of the surroundings, whose black-body radiation shortens the"
                  + " Rydberg level's life."));

  public static final Constant OPTICAL_COUPLING = coupling(new Range(1e6, 1e10));
  public static final Constant OPTICAL_KAPPA = cavityLinewidth(new Range(1e4, 1e10));
  public static final Constant OPTICAL_LINEWIDTH = atomicLinewidth("Γ_e", new Range(1e3, 1e8));

  public static final Constant DETUNING =
      logarithmic(
          "detuning",
          "least detuning",
          "Δ",
          FREQUENCY,
          new Range(1e6, 1e11),
          "The detuning of the heaviest atom from the light. A smaller one gives a narrower step,"
              + " and more absorption.");

  public static final Constant MILLIMETRE_COUPLING = coupling(new Range(1e3, 1e7));
  public static final Constant MILLIMETRE_KAPPA = cavityLinewidth(new Range(0.1, 1e4));
  public static final Constant MILLIMETRE_LINEWIDTH = atomicLinewidth("Γ", new Range(0.1, 1e4));

  private Constants() {}

  private static Constant coupling(Range slider) {
    return logarithmic(
        "g", "coupling", "g", FREQUENCY, slider, "The coupling of one atom to one cavity photon.");
  }

  private static Constant cavityLinewidth(Range slider) {
    return logarithmic(
        "kappa", "cavity linewidth", "κ", FREQUENCY, slider, "The cavity resonance's full width.");
  }

  private static Constant atomicLinewidth(String symbol, Range slider) {
    return logarithmic(
        "linewidth",
        "atomic linewidth",
        symbol,
        FREQUENCY,
        slider,
        "The full width of the atomic transition that the cavity couples to.");
  }
}
