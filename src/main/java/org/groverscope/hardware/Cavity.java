package org.groverscope.hardware;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.groverscope.support.Job;
import org.groverscope.support.Notation;

/**
 * A central boson: atoms that share one cavity mode (the paper's Appendix H 2). Linewidths are full
 * widths.
 */
public sealed interface Cavity extends Platform permits OpticalCavity, MillimetreCavity {
  Frequency coupling();

  Frequency kappa();

  Frequency linewidth();

  /** The detuning of an atom of weight 1, when there are n atoms. */
  Frequency leastDetuning(int n);

  /** η = 4g²/(κΓ). */
  default double cooperativity() {
    return 4 * coupling().over(kappa()) * coupling().over(linewidth());
  }

  /**
   * An atom shifts a photon by g² over its detuning from that photon, which is the drive's. Eq. H8
   * counts from the bare cavity instead, and so leaves out a term of order ε². Here each Δ_i =
   * Δ/w_i counts from the drive, which puts every solution on resonance to all orders in ε.
   */
  @Override
  default Programme programme(double[] weights, double target, Job job) {
    int n = weights.length;
    List<Programme.Atom> atoms =
        Arrays.stream(weights)
            .mapToObj(w -> new Programme.Atom(w, jMax(n).times(w), leastDetuning(n).times(1 / w)))
            .toList();
    Frequency drive = jMax(n).times(target);
    return new Programme(
        "Δ_i",
        atoms,
        drive,
        jMax(n).times(Arrays.stream(weights).sum() - target),
        List.of(
            Programme.Column.of(
                "detuningHz", "From the drive", "Δ_i", atoms, Programme.Atom::setting),
            Programme.Column.of(
                "fromCavityHz",
                "From the cavity",
                "(Δ_i − δ)",
                atoms,
                atom -> new Frequency(atom.setting().hertz() - drive.hertz()))));
  }

  @Override
  default Optional<DressedAtoms> atoms(double[] weights, double target, Job job) {
    return Optional.empty();
  }

  @Override
  default Map<String, Double> figures(int n) {
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("eta", cooperativity());
    figures.put("detuningHz", leastDetuning(n).hertz());
    return figures;
  }

  @Override
  default String remark() {
    return "The cooperativity is η = " + Notation.number(cooperativity()) + ".";
  }

  /** The dispersive shift J_max = g²/Δ, of Eq. H8. */
  default Frequency jMax(int n) {
    return coupling().times(coupling().over(leastDetuning(n)));
  }
}
