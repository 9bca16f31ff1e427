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
 * of their P at their best step. For a few atoms the mistaken levels are exact. For more, the
 * change is taken from clusters of three or from the next order, and added to the programme's own
 * levels. The rotations that undo the single-spin phases stay as they were set.
 *
 * @param drive in hertz, on both drives alike
 * @param spacing of the whole ring, in micrometres of its radius
 * @param allLasers of every laser's power together, in both pulses, as a share
 * @param lasers of each laser's power, as a share; empty where they were not asked for
 * @param dressing of the dressing laser's frequency, in hertz. An error above makes the first
 *     pulse's Δ_s larger, and the second's reversed Δ_s smaller.
 * @param secondPulse of the second pulse's power alone, as a share; empty without that pulse
 */
public record Tolerances(
    Margin drive,
    Margin spacing,
    Margin allLasers,
    List<Margin> lasers,
    Margin dressing,
    Optional<Margin> secondPulse) {
  /** The share of P that is kept at the edge of a margin. */
  public static final double KEPT = 0.9;

  /** The first error tried moves μ by about this much. */
  private static final double FIRST_MU = 0.25;

  /** The same for an error whose phases are not cancelled, and turn ten times as fast. */
  private static final double FIRST_MU_UNCANCELLED = 0.01;

  private static final double WIDEST_MU = 100;
  private static final double WIDEST_STRETCH = 0.5;
  private static final double DIGITS = 1e-5;

  /** A step of more than this many first errors could pass over a dip of P. */
  private static final double LONGEST_STEP = 8;

  private static final int MOST_STEPS = 64;

  /** The levels are found some hundreds of times, which is quick for up to this many atoms. */
  private static final int MOST_EXACT = 7;

  private static final int MOST_IN_TRIPLES = 16;

  /**
   * Two sizes, below and above the setting; infinite where no error within reason costs a tenth,
   * and NaN where the search for one gave up.
   */
  public record Margin(double below, double above) {}

  public Tolerances {
    lasers = List.copyOf(lasers);
  }

  /** Without the margins of the dressing's frequency, which is NaN, and of the second pulse. */
  public Tolerances(Margin drive, Margin spacing, Margin allLasers, List<Margin> lasers) {
    this(drive, spacing, allLasers, lasers, new Margin(Double.NaN, Double.NaN), Optional.empty());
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
    private final Ring ring;
    private final boolean twoPulses;
    private final DressedAtoms.Query query;
    private final AtomSearch search;
    private final AtomSearch withoutLevels;
    private final Schedule schedule;
    private final Job job;
    private final double floor;
    private final double jMax;

    Trial(Forecast forecast, AtomOracle oracle, Job job) {
      this.job = job;
      atoms = oracle.atoms();
      ring = atoms.ring();
      twoPulses = atoms.platform().secondPulse();
      // An error may undo the cancelling, so the query counts phases, and the states start with
      // none.
      DressedAtoms.Query own = atoms.query();
      double radiansPerHertz = -2 * Math.PI * forecast.point().querySeconds();
      query =
          new DressedAtoms.Query(own.muPerHertz(), own.decay(), radiansPerHertz, own.spinDecay());
      search =
          AtomSearch.of(oracle, job)
              .meeting(
                  (subset, flipped) -> {
                    DressedAtoms.Exposure met = oracle.exposure(subset, flipped);
                    return twoPulses ? met.plus(0, -met.stray()) : met;
                  });
      withoutLevels = search.plus(-1, levelsOf(ring, ring));
      schedule = forecast.experiment().schedule(forecast.full().bestStep());
      floor = KEPT * search.success(query, schedule, job);
      jMax = forecast.point().jMaxHz();
    }

    Tolerances all(boolean eachLaser) {
      double firstHertz = (twoPulses ? FIRST_MU : FIRST_MU_UNCANCELLED) / query.muPerHertz();
      double shift = Math.max(jMax, Math.abs(atoms.drive().hertz()));
      // The phases follow E_g, which the shift falls short of where the blockade is weak.
      double firstUncancelled =
          FIRST_MU_UNCANCELLED
              / query.muPerHertz()
              / shift
              / (1 + ring.detuning() / ring.blockade());
      double firstShare = twoPulses ? firstHertz / shift : firstUncancelled;
      AtomSearch perHertz = search.meeting((subset, flipped) -> new DressedAtoms.Exposure(1, 0, 0));
      Margin drive =
          margin(error -> search.plus(error, perHertz), firstHertz, WIDEST_MU / query.muPerHertz());
      double radius = atoms.platform().spacing().micrometres();
      Margin spacing =
          margin(
              error -> mistaken(ring.stretched(1 + error / radius)),
              firstShare * radius,
              WIDEST_STRETCH * radius);
      Margin together = margin(error -> mistaken(ring.withPowers(i -> 1 + error)), firstShare, 1);
      Margin dressing =
          margin(
              error -> mistaken(detuned(error), detuned(-error)),
              firstUncancelled * ring.detuning(),
              WIDEST_STRETCH * ring.detuning());
      Optional<Margin> second =
          twoPulses
              ? Optional.of(
                  margin(
                      error -> mistaken(ring, ring.withPowers(i -> 1 + error)),
                      firstUncancelled,
                      1))
              : Optional.empty();
      List<Margin> lasers = new ArrayList<>();
      for (int atom = 0; eachLaser && atom < ring.size(); atom++) {
        job.progress((double) atom / ring.size());
        double weight = Math.pow(ring.rabi().get(atom) / atoms.platform().rabi().hertz(), 2);
        lasers.add(margin(withOneLaserOff(atom), firstShare * shift / (jMax * weight), 1));
      }
      return new Tolerances(drive, spacing, together, lasers, dressing, second);
    }

    private Ring detuned(double error) {
      return new Ring(ring.rabi(), ring.detuning() + error, ring.blockade());
    }

    private DoubleFunction<AtomSearch> withOneLaserOff(int atom) {
      if (ring.size() <= MOST_EXACT) {
        return error -> mistaken(ring.withPowers(i -> i == atom ? 1 + error : 1));
      }
      Ring.PowerSlope slope = ring.powerSlope(atom);
      double excited = Math.pow(ring.rabi().get(atom) / (2 * ring.detuning()), 2);
      AtomSearch perShare =
          moved(
              slope.shift(),
              twoPulses ? subset -> 0 : slope.ground(),
              subset -> (subset >> atom & 1) * excited);
      return error -> search.plus(error, perShare);
    }

    private AtomSearch mistaken(Ring both) {
      return mistaken(both, both);
    }

    /**
     * The search in which each dressing pulse meets its own ring, the second with all signs
     * reversed.
     */
    private AtomSearch mistaken(Ring first, Ring second) {
      return withoutLevels.plus(1, levelsOf(first, second));
    }

    private AtomSearch levelsOf(Ring first, Ring second) {
      DressedLevels one = levels(first);
      if (!twoPulses || second.equals(first)) {
        return moved(
            one.shift()::at, twoPulses ? subset -> 0 : one.ground()::at, one.excitation()::at);
      }
      DressedLevels two = levels(second);
      return moved(
          one.shift()::at,
          subset -> one.ground().at(subset) - two.ground().at(subset),
          subset -> (one.excitation().at(subset) + two.excitation().at(subset)) / 2);
    }

    private DressedLevels levels(Ring actual) {
      int n = actual.size();
      return n <= MOST_IN_TRIPLES
          ? actual.clusters(n <= MOST_EXACT ? n : 3, job)
          : actual.nextOrder();
    }

    /**
     * What a rise of the shift, of the uncancelled E_g and of the excitation does to each state.
     */
    private AtomSearch moved(
        LongToDoubleFunction shift, LongToDoubleFunction ground, LongToDoubleFunction excitation) {
      return search.meeting(
          (subset, flipped) -> {
            long seen = atoms.seen(subset, flipped);
            return new DressedAtoms.Exposure(
                -shift.applyAsDouble(seen),
                ground.applyAsDouble(seen),
                excitation.applyAsDouble(seen));
          });
    }

    private Margin margin(DoubleFunction<AtomSearch> mistaken, double first, double widest) {
      UnivariateFunction spare =
          error -> mistaken.apply(error).success(query, schedule, job) - floor;

      return new Margin(
          edge(size -> spare.value(-size), first, widest), edge(spare, first, widest));
    }

    /** The least size at which nothing is left to spare. P may rise first, so it steps outwards. */
    private static double edge(UnivariateFunction spare, double first, double widest) {
      double inside = 0;
      for (int steps = 0; inside < widest; steps++) {
        if (steps == MOST_STEPS) {
          return Double.NaN;
        }
        double size =
            Math.min(widest, inside + Math.min(LONGEST_STEP * first, Math.max(first, inside)));
        if (spare.value(size) < 0) {
          return new BrentSolver(DIGITS, DIGITS * DIGITS * size, 0).solve(200, spare, inside, size);
        }
        inside = size;
      }
      return Double.POSITIVE_INFINITY;
    }
  }
}
