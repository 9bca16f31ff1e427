package org.groverscope.scenario.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.LongToDoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.groverscope.hardware.DressedAtoms;
import org.groverscope.hardware.dressed.DressedLevels;
import org.groverscope.hardware.dressed.Ring;
import org.groverscope.quantum.Schedule;
import org.groverscope.scenario.AtomOracle;
import org.groverscope.scenario.Simulator;
import org.groverscope.support.Job;

/**
 * How far each setting alone may be off, and stay so through a run, before the atoms lose a tenth
 * of their P. The change in the levels is taken to the next order, and added to the programme's
 * own. The rotations that undo the single-spin phases stay as they were set.
 *
 * @param drive in hertz, on both drives alike
 * @param spacing of the whole ring, in micrometres of its radius
 * @param allLasers of every laser's power together, as a share
 * @param lasers of each laser's power, as a share; empty where they were not asked for
 */
public record Tolerances(Margin drive, Margin spacing, Margin allLasers, List<Margin> lasers) {
  /** The share of P that is kept at the edge of a margin. */
  public static final double KEPT = 0.9;

  /** The first error tried moves μ by about this much. */
  private static final double FIRST_MU = 0.25;

  /** The same without the second pulse, when an error turns the phases ten times as fast. */
  private static final double FIRST_MU_UNCANCELLED = 0.01;

  private static final double WIDEST_MU = 100;
  private static final double WIDEST_STRETCH = 0.5;
  private static final double DIGITS = 1e-3;

  /**
   * Two sizes, below and above the setting; infinite where no error within reason costs a tenth.
   */
  public record Margin(double below, double above) {}

  public Tolerances {
    lasers = List.copyOf(lasers);
  }

  /**
   * Empty where the forecast has no atoms.
   *
   * @param eachLaser whether to try the lasers one by one too, which is most of the work
   */
  public static Optional<Tolerances> of(
      Forecast forecast, boolean eachLaser, Simulator simulator, Job job) {
    return forecast
        .experiment()
        .atoms(simulator, job)
        .map(oracle -> new Trial(forecast, oracle, job).all(eachLaser));
  }

  private static final class Trial {
    private final DressedAtoms atoms;
    private final AtomSearch search;
    private final Schedule schedule;
    private final Job job;
    private final double floor;
    private final double jMax;
    private final double firstHertz;

    Trial(Forecast forecast, AtomOracle oracle, Job job) {
      this.job = job;
      atoms = oracle.atoms();
      search = AtomSearch.of(oracle, job);
      schedule = forecast.experiment().schedule(forecast.bestStep());
      floor = KEPT * search.success(atoms.query(), schedule, job);
      jMax = forecast.point().jMaxHz();
      firstHertz =
          (atoms.platform().secondPulse() ? FIRST_MU : FIRST_MU_UNCANCELLED)
              / atoms.query().muPerHertz();
    }

    Tolerances all(boolean eachLaser) {
      Ring ring = atoms.ring();
      double firstShare = firstHertz / Math.max(jMax, Math.abs(atoms.drive().hertz()));
      AtomSearch perHertz = search.meeting((subset, flipped) -> new DressedAtoms.Exposure(1, 0, 0));
      AtomSearch nominal = levelsOf(ring);
      AtomSearch without = search.plus(-1, nominal);
      Margin drive =
          margin(
              error -> search.plus(error, perHertz),
              firstHertz,
              WIDEST_MU / atoms.query().muPerHertz());
      double radius = atoms.platform().spacing().micrometres();
      Margin spacing =
          margin(
              error -> without.plus(1, levelsOf(ring.stretched(1 + error / radius))),
              firstShare * radius,
              WIDEST_STRETCH * radius);
      Margin together =
          margin(
              error -> without.plus(1, levelsOf(ring.withPowers(i -> 1 + error))), firstShare, 1);
      List<Margin> lasers = new ArrayList<>();
      for (int atom = 0; eachLaser && atom < ring.size(); atom++) {
        job.progress((double) atom / ring.size());
        Ring.PowerSlope slope = ring.powerSlope(atom);
        AtomSearch perShare = moved(slope.ground(), slope.shift());
        lasers.add(margin(error -> search.plus(error, perShare), firstHertz / jMax, 1));
      }
      return new Tolerances(drive, spacing, together, lasers);
    }

    private AtomSearch levelsOf(Ring ring) {
      DressedLevels levels = ring.nextOrder();
      return moved(
          atoms.platform().secondPulse() ? subset -> 0 : levels.ground()::at, levels.shift()::at);
    }

    /** What a rise of E_g and of the shift does to each state. */
    private AtomSearch moved(LongToDoubleFunction ground, LongToDoubleFunction shift) {
      return search.meeting(
          (subset, flipped) -> {
            long seen = atoms.seen(subset, flipped);
            return new DressedAtoms.Exposure(
                -shift.applyAsDouble(seen), ground.applyAsDouble(seen), 0);
          });
    }

    private Margin margin(DoubleFunction<AtomSearch> mistaken, double first, double widest) {
      UnivariateFunction spare =
          error -> mistaken.apply(error).success(atoms.query(), schedule, job) - floor;
      return new Margin(
          edge(size -> spare.value(-size), first, widest), edge(spare, first, widest));
    }

    /** The least size at which nothing is left to spare. P may rise first, so it steps outwards. */
    private static double edge(UnivariateFunction spare, double first, double widest) {
      for (double inside = 0; inside < widest; ) {
        double size = Math.min(widest, Math.max(first, 2 * inside));
        if (spare.value(size) < 0) {
          return new BrentSolver(DIGITS, DIGITS * DIGITS * size).solve(200, spare, inside, size);
        }
        inside = size;
      }
      return Double.POSITIVE_INFINITY;
    }
  }
}
