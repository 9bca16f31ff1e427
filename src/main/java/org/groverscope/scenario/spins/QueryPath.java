package org.groverscope.scenario.spins;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.groverscope.hardware.SechPulse;
import org.groverscope.hardware.SechPulse.State;
import org.groverscope.support.Parameter;

/**
 * The ancilla through one query, from Schrödinger's equation under the sech pulse (Appendix H.1 of
 * the paper). Its excited population peaks at 1/(1 + μ²), and its ground amplitude ends as χ.
 */
public final class QueryPath {
  public static final Parameter LENGTH =
      new Parameter(
          "pulse length",
          "t_p",
          "",
          Parameter.Scale.LOG10,
          new Parameter.Range(10, 1e5),
          new Parameter.Range(1e-3, 1e18),
          "In units of 1/J_{max}. It is 6π/γ: only a long pulse can tell close levels apart.");

  private static final int INTERVALS = 192;

  /**
   * Past this size of μ + ir the ancilla follows the pulse adiabatically, to within 5×10⁻⁴ in its
   * ground amplitude, and the integrator would only crawl.
   */
  private static final double ADIABATIC = 60;

  private final double mu;
  private final double decay;
  private final List<State> states;

  /** For the detuning μ = 2s/γ and the decay per query r. */
  public QueryPath(double mu, double decay) {
    this.mu = mu;
    this.decay = decay;
    states =
        Math.hypot(mu, decay) <= ADIABATIC
            ? new SechPulse(mu, decay).evolve(INTERVALS)
            : IntStream.rangeClosed(0, INTERVALS)
                .mapToObj(i -> adiabatic(SechPulse.WINDOW * ((double) i / INTERVALS - 0.5)))
                .toList();
  }

  /** The length of the whole pulse in units of 1/J_max: 3τ, with τ = 2π/γ. */
  public static double duration(double gamma) {
    return SechPulse.WINDOW * 2 * Math.PI / gamma;
  }

  /** The step width γ of a pulse of this length. */
  public static double widthOf(double duration) {
    return duration(1) / duration;
  }

  public double mu() {
    return mu;
  }

  /** Evenly spaced from the start of the pulse to its end. */
  public List<State> states() {
    return states;
  }

  /** The state at a share of the pulse, from 0 to 1. */
  public State at(double progress) {
    double place = Math.max(0, Math.min(1, progress)) * INTERVALS;
    int index = Math.min(INTERVALS - 1, (int) place);
    State from = states.get(index);
    State to = states.get(index + 1);
    double share = place - index;
    return new State(
        from.time() + share * (to.time() - from.time()),
        from.ground().multiply(1 - share).add(to.ground().multiply(share)),
        from.excited().multiply(1 - share).add(to.excited().multiply(share)));
  }

  /** The greatest excited population, from the parabola through the three samples nearest to it. */
  public double peakExcitation() {
    int top =
        IntStream.range(1, INTERVALS)
            .boxed()
            .max(Comparator.comparingDouble(i -> states.get(i).excitedPopulation()))
            .orElseThrow();
    double before = states.get(top - 1).excitedPopulation();
    double middle = states.get(top).excitedPopulation();
    double after = states.get(top + 1).excitedPopulation();
    double bend = 2 * middle - before - after;
    return bend > 0
        ? Math.min(1, middle + (after - before) * (after - before) / (8 * bend))
        : middle;
  }

  /** Φ, the phase that the ground state comes back with, from 0 to 2π. */
  public double returnedPhase() {
    double angle = states.get(INTERVALS).ground().getArgument();
    return angle < 0 ? angle + 2 * Math.PI : angle;
  }

  /** The chance that nothing decays in the whole pulse. */
  public double survival() {
    State end = states.get(INTERVALS);
    return end.excitedPopulation() + end.ground().abs() * end.ground().abs();
  }

  /** With ė ≈ 0, e = g·sech(πt)/(μ + ir), and g gains the integral of that light shift. */
  private State adiabatic(double time) {
    Complex detuning = new Complex(mu, decay);
    double area = Math.tanh(Math.PI * time) + Math.tanh(Math.PI * SechPulse.WINDOW / 2);
    Complex ground = new Complex(0, -area).divide(detuning).exp();
    return new State(time, ground, ground.multiply(SechPulse.envelope(time)).divide(detuning));
  }
}
