package org.groverscope.quantum;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.groverscope.problem.Nodes;
import org.groverscope.problem.Spectrum;
import org.groverscope.quantum.internal.Amplitudes;
import org.groverscope.support.Parameter;

/** Draws outcomes from a state by Born's rule: first a cell or level, then a subset in it. */
final class Measurement {
  /** Between a cell's nodes, |c|² passes its greatest value at them by far less than this. */
  private static final double ENVELOPE = 1.1;

  private final Optional<Spectrum> spectrum;
  private final Evolution evolution;
  private final int position;
  private final Basis basis;
  private final Amplitudes state;

  /** The probability up to and including each entry; a cell's is all at its first node. */
  private final double[] cumulative;

  Measurement(Optional<Spectrum> spectrum, Evolution evolution, int position, Amplitudes state) {
    this.spectrum = spectrum;
    this.evolution = evolution;
    this.position = position;
    basis = evolution.basis();
    this.state = state;
    cumulative = new double[basis.size()];
    double total = 0;
    for (int first = 0; first < basis.size(); ) {
      int end = first + (basis.reach(first) > 0 ? Nodes.ORDER : 1);
      double probability = 0;
      for (int entry = first; entry < end; entry++) {
        probability += basis.shares[entry] * state.squared(entry);
      }
      total += Math.max(0, probability);
      Arrays.fill(cumulative, first, end, total);
      first = end;
    }
  }

  /** One outcome. Naming its subset can take a walk over the half-lists, so that is optional. */
  Outcome draw(SplittableRandom random, boolean named) {
    int entry = firstAbove(random.nextDouble());
    if (entry == cumulative.length) {
      return new Outcome.Lost();
    }
    boolean solution = basis.isSolution(entry);
    boolean flipped = basis.mirrored && random.nextBoolean();
    if (!named || spectrum.isEmpty()) {
      double place = placeIn(entry, random);
      return new Outcome.Found(solution, flipped ? -place : place, OptionalLong.empty());
    }
    Spectrum levels = spectrum.get();
    long subset = basis.listsStates() ? entry : subsetOf(entry, levels, random);
    subset ^= flipped ? levels.problem().states() - 1 : 0;
    return new Outcome.Found(solution, levels.imbalanceOf(subset), OptionalLong.of(subset));
  }

  /** A cell of paired half-lists may span several bins, so its nodes say where in it to fall. */
  private double placeIn(int first, SplittableRandom random) {
    if (basis.reach(first) == 0 || spectrum.map(Spectrum::isListed).orElse(true)) {
      return basis.place(first);
    }
    int chosen = first;
    double total = 0;
    for (int node = first; node < first + Nodes.ORDER; node++) {
      double weight = Math.max(0, basis.shares[node]) * state.squared(node);
      total += weight;
      chosen = random.nextDouble() * total < weight ? node : chosen;
    }
    Parameter.Range stretch = basis.stretch(chosen);
    return stretch.min() + random.nextDouble() * (stretch.max() - stretch.min());
  }

  private long subsetOf(int entry, Spectrum levels, SplittableRandom random) {
    double place = basis.place(entry);
    double reach = basis.reach(entry);
    if (reach == 0) {
      double level = evolution.levelIn(entry, position, random);
      return levels.draw(level, level, basis.isSolution(entry), random);
    }
    double[] points = new double[Nodes.ORDER];
    double[] squares = new double[Nodes.ORDER];
    Arrays.setAll(points, node -> Math.cos(Math.PI * (Nodes.ORDER - node - 0.5) / Nodes.ORDER));
    Arrays.setAll(squares, node -> state.squared(entry + node));
    double ceiling = ENVELOPE * Arrays.stream(squares).max().orElseThrow();
    // The right edge belongs to the next cell.
    double right = place + reach - Math.min(reach / 1024, levels.pitch() / 1024);
    while (true) {
      long subset = levels.draw(place - reach, right, basis.isSolution(entry), random);
      double t = Math.max(-1, Math.min(1, (levels.imbalanceOf(subset) - place) / reach));
      if (random.nextDouble() * ceiling
          <= PolynomialFunctionLagrangeForm.evaluate(points, squares, t)) {
        return subset;
      }
    }
  }

  private int firstAbove(double value) {
    int low = 0;
    int high = cumulative.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (cumulative[middle] > value) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
