package org.groverscope.quantum;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;
import org.groverscope.problem.Spectrum;
import org.groverscope.quantum.internal.Amplitudes;
import org.groverscope.support.Job;
import org.groverscope.support.Lazy;
import org.groverscope.support.Parameter;

/** The state at one position of a run, in the forms that views show. Immutable. */
public final class Frame {
  private final int position;
  private final Optional<Spectrum> spectrum;
  private final Evolution evolution;
  private final Amplitudes state;
  private final Map<Zoom, Supplier<Bins>> bins;
  private final Map<Zoom, Supplier<Histogram>> histograms = new EnumMap<>(Zoom.class);
  private final List<Amplitude> amplitudes;
  private final Complex mean;
  private final Optional<CloseUps> closeUps;

  /**
   * One basis state's amplitude.
   *
   * @param subset empty in the two-phase model, which has no weights
   * @param value √N·c, which starts at 1
   */
  public record Amplitude(OptionalLong subset, boolean solution, Complex value) {}

  Frame(
      int position,
      Optional<Spectrum> spectrum,
      Evolution evolution,
      Amplitudes state,
      Map<Zoom, Supplier<Bins>> bins,
      List<Replay.Probe> probes,
      Optional<CloseUps> closeUps) {
    this.closeUps = closeUps;
    this.position = position;
    this.spectrum = spectrum;
    this.evolution = evolution;
    Basis basis = evolution.basis();
    this.state = state;
    this.bins = bins;
    bins.forEach((zoom, sorted) -> histograms.put(zoom, new Lazy<>(() -> sorted.get().of(state))));
    amplitudes =
        probes.stream()
            .map(p -> new Amplitude(p.subset(), basis.isSolution(p.entry()), state.get(p.entry())))
            .toList();
    mean = basis.mean(state);
  }

  /** In half-steps; see {@link Schedule}. */
  public int position() {
    return position;
  }

  /** Empty in the two-phase model, which has no S_z. A run's first of each zoom is work. */
  public Optional<Histogram> histogram(Zoom zoom) {
    return Optional.ofNullable(histograms.get(zoom)).map(Supplier::get);
  }

  /**
   * The same distribution binned again, in 50 to 100 bins over a stretch of S_z or as many as its
   * levels allow. Bars outside the stretch may be missing. This is work: keep it off the window's
   * thread.
   *
   * @throws InvalidInputException if the run would take too long to replay so finely
   */
  public Optional<Histogram> histogram(Zoom zoom, Parameter.Range stretch, Job job) {
    return closeUps
        .map(all -> all.of(zoom, stretch, job))
        .map(
            near ->
                near.bins()
                    .of(
                        near.evolution().equals(evolution)
                            ? state
                            : near.evolution().at(position, job)));
  }

  /** The frequencies of outcomes, in the bars of that stretch. */
  public Optional<Histogram> tally(
      Zoom zoom, Parameter.Range stretch, List<Outcome> outcomes, Job job) {
    return closeUps.map(all -> all.of(zoom, stretch, job).bins().tally(outcomes));
  }

  /** Every state of a small problem, or a fixed sample with solutions in it, in order of S_z. */
  public List<Amplitude> amplitudes() {
    return amplitudes;
  }

  /** A solution's amplitude, if there is a solution. */
  public Optional<Complex> solution() {
    return first(true);
  }

  /** The amplitude of the first shown state that is a solution, or that is none. */
  public Optional<Complex> first(boolean solution) {
    return amplitudes.stream()
        .filter(each -> each.solution() == solution)
        .map(Amplitude::value)
        .findFirst();
  }

  /** The angle between the lines that two amplitudes lie on, from 0 to π/2. */
  public static double skew(Complex one, Complex other) {
    return Math.abs(Math.IEEEremainder(one.getArgument() - other.getArgument(), Math.PI));
  }

  /** The mean of √N·c over all states. */
  public Complex mean() {
    return mean;
  }

  /** ⟨A|ψ⟩, with |A⟩ of Eq. (6). There must be a solution. */
  public Complex solutionOverlap() {
    Basis basis = evolution.basis();
    return basis.totalsOfSolutions(state).sum().divide(Math.sqrt(basis.solutionShare));
  }

  /** Measures copies of this state. Only the last outcome names its subset. */
  public List<Outcome> measure(int shots, SplittableRandom random) {
    Measurement measurement = new Measurement(spectrum, evolution, position, state);
    List<Outcome> outcomes = new ArrayList<>();
    for (int shot = 1; shot <= shots; shot++) {
      outcomes.add(measurement.draw(random, shot == shots));
    }
    return List.copyOf(outcomes);
  }

  /** The frequencies of outcomes, in the bars of {@link #histogram}. */
  public Optional<Histogram> tally(Zoom zoom, List<Outcome> outcomes) {
    return Optional.ofNullable(bins.get(zoom)).map(sorted -> sorted.get().tally(outcomes));
  }
}
