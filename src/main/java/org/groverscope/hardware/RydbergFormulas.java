package org.groverscope.hardware;

import static org.groverscope.hardware.Assumptions.SMALL;
import static org.groverscope.hardware.Assumptions.judge;
import static org.groverscope.hardware.Assumptions.lowDecay;
import static org.groverscope.hardware.Assumptions.percent;
import static org.groverscope.hardware.Derivation.COUPLING;
import static org.groverscope.hardware.Derivation.QUOTIENT;
import static org.groverscope.hardware.Derivation.RATIO;
import static org.groverscope.support.Notation.number;

import java.util.List;
import java.util.stream.Stream;
import org.groverscope.hardware.Assumption.State;

/** The derivation and the assumptions of Rydberg atoms, after the paper's Appendix H 1. */
final class RydbergFormulas {
  private RydbergFormulas() {}

  static List<Step> derivation(Rydberg atoms, int n) {
    OperatingPoint point = atoms.operate(n, 0);
    Derivation lines = new Derivation(n, point);
    atoms.level().estimate().ifPresent(level -> estimate(lines, level));
    Frequency detuning = atoms.detuning(n);
    lines.amplitude(atoms.dressing());
    lines.add(
        "Dressing detuning",
        "\\Delta_s = \\frac{\\Omega}{2\\varepsilon}",
        "\\frac{%s}{2\\times %s}",
        detuning.angular(),
        atoms.rabi().angular(),
        atoms.epsilon(n));
    lines.add(
        "Blockade shift",
        "V = \\frac{C_6}{r_0^6}",
        "\\frac{%s}{(%s)^6}",
        atoms.blockade().angular(),
        c6(atoms.level().c6()),
        atoms.spacing());
    lines.add(
        COUPLING,
        "J_{\\max} = \\frac{\\Omega^2/4\\Delta_s}{1+\\Delta_s/V}",
        "\\frac{%s}{1+%s}",
        point.jMax().angular(),
        atoms.rabi().times(atoms.epsilon(n) / 2).angular(),
        detuning.over(atoms.blockade()));
    lines.add(
        RATIO,
        "\\rho = \\frac{J_{\\max}}{\\Gamma_R}",
        QUOTIENT,
        point.rho(),
        point.jMax(),
        atoms.level().linewidth());
    lines.pulse(atoms.pulse());
    return lines.steps();
  }

  static List<Assumption> assumptions(Rydberg atoms, int n) {
    OperatingPoint point = atoms.operate(n, 0);
    LevelChecks level = new LevelChecks(atoms, n);
    Stream<Assumption> own =
        Stream.of(
            weakDressing(atoms),
            blockade(atoms, n),
            lowDecay(point, "Shorten the pulse."),
            level.closestPair(),
            level.nextLevel());
    return Stream.concat(
            own, atoms.level().estimate().stream().map(named -> lifetimeFit(named.principal())))
        .toList();
  }

  private static void estimate(Derivation lines, RydbergLevel.Estimated level) {
    Species species = level.species();
    double effective = species.effectivePrincipal(level.principal());
    int reference = species.referencePrincipal();
    lines.add(
        "Effective quantum number of " + level.name(),
        "p^* = p - \\delta_0 - \\frac{\\delta_2}{(p-\\delta_0)^2}",
        "",
        effective);
    lines.add(
        "Interaction, scaled from level " + reference,
        "C_6",
        "%s\\left(\\frac{%s}{%s}\\right)^{11}",
        c6(level.c6()),
        c6(species.c6(reference)),
        effective,
        species.effectivePrincipal(reference));
    AngularFrequency total = level.linewidth().angular();
    AngularFrequency spontaneous = species.decayRate(level.principal(), new Temperature(0));
    lines.add(
        "Linewidth, for a lifetime of " + total.inverse(),
        "\\Gamma_R = \\Gamma_0 + \\Gamma_{\\mathrm{bb}}",
        "2\\pi\\,(%s + %s)",
        total,
        spontaneous.ordinary(),
        new Frequency(level.linewidth().hertz() - spontaneous.ordinary().hertz()));
  }

  private static String c6(VanDerWaals c6) {
    return "2π×" + Dimension.VAN_DER_WAALS.format(c6.gigahertzMicrometres6());
  }

  private static Assumption weakDressing(Rydberg atoms) {
    return judge(
        "Weak dressing",
        State.of(atoms.dressing(), SMALL, 1),
        "nε² = " + number(atoms.dressing()),
        "The system atoms are seldom excited.",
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

  private static Assumption lifetimeFit(int principal) {
    String range = "p = " + Species.FIT_LOWEST + " to " + Species.FIT_HIGHEST;
    boolean inside = principal >= Species.FIT_LOWEST && principal <= Species.FIT_HIGHEST;
    return judge(
        "Range of the lifetime fit",
        inside ? State.HOLDS : State.FAILS,
        "p = " + principal,
        "The fit covers " + range + ". The linewidth and C_6 are estimates from scaling laws.",
        "The fit covers " + range + ", so this is an extrapolation. Enter C_6 and the linewidth.");
  }
}
