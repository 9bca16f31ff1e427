package org.groverscope.hardware;

import static org.groverscope.hardware.Assumptions.SMALL;
import static org.groverscope.hardware.Assumptions.judge;
import static org.groverscope.hardware.Assumptions.lowDecay;
import static org.groverscope.hardware.Assumptions.percent;
import static org.groverscope.hardware.Derivation.COUPLING;
import static org.groverscope.hardware.Derivation.DECAY;
import static org.groverscope.hardware.Derivation.QUERY;
import static org.groverscope.hardware.Derivation.QUOTIENT;
import static org.groverscope.hardware.Derivation.RATIO;
import static org.groverscope.hardware.Derivation.WIDTH;
import static org.groverscope.support.Notation.number;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.groverscope.hardware.Assumption.State;

/** The derivations and the assumptions of the cavities, after the paper's Appendix H 2. */
final class CavityFormulas {
  private static final String DISPERSIVE = "Dispersive coupling";

  private CavityFormulas() {}

  static List<Step> derivation(OpticalCavity cavity, int n, double sumSquaredWeights) {
    OperatingPoint point = cavity.operate(n, sumSquaredWeights);
    Derivation lines = new Derivation(n, point);
    cooperativity(lines, cavity, "\\Gamma_e");
    lines.add(
        COUPLING,
        "J_{\\max} = \\frac{g^2}{\\Delta}",
        "2\\pi\\,\\frac{(%s)^2}{%s}",
        point.jMax().angular(),
        cavity.coupling(),
        cavity.detuning());
    lines.add(
        WIDTH,
        "\\gamma = \\frac{\\kappa}{J_{\\max}}",
        QUOTIENT,
        point.gamma(),
        cavity.kappa(),
        point.jMax());
    lines.add(
        DECAY,
        "r = \\frac{4\\sum w_i^2}{\\eta\\gamma^2}",
        "\\frac{4\\times %s}{%s\\times(%s)^2}",
        point.decay(),
        sumSquaredWeights,
        cavity.cooperativity(),
        point.gamma());
    lines.add(
        RATIO,
        "\\rho = \\frac{1}{r\\gamma}",
        "\\frac{1}{%s\\times %s}",
        point.rho(),
        point.decay(),
        point.gamma());
    lines.add(
        "Chance to herald a resonant photon",
        "|\\chi(0)|^2 = \\left(\\frac{1-r}{1+r}\\right)^2",
        "",
        point.resonantSurvival());
    int lifetimes = OpticalCavity.LIFETIMES_PER_QUERY;
    lines.add(
        QUERY + ", for a narrow-band photon",
        "t_p = \\frac{" + lifetimes + "}{\\kappa}",
        QUOTIENT,
        point.query(),
        lifetimes,
        cavity.kappa().angular());
    return lines.steps();
  }

  static List<Step> derivation(MillimetreCavity cavity, int n) {
    OperatingPoint point = cavity.operate(n, 0);
    Derivation lines = new Derivation(n, point);
    cooperativity(lines, cavity, "\\Gamma");
    lines.amplitude(cavity.dressing());
    lines.add(
        COUPLING,
        "J_{\\max} = \\varepsilon g",
        "%s\\times %s",
        point.jMax().angular(),
        point.jMax().over(cavity.coupling()),
        cavity.coupling().angular());
    lines.add(
        RATIO,
        "\\rho = \\frac{J_{\\max}}{n\\Gamma}",
        "\\frac{%s}{%s\\times %s}",
        point.rho(),
        point.jMax(),
        n,
        cavity.linewidth());
    lines.pulse(cavity.pulse());
    return lines.steps();
  }

  static List<Assumption> assumptions(OpticalCavity cavity, int n, double sumSquaredWeights) {
    Frequency collective = cavity.coupling().times(Math.sqrt(n));
    Assumption weakDrive =
        judge(
            DISPERSIVE,
            cavity.detuning().over(collective) > 1 ? State.HOLDS : State.MARGINAL,
            "Δ/Γ_e = " + number(cavity.detuning().over(cavity.linewidth())),
            "The atoms shift the cavity far more than they absorb.",
            "Δ is well above Γ_e but below g√n = %s, so the shifts add only for a weak drive."
                .formatted(collective));
    return List.of(
        absorption(cavity, n).orElse(weakDrive),
        lowDecay(cavity.operate(n, sumSquaredWeights), "Raise the detuning."));
  }

  static List<Assumption> assumptions(MillimetreCavity cavity, int n) {
    OperatingPoint point = cavity.operate(n, 0);
    Assumption photonKept =
        judge(
            DISPERSIVE,
            State.of(cavity.dressing(), SMALL, 1),
            "nε² = " + number(cavity.dressing()),
            "The atoms shift the cavity and seldom take up its photon.",
            "The atoms take up the photon, so their shifts no longer add. Lower the dressing.");
    return List.of(
        absorption(cavity, n).orElse(photonKept),
        shortPulse(cavity, point),
        rydbergSpinDecay(cavity, point, n));
  }

  /**
   * A reflected photon sees J_i = g²Δ_i/(Δ_i² + Γ_e²/4), with Δ_i counted from the drive. What the
   * programme leaves is the linewidth's part in that.
   */
  static Assumption nextOrder(OpticalCavity cavity, double[] weights, double target) {
    double square = Math.pow(cavity.linewidth().over(cavity.detuning()) / 2, 2);
    double left = inHalfWidths(cavity, weights, target, w -> square * w * w);
    return judge(
        "Next order, once corrected",
        State.of(left, SMALL, 1),
        "%s of γ/2, corrected to %s"
            .formatted(number(uncorrectedMiss(cavity, weights, target), 2), number(left, 1)),
        corrected(cavity, weights, target) + " What is left comes from the atoms' linewidth.",
        corrected(cavity, weights, target)
            + " The atoms' linewidth still moves them. Detune further.");
  }

  /**
   * A kept photon spends the share Σε_i² of its time in the atoms. That widens the step by as much,
   * and takes half as much from the area of the ancilla's pulse, unequally for different states.
   */
  static Assumption nextOrder(MillimetreCavity cavity, double[] weights, double target) {
    double perSquare = cavity.dressing() / weights.length;
    double taken =
        Arrays.stream(weights).map(w -> perSquare * w * w).sum() * filling(weights, target);
    String left = " The atoms hold the photon for a while, which widens the step.";
    return judge(
        "Next order, once corrected",
        State.of(taken, SMALL / 2, 0.5),
        "%s of γ/2, corrected; γ is %s wider"
            .formatted(number(uncorrectedMiss(cavity, weights, target), 2), percent(taken)),
        corrected(cavity, weights, target) + left,
        corrected(cavity, weights, target) + left + " Lower the dressing.");
  }

  /**
   * How far, in half-widths γ/2, a solution would be off resonance if the detunings counted from
   * the bare cavity: each J_i would be less by the factor 1 + δ/Δ_i, where δ/Δ_i = ε²·W*·w_i.
   */
  static double uncorrectedMiss(Cavity cavity, double[] weights, double target) {
    double square = Math.pow(cavity.coupling().over(cavity.leastDetuning(weights.length)), 2);
    return inHalfWidths(cavity, weights, target, w -> square * target * w);
  }

  private static String corrected(Cavity cavity, double[] weights, double target) {
    return "Detunings count from the drive: from the bare cavity, solutions would miss by %s of γ/2."
        .formatted(number(uncorrectedMiss(cavity, weights, target), 2));
  }

  /** The mean loss of shift at the target, if each atom's is divided by 1 + its excess. */
  private static double inHalfWidths(
      Cavity cavity, double[] weights, double target, DoubleUnaryOperator excess) {
    double lost =
        Arrays.stream(weights)
            .map(w -> w * excess.applyAsDouble(w) / (1 + excess.applyAsDouble(w)))
            .sum();
    return 2 * lost * filling(weights, target) / cavity.operate(weights.length, 1).gamma();
  }

  /** The share of the atoms that a solution has in |1⟩. */
  private static double filling(double[] weights, double target) {
    return Math.min(1, target / Arrays.stream(weights).sum());
  }

  /** Present where the detuning does not pass the atomic line. */
  private static Optional<Assumption> absorption(Cavity cavity, int n) {
    double width = cavity.linewidth().over(cavity.leastDetuning(n));
    return width <= SMALL
        ? Optional.empty()
        : Optional.of(
            new Assumption(
                DISPERSIVE,
                State.of(width, SMALL, 1),
                "Δ/Γ = " + number(1 / width),
                "So near their line, the atoms absorb the light more than they shift it. Detune further."));
  }

  private static void cooperativity(Derivation lines, Cavity cavity, String linewidth) {
    lines.add(
        "Cooperativity",
        "\\eta = \\frac{4g^2}{\\kappa" + linewidth + "}",
        "\\frac{4\\,(%s)^2}{%s\\times %s}",
        cavity.cooperativity(),
        cavity.coupling(),
        cavity.kappa(),
        cavity.linewidth());
  }

  private static Assumption shortPulse(MillimetreCavity cavity, OperatingPoint point) {
    double decay = cavity.kappa().hertz() * cavity.pulse().seconds();
    String times =
        "The pulse lasts %s and the photon lives %s."
            .formatted(point.query(), cavity.kappa().angular().inverse());
    return judge(
        "Pulse shorter than the cavity's life",
        State.of(decay, SMALL, 1),
        "κτ/2π = " + number(decay),
        times,
        times + " The photon may be lost before it turns a solution's phase. Shorten the pulse.");
  }

  private static Assumption rydbergSpinDecay(MillimetreCavity cavity, OperatingPoint point, int n) {
    double loss = -Math.expm1(-n * cavity.linewidth().angular().times(point.query()));
    String counted = "The spins are Rydberg levels, and the full forecast counts their decay.";
    return judge(
        "Spins outlive a query",
        State.of(loss, SMALL, 0.9),
        percent(loss) + " lost in each query",
        counted,
        counted + " The paper's figure treats it as the ancilla's, and is too hopeful.");
  }
}
