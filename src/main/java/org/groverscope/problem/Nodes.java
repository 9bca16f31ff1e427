package org.groverscope.problem;

import java.util.Arrays;

/**
 * A growing list of weighted points on the axis of s that stand in for levels.
 *
 * <p>A node is either one level, or one of the {@link #ORDER} Chebyshev points of a cell. A cell's
 * weights reproduce the first {@code ORDER} moments of its levels, so that any function that is
 * smooth across the cell sums to the same value over both. Such weights may be negative.
 */
public final class Nodes {
  /** The nodes of a cell, and the moments that they match. */
  public static final int ORDER = 16;

  /** Row k holds the coefficients of the Chebyshev polynomial T_k. */
  private static final double[][] CHEBYSHEV = new double[ORDER][ORDER];

  /** T_k at point j, in ascending order of the points. */
  private static final double[][] AT_POINTS = new double[ORDER][ORDER];

  static {
    CHEBYSHEV[0][0] = 1;
    CHEBYSHEV[1][1] = 1;
    for (int k = 0; k < ORDER; k++) {
      for (int j = 0; j < ORDER; j++) {
        if (k >= 2) {
          CHEBYSHEV[k][j] = (j > 0 ? 2 * CHEBYSHEV[k - 1][j - 1] : 0) - CHEBYSHEV[k - 2][j];
        }
        AT_POINTS[k][j] = Math.cos(k * Math.PI * (ORDER - j - 0.5) / ORDER);
      }
    }
  }

  private double[] imbalances = new double[ORDER];
  private double[] shares = new double[ORDER];
  private double[] centres = new double[ORDER];
  private double[] reaches = new double[ORDER];
  private int size;

  /** Adds a level that holds the given share of all states. */
  public void addLevel(double imbalance, double share) {
    add(imbalance, share, imbalance, 0);
  }

  /** Adds a cell, from its levels' moments Σ share·t^p, where t = (s − centre)/reach. */
  void addCell(double centre, double reach, double[] moments) {
    double[] weights = new double[ORDER];
    for (int k = 0; k < ORDER; k++) {
      double chebyshevMoment = 0;
      for (int p = 0; p <= k; p++) {
        chebyshevMoment += CHEBYSHEV[k][p] * moments[p];
      }
      for (int j = 0; j < ORDER; j++) {
        weights[j] += (k == 0 ? 1.0 : 2.0) / ORDER * chebyshevMoment * AT_POINTS[k][j];
      }
    }
    for (int j = 0; j < ORDER; j++) {
      add(centre + reach * AT_POINTS[1][j], weights[j], centre, reach);
    }
  }

  void addAll(Nodes other) {
    for (int node = 0; node < other.size; node++) {
      add(other.imbalances[node], other.shares[node], other.centres[node], other.reaches[node]);
    }
  }

  /** Whether every cell is as narrow as a resolution asks. */
  boolean meets(Resolution resolution) {
    for (int node = 0; node < size; node++) {
      // The ends are rounded, and so are taken a little inside.
      double reach = reaches[node] * (1 - 1e-9);
      if (!resolution.allows(centres[node] - reach, centres[node] + reach)) {
        return false;
      }
    }
    return true;
  }

  /** Adds a point at t in [−1, 1] to a cell's moments. */
  static void accumulate(double[] moments, double t, double share) {
    double square = t * t;
    double even = share;
    double odd = share * t;
    for (int p = 0; p < ORDER; p += 2) {
      moments[p] += even;
      moments[p + 1] += odd;
      even *= square;
      odd *= square;
    }
  }

  public int size() {
    return size;
  }

  public double[] imbalances() {
    return Arrays.copyOf(imbalances, size);
  }

  public double[] shares() {
    return Arrays.copyOf(shares, size);
  }

  /** The middle of the node's cell; a level's own s. */
  public double centre(int node) {
    return centres[node];
  }

  /** Half the width of the node's cell; zero for a level. */
  public double reach(int node) {
    return reaches[node];
  }

  private void add(double imbalance, double share, double centre, double reach) {
    if (size == shares.length) {
      imbalances = Arrays.copyOf(imbalances, 2 * size);
      shares = Arrays.copyOf(shares, 2 * size);
      centres = Arrays.copyOf(centres, 2 * size);
      reaches = Arrays.copyOf(reaches, 2 * size);
    }
    imbalances[size] = imbalance;
    shares[size] = share;
    centres[size] = centre;
    reaches[size++] = reach;
  }
}
