package org.groverscope.hardware;

import static org.groverscope.hardware.Assumptions.SMALL;
import static org.groverscope.hardware.Assumptions.judge;
import static org.groverscope.hardware.Assumptions.percent;
import static org.groverscope.support.Notation.number;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.groverscope.hardware.Assumption.State;

/**
 * Whether n real atoms behave as the model's do, which have one Rydberg level and V = C₆/r⁶. Where
 * only C₆ was entered, the level is taken to be the caesium level that has it.
 */
final class LevelChecks {
  private final Rydberg atoms;
  private final int n;
  private final Species species;
  private final int principal;

  /** Names the level after a measure, if the level was not the user's choice. */
  private final String source;

  LevelChecks(Rydberg atoms, int n) {
    this.atoms = atoms;
    this.n = n;
    Optional<RydbergLevel.Estimated> chosen = atoms.level().estimate();
    species = chosen.map(RydbergLevel.Estimated::species).orElse(Species.CAESIUM);
    principal =
        chosen
            .map(RydbergLevel.Estimated::principal)
            .orElseGet(() -> species.principalWith(atoms.level().c6()));
    source =
        chosen.isPresent()
            ? ""
            : "; Cs %s%s, estimated from C_6".formatted(principal, species.term());
  }

  /** From seven atoms on, neighbours are nearer to each other than to the ancilla. */
  Assumption closestPair() {
    double share = n <= 6 ? 1 : 2 * Math.sin(Math.PI / n);
    double closest = share * atoms.spacing().micrometres();
    double overlap = species.leRoyRadius(principal).micrometres();
    return judge(
        "Orbits do not overlap",
        State.of(overlap / closest, 0.8, 1),
        "closest pair %s, Le Roy radius %s%s".formatted(length(closest), length(overlap), source),
        "The closest atoms are well outside the distance at which their orbits overlap.",
        "Inside the Le Roy radius the atoms' orbits overlap, and the model does not apply. Keep the ring's radius well above %s, or take a lower level."
            .formatted(length(overlap / share)));
  }

  Assumption nextLevel() {
    Frequency gap = species.gapToNextLevel(principal);
    double ratio = atoms.detuning(n).over(gap);
    return judge(
        "The laser dresses one level",
        State.of(ratio, SMALL, 1),
        "Δ_s is %s of the %s to the next%s".formatted(number(ratio, 2), rounded(gap, 3), source),
        "The laser is much nearer to its own level than to any other.",
        "The next level adds a light shift, which is not counted. Lower the Rabi frequency, or raise the dressing.");
  }

  /**
   * Two pair levels a defect δ apart give V′ = √(δ²/4 + δV) − δ/2 in place of V. The blockade is
   * then weaker, and every coupling with it. Retuning the drive makes up for that while the change
   * is small.
   *
   * @param target W*, in the units of the weights w_i
   */
  Assumption forsterDefect(double target) {
    Frequency defect = species.forsterDefect(principal);
    double ratio = atoms.blockade().over(defect);
    Frequency actual = atoms.blockade().times(1 / (0.5 + Math.sqrt(0.25 + ratio)));
    Frequency detuning = atoms.detuning(n);
    double lost = 1 - (1 + detuning.over(atoms.blockade())) / (1 + detuning.over(actual));
    Frequency miss = atoms.operate(n, 0).jMax().times(lost * target);
    double halfWidths = 2 * miss.hertz() * atoms.pulse().seconds();
    State state =
        lost >= SMALL
            ? State.FAILS
            : Math.max(ratio, halfWidths) > SMALL ? State.MARGINAL : State.HOLDS;
    return judge(
        "The interaction follows C_6/r⁶",
        state,
        "V is %s times the Förster defect of %s%s"
            .formatted(number(ratio, 2), rounded(defect, 3), source),
        "No other pair of levels is near enough to change it.",
        "Find the drive by spectroscopy: the resonance may lie about %s below the programme's. The true V is nearer %s than %s."
                .formatted(rounded(miss, 2), rounded(actual, 2), rounded(atoms.blockade(), 2))
            + (state == State.FAILS
                ? " That takes %s from every coupling, which is not counted. Lower the Rabi frequency."
                    .formatted(percent(lost))
                : ""));
  }

  private static String length(double micrometres) {
    return Dimension.LENGTH.format(micrometres, 3);
  }

  private static String rounded(Frequency frequency, int digits) {
    return Dimension.FREQUENCY.format(
        BigDecimal.valueOf(frequency.hertz()).round(new MathContext(digits)).doubleValue());
  }
}
