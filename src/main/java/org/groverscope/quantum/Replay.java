package org.groverscope.quantum;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.groverscope.problem.Problem;
import org.groverscope.problem.Resolution;
import org.groverscope.problem.Spectrum;
import org.groverscope.quantum.internal.Amplitudes;
import org.groverscope.quantum.internal.Binning;
import org.groverscope.support.Job;
import org.groverscope.support.Lazy;

/** Gives the frame at any position of a run, without keeping them all. */
final class Replay {
  /** How many states have their amplitudes shown. */
  private static final int SHOWN = 32;

  private final Optional<Spectrum> spectrum;
  private final Evolution evolution;
  private final Map<Zoom, Supplier<Bins>> bins;
  private final List<Probe> probes;
  private final Optional<CloseUps> closeUps;

  /** Makes an evolution whose basis is at least as fine as asked, with the probes in it. */
  @FunctionalInterface
  interface Evolving {
    Evolution evolve(Resolution resolution, long[] probes, Job job);
  }

  /** A shown state, and its entry in the basis. */
  record Probe(OptionalLong subset, int entry) {}

  private Replay(
      Optional<Spectrum> spectrum,
      Evolution evolution,
      Map<Zoom, Supplier<Bins>> bins,
      List<Probe> probes,
      Optional<CloseUps> closeUps) {
    this.closeUps = closeUps;
    this.spectrum = spectrum;
    this.evolution = evolution;
    this.bins = bins;
    this.probes = probes;
  }

  /** The evolution is asked for a basis that resolves the bins and holds the shown states. */
  static Replay of(Spectrum spectrum, double stepWidth, Evolving evolving, Job job) {
    Map<Zoom, Binning> binnings = new EnumMap<>(Zoom.class);
    Resolution resolution = distance -> Double.POSITIVE_INFINITY;
    for (Zoom zoom : Zoom.values()) {
      Binning binning = new Binning(spectrum, stepWidth, zoom);
      binnings.put(zoom, binning);
      resolution = resolution.and(binning);
    }
    long[] shown = shownSubsets(spectrum);
    Evolution evolution = evolving.evolve(resolution, shown, job);
    Basis basis = evolution.basis();
    Map<Zoom, Supplier<Bins>> bins = new EnumMap<>(Zoom.class);
    binnings.forEach(
        (zoom, binning) -> bins.put(zoom, new Lazy<>(() -> new Bins(spectrum, binning, basis))));
    List<Probe> probes = new ArrayList<>();
    for (long subset : shown) {
      probes.add(new Probe(OptionalLong.of(subset), basis.entryOf(spectrum, subset)));
    }
    return new Replay(
        Optional.of(spectrum),
        evolution,
        bins,
        probes,
        Optional.of(new CloseUps(spectrum, binnings, evolving)));
  }

  /** The two-phase basis has the solutions as entry 0 and the rest as entry 1. */
  static Replay twoPhase(Evolution evolution, long states) {
    int shown = (int) Math.min(SHOWN, states);
    double share = evolution.basis().solutionShare;
    double named = Math.max(1, Math.min(Spectrum.MOST_NAMED, Math.rint((double) states * share)));
    int marked = (int) Math.max(named, Math.floor(shown * share));
    int firstMarked = (shown - marked) / 2;
    List<Probe> probes = new ArrayList<>();
    for (int i = 0; i < shown; i++) {
      boolean solution = i >= firstMarked && i < firstMarked + marked;
      probes.add(new Probe(OptionalLong.empty(), solution ? 0 : 1));
    }
    return new Replay(Optional.empty(), evolution, Map.of(), probes, Optional.empty());
  }

  Frame frame(int position, Job job) {
    Amplitudes state = evolution.at(position, job);
    return new Frame(position, spectrum, evolution, state, bins, probes, closeUps);
  }

  private static long[] shownSubsets(Spectrum spectrum) {
    Problem problem = spectrum.problem();
    Set<Long> subsets = new LinkedHashSet<>(List.of(spectrum.closestSubset()));
    if (problem.isPartition()) {
      subsets.add(spectrum.closestSubset() ^ (problem.states() - 1));
    }
    subsets.addAll(spectrum.someSolutions());
    SplittableRandom random = new SplittableRandom(0);
    while (subsets.size() < Math.min(SHOWN, problem.states())) {
      subsets.add(random.nextLong(problem.states()));
    }
    return subsets.stream()
        .sorted(
            Comparator.comparingLong(problem::excessOf).thenComparing(Comparator.naturalOrder()))
        .mapToLong(Long::longValue)
        .toArray();
  }
}
