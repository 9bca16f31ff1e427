package org.groverscope.scenario;

import java.util.Optional;
import org.groverscope.hardware.DressedAtoms;
import org.groverscope.hardware.Platform;
import org.groverscope.problem.Problem;
import org.groverscope.problem.Spectrum;
import org.groverscope.quantum.Diffusion;
import org.groverscope.quantum.Oracle;
import org.groverscope.quantum.StateOracle;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;

/** The query of dressed atoms on a problem, coupling errors included. */
public final class AtomOracle {
  private final DressedAtoms atoms;
  private final Spectrum spectrum;
  private final double jMax;

  public AtomOracle(DressedAtoms atoms, Spectrum spectrum) {
    this.atoms = atoms;
    this.spectrum = spectrum;
    jMax = atoms.platform().operate(spectrum.problem().size(), 0).jMaxHz();
  }

  /** A platform's atoms under the programme for a problem; empty if it has no model of them. */
  public static Optional<AtomOracle> of(Platform platform, Spectrum spectrum, Job job) {
    Problem problem = spectrum.problem();
    double[] weights = problem.couplings().stream().mapToDouble(Double::doubleValue).toArray();
    return platform
        .atoms(weights, problem.imbalance((double) problem.twiceTarget()), job)
        .map(atoms -> new AtomOracle(atoms, spectrum));
  }

  /** Whether a scenario runs on its platform's atoms. The recursive algorithm never does. */
  public static boolean isChosenBy(Scenario scenario) {
    return scenario.hasWeights()
        && !scenario.hasLayers()
        && scenario.platform().filter(Platform::runsOnAtoms).isPresent();
  }

  static Optional<AtomOracle> chosenBy(Scenario scenario, Spectrum spectrum, Job job) {
    return scenario
        .platform()
        .filter(platform -> isChosenBy(scenario))
        .flatMap(platform -> of(platform, spectrum, job));
  }

  static void checkSize(Scenario scenario, int size) {
    if (isChosenBy(scenario) && size > Diffusion.MAX_DENSE_SIZE) {
      throw new InvalidInputException(
          "The atoms' oracle needs all 2ⁿ amplitudes and works up to %s weights; here are %s. Use fewer, or switch it off."
              .formatted(Diffusion.MAX_DENSE_SIZE, size));
    }
  }

  /**
   * The atoms in place of the paper's oracle. Where that has been given no decay, they have none.
   */
  StateOracle standingFor(Oracle nominal) {
    DressedAtoms.Query query = nominal.isLossless() ? atoms.query().lossless() : atoms.query();
    return (subset, flipped) -> query.phasor(exposure(subset, flipped));
  }

  public DressedAtoms atoms() {
    return atoms;
  }

  public Spectrum spectrum() {
    return spectrum;
  }

  /** Coupling errors add their shifts to the atoms' own, and the echo's flip reverses them. */
  public DressedAtoms.Exposure exposure(long subset, boolean flipped) {
    DressedAtoms.Exposure own = atoms.exposure(subset, flipped);
    if (!spectrum.hasErrors()) {
      return own;
    }
    Problem problem = spectrum.problem();
    double drift =
        jMax
            * (spectrum.imbalanceOf(subset) - problem.imbalance((double) problem.excessOf(subset)));
    return own.plus(flipped ? -drift : drift, 0);
  }

  /** What the paper's model has a state meet: the detuning J_max·S_z, and nothing else. */
  public DressedAtoms.Exposure papersExposure(long subset, boolean flipped) {
    double detuning = jMax * spectrum.imbalanceOf(subset);
    return new DressedAtoms.Exposure(flipped ? -detuning : detuning, 0, 0);
  }
}
