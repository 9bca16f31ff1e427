package org.groverscope.hardware;

import java.util.ArrayList;
import java.util.List;

/** The way from a platform's constants through J_max to γ, ρ, r and the time of a query. */
public final class Derivation {
  private static final String QUOTIENT = "\\frac{%s}{%s}";
  private static final String COUPLING = "Coupling of a weight of 1";
  private static final String WIDTH = "Step width";
  private static final String RATIO = "Interaction-to-decay ratio";
  private static final String DECAY = "Decay per query";
  private static final String QUERY = "Time per query";

  private final List<Step> steps = new ArrayList<>();
  private final int n;
  private final OperatingPoint point;

  private Derivation(int n, OperatingPoint point) {
    this.n = n;
    this.point = point;
  }

  public static List<Step> of(Platform platform, int n, double sumSquaredWeights) {
    Derivation derivation = new Derivation(n, platform.operate(n, sumSquaredWeights));
    if (platform instanceof Rydberg atoms) {
      derivation.rydberg(atoms);
    } else if (platform instanceof OpticalCavity cavity) {
      derivation.optical(cavity, sumSquaredWeights);
    } else if (platform instanceof MillimetreCavity cavity) {
      derivation.millimetre(cavity);
    }
    return List.copyOf(derivation.steps);
  }

  private void rydberg(Rydberg atoms) {
    if (atoms.level() instanceof RydbergLevel.Estimated level) {
      estimate(level);
    }
    Frequency detuning = atoms.detuning(n);
    amplitude(atoms.dressing());
    add(
        "Dressing detuning",
        "\\Delta_s = \\frac{\\Omega}{2\\varepsilon}",
        "\\frac{%s}{2\\times %s}",
        detuning.angular(),
        atoms.rabi().angular(),
        atoms.epsilon(n));
    add(
        "Blockade shift",
        "V = \\frac{C_6}{r_0^6}",
        "\\frac{%s}{(%s)^6}",
        atoms.blockade().angular(),
        c6(atoms.level().c6()),
        atoms.spacing());
    add(
        COUPLING,
        "J_{\\max} = \\frac{\\Omega^2/4\\Delta_s}{1+\\Delta_s/V}",
        "\\frac{%s}{1+%s}",
        point.jMax().angular(),
        atoms.rabi().times(atoms.epsilon(n) / 2).angular(),
        detuning.over(atoms.blockade()));
    add(
        RATIO,
        "\\rho = \\frac{J_{\\max}}{\\Gamma_R}",
        QUOTIENT,
        point.rho(),
        point.jMax(),
        atoms.level().linewidth());
    pulse(atoms.pulse());
  }

  private void estimate(RydbergLevel.Estimated level) {
    Species species = level.species();
    double effective = species.effectivePrincipal(level.principal());
    int reference = species.referencePrincipal();
    add(
        "Effective quantum number of " + level.name(),
        "p^* = p - \\delta_0 - \\frac{\\delta_2}{(p-\\delta_0)^2}",
        "",
        effective);
    add(
        "Interaction, scaled from level " + reference,
        "C_6",
        "%s\\left(\\frac{%s}{%s}\\right)^{11}",
        c6(level.c6()),
        c6(species.c6(reference)),
        effective,
        species.effectivePrincipal(reference));
    AngularFrequency total = level.linewidth().angular();
    AngularFrequency spontaneous = species.decayRate(level.principal(), new Temperature(0));
    add(
        "Linewidth, for a lifetime of " + total.inverse(),
        "\\Gamma_R = \\Gamma_0 + \\Gamma_{\\mathrm{bb}}",
        "2\\pi\\,(%s + %s)",
        total,
        spontaneous.ordinary(),
        new Frequency(level.linewidth().hertz() - spontaneous.ordinary().hertz()));
  }

  private void optical(OpticalCavity cavity, double sumSquaredWeights) {
    cooperativity(cavity, "\\Gamma_e");
    add(
        COUPLING,
        "J_{\\max} = \\frac{g^2}{\\Delta}",
        "2\\pi\\,\\frac{(%s)^2}{%s}",
        point.jMax().angular(),
        cavity.coupling(),
        cavity.detuning());
    add(
        WIDTH,
        "\\gamma = \\frac{\\kappa}{J_{\\max}}",
        QUOTIENT,
        point.gamma(),
        cavity.kappa(),
        point.jMax());
    add(
        DECAY,
        "r = \\frac{4\\sum w_i^2}{\\eta\\gamma^2}",
        "\\frac{4\\times %s}{%s\\times(%s)^2}",
        point.decay(),
        sumSquaredWeights,
        cavity.cooperativity(),
        point.gamma());
    add(
        RATIO,
        "\\rho = \\frac{1}{r\\gamma}",
        "\\frac{1}{%s\\times %s}",
        point.rho(),
        point.decay(),
        point.gamma());
    add(
        "Chance to herald a resonant photon",
        "|\\chi(0)|^2 = \\left(\\frac{1-r}{1+r}\\right)^2",
        "",
        point.resonantSurvival());
    int lifetimes = OpticalCavity.LIFETIMES_PER_QUERY;
    add(
        QUERY + ", for a narrow-band photon",
        "t_p = \\frac{" + lifetimes + "}{\\kappa}",
        QUOTIENT,
        point.query(),
        lifetimes,
        cavity.kappa().angular());
  }

  private void millimetre(MillimetreCavity cavity) {
    cooperativity(cavity, "\\Gamma");
    amplitude(cavity.dressing());
    add(
        COUPLING,
        "J_{\\max} = \\varepsilon g",
        "%s\\times %s",
        point.jMax().angular(),
        point.jMax().over(cavity.coupling()),
        cavity.coupling().angular());
    add(
        RATIO,
        "\\rho = \\frac{J_{\\max}}{n\\Gamma}",
        "\\frac{%s}{%s\\times %s}",
        point.rho(),
        point.jMax(),
        n,
        cavity.linewidth());
    pulse(cavity.pulse());
  }

  private void cooperativity(Cavity cavity, String linewidth) {
    add(
        "Cooperativity",
        "\\eta = \\frac{4g^2}{\\kappa" + linewidth + "}",
        "\\frac{4\\,(%s)^2}{%s\\times %s}",
        cavity.cooperativity(),
        cavity.coupling(),
        cavity.kappa(),
        cavity.linewidth());
  }

  private void amplitude(double dressing) {
    add(
        "Dressing amplitude",
        "\\varepsilon = \\sqrt{n\\varepsilon^2/n}",
        "\\sqrt{%s/%s}",
        Math.sqrt(dressing / n),
        dressing,
        n);
  }

  private void pulse(Time width) {
    add(
        WIDTH,
        "\\gamma = \\frac{2\\pi}{J_{\\max}\\tau}",
        "\\frac{1}{%s\\times %s}",
        point.gamma(),
        point.jMax(),
        width);
    add(
        DECAY,
        "r = \\frac{1}{\\rho\\gamma}",
        "\\frac{1}{%s\\times %s}",
        point.decay(),
        point.rho(),
        point.gamma());
    add(QUERY, "t_p = 3\\tau", "%s\\times %s", point.query(), SechPulse.WINDOW, width);
  }

  private static String c6(VanDerWaals c6) {
    return "2π×" + Dimension.VAN_DER_WAALS.format(c6.gigahertzMicrometres6());
  }

  private void add(
      String caption, String formula, String template, Object result, Object... values) {
    steps.add(Step.of(caption, formula, template, result, values));
  }
}
