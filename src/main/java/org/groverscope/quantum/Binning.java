package org.groverscope.quantum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.groverscope.problem.Problem;
import org.groverscope.problem.Resolution;
import org.groverscope.problem.Spectrum;

/**
 * The bins of one zoom. Every width is the lattice's pitch times a power of two, so bins hold equal
 * numbers of lattice points and do not alias, and the cells of the levels nest in them exactly.
 */
final class Binning implements Resolution {
  private static final double STANDARD_DEVIATIONS = 4.2;
  private static final double CAPTURE_WIDTHS = 6;
  private static final int LINEAR_BINS = 100;
  private static final int BINS_AN_OCTAVE = 4;

  private final Spectrum spectrum;
  private final Zoom zoom;
  private final double linearWithin;
  private final double linearWidth;
  private final double reach;

  /** Ascending. A partition's are for s ≥ 0, and serve its negative side too. */
  private final double[] edges;

  /** The step width is in units of s; zero for the ideal oracle. */
  Binning(Spectrum spectrum, double stepWidth, Zoom zoom) {
    this.spectrum = spectrum;
    this.zoom = zoom;
    Problem problem = spectrum.problem();
    double centre = problem.imbalance((double) (problem.twiceTarget() - problem.total()));
    double spread =
        Math.min(
            problem.imbalance((double) problem.total()),
            STANDARD_DEVIATIONS * Math.sqrt(problem.sumSquaredCouplings()) / 2);
    double nearest = problem.imbalance((double) spectrum.closest().excess());
    double step = stepWidth > 0 ? stepWidth : 1.0 / problem.states();
    double low = Math.min(centre - spread, -Math.min(nearest, spread));
    double high = Math.max(centre + spread, nearest);
    if (zoom == Zoom.CAPTURE) {
      double window = Math.max(CAPTURE_WIDTHS * Math.max(step, spectrum.pitch()), 1.5 * nearest);
      low = Math.max(-window, Math.min(low, -high));
      high = Math.min(window, Math.max(high, -low));
    }
    reach = Math.max(-low, high);
    linearWithin = onGrid(Math.max(2 * spectrum.pitch(), Math.min(step, reach / 8)));
    linearWidth =
        atLeastPitch(
            zoom == Zoom.SYMLOG
                ? linearWithin / BINS_AN_OCTAVE
                : 2 * onGrid((high - low) / LINEAR_BINS));
    edges = edgesFrom(spectrum.isMirrored() ? 0 : low, high);
  }

  @Override
  public double width(double distance) {
    if (zoom == Zoom.SYMLOG && distance >= linearWithin) {
      return atLeastPitch(onGrid(distance) / BINS_AN_OCTAVE);
    }
    return zoom == Zoom.CAPTURE && distance > reach + linearWidth
        ? Double.POSITIVE_INFINITY
        : linearWidth;
  }

  /** The number of bins, both sides of a partition counted. */
  int size() {
    return (edges.length - 1) * (spectrum.isMirrored() ? 2 : 1);
  }

  /** The bin of an imbalance, or −1 outside the range. */
  int binOf(double imbalance) {
    int found =
        Arrays.binarySearch(edges, spectrum.isMirrored() ? Math.abs(imbalance) : imbalance + 0.0);
    int bin = found >= 0 ? found : -found - 2;
    if (bin < 0 || bin >= edges.length - 1) {
      return -1;
    }
    return !spectrum.isMirrored() ? bin : imbalance < 0 ? size() / 2 - 1 - bin : size() / 2 + bin;
  }

  /** The share of states in a bin that are no solution, by counting. */
  double countedShare(int bin) {
    int edge = edgeOf(bin);
    double share = spectrum.shareFrom(edges[edge]) - spectrum.shareFrom(edges[edge + 1]);
    Problem problem = spectrum.problem();
    double nearest = problem.imbalance((double) spectrum.closest().excess());
    if (spectrum.solutionCount() > 0) {
      long light =
          edges[edge] <= nearest && nearest < edges[edge + 1] ? spectrum.closest().light() : 0;
      long heavy =
          edges[edge] <= -nearest && -nearest < edges[edge + 1] ? spectrum.closest().heavy() : 0;
      share -= (double) (light + heavy) / problem.states();
    }
    return Math.max(0, share);
  }

  /** Makes the picture's bars. Each is moved so that it is centred on its lattice points. */
  Histogram histogram(double[] start, double[] now, List<Histogram.Bar> solutions) {
    Problem problem = spectrum.problem();
    double offset = problem.imbalance((double) (problem.twiceTarget() % (2 * problem.divisor())));
    double shift = spectrum.hasErrors() ? 0 : offset - spectrum.pitch() / 2;
    List<Histogram.Bar> bars = new ArrayList<>();
    for (int bin = 0; bin < size(); bin++) {
      int edge = edgeOf(bin);
      // The lattice point at zero is a solution or is empty: either way it is not this bar's.
      double left = edges[edge] == 0 && offset == 0 ? -shift : edges[edge] + shift;
      double right = edges[edge + 1] + shift;
      boolean mirror = spectrum.isMirrored() && bin < size() / 2;
      if (start[bin] > 0) {
        bars.add(
            new Histogram.Bar(
                mirror ? -right : left, mirror ? -left : right, start[bin], Math.max(0, now[bin])));
      }
    }
    double high = edges[edges.length - 1] + shift;
    double low = spectrum.isMirrored() ? -high : edges[0] + shift;
    return new Histogram(low, high, linearWithin, bars, solutions);
  }

  private int edgeOf(int bin) {
    int half = size() / 2;
    return !spectrum.isMirrored() ? bin : bin < half ? half - 1 - bin : bin - half;
  }

  private double[] edgesFrom(double low, double high) {
    List<Double> found = new ArrayList<>(List.of(0.0));
    for (double edge = 0; edge <= high; found.add(edge)) {
      edge += width(edge);
    }
    for (double edge = 0; -edge > low; found.add(-edge)) {
      edge += width(edge);
    }
    return found.stream().mapToDouble(Double::doubleValue).sorted().toArray();
  }

  /** The greatest pitch × 2^j that does not pass the length. */
  private double onGrid(double length) {
    return Math.scalb(spectrum.pitch(), Math.getExponent(length / spectrum.pitch()));
  }

  private double atLeastPitch(double width) {
    return spectrum.hasErrors() ? width : Math.max(width, spectrum.pitch());
  }
}
