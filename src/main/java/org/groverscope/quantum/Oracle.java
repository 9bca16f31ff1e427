package org.groverscope.quantum;

import org.apache.commons.math3.complex.Complex;
import org.groverscope.problem.Resolution;

/**
 * What one query multiplies an amplitude by: the phasor χ. Its adjoint is conj(χ), loss included.
 */
public sealed interface Oracle {
  /** 1 − χ. Far from the step χ is all but 1, and this keeps the digits that χ would lose. */
  Complex deficit(double imbalance, boolean solution);

  default Complex phasor(double imbalance, boolean solution) {
    return Complex.ONE.subtract(deficit(imbalance, solution));
  }

  default boolean isLossless() {
    return true;
  }

  /** How finely levels must be told apart for this many queries to be right to rounding. */
  default Resolution resolution(int queries) {
    return distance -> Double.POSITIVE_INFINITY;
  }

  /** −1 on the solutions and +1 elsewhere. */
  record Ideal() implements Oracle {
    @Override
    public Complex deficit(double imbalance, boolean solution) {
      return new Complex(solution ? 2 : 0);
    }
  }

  /** −1 on the solutions and e^{iε} elsewhere. */
  record TwoPhase(double epsilon) implements Oracle {
    @Override
    public Complex deficit(double imbalance, boolean solution) {
      double half = Math.sin(epsilon / 2);
      return solution ? new Complex(2) : new Complex(2 * half * half, -Math.sin(epsilon));
    }
  }

  /**
   * χ = −(1 + iμ − r)/(1 − iμ + r), with μ = 2s/γ and r = 1/(ργ): Eq. (G8) of the paper. Without
   * decay its phase is Eq. (3).
   *
   * @param gamma the step width γ
   * @param rho the interaction-to-decay ratio ρ, infinite without decay
   */
  record Generalized(double gamma, double rho) implements Oracle {
    /** The most that queries × phase may change across a cell of sixteen nodes, in radians. */
    private static final double PHASE_PER_CELL = 2.5;

    /** The widest cell, as a share of its distance from the poles of χ. */
    private static final double WIDTH_PER_DISTANCE = 2.0 / 3;

    /** r, the decay per query: Eq. (G7). */
    public double decay() {
      return 1 / (rho * gamma);
    }

    @Override
    public Complex deficit(double imbalance, boolean solution) {
      double mu = 2 * imbalance / gamma;
      double damping = 1 + decay();
      double scale = 2 / (damping * damping + mu * mu);
      return new Complex(scale * damping, scale * mu);
    }

    /** Φ = arg χ, in [0, 2π). It is π at s = 0, unless r passes 1 and the step collapses. */
    public double phase(double imbalance) {
      double angle = phasor(imbalance, false).getArgument();
      return angle < 0 ? angle + 2 * Math.PI : angle;
    }

    /** |χ|², the chance that a query loses nothing. */
    public double survival(double imbalance) {
      double length = phasor(imbalance, false).abs();
      return length * length;
    }

    @Override
    public boolean isLossless() {
      return decay() == 0;
    }

    /**
     * With g = γ(1 + r)/2 and ψ = 2·arctan(s/g), χ = 1 − (1 + e^{iψ})/(1 + r). So for any r, an
     * amplitude after T queries is a trigonometric polynomial of degree T in ψ.
     */
    @Override
    public Resolution resolution(int queries) {
      double g = gamma * (1 + decay()) / 2;
      double perSquare = PHASE_PER_CELL / (2 * g * Math.max(1, queries));
      return distance -> {
        double square = g * g + distance * distance;
        return Math.min(perSquare * square, WIDTH_PER_DISTANCE * Math.sqrt(square));
      };
    }
  }
}
