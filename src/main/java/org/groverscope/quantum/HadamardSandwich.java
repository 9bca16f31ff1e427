package org.groverscope.quantum;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * H·R·H on all 2^n amplitudes, where R depends only on how many bits are 1.
 *
 * <p>A large state is laid out as a square of rows. Java compiles a loop to vector instructions
 * only where every array has the same index, so H acts between whole rows: first on the high
 * qubits, and after a transposition on the low ones. The real and the imaginary parts take a core
 * each.
 */
final class HadamardSandwich {
  /** With fewer qubits, the rows are too short to gain from vectors. */
  private static final int LEAST_FOR_ROWS = 14;

  /** Rows that are transposed together, so that each store fills a line of the cache. */
  private static final int TILE = 8;

  /** R/N, by the ones of a row's number and then along the row. A small state is one row. */
  private final Amplitudes[] factors;

  /** Room for the real and the imaginary parts; none for a small state. */
  private final List<Square> squares;

  private HadamardSandwich(int qubits, IntFunction<Complex> byOnes, List<Square> squares) {
    this.squares = squares;
    int rowBits = squares.isEmpty() ? 0 : lowBits(qubits);
    List<Complex> scaled =
        IntStream.rangeClosed(0, qubits)
            .mapToObj(ones -> byOnes.apply(ones).divide(1 << qubits))
            .toList();
    factors = new Amplitudes[rowBits + 1];
    for (int ones = 0; ones <= rowBits; ones++) {
      factors[ones] = new Amplitudes(1 << (qubits - rowBits));
      for (int column = 0; column < factors[ones].size(); column++) {
        factors[ones].set(column, scaled.get(ones + Integer.bitCount(column)));
      }
    }
  }

  /** One for each R. They work in the same memory, and so take turns. */
  static List<HadamardSandwich> sharingRoom(int qubits, List<IntFunction<Complex>> byOnes) {
    List<Square> squares =
        qubits < LEAST_FOR_ROWS ? List.of() : List.of(new Square(qubits), new Square(qubits));
    return byOnes.stream().map(each -> new HadamardSandwich(qubits, each, squares)).toList();
  }

  void apply(Amplitudes state) {
    if (squares.isEmpty()) {
      within(state.re);
      within(state.im);
      state.multiply(factors[0], false);
      within(state.re);
      within(state.im);
      return;
    }
    double[][] parts = {state.re, state.im};
    synchronized (squares) {
      inParallel(part -> squares.get(part).transformFrom(parts[part]));
      inParallel(this::multiplyHalf);
      inParallel(part -> squares.get(part).transformInto(parts[part]));
    }
  }

  private void multiplyHalf(int half) {
    double[][] re = squares.get(0).turned;
    double[][] im = squares.get(1).turned;
    for (int row = half * re.length / 2; row < (half + 1) * re.length / 2; row++) {
      new Amplitudes(re[row], im[row]).multiply(factors[Integer.bitCount(row)], false);
    }
  }

  private static void inParallel(IntConsumer half) {
    IntStream.range(0, 2).parallel().forEach(half);
  }

  private static int lowBits(int qubits) {
    return (qubits + 1) / 2;
  }

  /** The Walsh–Hadamard transform of one array without its 1/√N, two qubits to a pass. */
  private static void within(double[] v) {
    int stride = 1;
    for (; 4 * stride <= v.length; stride *= 4) {
      for (int block = 0; block < v.length; block += 4 * stride) {
        for (int i = block; i < block + stride; i++) {
          double a = v[i] + v[i + stride];
          double b = v[i] - v[i + stride];
          double c = v[i + 2 * stride] + v[i + 3 * stride];
          double d = v[i + 2 * stride] - v[i + 3 * stride];
          v[i] = a + c;
          v[i + stride] = b + d;
          v[i + 2 * stride] = a - c;
          v[i + 3 * stride] = b - d;
        }
      }
    }
    for (int i = 0; stride < v.length && i < stride; i++) {
      double low = v[i];
      v[i] = low + v[i + stride];
      v[i + stride] = low - v[i + stride];
    }
  }

  /** One part of the state as rows, and transposed. */
  private static final class Square {
    private final double[][] rows;
    private final double[][] turned;

    Square(int qubits) {
      int low = lowBits(qubits);
      rows = new double[1 << (qubits - low)][1 << low];
      turned = new double[1 << low][1 << (qubits - low)];
    }

    void transformFrom(double[] flat) {
      for (int row = 0; row < rows.length; row++) {
        System.arraycopy(flat, row * turned.length, rows[row], 0, turned.length);
      }
      transform(rows, turned);
    }

    void transformInto(double[] flat) {
      transform(turned, rows);
      for (int row = 0; row < rows.length; row++) {
        System.arraycopy(rows[row], 0, flat, row * turned.length, turned.length);
      }
    }

    private static void transform(double[][] from, double[][] to) {
      between(from, 0, from.length);
      for (int row = 0; row < from.length; row += TILE) {
        transpose(from, row, to);
      }
      between(to, 0, to.length);
    }

    /** H on the qubits that number the rows. Each quarter is finished while it is in the cache. */
    private static void between(double[][] rows, int first, int count) {
      if (count == 2) {
        butterfly(rows[first], rows[first + 1]);
      } else if (count > 2) {
        int quarter = count / 4;
        for (int part = 0; part < 4; part++) {
          between(rows, first + part * quarter, quarter);
        }
        for (int row = first; row < first + quarter; row++) {
          butterfly(
              rows[row], rows[row + quarter], rows[row + 2 * quarter], rows[row + 3 * quarter]);
        }
      }
    }

    private static void butterfly(double[] p, double[] q) {
      for (int i = 0; i < p.length; i++) {
        double a = p[i];
        double b = q[i];
        p[i] = a + b;
        q[i] = a - b;
      }
    }

    private static void butterfly(double[] p, double[] q, double[] r, double[] s) {
      for (int i = 0; i < p.length; i++) {
        double a = p[i] + q[i];
        double b = p[i] - q[i];
        double c = r[i] + s[i];
        double d = r[i] - s[i];
        p[i] = a + c;
        q[i] = b + d;
        r[i] = a - c;
        s[i] = b - d;
      }
    }

    private static void transpose(double[][] from, int row, double[][] to) {
      double[] a = from[row];
      double[] b = from[row + 1];
      double[] c = from[row + 2];
      double[] d = from[row + 3];
      double[] e = from[row + 4];
      double[] f = from[row + 5];
      double[] g = from[row + 6];
      double[] h = from[row + 7];
      for (int column = 0; column < to.length; column++) {
        double[] line = to[column];
        line[row] = a[column];
        line[row + 1] = b[column];
        line[row + 2] = c[column];
        line[row + 3] = d[column];
        line[row + 4] = e[column];
        line[row + 5] = f[column];
        line[row + 6] = g[column];
        line[row + 7] = h[column];
      }
    }
  }
}
