package org.groverscope.scenario.lab;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.groverscope.hardware.Assumption;
import org.groverscope.hardware.DressedAtoms;
import org.groverscope.hardware.Frequency;
import org.groverscope.hardware.Rydberg;
import org.groverscope.hardware.Time;
import org.groverscope.hardware.dressed.Ring;
import org.groverscope.hardware.dressed.ShiftFit;
import org.groverscope.quantum.Grover;
import org.groverscope.quantum.Schedule;
import org.groverscope.scenario.AtomOracle;
import org.groverscope.support.Job;
import org.groverscope.support.Notation;

/**
 * What dressed atoms achieve under the corrected programme, with ideal diffusion, after some number
 * of steps. Each success counts one more effect than the one before.
 *
 * @param linear with the paper's oracle: the step's width and the ancilla's decay
 * @param bent with the atoms' true shifts
 * @param strayed with the stray pair phases, unless the second dressing pulse cancels them
 * @param success with the dressed spins' decay too
 * @param speedup Q, from that last success
 * @param scatter the rms miss of the resonance that the programme cannot remove, in half-widths γ/2
 * @param doubt the most by which levels that are not exact may misplace the drive, in half-widths
 * @param strayPhase the rms stray phase of one dressing pulse, in radians
 * @param runTime how long the dressing is on in one run
 */
public record AtomForecast(
    Method method,
    double linear,
    double bent,
    double strayed,
    double success,
    double speedup,
    double scatter,
    double doubt,
    double strayPhase,
    boolean cancelsStrayPhases,
    Time runTime) {
  /** An effect may cost this share of P, and its assumption still hold. */
  private static final double SMALL_LOSS = 0.25;

  private static final double FATAL_LOSS = 0.5;

  /** A drive that is off by this many half-widths may change P by 2%. */
  private static final double PRECISE = 0.01;

  /** How the atoms' levels and states are worked out, which the number of atoms decides. */
  public enum Method {
    EXACT("exact levels"),
    /** No forecast uses this, since clusters are better wherever every state is listed. */
    NEXT_ORDER("next-order levels"),
    SAMPLED("next-order levels, sampled"),
    CLUSTERS("exact clusters"),
    SAMPLED_CLUSTERS("exact clusters, sampled");

    private final String words;

    Method(String words) {
      this.words = words;
    }

    static Method of(int n) {
      if (n <= StateSample.MAX_COMPLETE) {
        return n <= Ring.MAX_EXACT ? EXACT : CLUSTERS;
      }
      return n <= Ring.MAX_CLUSTERED ? SAMPLED_CLUSTERS : SAMPLED;
    }

    public String words() {
      return words;
    }
  }

  /** The forecast after any number of steps, up to {@code last}. */
  static IntFunction<AtomForecast> bySteps(
      Experiment experiment, AtomOracle oracle, int last, Job job) {
    DressedAtoms atoms = oracle.atoms();
    Rydberg platform = atoms.platform();
    AtomSearch search = AtomSearch.of(oracle, job);
    Schedule schedule = experiment.schedule(last);
    DressedAtoms.Query all = atoms.query();
    DressedAtoms.Query bare = all.withoutSpinDecay().withoutStrayPhases();
    double[] linear = search.meeting(oracle::papersExposure).curve(bare, schedule, job);
    double[] bent = search.curve(bare, schedule, job);
    double[] strayed =
        platform.secondPulse() ? bent : search.curve(all.withoutSpinDecay(), schedule, job);
    double[] success = search.curve(all, schedule, job);
    ShiftFit fit = ShiftFit.of(atoms.levels().shift(), experiment.weights(), experiment.target());
    double filling = experiment.target() / Arrays.stream(experiment.weights()).sum();
    double levelError = atoms.ring().levelError(Math.min(1, Math.max(filling, 1 - filling)));
    double strayPhase =
        new Frequency(search.strayRms()).angular().times(experiment.point().query());
    return steps ->
        new AtomForecast(
            Method.of(experiment.size()),
            linear[steps],
            bent[steps],
            strayed[steps],
            success[steps],
            Grover.speedup(steps, success[steps], oracle.spectrum().solutionShare()),
            all.muPerHertz() * fit.scatter(),
            all.muPerHertz() * levelError,
            strayPhase,
            platform.secondPulse(),
            platform.dressedTime().times(steps));
  }

  boolean isRough() {
    return method == Method.SAMPLED || doubt > PRECISE;
  }

  /** The paper's two neglects, each judged by its size and by what it costs this instance. */
  public List<Assumption> assumptions() {
    return method == Method.EXACT
        ? List.of(shiftsAdd(), strayPhases())
        : List.of(shiftsAdd(), strayPhases(), nextOrder());
  }

  private Assumption nextOrder() {
    Assumption.State state = Assumption.State.of(doubt, 0.25, 1);
    return new Assumption(
        method == Method.SAMPLED ? "The next order is enough" : "Clusters of five atoms are enough",
        state,
        "drive within %s of γ/2".formatted(Notation.number(doubt, 2)),
        "Past %s atoms the levels are not exact.".formatted(Ring.MAX_EXACT)
            + (isRough() ? " Only the first digit of P and Q is given." : "")
            + (state == Assumption.State.HOLDS
                ? ""
                : " Find the drive by spectroscopy, or lower the dressing."));
  }

  private Assumption shiftsAdd() {
    double loss = loss(linear, bent);
    Assumption.State state =
        Assumption.State.of(scatter, 0.5, 1).and(Assumption.State.of(loss, SMALL_LOSS, FATAL_LOSS));
    String cost = "That costs %s of P.".formatted(percent(loss));
    return new Assumption(
        "Corrected shifts add",
        state,
        "scatter %s of γ/2".formatted(Notation.number(scatter, 2)),
        "The programme allows for the shift's bend, but atoms block their neighbours most, so subsets of equal weight differ. "
            + cost
            + (state == Assumption.State.HOLDS
                ? ""
                : " Lower the dressing, or shorten the pulse."));
  }

  private Assumption strayPhases() {
    String name = "No stray pair phases";
    String size = Notation.number(strayPhase, 2) + " rad";
    if (cancelsStrayPhases) {
      return new Assumption(
          name,
          Assumption.State.HOLDS,
          size + ", cancelled",
          "The second dressing pulse undoes them, if the interaction can be reversed exactly.");
    }
    double loss = loss(bent, strayed);
    Assumption.State state =
        Assumption.State.of(strayPhase, 0.25, 1)
            .and(Assumption.State.of(loss, SMALL_LOSS, FATAL_LOSS));
    return new Assumption(
        name,
        state,
        size + " a query",
        "Dressed atoms shift each other, which costs %s of P.".formatted(percent(loss))
            + (state == Assumption.State.HOLDS
                ? ""
                : " Cancel the stray phases, or lower the dressing."));
  }

  private static String percent(double share) {
    return Notation.fixed(100 * share, share < 0.1 ? 1 : 0) + "%";
  }

  private static double loss(double before, double after) {
    return after < before ? 1 - after / before : 0;
  }
}
