package org.groverscope.scenario.lab;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groverscope.hardware.Constant;
import org.groverscope.hardware.Platform;
import org.groverscope.scenario.Simulator;
import org.groverscope.support.Job;

/**
 * Turns an experiment's pulse width or detuning through its useful range. It remembers its
 * forecasts, so that turning that one constant by hand costs nothing more. For one thread at a
 * time.
 */
public final class Tuner {
  private static final int PER_OCTAVE = 4;
  private static final int MOST_POINTS = 72;
  private static final int FINE_POINTS = 8;
  private static final int REMEMBERED = 1000;
  private static final MathContext SETTING_DIGITS = new MathContext(3);

  /** Less than this is the speedup of an oracle that does nothing. */
  private static final double LEAST_SPEEDUP = 1.001;

  private final Simulator simulator;
  private final Map<Experiment, Forecast> known = new HashMap<>();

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
    if (known.size() > REMEMBERED) {
      known.clear();
    }
    double own = log2(experiment.point().gamma());
    double collapse = log2(experiment.collapsedWidth());
    double spread = log2(Math.sqrt(experiment.sumSquaredWeights()));
    double low = Math.floor(Math.min(own, Math.min(collapse - 1, spread - 4)));
    double high = Math.ceil(Math.max(own, spread + 2));
    double stride = Math.ceil((high - low) * PER_OCTAVE / MOST_POINTS) / PER_OCTAVE;
    int count = (int) Math.ceil((high - low) / stride) + 1;
    List<Experiment> grid =
        settings(experiment, IntStream.range(0, count).mapToObj(i -> high - i * stride));
    List<Forecast> forecasts = new ArrayList<>();
    for (Experiment each : grid) {
      forecasts.add(0, forecast(each, job));
      job.progress((double) forecasts.size() / grid.size());
      partial.accept(List.copyOf(forecasts));
    }
    return List.copyOf(forecasts);
  }

  /** The setting of the best speedup; empty if none with r < 1 beats guessing. */
  public Optional<Forecast> optimise(Experiment experiment, Job job) {
    List<Forecast> coarse = scan(experiment, job.part(0, 0.8), soFar -> {});
    List<Forecast> all = new ArrayList<>(coarse);
    if (Forecast.canSimulate(experiment.point())) {
      all.add(0, forecast(experiment, job));
    }
    Optional<Forecast> peak = best(coarse);
    if (peak.isPresent() && coarse.size() > 1) {
      // The speedup has a kink wherever the best T changes, so a finer grid is safer than Brent.
      double span = coarse.get(coarse.size() - 1).point().gamma() / coarse.get(0).point().gamma();
      double stride = log2(span) / (coarse.size() - 1) / FINE_POINTS;
      double centre = log2(peak.get().point().gamma());
      Stream<Double> fine =
          IntStream.range(1 - FINE_POINTS, FINE_POINTS).mapToObj(i -> centre + i * stride);
      settings(experiment, fine).forEach(each -> all.add(forecast(each, job)));
    }
    return best(all);
  }

  /** Why {@link #optimise} came back empty, for the user. */
  public static String hopeless(Platform platform) {
    return "No %s makes this search faster than guessing. Strengthen the coupling, or lower the decay."
        .formatted(platform.tuning().parameter().name());
  }

  private static Optional<Forecast> best(List<Forecast> forecasts) {
    return forecasts.stream()
        .filter(each -> each.point().decay() < 1 && each.speedup() > LEAST_SPEEDUP)
        .max(Comparator.comparingDouble(Forecast::speedup));
  }

  private Forecast forecast(Experiment experiment, Job job) {
    job.checkCancelled();
    return known.computeIfAbsent(experiment, key -> Forecast.of(key, simulator, job.quiet()));
  }

  /** The experiment at each log₂γ that it can reach, on settings as round as one would type. */
  private static List<Experiment> settings(Experiment experiment, Stream<Double> exponents) {
    Constant tuning = experiment.platform().tuning();
    return exponents
        .map(exponent -> experiment.platform().tunedTo(Math.pow(2, exponent), experiment.size()))
        .map(platform -> platform.with(tuning, rounded(platform.value(tuning))))
        .map(experiment::on)
        .distinct()
        .filter(each -> Forecast.canSimulate(each.point()))
        .toList();
  }

  private static double rounded(double value) {
    return BigDecimal.valueOf(value).round(SETTING_DIGITS).doubleValue();
  }

  private static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }
}
