package org.groverscope.quantum.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;
import org.groverscope.problem.Problem;
import org.groverscope.problem.Resolution;
import org.groverscope.problem.Spectrum;
import org.groverscope.quantum.Histogram;
import org.groverscope.quantum.Zoom;
import org.groverscope.support.Parameter;

/**
 * The bins of one zoom. Every width is the lattice's pitch times a power of two, so bins hold equal
 * numbers of lattice points and do not alias, and the cells of the levels nest in them exactly.
 */
public final class Binning implements Resolution {
  private static final double STANDARD_DEVIATIONS = 4.2;
  private static final double CAPTURE_WIDTHS = 6;
  private static final int LINEAR_BINS = 100;
  private static final int BINS_AN_OCTAVE = 4;

  /**
   * A close-up's bins are no narrower than its farthest distance from zero over this, since the
   * levels all the way there are resolved as finely. Paired levels are counted bin by bin instead.
   */
  private static final int FINEST_LISTED = 2048;

  private static final int FINEST_PAIRED = 128;

  private final Spectrum spectrum;
  private final Zoom zoom;

  /** Whether levels beyond the reach are of no interest. */
  private final boolean windowed;

  private final int binsAnOctave;
  private final double linearWithin;
  private final double linearWidth;
  private final double reach;

  /** Ascending. A partition's are for s ≥ 0, and serve its negative side too. */
  private final double[] edges;

  /** The step width is in units of s; zero for the ideal oracle. */
  public Binning(Spectrum spectrum, double stepWidth, Zoom zoom) {
    this.spectrum = spectrum;
    this.zoom = zoom;
    windowed = zoom == Zoom.CAPTURE;
    binsAnOctave = BINS_AN_OCTAVE;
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

  /** Finer bins for a stretch of another binning's axis. */
  public Binning(Binning whole, Parameter.Range stretch) {
    spectrum = whole.spectrum;
    zoom = whole.zoom;
    windowed = true;
    linearWithin = whole.linearWithin;
    // Bars are drawn up to a pitch away from their bins.
    double low = stretch.min() - spectrum.pitch();
    double high = stretch.max() + spectrum.pitch();
    reach = Math.max(-low, high);
    int finest = spectrum.isListed() ? FINEST_LISTED : FINEST_PAIRED;
    double octaves =
        (FastMath.asinh(high / linearWithin) - FastMath.asinh(low / linearWithin)) / Math.log(2);
    binsAnOctave =
        Integer.highestOneBit(
            (int) Math.max(BINS_AN_OCTAVE, Math.min(finest / 8.0, LINEAR_BINS / octaves)));
    double even =
        2 * onGrid(Math.max((stretch.max() - stretch.min()) / LINEAR_BINS, reach / finest));
    linearWidth =
        atLeastPitch(
            zoom == Zoom.SYMLOG
                ? Math.max(
                    linearWithin / binsAnOctave, Math.min(even, linearWithin / BINS_AN_OCTAVE))
                : even);
    edges =
        spectrum.isMirrored()
            ? edgesFrom(Math.max(0, Math.max(low, -high)), reach)
            : edgesFrom(low, high);
  }

  public boolean hasEdgesOf(Binning other) {
    return Arrays.equals(edges, other.edges);
  }

  @Override
  public double width(double distance) {
    double width = binWidth(distance);
    return windowed && distance > reach + width ? Double.POSITIVE_INFINITY : width;
  }

  private double binWidth(double distance) {
    return zoom == Zoom.SYMLOG && distance >= linearWithin
        ? Math.max(linearWidth, atLeastPitch(onGrid(distance) / binsAnOctave))
        : linearWidth;
  }

  /** The number of bins, both sides of a partition counted. */
  public int size() {
    return (edges.length - 1) * (spectrum.isMirrored() ? 2 : 1);
  }

  /** The bin of an imbalance, or −1 outside the range. */
  public int binOf(double imbalance) {
    int found =
        Arrays.binarySearch(edges, spectrum.isMirrored() ? Math.abs(imbalance) : imbalance + 0.0);
    int bin = found >= 0 ? found : -found - 2;
    if (bin < 0 || bin >= edges.length - 1) {
      return -1;
    }
    return !spectrum.isMirrored() ? bin : imbalance < 0 ? size() / 2 - 1 - bin : size() / 2 + bin;
  }

  /** The share of states in a bin that are no solution, by counting. */
  public double countedShare(int bin) {
    int edge = edgeOf(bin);
    return Math.max(
        0, spectrum.otherShareFrom(edges[edge]) - spectrum.otherShareFrom(edges[edge + 1]));
  }

  /** The length of a stretch of s that lies in a bin. */
  public double overlap(int bin, double low, double high) {
    int edge = edgeOf(bin);
    boolean mirror = spectrum.isMirrored() && bin < size() / 2;
    double left = mirror ? -edges[edge + 1] : edges[edge];
    double right = mirror ? -edges[edge] : edges[edge + 1];
    return Math.max(0, Math.min(high, right) - Math.max(low, left));
  }

  /** Makes the picture's bars. Each is moved so that it is centred on its lattice points. */
  public Histogram histogram(double[] start, double[] now, List<Histogram.Bar> solutions) {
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
    DoubleStream.Builder found = DoubleStream.builder();
    if (high >= 0) {
      double edge = edgeBelow(Math.max(0, low));
      for (found.add(edge); edge <= high; found.add(edge)) {
        edge += binWidth(edge);
      }
    }
    if (low < 0) {
      double edge = edgeBelow(Math.max(0, -high));
      for (found.add(0 - edge); -edge > low; found.add(-edge)) {
        edge += binWidth(edge);
      }
    }
    return found.build().sorted().distinct().toArray();
  }

  private double edgeBelow(double distance) {
    return binWidth(distance) * Math.floor(distance / binWidth(distance));
  }

  /** The greatest pitch × 2^j that does not pass the length. */
  private double onGrid(double length) {
    return Math.scalb(spectrum.pitch(), Math.getExponent(length / spectrum.pitch()));
  }

  private double atLeastPitch(double width) {
    return spectrum.hasErrors() ? width : Math.max(width, spectrum.pitch());
  }
}
