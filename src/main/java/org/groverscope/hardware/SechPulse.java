package org.groverscope.hardware;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;

/**
 * The ancilla under the 2π pulse Ω_a = (2π/τ)·sech(πt/τ) of the paper's Eq. H3, by Schrödinger's
 * equation (Eqs. H4 and H5). Times are in units of τ, in which the detuning is πμ and the excited
 * amplitude decays at the rate πr.
 *
 * @param mu the detuning, 2S_z/γ
 * @param decay the decay per query, r
 */
public record SechPulse(double mu, double decay) {
  /** The pulse is cut to a window of this many widths τ. */
  public static final double WINDOW = 3;

  /** The largest |μ| and r: the integrator's work grows in proportion to them. */
  public static final double LIMIT = 1000;

  private static final double TOLERANCE = 1e-10;

  /** The ancilla's amplitudes at one time. */
  public record State(double time, Complex ground, Complex excited) {
    public double excitedPopulation() {
      return excited.abs() * excited.abs();
    }
  }

  public SechPulse {
    if (!(Math.abs(mu) <= LIMIT && decay >= 0 && decay <= LIMIT)) {
      throw new IllegalArgumentException("μ = " + mu + ", r = " + decay);
    }
  }

  /** Ω_a(t) over its peak. */
  public static double envelope(double time) {
    return 1 / Math.cosh(Math.PI * time);
  }

  /** The ground state's amplitude after the pulse, which is the oracle's χ. */
  public Complex response() {
    return evolve(1).get(1).ground();
  }

  /** The state at the start of the window and after each of so many equal intervals. */
  public List<State> evolve(int intervals) {
    var integrator = new DormandPrince853Integrator(0, WINDOW, TOLERANCE, TOLERANCE);
    double[] y = {1, 0, 0, 0};
    List<State> states = new ArrayList<>();
    states.add(new State(-WINDOW / 2, Complex.ONE, Complex.ZERO));
    for (int i = 1; i <= intervals; i++) {
      double time = WINDOW * i / intervals - WINDOW / 2;
      integrator.integrate(new Equations(), states.get(i - 1).time(), y, time, y);
      states.add(new State(time, new Complex(y[0], y[1]), new Complex(y[2], y[3])));
    }
    return List.copyOf(states);
  }

  /** i·ġ = (Ω_a/2)·e and i·ė = (Ω_a/2)·g − π(μ + ir)·e, in real and imaginary parts. */
  private final class Equations implements FirstOrderDifferentialEquations {
    @Override
    public int getDimension() {
      return 4;
    }

    @Override
    public void computeDerivatives(double time, double[] y, double[] rate) {
      double drive = envelope(time);
      rate[0] = Math.PI * drive * y[3];
      rate[1] = -Math.PI * drive * y[2];
      rate[2] = Math.PI * (drive * y[1] - mu * y[3] - decay * y[2]);
      rate[3] = Math.PI * (-drive * y[0] + mu * y[2] - decay * y[3]);
    }
  }
}
