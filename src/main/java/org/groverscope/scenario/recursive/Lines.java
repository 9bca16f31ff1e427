package org.groverscope.scenario.recursive;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groverscope.quantum.Search;
import org.groverscope.support.Parameter.Range;

/**
 * A distribution of S_z as a line spectrum: the levels in a window, gathered into narrow bins.
 *
 * @param others the bins that hold a level that is no solution, from left to right
 * @param solutions the solutions' own bins
 */
public record Lines(List<Line> others, List<Line> solutions) {
  /** A window has at most this many bins, and more than half as many unless each level has one. */
  private static final int MOST_BINS = 560;

  public Lines {
    others = List.copyOf(others);
    solutions = List.copyOf(solutions);
  }

  /** A bin, placed at the mean S_z of its states. */
  public record Line(double imbalance, double probability) {}

  public double tallest() {
    return Stream.concat(others.stream(), solutions.stream())
        .mapToDouble(Line::probability)
        .max()
        .orElse(0);
  }

  /** The way to the same bins at a later position, from 0 to 1. */
  Lines towards(Lines later, double fraction) {
    return new Lines(
        between(others, later.others, fraction), between(solutions, later.solutions, fraction));
  }

  private static List<Line> between(List<Line> from, List<Line> to, double fraction) {
    return IntStream.range(0, from.size())
        .mapToObj(
            i ->
                new Line(
                    from.get(i).imbalance(),
                    (1 - fraction) * from.get(i).probability()
                        + fraction * to.get(i).probability()))
        .toList();
  }

  /** Gathers levels. Bins are a power of two of the lattice's pitch wide, so they do not alias. */
  static final class Gatherer implements Search.LevelVisitor {
    private final Range window;
    private final double width;
    private final long first;
    private final int bins;

    /** The other levels' bins, and then the solutions'. */
    private final double[] starts;

    private final double[] moments;
    private final double[] probabilities;

    Gatherer(Range window, double pitch) {
      this.window = window;
      double least = (window.max() - window.min()) / MOST_BINS;
      width = Math.scalb(pitch, Math.max(0, Math.getExponent(least / pitch) + 1));
      first = binOf(window.min());
      bins = (int) (binOf(window.max()) - first) + 1;
      starts = new double[2 * bins];
      moments = new double[2 * bins];
      probabilities = new double[2 * bins];
    }

    @Override
    public void visit(double imbalance, double start, double probability, boolean solution) {
      if (window.contains(imbalance)) {
        int slot = (int) (binOf(imbalance) - first) + (solution ? bins : 0);
        starts[slot] += start;
        moments[slot] += start * imbalance;
        probabilities[slot] += probability;
      }
    }

    Lines lines() {
      return new Lines(lines(0), lines(bins));
    }

    private List<Line> lines(int from) {
      return IntStream.range(from, from + bins)
          .filter(slot -> starts[slot] > 0)
          .mapToObj(slot -> new Line(moments[slot] / starts[slot], probabilities[slot]))
          .toList();
    }

    private long binOf(double imbalance) {
      return Math.round(imbalance / width);
    }
  }
}
