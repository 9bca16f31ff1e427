package org.groverscope.scenario;

import java.util.Locale;
import org.groverscope.quantum.Oracle;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Numbers;
import org.groverscope.theory.PhaseTransition;

/** The oracle's step width γ: a number, or a rule that follows the problem. */
public sealed interface StepWidth {
  /** γ for n weights of k bits; zero for the ideal oracle. */
  double of(int size, int bitDepth);

  /** The text that {@link #parse} reads back exactly. */
  String text();

  /** The oracle of this width. The ideal one has no decay. */
  default Oracle oracle(int size, int bitDepth, double rho) {
    return this == Named.IDEAL
        ? new Oracle.Ideal()
        : new Oracle.Generalized(of(size, bitDepth), rho);
  }

  /** Reads 0.01, 2^-8, lsb, critical or ideal. */
  static StepWidth parse(String text) {
    for (Named named : Named.values()) {
      if (named.text().equalsIgnoreCase(text.strip())) {
        return named;
      }
    }
    double gamma;
    try {
      gamma = Numbers.parse(text, Parameters.GAMMA.name());
    } catch (InvalidInputException unreadable) {
      throw new InvalidInputException(
          InvalidInputException.reason(unreadable) + " Or name one: lsb, critical or ideal.",
          unreadable);
    }
    return new Fixed(gamma);
  }

  /** A width that stays as it is when the problem changes. */
  record Fixed(double gamma) implements StepWidth {
    public Fixed {
      Parameters.GAMMA.check(gamma);
    }

    @Override
    public double of(int size, int bitDepth) {
      return gamma;
    }

    @Override
    public String text() {
      int exponent = Math.getExponent(gamma);
      return gamma == Math.scalb(1.0, exponent) ? "2^" + exponent : Double.toString(gamma);
    }
  }

  /** The widths that have names. */
  enum Named implements StepWidth {
    /** One least significant bit: 2^−k. */
    LSB,
    /** γ_c = 2^−min(k_c, k). */
    CRITICAL,
    /** An infinitely sharp step. */
    IDEAL;

    @Override
    public double of(int size, int bitDepth) {
      return switch (this) {
        case LSB -> Math.scalb(1.0, -bitDepth);
        case CRITICAL -> Math.pow(2, -Math.min(PhaseTransition.criticalBitDepth(size), bitDepth));
        case IDEAL -> 0;
      };
    }

    @Override
    public String text() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
