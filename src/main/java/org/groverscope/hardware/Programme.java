package org.groverscope.hardware;

import java.util.Arrays;
import java.util.List;

/**
 * What to set in the laboratory for one instance. Detunings are sizes: the drive is moved the way
 * that the atoms shift the line.
 *
 * @param control the symbol, in markup, of what is set for each atom: Ω_i or Δ_i
 * @param drive the drive's detuning from the bare ancilla or cavity, W*·J_max
 */
public record Programme(String control, List<Atom> atoms, Frequency drive) {
  /** One atom: its weight w_i, its coupling J_i = w_i·J_max, and the setting that gives it. */
  public record Atom(double weight, Frequency coupling, Frequency setting) {}

  public Programme {
    atoms = List.copyOf(atoms);
  }

  /**
   * Rydberg atoms take Ω_i = Ω·√w_i at a common distance; atoms in a cavity take Δ_i = Δ/w_i.
   *
   * @param target W* in the weights' units: half their sum for a partition
   */
  public static Programme of(Platform platform, double[] weights, double target) {
    int n = weights.length;
    Frequency jMax = platform.operate(n, Arrays.stream(weights).map(w -> w * w).sum()).jMax();
    List<Atom> atoms =
        Arrays.stream(weights)
            .mapToObj(w -> new Atom(w, jMax.times(w), setting(platform, n, w)))
            .toList();
    return new Programme(platform instanceof Rydberg ? "Ω_i" : "Δ_i", atoms, jMax.times(target));
  }

  private static Frequency setting(Platform platform, int n, double weight) {
    return platform instanceof Cavity cavity
        ? cavity.leastDetuning(n).times(1 / weight)
        : ((Rydberg) platform).rabi().times(Math.sqrt(weight));
  }
}
