package org.groverscope.hardware;

import java.text.Normalizer;
import java.util.Locale;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Numbers;

/** A Rydberg series of an alkali atom, with the scaling laws of its levels. */
public enum Species {
  CAESIUM("Cs", "P_{3/2}", 3.5590676, 0.37469, 80, 7000),
  RUBIDIUM("Rb", "S_{1/2}", 3.1311804, 0.1784, 70, 862.6);

  /** The principal quantum numbers that the lifetime fit covers. */
  static final int FIT_LOWEST = 15;

  static final int FIT_HIGHEST = 80;

  /** The Rydberg constant, in hertz. */
  private static final double RYDBERG = 3.28983e15;

  private static final double BOHR_MICROMETRES = 5.29177e-5;

  private final String symbol;
  private final String term;
  private final double defect0;
  private final double defect2;
  private final int referencePrincipal;
  private final double referenceC6;

  /** The fit of Beterov et al. (2009), in their symbols. */
  private record LifetimeFit(double seconds, double alpha, double a, double b, double c, double d) {
    double rate(double effective, double kelvin) {
      double spontaneous = 1 / (seconds * Math.pow(effective, alpha));
      double exponent = 315_780 * b / (Math.pow(effective, c) * Math.abs(kelvin));
      return spontaneous + a / Math.pow(effective, d) * 2.14e10 / Math.expm1(exponent);
    }
  }

  Species(
      String symbol,
      String term,
      double defect0,
      double defect2,
      int referencePrincipal,
      double referenceC6) {
    this.symbol = symbol;
    this.term = term;
    this.defect0 = defect0;
    this.defect2 = defect2;
    this.referencePrincipal = referencePrincipal;
    this.referenceC6 = referenceC6;
  }

  /** Reads a symbol or a name, with or without its mass number: "Rb", "87Rb", "caesium-133". */
  public static Species parse(String text) {
    String name =
        Normalizer.normalize(text, Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replaceAll("[\\s^_-]", "");
    if (name.matches("(133)?(cs|ca?esium)(133)?")) {
      return CAESIUM;
    }
    if (name.matches("(8[57])?(rb|rubidium)(8[57])?")) {
      return RUBIDIUM;
    }
    throw new InvalidInputException(
        "There are no data on the species %s: write Cs or Rb. For another atom, leave out the species and give its c6 and linewidth."
            .formatted(Numbers.quote(text)));
  }

  public String symbol() {
    return symbol;
  }

  /** The series' term in markup. */
  public String term() {
    return term;
  }

  int referencePrincipal() {
    return referencePrincipal;
  }

  /** p* = p − δ₀ − δ₂/(p − δ₀)². */
  double effectivePrincipal(int principal) {
    return effective(principal, defect0, defect2);
  }

  /** The level whose C₆ is nearest to this one. */
  int principalWith(VanDerWaals c6) {
    double ratio = Math.pow(c6.gigahertzMicrometres6() / referenceC6, 1.0 / 11);
    double principal = ratio * effectivePrincipal(referencePrincipal) + defect0;
    return (int) Math.round(Constants.PRINCIPAL.parameter().allowed().clamp(principal));
  }

  /** The distance inside which the orbits of two excited atoms overlap: 6.3·p*² Bohr radii. */
  Length leRoyRadius(int principal) {
    return new Length(6.3 * BOHR_MICROMETRES * Math.pow(effectivePrincipal(principal), 2));
  }

  /**
   * The gap from two atoms in level p to the nearest pair that they couple to: pS + (p + 1)S for
   * caesium, and pP₃/₂ + (p − 1)P₃/₂ for rubidium.
   */
  Frequency forsterDefect(int p) {
    double pair =
        switch (this) {
          case CAESIUM -> binding(p, 4.0493532, 0.2391) + binding(p + 1, 4.0493532, 0.2391);
          case RUBIDIUM -> binding(p, 2.6416737, 0.295) + binding(p - 1, 2.6416737, 0.295);
        };
    return new Frequency(Math.abs(pair - 2 * binding(p, defect0, defect2)));
  }

  /** The gap to the nearest other level that the laser reaches: Cs pP₁/₂, or Rb (p − 2)D₅/₂. */
  Frequency gapToNextLevel(int p) {
    double next =
        switch (this) {
          case CAESIUM -> binding(p, 3.5915871, 0.36273);
          case RUBIDIUM -> binding(p - 2, 1.34646572, -0.596);
        };
    return new Frequency(Math.abs(next - binding(p, defect0, defect2)));
  }

  private static double binding(int principal, double defect0, double defect2) {
    return RYDBERG / Math.pow(effective(principal, defect0, defect2), 2);
  }

  private static double effective(int principal, double defect0, double defect2) {
    double first = principal - defect0;
    return first - defect2 / (first * first);
  }

  /** C₆ ∝ p*¹¹. */
  VanDerWaals c6(int principal) {
    double ratio = effectivePrincipal(principal) / effectivePrincipal(referencePrincipal);
    return new VanDerWaals(referenceC6 * Math.pow(ratio, 11));
  }

  /** Spontaneous decay and black-body transitions together. */
  AngularFrequency decayRate(int principal, Temperature temperature) {
    LifetimeFit fit =
        switch (this) {
          case CAESIUM -> new LifetimeFit(3.2849e-9, 2.9875, 0.038, 0.056, 1.552, 3.505);
          case RUBIDIUM -> new LifetimeFit(1.368e-9, 3.0008, 0.134, 0.251, 2.567, 4.426);
        };
    return new AngularFrequency(fit.rate(effectivePrincipal(principal), temperature.kelvin()));
  }
}
