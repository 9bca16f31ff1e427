package org.groverscope.quantum;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DiagonalMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.groverscope.quantum.internal.Amplitudes;
import org.groverscope.support.Memo;

/**
 * The Wigner function of a {@link SymmetricState}, on an even grid of the sphere. The north pole
 * has every spin in |0⟩, and a search starts on the +x axis.
 *
 * <p>It is Stratonovich's: W = ⟨ψ|R·Δ·R†|ψ⟩, where R turns the pole to (θ, φ), and Δ is diagonal,
 * with Δ_m = Σ_k (2k + 1)/(n + 1)·⟨j m; k 0|j m⟩. So its mean over the sphere is ⟨ψ|ψ⟩/(n + 1), and
 * the mean of a product of two is their overlap over n + 1.
 */
public final class Wigner {
  /**
   * W has up to n/2 waves from pole to pole, and this many rows for each spin draw them smoothly.
   */
  private static final int ROWS_A_SPIN = 4;

  private static final int LEAST_ROWS = 90;

  /** R·Δ·R† at φ = 0, for each row. They depend on n alone. */
  private static final Memo<Integer, List<RealMatrix>> KERNELS = new Memo<>(2);

  private final double[][] values;

  private Wigner(double[][] values) {
    this.values = values;
  }

  public static Wigner of(SymmetricState state) {
    List<RealMatrix> kernels = KERNELS.get(state.size(), Wigner::kernels);
    int columns = 2 * (kernels.size() - 1);
    double[] cosines = new double[columns];
    double[] sines = new double[columns];
    Arrays.setAll(cosines, column -> Math.cos(2 * Math.PI * column / columns));
    Arrays.setAll(sines, column -> Math.sin(2 * Math.PI * column / columns));
    double[][] values = new double[kernels.size()][columns];
    for (int wave = 0; wave <= state.size(); wave++) {
      // The part that goes as e^{i·wave·φ} comes from the entries that far off the diagonal.
      Amplitudes products = new Amplitudes(state.size() + 1 - wave);
      for (int b = 0; b < products.size(); b++) {
        Complex product =
            state.amplitudes().get(b + wave).conjugate().multiply(state.amplitudes().get(b));
        products.set(b, product.multiply(wave == 0 ? 1 : 2));
      }
      double[] cosine = new double[columns];
      double[] sine = new double[columns];
      for (int column = 0; column < columns; column++) {
        cosine[column] = cosines[wave * column % columns];
        sine[column] = sines[wave * column % columns];
      }
      for (int row = 0; row < values.length; row++) {
        double[] entries = new double[products.size()];
        for (int b = 0; b < entries.length; b++) {
          entries[b] = kernels.get(row).getEntry(b + wave, b);
        }
        add(values[row], products.weightedSum(entries), cosine, sine);
      }
    }
    return new Wigner(values);
  }

  /** From the north pole to the south, both included. */
  public int rows() {
    return values.length;
  }

  /** From φ = 0 to just short of 2π. */
  public int columns() {
    return values[0].length;
  }

  public double at(int row, int column) {
    return values[row][column];
  }

  /** Linear between the grid's points; θ is from the north pole, and φ from +x. */
  public double interpolated(double theta, double phi) {
    double down = Math.max(0, theta / Math.PI * (rows() - 1));
    double across = (phi / (2 * Math.PI) - Math.floor(phi / (2 * Math.PI))) * columns();
    int row = Math.min((int) down, rows() - 2);
    int column = Math.min((int) across, columns() - 1);
    int next = (column + 1) % columns();
    double upper =
        values[row][column] + (across - column) * (values[row][next] - values[row][column]);
    double lower =
        values[row + 1][column]
            + (across - column) * (values[row + 1][next] - values[row + 1][column]);
    return upper + (down - row) * (lower - upper);
  }

  /** The least and the greatest value. */
  public DoubleSummaryStatistics range() {
    return Arrays.stream(values).flatMapToDouble(Arrays::stream).summaryStatistics();
  }

  private static void add(double[] row, Complex part, double[] cosine, double[] sine) {
    double re = part.getReal();
    double im = part.getImaginary();
    for (int column = 0; column < row.length; column++) {
      row[column] += re * cosine[column] - im * sine[column];
    }
  }

  private static List<RealMatrix> kernels(int size) {
    // In the eigenbasis of J_x a turn about x is a phase. Quarter turns about z make it one about
    // y.
    double[] ladder = new double[size];
    Arrays.setAll(ladder, a -> Math.sqrt((a + 1.0) * (size - a)) / 2);
    EigenDecomposition spin = new EigenDecomposition(new double[size + 1], ladder);
    double[][] axes = spin.getV().getData();
    double[][] parity =
        spin.getVT().multiply(new DiagonalMatrix(parity(size))).multiply(spin.getV()).getData();
    int steps = Math.max(LEAST_ROWS, ROWS_A_SPIN * size);
    return IntStream.rangeClosed(0, steps)
        .parallel()
        .mapToObj(row -> kernel(axes, parity, Math.PI * row / steps))
        .toList();
  }

  /** The eigenvalues of J_x fall from j by one, so the turn's phases depend on a − b alone. */
  private static RealMatrix kernel(double[][] axes, double[][] parity, double theta) {
    int count = axes.length;
    double[] cosines = new double[count];
    double[] sines = new double[count];
    Arrays.setAll(cosines, gap -> Math.cos(theta * gap));
    Arrays.setAll(sines, gap -> Math.sin(theta * gap));
    // The cosines reach the entries with a − b even, and the sines the odd ones: one sum holds
    // both.
    double[][] turned = new double[count][count];
    for (int a = 0; a < count; a++) {
      for (int b = 0; b < count; b++) {
        turned[a][b] =
            parity[a][b] * (cosines[Math.abs(a - b)] + Math.signum(a - b) * sines[Math.abs(a - b)]);
      }
    }
    RealMatrix basis = new Array2DRowRealMatrix(axes, false);
    RealMatrix both =
        basis.multiply(new Array2DRowRealMatrix(turned, false)).multiply(basis.transpose());
    RealMatrix kernel = new Array2DRowRealMatrix(count, count);
    for (int a = 0; a < count; a++) {
      for (int b = 0; b <= a; b++) {
        // The real part of i^(a − b)·(symmetric + i·antisymmetric).
        int quarter = (a - b) % 4;
        double part = (both.getEntry(a, b) + (quarter % 2 == 0 ? 1 : -1) * both.getEntry(b, a)) / 2;
        kernel.setEntry(a, b, quarter == 0 || quarter == 3 ? part : -part);
      }
    }
    return kernel;
  }

  /**
   * Δ. Its Clebsch–Gordan coefficients are the polynomials that are orthonormal on the n + 1 values
   * of m. As eigenvectors of their recurrence they keep their digits, which factorials would not.
   */
  private static double[] parity(int size) {
    double count = size + 1;
    double[] recurrence = new double[size];
    Arrays.setAll(
        recurrence,
        i ->
            (i + 1)
                / 2.0
                * Math.sqrt((count * count - (i + 1) * (i + 1)) / (4.0 * (i + 1) * (i + 1) - 1)));
    EigenDecomposition polynomials = new EigenDecomposition(new double[size + 1], recurrence);
    double[] parity = new double[size + 1];
    for (int ones = 0; ones <= size; ones++) {
      double[] values = polynomials.getEigenvector(ones).toArray();
      for (int k = 0; k <= size; k++) {
        parity[ones] += Math.sqrt((2 * k + 1) / count) * values[k] * Math.signum(values[0]);
      }
    }
    return parity;
  }
}
