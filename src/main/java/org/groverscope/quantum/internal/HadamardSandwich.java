package org.groverscope.quantum.internal;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * H·R·H on all 2^n amplitudes, where R depends only on how many bits are 1.
 *
 * <p>The state is copied into rows, a few at a time. Java compiles a loop to vector instructions
 * only where every array has the same index, so H acts on the high qubits between whole rows. The
 * state passes through the cache three times: for the qubits that number its blocks of rows, for
 * all that happens within a block, and for the first again.
 */
public final class HadamardSandwich {
  private static final int ROW_BITS = 9;

  /** A block's real and imaginary parts take half a megabyte. */
  private static final int BLOCK_ROWS = 64;

  /** R/N, by the ones of a row's number and then along the row. */
  private final Amplitudes[] factors;

  private final int length;
  private final int rows;
  private final int blocks;

  /** For each half of the work, the rows of the real parts and those of the imaginary ones. */
  private final double[][][][] room;

  public HadamardSandwich(int qubits, IntFunction<Complex> byOnes) {
    length = 1 << Math.min(ROW_BITS, qubits);
    rows = Math.min(BLOCK_ROWS, (1 << qubits) / length);
    blocks = (1 << qubits) / length / rows;
    room = new double[Math.min(2, blocks)][2][rows][length];
    List<Complex> scaled =
        IntStream.rangeClosed(0, qubits)
            .mapToObj(ones -> byOnes.apply(ones).divide(1 << qubits))
            .toList();
    factors = new Amplitudes[Math.max(0, qubits - ROW_BITS) + 1];
    for (int ones = 0; ones < factors.length; ones++) {
      factors[ones] = new Amplitudes(length);
      for (int column = 0; column < length; column++) {
        factors[ones].re[column] = scaled.get(ones + Integer.bitCount(column)).getReal();
        factors[ones].im[column] = scaled.get(ones + Integer.bitCount(column)).getImaginary();
      }
    }
  }

  public synchronized void apply(Amplitudes state) {
    if (blocks == 1) {
      sandwich(state, 0, room[0]);
      return;
    }
    IntConsumer across = part -> acrossBlocks(part == 0 ? state.re : state.im, room[part][0]);
    TwoCores.each(state.size(), across);
    TwoCores.each(
        state.size(),
        half -> {
          for (int block = half; block < blocks; block += 2) {
            sandwich(state, block * rows, room[half]);
          }
        });
    TwoCores.each(state.size(), across);
  }

  private void sandwich(Amplitudes state, int first, double[][][] own) {
    load(state.re, first, 1, own[0], rows);
    load(state.im, first, 1, own[1], rows);
    between(own[0], 0, rows);
    between(own[1], 0, rows);
    for (int row = 0; row < rows; row++) {
      Amplitudes line = new Amplitudes(own[0][row], own[1][row]);
      within(line.re);
      within(line.im);
      line.multiply(factors[Integer.bitCount(first + row)], false);
      within(line.re);
      within(line.im);
    }
    between(own[0], 0, rows);
    store(state.re, first, 1, own[0], rows);
    between(own[1], 0, rows);
    store(state.im, first, 1, own[1], rows);
  }

  /**
   * H on the qubits that number the blocks. Up to 21 qubits, there are no more of them than rows in
   * one.
   */
  private void acrossBlocks(double[] flat, double[][] own) {
    for (int first = 0; first < rows; first++) {
      load(flat, first, rows, own, blocks);
      between(own, 0, blocks);
      store(flat, first, rows, own, blocks);
    }
  }

  private void load(double[] flat, int first, int stride, double[][] own, int count) {
    for (int row = 0; row < count; row++) {
      System.arraycopy(flat, (first + row * stride) * length, own[row], 0, length);
    }
  }

  private void store(double[] flat, int first, int stride, double[][] own, int count) {
    for (int row = 0; row < count; row++) {
      System.arraycopy(own[row], 0, flat, (first + row * stride) * length, length);
    }
  }

  /** H on the qubits that number some rows. */
  private static void between(double[][] rows, int first, int count) {
    if (count == 2) {
      butterfly(rows[first], rows[first + 1]);
    } else if (count > 2) {
      int gap = count / 4;
      for (int part = 0; part < 4; part++) {
        between(rows, first + part * gap, gap);
      }
      for (int row = first; row < first + gap; row++) {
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
