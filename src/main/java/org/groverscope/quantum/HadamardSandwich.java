package org.groverscope.quantum;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * H·R·H on all 2^n amplitudes, where R depends only on how many bits are 1.
 *
 * <p>The state is laid out in rows. Java compiles a loop to vector instructions only where every
 * array has the same index, so H acts on the high qubits between whole rows. The state passes
 * through the cache three times: for the qubits that number its blocks of rows, for all that
 * happens within a block, and for the first again.
 */
final class HadamardSandwich {
  private static final int ROW_BITS = 9;

  /** A block's real and imaginary parts take half a megabyte. */
  private static final int BLOCK_ROWS = 64;

  /** R/N, by the ones of a row's number and then along the row. */
  private final Amplitudes[] factors;

  /** Room for the rows of the real parts, and for those of the imaginary ones. */
  private final double[][][] room;

  private HadamardSandwich(int qubits, IntFunction<Complex> byOnes, double[][][] room) {
    this.room = room;
    List<Complex> scaled =
        IntStream.rangeClosed(0, qubits)
            .mapToObj(ones -> byOnes.apply(ones).divide(1 << qubits))
            .toList();
    factors = new Amplitudes[Math.max(0, qubits - ROW_BITS) + 1];
    for (int ones = 0; ones < factors.length; ones++) {
      factors[ones] = new Amplitudes(room[0][0].length);
      for (int column = 0; column < factors[ones].size(); column++) {
        factors[ones].set(column, scaled.get(ones + Integer.bitCount(column)));
      }
    }
  }

  /** One for each R. They work in the same memory, and so take turns. */
  static List<HadamardSandwich> sharingRoom(int qubits, List<IntFunction<Complex>> byOnes) {
    int rowBits = Math.min(ROW_BITS, qubits);
    double[][][] room = new double[2][1 << (qubits - rowBits)][1 << rowBits];
    return byOnes.stream().map(each -> new HadamardSandwich(qubits, each, room)).toList();
  }

  void apply(Amplitudes state) {
    double[][] parts = {state.re, state.im};
    int rows = Math.min(BLOCK_ROWS, room[0].length);
    int blocks = room[0].length / rows;
    synchronized (room) {
      Halves.each(state.size(), part -> acrossBlocks(parts[part], room[part], rows, true));
      Halves.each(
          state.size(),
          half -> {
            for (int block = half; block < blocks; block += 2) {
              sandwich(block * rows, rows);
            }
          });
      Halves.each(state.size(), part -> acrossBlocks(parts[part], room[part], rows, false));
    }
  }

  private void sandwich(int first, int count) {
    between(room[0], first, 1, count);
    between(room[1], first, 1, count);
    for (int row = first; row < first + count; row++) {
      Amplitudes own = new Amplitudes(room[0][row], room[1][row]);
      within(own.re);
      within(own.im);
      own.multiply(factors[Integer.bitCount(row)], false);
      within(own.re);
      within(own.im);
    }
    between(room[0], first, 1, count);
    between(room[1], first, 1, count);
  }

  /** H on the qubits that number the blocks, as the rows are copied in or out. */
  private static void acrossBlocks(double[] flat, double[][] rows, int stride, boolean inwards) {
    int length = rows[0].length;
    for (int first = 0; first < stride; first++) {
      for (int row = first; inwards && row < rows.length; row += stride) {
        System.arraycopy(flat, row * length, rows[row], 0, length);
      }
      between(rows, first, stride, rows.length / stride);
      for (int row = first; !inwards && row < rows.length; row += stride) {
        System.arraycopy(rows[row], 0, flat, row * length, length);
      }
    }
  }

  /** H on the qubits that number some evenly spaced rows. */
  private static void between(double[][] rows, int first, int stride, int count) {
    if (count == 2) {
      butterfly(rows[first], rows[first + stride]);
    } else if (count > 2) {
      int gap = count / 4 * stride;
      for (int part = 0; part < 4; part++) {
        between(rows, first + part * gap, stride, count / 4);
      }
      for (int row = first; row < first + gap; row += stride) {
        butterfly(rows[row], rows[row + gap], rows[row + 2 * gap], rows[row + 3 * gap]);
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

  /**
   * The Walsh–Hadamard transform of one row without its 1/√N. Constant strides spare the checks of
   * bounds.
   */
  private static void within(double[] v) {
    for (int i = 0; i < v.length - 7; i += 8) {
      eight(v, i, 1);
    }
    for (int i = 0; v.length >= 64 && i < v.length / 8; i++) {
      eight(v, (i >> 3 << 6) + (i & 7), 8);
    }
    for (int i = 0; v.length == 512 && i < 64; i++) {
      eight(v, i, 64);
    }
    for (int stride = 1 << (Integer.numberOfTrailingZeros(v.length) / 3 * 3);
        stride < v.length;
        stride *= 2) {
      for (int block = 0; block < v.length; block += 2 * stride) {
        for (int i = block; i < block + stride; i++) {
          double low = v[i];
          v[i] = low + v[i + stride];
          v[i + stride] = low - v[i + stride];
        }
      }
    }
  }

  /** H on three qubits. */
  private static void eight(double[] v, int i, int stride) {
    double a = v[i] + v[i + stride];
    double b = v[i] - v[i + stride];
    double c = v[i + 2 * stride] + v[i + 3 * stride];
    double d = v[i + 2 * stride] - v[i + 3 * stride];
    double e = v[i + 4 * stride] + v[i + 5 * stride];
    double f = v[i + 4 * stride] - v[i + 5 * stride];
    double g = v[i + 6 * stride] + v[i + 7 * stride];
    double h = v[i + 6 * stride] - v[i + 7 * stride];
    v[i] = (a + c) + (e + g);
    v[i + stride] = (b + d) + (f + h);
    v[i + 2 * stride] = (a - c) + (e - g);
    v[i + 3 * stride] = (b - d) + (f - h);
    v[i + 4 * stride] = (a + c) - (e + g);
    v[i + 5 * stride] = (b + d) - (f + h);
    v[i + 6 * stride] = (a - c) - (e - g);
    v[i + 7 * stride] = (b - d) - (f - h);
  }
}
