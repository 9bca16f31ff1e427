package org.groverscope.hardware;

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

  public static Species parse(String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "cs", "caesium", "cesium" -> CAESIUM;
      case "rb", "rubidium" -> RUBIDIUM;
      default ->
          throw new InvalidInputException(
              "There are no data on the species " + Numbers.quote(text) + ": write Cs or Rb.");
    };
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
