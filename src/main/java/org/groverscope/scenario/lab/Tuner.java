package org.groverscope.scenario.lab;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groverscope.hardware.Assumption;
import org.groverscope.hardware.Constant;
import org.groverscope.hardware.Platform;
import org.groverscope.scenario.PeakSearch;
import org.groverscope.scenario.Simulator;
import org.groverscope.support.Job;
import org.groverscope.support.Memo;

/**
 * Turns an experiment's pulse width or detuning through its useful range. It remembers its
 * forecasts, so that turning that one constant by hand costs nothing more.
 */
public final class Tuner {
  private static final int PER_OCTAVE = 4;
  private static final int MOST_POINTS = 72;

  private static final int REMEMBERED = 1000;

  /** Less than this is the speedup of an oracle that does nothing. */
  private static final double LEAST_SPEEDUP = 1.001;

  /** The dressings that are tried. From a quarter, weak dressing no longer holds. */
  private static final PeakSearch DRESSINGS = new PeakSearch(-11, -2, 1);

  /** What a failing assumption takes from ln Q: more than any gain can pay for. */
  private static final double FAILING_PRICE = 100;

  /** About how many dressings a search tries, for its progress. */
  private static final double USUAL_DRESSINGS = 18;

  private final Simulator simulator;
  private final Memo<Experiment, Forecast> known = new Memo<>(REMEMBERED);

  public Tuner(Simulator simulator) {
    this.simulator = simulator;
  }

  /**
   * Forecasts in order of γ, from a step that decay has collapsed to one wider than the spread of
   * S_z. The experiment's own γ lies within their range.
   *
   * @param partial takes the forecasts so far, from the wide end, which is the quick one
   */
  public List<Forecast> scan(Experiment experiment, Job job, Consumer<List<Forecast>> partial) {

    double own = log2(experiment.point().gamma());
    double collapse = log2(experiment.collapsedWidth());
    double spread = log2(Math.sqrt(experiment.sumSquaredWeights()));
    double low = Math.floor(Math.min(own, Math.min(collapse - 1, spread - 4)));
    double high = Math.ceil(Math.max(own, spread + 2));
    double stride = Math.ceil((high - low) * PER_OCTAVE / MOST_POINTS) / PER_OCTAVE;
    int count = (int) Math.ceil((high - low) / stride) + 1;
    List<Experiment> grid =
        IntStream.range(0, count)
            .mapToObj(i -> tuned(experiment, Math.pow(2, high - i * stride)))
            .distinct()
            .filter(each -> Forecast.canSimulate(each.point()))
            .toList();
    List<Forecast> forecasts = new ArrayList<>();
    for (Experiment each : grid) {
      forecasts.add(0, forecast(each, job));
      job.progress((double) forecasts.size() / grid.size());
      partial.accept(List.copyOf(forecasts));
    }
    return List.copyOf(forecasts);
  }

  /**
   * The setting of the best {@link Forecast#merit speedup} at which the fewest assumptions fail. It
   * is never slower than the present setting: if it would be, the assumptions that fail already may
   * go on failing. Empty if no setting beats guessing.
   */
  public Optional<Forecast> optimise(Experiment experiment, Job job) {
    Optional<Forecast> best = best(experiment, Set.of(), job);
    if (best.isEmpty() || !Forecast.canSimulate(experiment.point())) {
      return best;
    }
    Forecast present = forecast(experiment, job);
    return best.get().merit() < present.merit()
        ? best(experiment, failures(present).collect(Collectors.toSet()), job)
        : best;
  }

  private Optional<Forecast> best(Experiment experiment, Set<String> mayFail, Job job) {
    ToDoubleFunction<Experiment> score = each -> score(each, mayFail, job);
    Platform platform = experiment.platform();
    Optional<Constant> second =
        platform.secondTuning().filter(constant -> !experiment.scenario().hasLayers());
    List<Experiment> peaks = new ArrayList<>(List.of(experiment, bestWidth(experiment, score)));
    if (second.isPresent()) {
      DRESSINGS.peak(
          value -> {
            job.progress(Math.min(1, peaks.size() / USUAL_DRESSINGS));
            Experiment peak =
                bestWidth(experiment.on(platform.with(second.get(), rounded(value, 2))), score);
            peaks.add(peak);
            return score.applyAsDouble(peak);
          });
    }
    return peaks.stream()
        .max(Comparator.comparingDouble(score))
        .filter(best -> Double.isFinite(score.applyAsDouble(best)))
        .map(best -> forecast(best, job));
  }

  /** Why {@link #optimise} came back empty, for the user. */
  public static String hopeless(Platform platform) {
    return "No %s makes this search faster than guessing. Strengthen the coupling, or lower the decay."
        .formatted(platform.tuning().parameter().name());
  }

  private static Experiment bestWidth(Experiment experiment, ToDoubleFunction<Experiment> score) {
    double spread = Math.ceil(log2(Math.sqrt(experiment.sumSquaredWeights())));
    double collapse = Math.min(spread, Math.floor(log2(experiment.collapsedWidth())));
    double perOctave = Math.min(PER_OCTAVE, MOST_POINTS / (spread + 1 - collapse));
    return tuned(
        experiment,
        new PeakSearch(collapse, spread + 1, perOctave)
            .peak(gamma -> score.applyAsDouble(tuned(experiment, gamma))));
  }

  /** ln Q, less the price of the assumptions that fail and may not. */
  private double score(Experiment experiment, Set<String> mayFail, Job job) {
    if (!Forecast.canSimulate(experiment.point())) {
      return Double.NEGATIVE_INFINITY;
    }
    Forecast forecast = forecast(experiment, job);
    double price =
        FAILING_PRICE * (double) failures(forecast).filter(name -> !mayFail.contains(name)).count();
    return forecast.merit() > LEAST_SPEEDUP
        ? Math.log(Math.min(Double.MAX_VALUE, forecast.merit())) - price
        : Double.NEGATIVE_INFINITY;
  }

  private static Stream<String> failures(Forecast forecast) {
    return forecast.assumptions().stream()
        .filter(each -> each.state() == Assumption.State.FAILS)
        .map(Assumption::name);
  }

  private Forecast forecast(Experiment experiment, Job job) {
    job.checkCancelled();
    return known.get(experiment, key -> Forecast.of(key, simulator, job.quiet()));
  }

  /** The experiment near a step width, on a setting as round as one would type. */
  private static Experiment tuned(Experiment experiment, double gamma) {
    Platform platform = experiment.platform().tunedTo(gamma, experiment.size());
    return experiment.on(
        platform.with(platform.tuning(), rounded(platform.value(platform.tuning()), 3)));
  }

  private static double rounded(double value, int digits) {
    return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
  }

  private static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }
}
