package org.groverscope.hardware;

import static org.groverscope.support.Notation.number;

import java.util.ArrayList;
import java.util.List;
import org.groverscope.hardware.Assumption.State;

/** Checks the conditions behind a platform's formulas. */
public final class Assumptions {
  /** A ratio that should be "much less than 1" holds up to here, and fails from 1. */
  private static final double SMALL = 0.25;

  private Assumptions() {}

  public static List<Assumption> of(Platform platform, int n, double sumSquaredWeights) {
    OperatingPoint point = platform.operate(n, sumSquaredWeights);
    List<Assumption> all = new ArrayList<>();
    if (platform instanceof Rydberg atoms) {
      all.add(weakDressing(atoms));
      all.add(blockade(atoms, n));
      all.add(lowDecay(point, "Shorten the pulse."));
      all.add(dressedSpinDecay(atoms, point));
      if (atoms.level() instanceof RydbergLevel.Estimated level) {
        all.add(lifetimeFit(level.principal()));
      }
    } else if (platform instanceof OpticalCavity cavity) {
      all.add(dispersive(cavity, n));
      all.add(lowDecay(point, "Raise the detuning."));
    } else if (platform instanceof MillimetreCavity cavity) {
      all.add(dispersive(cavity, n));
      all.add(lowDecay(point, "Shorten the pulse."));
      all.add(shortPulse(cavity, point));
      all.add(rydbergSpinDecay(cavity, point, n));
    }
    return List.copyOf(all);
  }

  private static Assumption weakDressing(Rydberg atoms) {
    return judge(
        "Weak dressing",
        State.of(atoms.dressing(), SMALL, 1),
        "nε² = " + number(atoms.dressing()),
        "The system atoms are seldom excited, so each adds its own light shift.",
        "System atoms are excited and interact with each other, so their shifts no longer add."
            + " Lower the dressing.");
  }

  private static Assumption blockade(Rydberg atoms, int n) {
    double ratio = atoms.detuning(n).over(atoms.blockade());
    return judge(
        "Blockade",
        State.of(ratio, SMALL, 1),
        "V/Δ_s = " + number(1 / ratio),
        "The excited ancilla switches the light shifts off.",
        "The ancilla removes only %s of each light shift, so the weights depend on where the atoms"
                .formatted(percent(1 / (1 + ratio)))
            + " sit. Bring them closer, or take a higher level.");
  }

  private static Assumption lowDecay(OperatingPoint point, String cure) {
    double r = point.decay();
    String loss = "A query loses " + percent(1 - point.resonantSurvival()) + " of a solution.";
    return judge(
        "Decay per query below 1",
        State.of(r, SMALL, 1),
        "r = " + number(r),
        loss,
        (r < 1 ? loss : "The ancilla decays before it can turn a solution's phase by π.")
            + " "
            + cure);
  }

  /**
   * All n spins in |1⟩ decay at the rate nε²Γ_R; the ancilla costs a solution 4r, at first order.
   */
  private static Assumption dressedSpinDecay(Rydberg atoms, OperatingPoint point) {
    double decays = atoms.dressing() * atoms.level().linewidth().angular().times(point.query());
    double ratio = decays / (4 * point.decay());
    String loss =
        "The forecast leaves out the dressed spins' decay, at worst %s a query."
            .formatted(percent(-Math.expm1(-decays)));
    return judge(
        "Spins decay less than the ancilla",
        State.of(ratio, 0.5, 1),
        "ratio " + number(ratio, 2),
        loss,
        loss + " Lower the dressing.");
  }

  private static Assumption lifetimeFit(int principal) {
    String range = "p = " + Species.FIT_LOWEST + " to " + Species.FIT_HIGHEST;
    boolean inside = principal >= Species.FIT_LOWEST && principal <= Species.FIT_HIGHEST;
    return judge(
        "Range of the lifetime fit",
        inside ? State.HOLDS : State.FAILS,
        "p = " + principal,
        "The fit covers " + range + ". The linewidth and C_6 are estimates, good to about 10%.",
        "The fit covers " + range + ", so this is an extrapolation. Enter C_6 and the linewidth.");
  }

  /** The detuning must pass the atomic line and, for a photon kept in the cavity, g√n too. */
  private static Assumption dispersive(Cavity cavity, int n) {
    String name = "Dispersive coupling";
    Frequency detuning = cavity.leastDetuning(n);
    double width = cavity.linewidth().over(detuning);
    double dressing = n * Math.pow(cavity.coupling().over(detuning), 2);
    if (width > SMALL) {
      return new Assumption(
          name,
          State.of(width, SMALL, 1),
          "Δ/Γ = " + number(1 / width),
          "So near their line, the atoms absorb the light more than they shift it. Detune further.");
    }
    if (cavity instanceof MillimetreCavity) {
      return judge(
          name,
          State.of(dressing, SMALL, 1),
          "nε² = " + number(dressing),
          "The atoms shift the cavity and seldom take up its photon.",
          "The atoms take up the photon, so their shifts no longer add. Lower the dressing.");
    }
    return judge(
        name,
        dressing < 1 ? State.HOLDS : State.MARGINAL,
        "Δ/Γ_e = " + number(1 / width),
        "The atoms shift the cavity far more than they absorb.",
        "Δ is well above Γ_e but below g√n = %s. The shifts add only for a weak drive, with each"
                .formatted(cavity.coupling().times(Math.sqrt(n)))
            + " detuning counted from the drive's frequency.");
  }

  private static Assumption shortPulse(MillimetreCavity cavity, OperatingPoint point) {
    AngularFrequency kappa = cavity.kappa().angular();
    double lifetimes = kappa.times(point.query());
    String times =
        "The pulse lasts %s and the photon lives %s.".formatted(point.query(), kappa.inverse());
    return judge(
        "Pulse shorter than the cavity's life",
        State.of(lifetimes, SMALL, 1),
        "κt_p = " + number(lifetimes),
        times,
        times + " The forecast leaves its loss out. Shorten the pulse.");
  }

  private static Assumption rydbergSpinDecay(MillimetreCavity cavity, OperatingPoint point, int n) {
    double loss = -Math.expm1(-n * cavity.linewidth().angular().times(point.query()));
    return judge(
        "Spins' decay counts as the ancilla's",
        State.of(loss, SMALL, 0.9),
        percent(loss) + " a query",
        "The spins are Rydberg levels, and their decay sets ρ.",
        "As in the paper, ρ treats the spins' decay as the ancilla's. It really strikes every state"
            + " for the whole pulse, so the forecast is hopeful. Shorten the pulse.");
  }

  private static Assumption judge(
      String name, State state, String measure, String whenHolding, String otherwise) {
    return new Assumption(name, state, measure, state == State.HOLDS ? whenHolding : otherwise);
  }

  private static String percent(double fraction) {
    return number(100 * fraction, 2) + "%";
  }
}
