package org.groverscope.scenario;

import java.util.Optional;
import org.groverscope.problem.Spectrum;
import org.groverscope.quantum.Grover;
import org.groverscope.quantum.Oracle;
import org.groverscope.quantum.Search;
import org.groverscope.quantum.Trajectory;
import org.groverscope.support.Job;
import org.groverscope.support.Notation;

/**
 * One sentence, in markup, that names a run's regime and its cause.
 *
 * @param echo what switching the echo would do to the peak
 */
public record Diagnosis(Regime regime, Echo echo, String sentence) {
  /** A peak below this share of the ideal search's calls for a reason. */
  private static final double HEALTHY = 0.6;

  /** Peaks count as different when they are this factor apart. */
  private static final double NOTICEABLE = 1.15;

  /** What most limits a run. */
  public enum Regime {
    NO_SOLUTION,
    MOSTLY_SOLUTIONS,
    CUT_SHORT,
    OVERSHOOT,
    TOO_WIDE,
    TOO_NARROW,
    DECAY,
    PHASE_ERROR,
    IMPERFECT_DIFFUSION,
    WORKING
  }

  /** Whether the run peaks higher with the echo than without. */
  public enum Echo {
    HELPS,
    HURTS,
    MAKES_NO_ODDS,
    UNKNOWN
  }

  private record Finding(Regime regime, String clause) {}

  /**
   * For the run as a whole. It may run it again without decay, so keep it off the window's thread.
   */
  public static Diagnosis of(Run run, Optional<Run> counterpart, Job job) {
    Finding finding = find(run, job);
    String why =
        finding.regime() == Regime.WORKING
            ? Explanation.peakAgainstBest(run).map(words -> " " + words).orElse("")
            : "";
    if (counterpart.isEmpty()
        || run.solutions() == 0
        || finding.regime() == Regime.MOSTLY_SOLUTIONS) {
      return new Diagnosis(finding.regime(), Echo.UNKNOWN, finding.clause() + "." + why);
    }
    double other = counterpart.get().peakSuccess();
    double with = run.scenario().echo() ? run.peakSuccess() : other;
    double without = run.scenario().echo() ? other : run.peakSuccess();
    Echo echo =
        with > NOTICEABLE * without
            ? Echo.HELPS
            : without > NOTICEABLE * with ? Echo.HURTS : Echo.MAKES_NO_ODDS;
    String peaks =
        " (peak %s with, %s without)".formatted(Notation.chance(with), Notation.chance(without));
    String clause =
        switch (echo) {
          case HELPS ->
              (run.scenario().echo()
                      ? ". The echo undoes the phase error"
                      : ". The echo would undo the phase error")
                  + peaks;
          // While the search works with the echo on, this would only puzzle.
          case HURTS ->
              run.scenario().echo()
                  ? finding.regime() == Regime.WORKING
                      ? ""
                      : ". The echo keeps the near misses in the search, and here that hurts"
                          + peaks
                  : ". The solutions have little error for an echo to undo, and without it the near misses drift out of the search"
                      + peaks;
          case MAKES_NO_ODDS, UNKNOWN -> "";
        };
    return new Diagnosis(
        finding.regime(), echo, finding.clause() + clause + "." + (clause.isEmpty() ? why : ""));
  }

  /** This diagnosis, unless the moment has passed the peak and lost much of it. */
  public Diagnosis at(Moment moment) {
    Run run = moment.run();
    int peak = run.firstPeak();
    double height = run.trajectory().success(peak);
    int done = moment.frame().position() / 2;
    boolean fallen =
        done > peak && peak > 0 && NOTICEABLE * run.trajectory().success(done) < height;
    if (!fallen || regime != Regime.WORKING) {
      return this;
    }
    return new Diagnosis(
        Regime.OVERSHOOT,
        echo,
        "Overshoot: P peaked at %s at T = %s, and the rotation has carried the state on past the solutions, down to %s."
            .formatted(
                Notation.chance(height), peak, Notation.chance(run.trajectory().success(done))));
  }

  private static Finding find(Run run, Job job) {
    if (run.solutions() == 0) {
      return new Finding(
          Regime.NO_SOLUTION,
          "No solution: the closest "
              + miss(run)
              + ". The near misses still grow, but none counts as a success");
    }
    if (run.solutionShare() >= 0.5) {
      return new Finding(Regime.MOSTLY_SOLUTIONS, mostlySolutions(run));
    }
    long idealPeak = Grover.firstPeak(run.solutionShare());
    double ideal = Grover.success(run.solutionShare(), (double) idealPeak);
    if (run.peakSuccess() >= HEALTHY * ideal) {
      int step = Math.max(Math.min(1, run.trajectory().cycles()), Payoff.advisedStep(run));
      double made = run.schedule().queries(step);
      double success = run.trajectory().success(step);
      return new Finding(
          Regime.WORKING,
          "The search works: %s P = %s. With repeats a solution takes %s, against %s guesses"
              .formatted(
                  queries(made) + (made == 1 ? " gives" : " give"),
                  Notation.chance(success),
                  Notation.number(made / success, 2),
                  Notation.number(1 / run.solutionShare())));
    }
    if (run.firstPeak() == run.trajectory().cycles()
        && run.schedule().queries(run.trajectory().cycles()) < (double) idealPeak) {
      return new Finding(
          Regime.CUT_SHORT,
          "Stopped early: P is still rising at T = %s, where the run ends"
              .formatted(run.trajectory().cycles()));
    }
    if (run.oracle() instanceof Oracle.TwoPhase model) {
      return new Finding(
          Regime.PHASE_ERROR,
          "Phase error: ε = %s a query tilts the circle away from |A⟩"
              .formatted(Notation.number(model.epsilon())));
    }
    return ofAtoms(run, job)
        .or(() -> run.step().flatMap(step -> ofStep(run, step, job)))
        .orElseGet(
            () ->
                new Finding(
                    Regime.IMPERFECT_DIFFUSION,
                    "The diffusion is imperfect: it turns the state off course, and P peaks at "
                        + Notation.chance(run.peakSuccess())));
  }

  private static String mostlySolutions(Run run) {
    String share =
        "%s%% of all states are solutions".formatted(Notation.number(100 * run.solutionShare()));
    if (run.peakSuccess() <= NOTICEABLE * run.solutionShare()) {
      return "Nothing to gain: " + share + ", so measure at once: a guess does as well";
    }
    double tries = run.schedule().queries(run.trajectory().peak()) + 1;
    return "Guessing is enough: %s. P does reach %s at T = %s, but that is %s tests with the final check, and as many guesses succeed with %s"
        .formatted(
            share,
            Notation.chance(run.peakSuccess()),
            run.trajectory().peak(),
            Notation.number(tries),
            Notation.chance(1 - Math.pow(1 - run.solutionShare(), tries)));
  }

  /** Present where the atoms' own oracle, and not the step that it stands for, is the trouble. */
  private static Optional<Finding> ofAtoms(Run run, Job job) {
    if (!AtomOracle.isChosenBy(run.scenario())) {
      return Optional.empty();
    }
    Trajectory paper =
        Search.standard(
                run.spectrum().orElseThrow(),
                run.oracle(),
                run.scenario().diffusion(),
                run.schedule(),
                job)
            .trace(job);
    double promised = paper.success(paper.peak());
    return run.peakSuccess() >= HEALTHY * promised
        ? Optional.empty()
        : found(
            Regime.PHASE_ERROR,
            "The atoms shift each other: P peaks at %s, where the paper's oracle gives %s"
                .formatted(Notation.chance(run.peakSuccess()), Notation.chance(promised)));
  }

  private static Optional<Finding> ofStep(Run run, Oracle.Generalized step, Job job) {
    Spectrum spectrum = run.spectrum().orElseThrow();
    String gamma = Notation.binary(step.gamma());
    double half = step.gamma() / 2;
    double seen = Math.abs(spectrum.imbalanceOf(spectrum.closestSubset()));
    double captured =
        Math.scalb(spectrum.shareFrom(-half) - spectrum.shareFrom(Math.nextUp(half)), run.size());
    double nearMisses = Math.rint(captured - (double) run.solutions());
    if (step.decay() >= 1) {
      return found(
          Regime.TOO_NARROW,
          "Step too narrow: a query of width γ = %s outlasts the ancilla (r = %s), so it marks nothing"
              .formatted(gamma, Notation.number(step.decay())));
    }
    if (seen > half) {
      return found(
          Regime.TOO_NARROW,
          "Step too narrow: the oracle sees the solution at |S_z| = %s, outside the capture range of ±%s"
              .formatted(Notation.number(seen, 2), Notation.number(half, 2)));
    }
    double undecayed = step.isLossless() ? run.peakSuccess() : peakWithoutDecay(run, step, job);
    // The step alone scales the peak by `undecayed`, and decay by the rest: name the worse.
    if (run.peakSuccess() / undecayed < undecayed) {
      return found(
          Regime.DECAY,
          "Decay dominates: r = %s a query cuts the peak from %s to %s"
              .formatted(
                  Notation.number(step.decay(), 2),
                  Notation.chance(undecayed),
                  Notation.chance(run.peakSuccess())));
    }
    if (!run.scenario().echo() && seen > 0) {
      return found(
          Regime.PHASE_ERROR,
          "Phase error: the solution lies %s γ off the centre of the step, and its error adds up"
              .formatted(Notation.number(seen / step.gamma(), 2)));
    }
    if (run.scenario().diffusion().isDense() && nearMisses < 1) {
      return Optional.empty();
    }
    String marked =
        nearMisses >= 1 && !run.scenario().hasLayers()
            ? "marks " + Notation.number(nearMisses) + " near misses too"
            : "partly marks near misses too";
    return found(
        Regime.TOO_WIDE,
        "Step too wide: γ = %s %s, so P peaks at %s"
            .formatted(gamma, marked, Notation.chance(run.peakSuccess())));
  }

  private static double peakWithoutDecay(Run run, Oracle.Generalized step, Job job) {
    Oracle lossless = new Oracle.Generalized(step.gamma(), Double.POSITIVE_INFINITY);
    Trajectory trajectory = Simulator.rerun(run, lossless, job);
    return trajectory.success(trajectory.peak());
  }

  private static Optional<Finding> found(Regime regime, String clause) {
    return Optional.of(new Finding(regime, clause));
  }

  private static String miss(Run run) {
    Spectrum spectrum = run.spectrum().orElseThrow();
    long excess = spectrum.closest().excess();
    boolean partition = spectrum.problem().isPartition();
    String amount =
        run.scenario()
            .scale()
            .typed(spectrum.problem().difference(excess))
            .stripTrailingZeros()
            .toPlainString();
    return (partition ? "split leaves a difference of " : "subset misses the target by ") + amount;
  }

  private static String queries(double count) {
    return Notation.number(count) + (count == 1 ? " query" : " queries");
  }
}
