package org.groverscope.quantum.internal;

import java.util.Arrays;

/**
 * Sums of z^l = e^{ilθ} over uneven angles, for all l below a count at once. Each angle is spread
 * over a grid by a Gaussian, which is divided out after an FFT (Dutt and Rokhlin, 1993).
 */
public final class PowerSums {
  /** Grid points to either side of an angle: good to 10⁻¹⁴ on a grid twice as fine as needed. */
  private static final int SPREAD = 16;

  public final Fourier fourier;
  private final int count;
  private final int size;

  /** The Gaussian is exp(−steepness·x²), with x in grid points. */
  private final double steepness;

  private final double[] bell = new double[2 * SPREAD];

  /** A sharpness a little off 1 gives the same sums with other rounding. */
  public PowerSums(Fourier fourier, int count, double sharpness) {
    this.fourier = fourier;
    this.count = count;
    size = gridFor(count);
    steepness = sharpness * Math.PI * (1 - (double) count / size) / SPREAD;
    Arrays.setAll(bell, i -> Math.exp(-steepness * (i + 1 - SPREAD) * (i + 1 - SPREAD)));
  }

  /** The size of transform that a count of powers takes. */
  public static int gridFor(int count) {
    return 8 * Integer.highestOneBit(Math.max(2 * SPREAD, count - 1));
  }

  /** Σ_j weight_j·z_j^l for each l. */
  public Amplitudes overAngles(double[] angles, Amplitudes weights) {
    Amplitudes grid = new Amplitudes(size);
    double[] kernel = new double[bell.length];
    for (int j = 0; j < angles.length; j++) {
      int first = spread(angles[j], kernel);
      for (int i = 0; i < kernel.length; i++) {
        grid.re[(first + i) & (size - 1)] += kernel[i] * weights.re[j];
        grid.im[(first + i) & (size - 1)] += kernel[i] * weights.im[j];
      }
    }
    fourier.forward(grid);
    return sharpened(grid, count);
  }

  /** Σ_l coefficient_l·z_j^l for each j. */
  public Amplitudes overPowers(double[] angles, Amplitudes coefficients) {
    Amplitudes grid = sharpened(coefficients, size);
    fourier.forward(grid);
    Amplitudes sums = new Amplitudes(angles.length);
    double[] kernel = new double[bell.length];
    for (int j = 0; j < angles.length; j++) {
      int first = spread(angles[j], kernel);
      for (int i = 0; i < kernel.length; i++) {
        sums.re[j] += kernel[i] * grid.re[(first + i) & (size - 1)];
        sums.im[j] += kernel[i] * grid.im[(first + i) & (size - 1)];
      }
    }
    return sums;
  }

  /** Fills in an angle's Gaussian, and returns its first grid point. */
  private int spread(double angle, double[] kernel) {
    double place = angle * size / (2 * Math.PI);
    int below = (int) Math.floor(place);
    double past = place - below;
    double ratio = Math.exp(2 * steepness * past);
    double factor = Math.exp(-steepness * past * (past + 2 * (SPREAD - 1)));
    for (int i = 0; i < kernel.length; i++) {
      kernel[i] = factor * bell[i];
      factor *= ratio;
    }
    return below + 1 - SPREAD;
  }

  /** The values for each l over the Gaussian's transform, in an array of some length. */
  private Amplitudes sharpened(Amplitudes values, int length) {
    Amplitudes result = new Amplitudes(length);
    for (int l = 0; l < count; l++) {
      double frequency = Math.PI * l / size;
      double factor = Math.sqrt(steepness / Math.PI) * Math.exp(frequency * frequency / steepness);
      result.re[l] = factor * values.re[l];
      result.im[l] = factor * values.im[l];
    }
    return result;
  }
}
