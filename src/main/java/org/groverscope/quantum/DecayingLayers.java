package org.groverscope.quantum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.groverscope.problem.Problem;
import org.groverscope.problem.Spectrum;
import org.groverscope.quantum.internal.Amplitudes;
import org.groverscope.quantum.internal.RankSort;
import org.groverscope.support.Job;

/**
 * The recursive algorithm with decay, where only the last layer has too many levels to list.
 *
 * <p>The earlier layers run on the classes of the last comb. The last layer's diffusion takes c to
 * offset − kept·c, where both belong to the class. One run over all amplitudes finds the offsets,
 * and from those any level can be replayed.
 */
final class DecayingLayers implements StreamedLayers {
  /** Each part has its own sum for every class. */
  private static final int PARTS = 2;

  private final Spectrum spectrum;
  private final int bitsPerLayer;
  private final Oracle oracle;
  private final Schedule schedule;
  private final long twiceTarget;

  /** The earlier layers, on one level for each class. */
  private final Evolution earlier;

  /** The position at which the last layer starts. */
  private final int entry;

  /** By the weight modulo the last comb's spacing. */
  private final int[] classOf;

  private final Amplitudes entering;
  private final double[] kept;
  private final List<Amplitudes> offsets = new ArrayList<>();

  /** By position, from the one after the entry. */
  private final List<Basis.Totals> totals = new ArrayList<>();

  private static final class Sums {
    final Amplitudes byClass;

    /** Σ share·c and Σ share·|c|², after the diffusion and after the next query. */
    final double[] totals = new double[6];

    Sums(int classes) {
      byClass = new Amplitudes(classes);
    }
  }

  DecayingLayers(
      Spectrum spectrum,
      LevelRows rows,
      int bitsPerLayer,
      Oracle oracle,
      Schedule schedule,
      Job job) {
    this.spectrum = spectrum;
    this.bitsPerLayer = bitsPerLayer;
    this.oracle = oracle;
    this.schedule = schedule;
    twiceTarget = spectrum.problem().twiceTarget();
    int layers = schedule.layers().size();
    double[] shares = LevelRows.residueShares(spectrum.problem(), (layers - 1) * bitsPerLayer);
    RankSort sort = new RankSort((layers - 1) * bitsPerLayer);
    int[] byRank = new int[shares.length];
    IntStream.range(0, shares.length)
        .forEach(residue -> byRank[(int) sort.rank(twiceTarget - 2L * residue)] = residue);
    int[] occupied = IntStream.of(byRank).filter(residue -> shares[residue] > 0).toArray();
    classOf = new int[shares.length];
    IntStream.range(0, occupied.length).forEach(index -> classOf[occupied[index]] = index);
    // These levels are in the order of their classes, and each has its class's number.
    Combs combs =
        Combs.ofLevels(
            spectrum,
            bitsPerLayer,
            IntStream.of(occupied).mapToLong(residue -> twiceTarget - 2L * residue).toArray(),
            IntStream.of(occupied).mapToDouble(residue -> shares[residue]).toArray(),
            job);
    RecursiveCircuit circuit = new RecursiveCircuit(combs, oracle, schedule, job);
    earlier = new SteppedEvolution(circuit);
    entry = 2 * schedule.cyclesBefore(layers);
    entering = circuit.entering(layers);
    kept = circuit.kept(layers);
    runLastLayer(rows, circuit, job);
  }

  /** About how many amplitude updates the last layer takes. */
  static double work(Problem problem, Schedule schedule) {
    return 8.0
        * (double) LevelRows.bound(problem)
        * (1 + schedule.layers().get(schedule.layers().size() - 1));
  }

  @Override
  public Snapshot at(int position, Job job) {
    if (position <= entry) {
      Amplitudes state = earlier.at(position, job);
      return new Snapshot(earlier.basis().totalsOfAll(state), row -> spread(state, row));
    }
    return new Snapshot(
        totals.get(position - entry - 1),
        row -> {
          spread(entering, row);
          seePhasors(row);
          for (int half = 1; half <= position - entry; half++) {
            advance(row, row.state, half);
          }
        });
  }

  private void runLastLayer(LevelRows rows, RecursiveCircuit circuit, Job job) {
    int layers = schedule.layers().size();
    int cycles = schedule.layers().get(layers - 1);
    Amplitudes[] states = new Amplitudes[rows.count()];
    for (int cycle = 0; cycle <= cycles && cycles > 0; cycle++) {
      int finished = cycle;
      List<Sums> parts =
          rows.gather(
              PARTS,
              job.quiet(),
              () -> new Sums(kept.length),
              (sums, row) -> step(row, states, finished, sums));
      Sums sums = parts.get(0);
      for (Sums part : parts.subList(1, PARTS)) {
        sums.byClass.add(part.byClass);
        Arrays.setAll(sums.totals, i -> sums.totals[i] + part.totals[i]);
      }
      for (int at = cycle == 0 ? 3 : 0; at < sums.totals.length; at += 3) {
        totals.add(
            new Basis.Totals(
                new Complex(sums.totals[at], sums.totals[at + 1]), sums.totals[at + 2]));
      }
      if (cycle < cycles) {
        double[] shares = earlier.basis().shares;
        Arrays.setAll(sums.byClass.re, i -> sums.byClass.re[i] / shares[i]);
        Arrays.setAll(sums.byClass.im, i -> sums.byClass.im[i] / shares[i]);
        offsets.add(circuit.offsets(layers, sums.byClass));
      }
      job.progress((cycle + 1.0) / (cycles + 1));
    }
  }

  /** Ends one cycle with its diffusion, and starts the next with its query. */
  private void step(LevelRow row, Amplitudes[] states, int finished, Sums sums) {
    if (finished == 0) {
      spread(entering, row);
      states[row.index] = row.state.copy();
    } else {
      classify(row);
      advance(row, states[row.index], 2 * finished);
      total(row, states[row.index], sums.totals, 0);
    }
    Amplitudes state = states[row.index];
    seePhasors(row);
    advance(row, state, 2 * finished + 1);
    total(row, state, sums.totals, 3);
    for (int i = 0; i < row.size(); i++) {
      sums.byClass.re[row.classes[i]] += row.shares[i] * state.re[i];
      sums.byClass.im[row.classes[i]] += row.shares[i] * state.im[i];
    }
  }

  /** One half-step of the last layer. The row's deficits must have become its phasors. */
  private void advance(LevelRow row, Amplitudes state, int half) {
    int cycle = Schedule.cycleAt(half);
    if (Schedule.isAfterOracle(half)) {
      state.multiply(row.deficits, schedule.isAdjointWithinLayer(cycle));
      return;
    }
    Amplitudes offset = offsets.get(cycle - 1);
    for (int i = 0; i < row.size(); i++) {
      int own = row.classes[i];
      state.re[i] = offset.re[own] - kept[own] * state.re[i];
      state.im[i] = offset.im[own] - kept[own] * state.im[i];
    }
  }

  private void seePhasors(LevelRow row) {
    row.see(spectrum, bitsPerLayer, schedule.layers().size(), oracle);
    row.deficits.reflectAbout(new Complex(0.5));
  }

  private void classify(LevelRow row) {
    for (int i = 0; i < row.size(); i++) {
      row.classes[i] = classOf[(int) ((twiceTarget - row.excesses[i]) >> 1) & (classOf.length - 1)];
    }
  }

  private void spread(Amplitudes byClass, LevelRow row) {
    classify(row);
    for (int i = 0; i < row.size(); i++) {
      row.state.re[i] = byClass.re[row.classes[i]];
      row.state.im[i] = byClass.im[row.classes[i]];
    }
  }

  private static void total(LevelRow row, Amplitudes state, double[] totals, int at) {
    double[] squares = state.squares();
    totals[at] += Amplitudes.dot(row.shares, state.re, row.size());
    totals[at + 1] += Amplitudes.dot(row.shares, state.im, row.size());
    totals[at + 2] += Amplitudes.dot(row.shares, squares, row.size());
  }
}
