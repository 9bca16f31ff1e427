package org.groverscope.ensemble;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.groverscope.quantum.Diffusion;
import org.groverscope.scenario.PeakSearch;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;

/** Finds the step widths that serve an ensemble best. */
public final class Tuning {
  /** The instances that the first, rough pass of a search runs on. */
  private static final int ROUGH_INSTANCES = 101;

  /** This many bits past what a problem needs, a narrower step is as good as ideal. */
  private static final int SPARE_BITS = 4;

  private static final int WIDEST_OCTAVE = 2;
  private static final double ROOT_TOLERANCE = 0.005;
  private static final int ROOT_EVALUATIONS = 200;

  private Tuning() {}

  /**
   * The ensemble at the γ of greatest median Q; the protocol's own γ is ignored. The recursive
   * algorithm takes the γ and the cycles that need the fewest queries.
   *
   * @throws InvalidInputException under a platform, whose constants set γ
   */
  public static Performance bestGamma(Ensemble ensemble, Protocol protocol, Job job) {
    if (protocol.template().platform().isPresent()) {
      throw new InvalidInputException(
          "The platform sets γ, so there is no best one to find. Tune its constants instead.");
    }
    return Trials.of(ensemble.population(), protocol).withBestGamma(ensemble, job);
  }

  static Performance ofGreatestSpeedup(Ensemble ensemble, Protocol protocol, Job job) {
    // Q counts the last digits of P, so under faint decay its peak lies at narrower steps still.
    int lowest = narrowest(ensemble) - (Double.isFinite(protocol.rho()) ? SPARE_BITS : 0);
    PeakSearch range = PeakSearch.ofStepWidths(lowest, WIDEST_OCTAVE, protocol.rho());
    return best(ensemble, range, protocol::withGamma, job);
  }

  /** The ensemble under the generalized diffusion, at the γ_d of greatest median Q. */
  public static Performance bestDiffusionGamma(Ensemble ensemble, Protocol protocol, Job job) {
    return best(
        ensemble,
        PeakSearch.ofStepWidths(-8, 0, protocol.rho()),
        gamma -> protocol.withDiffusion(new Diffusion.Generalized(gamma)),
        job);
  }

  /**
   * The γ at which the median P_opt first reaches the given value as the step narrows. Empty where
   * no step reaches it, or even the widest does.
   */
  public static OptionalDouble gammaReaching(
      Ensemble ensemble, Protocol protocol, double success, Job job) {
    return gammasReaching(ensemble, protocol, List.of(success), job).get(0);
  }

  /** The same for several values, which share their trials. */
  public static List<OptionalDouble> gammasReaching(
      Ensemble ensemble, Protocol protocol, List<Double> successes, Job job) {
    Map<Double, Double> known = new HashMap<>();
    UnivariateFunction reached =
        exponent ->
            known.computeIfAbsent(
                exponent,
                x ->
                    ensemble
                        .evaluate(protocol.withGamma(Math.pow(2, x)), job.quiet())
                        .success()
                        .median());
    return successes.stream()
        .map(success -> firstRoot(ensemble, x -> reached.value(x) - success))
        .toList();
  }

  private static OptionalDouble firstRoot(Ensemble ensemble, UnivariateFunction surplus) {
    if (surplus.value(WIDEST_OCTAVE) >= 0) {
      return OptionalDouble.empty();
    }
    for (int octave = WIDEST_OCTAVE - 1; octave >= narrowest(ensemble); octave--) {
      if (surplus.value(octave) >= 0) {
        double root =
            new BrentSolver(ROOT_TOLERANCE).solve(ROOT_EVALUATIONS, surplus, octave, octave + 1);
        return OptionalDouble.of(Math.pow(2, root));
      }
    }
    return OptionalDouble.empty();
  }

  private static int narrowest(Ensemble ensemble) {
    Population population = ensemble.population();
    return -Math.min(population.bitDepth(), population.size() + SPARE_BITS) - SPARE_BITS;
  }

  private static Performance best(
      Ensemble ensemble, PeakSearch range, DoubleFunction<Protocol> trial, Job job) {
    Ensemble few = ensemble.first(ROUGH_INSTANCES);
    Map<Double, Performance> known = new HashMap<>();
    DoubleFunction<Performance> whole =
        gamma ->
            known.computeIfAbsent(
                gamma, width -> ensemble.evaluate(trial.apply(width), job.quiet()));
    DoubleFunction<Performance> rough =
        few.members().size() == ensemble.members().size()
            ? whole
            : width -> few.evaluate(trial.apply(width), job.quiet());
    Performance best =
        whole.apply(
            range.peak(
                width -> rough.apply(width).speedup().median(),
                width -> whole.apply(width).speedup().median()));
    job.progress(1);
    return best;
  }
}
