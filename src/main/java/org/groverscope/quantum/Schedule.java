package org.groverscope.quantum;

import java.util.Collections;
import java.util.List;

/**
 * The order of a run's cycles. A cycle is a query and then a diffusion, and cycles count from 1.
 * The standard algorithm has one layer.
 *
 * <p>A <em>position</em> counts half-steps: 0 is the start, 2T − 1 follows query T, and 2T follows
 * its diffusion.
 *
 * @param layers the cycles T_ℓ of each layer
 * @param echo whether blocks of queries alternate with their adjoints, afresh in each layer
 * @param period the queries in a block; the paper's echo has 1
 */
public record Schedule(List<Integer> layers, boolean echo, int period) {
  public Schedule {
    layers = List.copyOf(layers);
    if (period < 1) {
      throw new IllegalArgumentException("The echo's period cannot be " + period);
    }
  }

  /** With the paper's echo, or none. */
  public Schedule(List<Integer> layers, boolean echo) {
    this(layers, echo, 1);
  }

  public static Schedule standard(int cycles, boolean echo) {
    return new Schedule(List.of(cycles), echo);
  }

  /** The cycle that a position belongs to. */
  public static int cycleAt(int position) {
    return (position + 1) / 2;
  }

  public static boolean isAfterOracle(int position) {
    return position % 2 == 1;
  }

  public int cycles() {
    return cyclesBefore(layers.size() + 1);
  }

  /** How many cycles the layers before this one take; layers count from 1. */
  public int cyclesBefore(int layer) {
    int cycles = 0;
    for (int earlier = 0; earlier < layer - 1; earlier++) {
      cycles += layers.get(earlier);
    }
    return cycles;
  }

  /** The layer of a cycle; the start belongs to the first. */
  public int layerOf(int cycle) {
    int layer = 1;
    for (int end = layers.get(0); cycle > end && layer < layers.size(); layer++) {
      end += layers.get(layer);
    }
    return layer;
  }

  /** Whether this cycle's query is U†: Eq. (10) of the paper, at a period of 1. */
  public boolean isAdjoint(int cycle) {
    return isAdjointWithinLayer(cycle - cyclesBefore(layerOf(cycle)));
  }

  /** The same echo on other cycles. */
  public Schedule withLayers(List<Integer> cycles) {
    return new Schedule(cycles, echo, period);
  }

  /** Whether every query undoes the one before, as in the paper's echo. */
  public boolean alternates() {
    return echo && period == 1;
  }

  /** The most queries whose phases add up before a flip reverses them. */
  public int longestBlock() {
    int longest = Collections.max(layers);
    return echo ? Math.min(period, longest) : longest;
  }

  /** Whether a query is U†, counting from 1 in its own layer. */
  boolean isAdjointWithinLayer(int cycle) {
    return echo && cycle > 0 && (cycle - 1) / period % 2 == 1;
  }

  /**
   * Queries up to the end of a cycle: Σ T_ℓ·τ_ℓ, with τ_1 = 1 and τ_{ℓ+1} = τ_ℓ(1 + 2T_ℓ); Eqs.
   * (F8) and (F10).
   */
  public double queries(int cycle) {
    double queries = 0;
    double perCycle = 1;
    int left = cycle;
    for (int cycles : layers) {
      queries += Math.min(left, cycles) * perCycle;
      left -= Math.min(left, cycles);
      perCycle *= 1 + 2.0 * cycles;
    }
    return queries;
  }
}
