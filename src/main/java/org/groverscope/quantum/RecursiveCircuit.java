package org.groverscope.quantum;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.groverscope.quantum.internal.Amplitudes;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;
import org.groverscope.support.Lazy;
import org.groverscope.support.Notation;

/**
 * The recursive algorithm. Layer ℓ alternates its modular oracle with V_ℓ = G·V·G†, Eq. (F7), where
 * G is the whole circuit of the layers before it.
 *
 * <p>G treats a class of its last layer as one, so it runs on the classes' means, and only
 * multiplies the differences from those means by a factor g. So V_ℓ takes c to offset − |g|²·c,
 * where both belong to the class. Without decay it is the reflection about the state that G
 * prepares, Eq. (F5); with decay the offsets come from running the nested circuit.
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

  /** The closed form does without these. */
  private final Lazy<Amplitudes> lastPhasors;

  /** By layer, from 0: the state that the circuit has prepared by its end, g, and |g|². */
  private final List<Amplitudes> prepared = new ArrayList<>(List.of(Amplitudes.ones(1)));

  private final List<Amplitudes> factors = new ArrayList<>(List.of(Amplitudes.ones(1)));
  private final List<double[]> kept = new ArrayList<>(List.of(new double[] {1}));

  RecursiveCircuit(Combs combs, Oracle oracle, Schedule schedule, Job job) {
    this.combs = combs;
    this.oracle = oracle;
    this.schedule = schedule;
    lossless = oracle.isLossless();
    check(combs, oracle, schedule);
    for (int layer = 1; layer < combs.layerCount(); layer++) {
      job.checkCancelled();
      phasors.add(combs.layer(layer).classes.phasors(oracle));
      Amplitudes state = combs.layer(layer).spread(entering(layer));
      runCycles(layer, state);
      prepared.add(state);
      // Without decay only |g| = 1 is ever needed.
      Amplitudes factor = lossless ? Amplitudes.ones(state.size()) : factorOf(layer);
      factors.add(factor);
      kept.add(factor.squares());
    }
    lastPhasors = new Lazy<>(() -> basis().phasors(oracle));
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
    state.multiply(toLevels(layer, phasors(layer)), schedule.isAdjoint(cycle));
  }

  @Override
  public void diffuse(Amplitudes state, int cycle) {
    int layer = schedule.layerOf(cycle);
    Amplitudes classes = state;
    for (int finer = combs.layerCount(); finer > layer; finer--) {
      classes = combs.layer(finer).means(classes);
    }
    CombLayer own = combs.layer(layer);
    own.reflect(classes, offsets(layer, own.means(classes)), kept(layer));
    Amplitudes levels = toLevels(layer, classes);
    System.arraycopy(levels.re, 0, state.re, 0, state.size());
    System.arraycopy(levels.im, 0, state.im, 0, state.size());
  }

  /** The success after 0, 1, 2… cycles of the last layer, skipping the earlier layers' steps. */
  double[] lastLayerSuccess(Job job) {
    int layer = combs.layerCount();
    int cycles = schedule.layers().get(layer - 1);
    CombLayer last = combs.layer(layer);
    if (EchoEvolution.appliesTo(oracle, schedule)) {
      // Reflecting about the prepared state is inversion about a mean that it weights.
      return last.echoedSuccess(oracle, entering(layer).squares(), cycles);
    }
    Amplitudes state = last.spread(entering(layer));
    double[] success = new double[cycles + 1];
    success[0] = Math.min(1, basis().totalsOfSolutions(state).squares());
    forEachCycle(
        layer,
        state,
        (offsets, cycle) -> {
          job.checkCancelled();
          success[cycle] = Math.min(1, last.successAfter(state, offsets, kept(layer)));
        });
    return success;
  }

  /** The state that enters a layer, on the classes of the one before. */
  Amplitudes entering(int layer) {
    return prepared.get(layer - 1);
  }

  /** |g|² for V_ℓ, by class of the layer before. */
  double[] kept(int layer) {
    return kept.get(layer - 1);
  }

  /** The offsets of V_ℓ, from the mean amplitudes of those classes. */
  Amplitudes offsets(int layer, Amplitudes before) {
    Amplitudes after = before.copy();
    if (layer > 1 && lossless) {
      after.multiply(entering(layer), true);
      return entering(layer).times(combs.layer(layer - 1).classes.mean(after).multiply(2));
    }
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

  private Amplitudes phasors(int layer) {
    return layer < combs.layerCount() ? phasors.get(layer - 1) : lastPhasors.get();
  }

  /**
   * Runs a layer up to its last query. Each diffusion shares a pass with the next query, so the
   * visitor gets its offsets while the state is still the one before it.
   */
  private void forEachCycle(int layer, Amplitudes state, ObjIntConsumer<Amplitudes> visitor) {
    CombLayer own = combs.layer(layer);
    Amplitudes chi = phasors(layer);
    int cycles = schedule.layers().get(layer - 1);
    if (cycles > 0) {
      state.multiply(chi, false);
      Amplitudes offsets = offsets(layer, own.means(state));
      visitor.accept(offsets, 1);
      for (int cycle = 2; cycle <= cycles; cycle++) {
        boolean adjoint = schedule.isAdjointWithinLayer(cycle);
        offsets = offsets(layer, own.reflectAndQuery(state, offsets, kept(layer), chi, adjoint));
        visitor.accept(offsets, cycle);
      }
    }
  }

  private void runCycles(int layer, Amplitudes state) {
    forEachCycle(
        layer,
        state,
        (offsets, cycle) -> {
          if (cycle == schedule.layers().get(layer - 1)) {
            combs.layer(layer).reflect(state, offsets, kept(layer));
          }
        });
  }

  /** The circuit through layer ℓ, on that layer's classes. */
  private void redo(int layer, Amplitudes state) {
    if (layer > 1) {
      Amplitudes before = combs.layer(layer).means(state);
      Amplitudes after = before.copy();
      redo(layer - 1, after);
      combs.layer(layer).carry(state, before, after, factors.get(layer - 1), false);
    }
    runCycles(layer, state);
  }

  /** The adjoint of {@link #redo}. */
  private void undo(int layer, Amplitudes state) {
    CombLayer own = combs.layer(layer);
    Amplitudes means = own.means(state);
    for (int cycle = schedule.layers().get(layer - 1); cycle >= 1; cycle--) {
      boolean adjoint = !schedule.isAdjointWithinLayer(cycle);
      means =
          own.reflectAndQuery(state, offsets(layer, means), kept(layer), phasors(layer), adjoint);
    }
    if (layer > 1) {
      Amplitudes after = means.copy();
      undo(layer - 1, after);
      own.carry(state, means, after, factors.get(layer - 1), true);
    }
  }

  /** g_ℓ = g_{ℓ−1}·Π(−|g_{ℓ−1}|²·χ) over the layer's cycles. */
  private Amplitudes factorOf(int layer) {
    CombLayer own = combs.layer(layer);
    Amplitudes factor = own.spread(factors.get(layer - 1));
    Amplitudes none = new Amplitudes(kept(layer).length);
    for (int cycle = 1; cycle <= schedule.layers().get(layer - 1); cycle++) {
      own.reflectAndQuery(
          factor, none, kept(layer), phasors(layer), schedule.isAdjointWithinLayer(cycle));
    }
    return factor;
  }

  private Amplitudes toLevels(int layer, Amplitudes classes) {
    Amplitudes values = classes;
    for (int finer = layer + 1; finer <= combs.layerCount(); finer++) {
      values = combs.layer(finer).spread(values);
    }
    return values;
  }
}
