package org.groverscope.quantum;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.groverscope.quantum.Combs.Layer;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;
import org.groverscope.support.Notation;

/**
 * The recursive algorithm. Layer ℓ alternates its modular oracle with V_ℓ = G·V·G†, Eq. (F7), where
 * G is the whole circuit of the layers before it.
 *
 * <p>Without decay V_ℓ is the reflection about the state that G prepares, Eq. (F5). With decay the
 * nested circuit must run, but not on every level: G treats a class of its last layer as one, so it
 * runs on the classes' means, and only multiplies the differences from those means by a factor g.
 */
final class RecursiveCircuit implements Circuit {
  /** Amplitude updates of a whole run: some ten seconds. */
  static final double WORK_LIMIT = 3e9;

  /** Counts of queries stay exact in a double up to here. */
  static final double MAX_QUERIES = 0x1p53;

  private final Combs combs;
  private final Oracle oracle;
  private final Schedule schedule;
  private final boolean lossless;
  private final List<Amplitudes> phasors = new ArrayList<>();

  /** By layer, from 0: the state that the circuit has prepared by its end, and the factor g. */
  private final List<Amplitudes> prepared = new ArrayList<>();

  private final List<Amplitudes> factors = new ArrayList<>();
  private final List<double[]> kept = new ArrayList<>(List.of(new double[] {1}));

  RecursiveCircuit(Combs combs, Oracle oracle, Schedule schedule, Job job) {
    this.combs = combs;
    this.oracle = oracle;
    this.schedule = schedule;
    lossless = oracle.isLossless();
    check(combs, oracle, schedule);
    prepared.add(Amplitudes.ones(1));
    factors.add(Amplitudes.ones(1));
    for (int layer = 1; layer <= combs.layerCount(); layer++) {
      job.checkCancelled();
      phasors.add(combs.layer(layer).classes.phasors(oracle));
      if (layer < combs.layerCount()) {
        Amplitudes state = spread(layer, prepared.get(layer - 1));
        runCycles(layer, state);
        prepared.add(state);
        Amplitudes factor = lossless ? Amplitudes.ones(0) : factorOf(layer);
        factors.add(factor);
        kept.add(IntStream.range(0, factor.size()).mapToDouble(factor::squared).toArray());
      }
    }
  }

  /** About how many amplitude updates a run takes. */
  static double work(Combs combs, Oracle oracle, Schedule schedule) {
    double work = 0;
    for (int layer = 1; layer <= combs.layerCount(); layer++) {
      double nested = oracle.isLossless() ? 0 : 2 * work;
      work += schedule.layers().get(layer - 1) * (combs.layer(layer).classes.size() + 50 + nested);
    }
    return work;
  }

  static boolean isAffordable(Combs combs, Oracle oracle, Schedule schedule) {
    return schedule.queries(schedule.cycles()) <= MAX_QUERIES
        && work(combs, oracle, schedule) <= WORK_LIMIT;
  }

  static void check(Combs combs, Oracle oracle, Schedule schedule) {
    if (!isAffordable(combs, oracle, schedule)) {
      throw new InvalidInputException(
          ("These layers take %s queries, which is too many to simulate."
                  + " Take fewer cycles, or more bits a layer.")
              .formatted(Notation.number(schedule.queries(schedule.cycles()))));
    }
  }

  @Override
  public Basis basis() {
    return combs.layer(combs.layerCount()).classes;
  }

  @Override
  public Schedule schedule() {
    return schedule;
  }

  @Override
  public void query(Amplitudes state, int cycle) {
    int layer = schedule.layerOf(cycle);
    state.multiply(toLevels(layer, phasors.get(layer - 1)), schedule.isAdjoint(cycle));
  }

  @Override
  public void diffuse(Amplitudes state, int cycle) {
    int layer = schedule.layerOf(cycle);
    Amplitudes classes = state;
    for (int finer = combs.layerCount(); finer > layer; finer--) {
      classes = means(finer, classes);
    }
    reflect(layer, classes);
    Amplitudes levels = toLevels(layer, classes);
    System.arraycopy(levels.re, 0, state.re, 0, state.size());
    System.arraycopy(levels.im, 0, state.im, 0, state.size());
  }

  /** The success after 0, 1, 2… cycles of the last layer, skipping the earlier layers' steps. */
  double[] lastLayerSuccess(Job job) {
    int layer = combs.layerCount();
    int cycles = schedule.layers().get(layer - 1);
    if (EchoEvolution.appliesTo(oracle, schedule)) {
      // Reflecting about the prepared state is inversion about a mean that it weights.
      Amplitudes axis = prepared.get(layer - 1);
      int[] parents = combs.layer(layer).parents;
      Basis weighted = basis().reweighted(level -> axis.squared(parents[level]));
      return new EchoEvolution(weighted, oracle, schedule.withLayers(List.of(cycles)))
          .trace(job, partial -> {})
          .successCurve();
    }
    Amplitudes state = spread(layer, prepared.get(layer - 1));
    double[] success = new double[cycles + 1];
    for (int cycle = 0; cycle < success.length; cycle++) {
      job.checkCancelled();
      if (cycle > 0) {
        state.multiply(phasors.get(layer - 1), isAdjoint(cycle));
        reflect(layer, state);
      }
      success[cycle] = Math.min(1, basis().totalsOfSolutions(state).squares());
    }
    return success;
  }

  private boolean isAdjoint(int cycleInLayer) {
    return schedule.isAdjointWithinLayer(cycleInLayer);
  }

  private void runCycles(int layer, Amplitudes state) {
    for (int cycle = 1; cycle <= schedule.layers().get(layer - 1); cycle++) {
      state.multiply(phasors.get(layer - 1), isAdjoint(cycle));
      reflect(layer, state);
    }
  }

  /** V_ℓ, on the classes of layer ℓ. */
  private void reflect(int layer, Amplitudes state) {
    if (layer == 1) {
      state.reflectAbout(combs.layer(1).classes.mean(state));
      return;
    }
    int[] parents = combs.layer(layer).parents;
    Basis coarse = combs.layer(layer - 1).classes;
    Amplitudes before = means(layer, state);
    if (lossless) {
      Amplitudes axis = prepared.get(layer - 1);
      before.multiply(axis, true);
      Complex overlap = coarse.mean(before).multiply(2);
      double re = overlap.getReal();
      double im = overlap.getImaginary();
      for (int i = 0; i < parents.length; i++) {
        state.re[i] = re * axis.re[parents[i]] - im * axis.im[parents[i]] - state.re[i];
        state.im[i] = re * axis.im[parents[i]] + im * axis.re[parents[i]] - state.im[i];
      }
      return;
    }
    Amplitudes offsets = offsets(layer, before);
    double[] keeps = kept(layer);
    for (int i = 0; i < parents.length; i++) {
      int parent = parents[i];
      state.re[i] = offsets.re[parent] - keeps[parent] * state.re[i];
      state.im[i] = offsets.im[parent] - keeps[parent] * state.im[i];
    }
  }

  /** The state that enters a layer, on the classes of the one before. */
  Amplitudes entering(int layer) {
    return prepared.get(layer - 1);
  }

  /**
   * With decay V_ℓ takes c to offset − kept·c. This is kept = |g|², by class of the layer before.
   */
  double[] kept(int layer) {
    return kept.get(layer - 1);
  }

  /** And these are the offsets, from those classes' mean amplitudes. */
  Amplitudes offsets(int layer, Amplitudes before) {
    Amplitudes after = before.copy();
    if (layer > 1) {
      undo(layer - 1, after);
      after.reflectAbout(combs.layer(layer - 1).classes.mean(after));
      redo(layer - 1, after);
    }
    double[] keeps = kept(layer);
    for (int parent = 0; parent < keeps.length; parent++) {
      after.re[parent] += keeps[parent] * before.re[parent];
      after.im[parent] += keeps[parent] * before.im[parent];
    }
    return after;
  }

  /** The circuit through layer ℓ, on that layer's classes. */
  private void redo(int layer, Amplitudes state) {
    runEarlierLayers(layer, state, false);
    runCycles(layer, state);
  }

  /** The adjoint of {@link #redo}. */
  private void undo(int layer, Amplitudes state) {
    for (int cycle = schedule.layers().get(layer - 1); cycle >= 1; cycle--) {
      reflect(layer, state);
      state.multiply(phasors.get(layer - 1), !isAdjoint(cycle));
    }
    runEarlierLayers(layer, state, true);
  }

  private void runEarlierLayers(int layer, Amplitudes state, boolean adjoint) {
    if (layer == 1) {
      return;
    }
    Amplitudes before = means(layer, state);
    Amplitudes after = before.copy();
    if (adjoint) {
      undo(layer - 1, after);
    } else {
      redo(layer - 1, after);
    }
    int[] parents = combs.layer(layer).parents;
    Amplitudes g = factors.get(layer - 1);
    for (int i = 0; i < parents.length; i++) {
      int parent = parents[i];
      double re = state.re[i] - before.re[parent];
      double im = state.im[i] - before.im[parent];
      double gIm = adjoint ? -g.im[parent] : g.im[parent];
      state.re[i] = after.re[parent] + re * g.re[parent] - im * gIm;
      state.im[i] = after.im[parent] + re * gIm + im * g.re[parent];
    }
  }

  /** g_ℓ = g_{ℓ−1}·Π(−|g_{ℓ−1}|²·χ) over the layer's cycles. */
  private Amplitudes factorOf(int layer) {
    Amplitudes earlier = spread(layer, factors.get(layer - 1));
    Amplitudes factor = earlier.copy();
    for (int cycle = 1; cycle <= schedule.layers().get(layer - 1); cycle++) {
      factor.multiply(phasors.get(layer - 1), isAdjoint(cycle));
      for (int i = 0; i < factor.size(); i++) {
        factor.re[i] *= -earlier.squared(i);
        factor.im[i] *= -earlier.squared(i);
      }
    }
    return factor;
  }

  /** The mean amplitude of each class of the layer before. */
  private Amplitudes means(int layer, Amplitudes state) {
    Layer fine = combs.layer(layer);
    double[] coarseShares = combs.layer(layer - 1).classes.shares;
    Amplitudes means = new Amplitudes(coarseShares.length);
    for (int i = 0; i < fine.parents.length; i++) {
      means.re[fine.parents[i]] += fine.classes.shares[i] * state.re[i];
      means.im[fine.parents[i]] += fine.classes.shares[i] * state.im[i];
    }
    for (int parent = 0; parent < coarseShares.length; parent++) {
      means.re[parent] /= coarseShares[parent];
      means.im[parent] /= coarseShares[parent];
    }
    return means;
  }

  /** Gives each class of a layer the value of its parent. */
  private Amplitudes spread(int layer, Amplitudes coarse) {
    int[] parents = combs.layer(layer).parents;
    Amplitudes fine = new Amplitudes(parents.length);
    for (int i = 0; i < parents.length; i++) {
      fine.re[i] = coarse.re[parents[i]];
      fine.im[i] = coarse.im[parents[i]];
    }
    return fine;
  }

  private Amplitudes toLevels(int layer, Amplitudes classes) {
    Amplitudes values = classes;
    for (int finer = layer + 1; finer <= combs.layerCount(); finer++) {
      values = spread(finer, values);
    }
    return values;
  }
}
