package org.groverscope.figure.sphere;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** Real trajectories from a plain state vector, independent of the engine. */
public final class Paths {
  private Paths() {}

  /** The two-phase model: −1 on one solution among {@code states}, e^{iε} on the rest. */
  public static Trace twoPhase(
      Trace.Role role, int states, double epsilon, boolean echo, int steps) {
    Complex[] oracle = new Complex[states];
    Arrays.fill(oracle, new Complex(Math.cos(epsilon), Math.sin(epsilon)));
    oracle[0] = new Complex(-1);
    return run(role, oracle, new boolean[] {true}, echo, steps, new ArrayList<>());
  }

  /** The partition of 19, 17, 13, 9, 6 with echo; fills {@code norms} for each half-step. */
  public static Trace partition(double gamma, double loss, int steps, List<Double> norms) {
    int[] weights = {19, 17, 13, 9, 6};
    Complex[] oracle = new Complex[32];
    boolean[] solution = new boolean[32];
    for (int x = 0; x < 32; x++) {
      int imbalance = 32;
      for (int i = 0; i < weights.length; i++) {
        imbalance -= (x >> i & 1) * weights[i];
      }
      double mu = 2 * imbalance / 32.0 / gamma;
      oracle[x] = new Complex(1 - loss, mu).divide(new Complex(1 + loss, -mu)).negate();
      solution[x] = imbalance == 0;
    }
    return run(Trace.Role.RUN, oracle, solution, true, steps, norms);
  }

  private static Trace run(
      Trace.Role role,
      Complex[] oracle,
      boolean[] solution,
      boolean echo,
      int steps,
      List<Double> norms) {
    int size = oracle.length;
    Complex[] state = new Complex[size];
    Arrays.fill(state, new Complex(1 / Math.sqrt(size)));
    List<Waypoint> path = new ArrayList<>();
    path.add(new Waypoint(observe(state, solution, norms), Move.START));
    for (int t = 1; t <= steps; t++) {
      boolean adjoint = echo && t % 2 == 0;
      Complex sum = Complex.ZERO;
      for (int x = 0; x < size; x++) {
        state[x] = state[x].multiply(adjoint ? oracle[x].conjugate() : oracle[x]);
        sum = sum.add(state[x]);
      }
      Move move = adjoint ? Move.ORACLE_ADJOINT : Move.ORACLE;
      path.add(new Waypoint(observe(state, solution, norms), move));
      for (int x = 0; x < size; x++) {
        state[x] = sum.multiply(2.0 / size).subtract(state[x]);
      }
      path.add(new Waypoint(observe(state, solution, norms), Move.DIFFUSION));
    }
    return new Trace(role, role == Trace.Role.IDEAL ? "ideal" : "this run", path);
  }

  private static Vec3 observe(Complex[] state, boolean[] solution, List<Double> norms) {
    Complex a = Complex.ZERO;
    Complex b = Complex.ZERO;
    int solutions = 0;
    double norm = 0;
    for (int x = 0; x < state.length; x++) {
      norm += state[x].abs() * state[x].abs();
      if (x < solution.length && solution[x]) {
        a = a.add(state[x]);
        solutions++;
      } else {
        b = b.add(state[x]);
      }
    }
    norms.add(norm);
    a = a.divide(Math.sqrt(solutions));
    b = b.divide(Math.sqrt(state.length - solutions));
    Complex across = a.conjugate().multiply(b).multiply(2);
    return new Vec3(across.getReal(), across.getImaginary(), a.abs() * a.abs() - b.abs() * b.abs());
  }
}
