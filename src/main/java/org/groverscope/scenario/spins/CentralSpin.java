package org.groverscope.scenario.spins;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleToLongFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.groverscope.problem.Problem;
import org.groverscope.quantum.Oracle;
import org.groverscope.scenario.Run;

/**
 * An ancilla that is coupled to each system spin by H = I_z·S_z, with S_z = Σ w_i·σ_i/2 (section II
 * of the paper). Times are in units of 1/J_max. A spin points down where its weight is in the
 * subset.
 *
 * @param couplings the w_i that the ancilla feels, errors included
 * @param rho infinite without decay
 */
public record CentralSpin(List<Double> couplings, double rho) {
  /** With more levels than this, the fan is binned. */
  public static final int MOST_ARROWS = 40;

  /** Bins reach this many standard deviations to either side; the outermost take the rest too. */
  private static final double DEVIATIONS = 3.2;

  private static final int FINE_CELLS = 4096;

  private static final double LONGEST_T2 = 1e15;

  /** A level of S_z, or a bin of them at its mean, with its probability in the start state. */
  public record Level(double imbalance, double probability) {}

  /**
   * The levels in ascending order, and the width of their bins: zero where each level stands alone.
   */
  public record Fan(List<Level> levels, double binWidth) {}

  public CentralSpin {
    couplings = List.copyOf(couplings);
  }

  /** Empty in the two-phase model, which has no spins. */
  public static Optional<CentralSpin> of(Run run) {
    return run.spectrum()
        .map(
            spectrum -> {
              Problem problem = spectrum.problem();
              List<Double> couplings =
                  IntStream.range(0, problem.size())
                      .mapToObj(
                          i ->
                              Math.scalb(
                                  problem.weights().get(i)
                                      + (spectrum.hasErrors() ? spectrum.offsets().get(i) : 0.0),
                                  -problem.bitDepth()))
                      .toList();
              return new CentralSpin(
                  couplings,
                  run.step().map(Oracle.Generalized::rho).orElse(Double.POSITIVE_INFINITY));
            });
  }

  /** σ = √(Σw_i²)/2, the standard deviation of S_z. The signal dies away in a time of about 1/σ. */
  public double spread() {
    return Math.max(1e-300, Math.sqrt(couplings.stream().mapToDouble(w -> w * w).sum()) / 2);
  }

  /** S_z of a basis state. */
  public double imbalance(long subset) {
    return IntStream.range(0, couplings.size())
        .mapToDouble(i -> ((subset >> i & 1) == 1 ? -0.5 : 0.5) * couplings.get(i))
        .sum();
  }

  /** A basis state that is out of balance by about the usual amount, and has spins both ways. */
  public long typicalSubset() {
    long subset = 0;
    double missing = spread();
    for (int i :
        IntStream.range(0, couplings.size())
            .boxed()
            .sorted(Comparator.comparing(couplings::get).reversed())
            .toList()) {
      subset |= missing < 0 ? 1L << i : 0;
      missing += (missing < 0 ? 0.5 : -0.5) * couplings.get(i);
    }
    return subset;
  }

  /** T2* = √(8/Σw_i²). Without pulses or random flips, the signal starts as exp(−(t/T2*)²). */
  public double t2Star() {
    return Math.sqrt(2) / spread();
  }

  /**
   * The time in which the last echo of a train first falls to 1/e. With one pulse this is T2. It is
   * infinite if the echo never falls so far.
   */
  public double t2(int pulses, double spinFlips) {
    DoubleUnaryOperator excess = time -> echoHeight(pulses, spinFlips, time) - 1 / Math.E;
    double early = 0;
    for (double late = t2Star() / 4; late < LONGEST_T2; late *= 1.05) {
      if (excess.applyAsDouble(late) < 0) {
        return new BrentSolver(1e-12, 1e-12).solve(200, excess::applyAsDouble, early, late);
      }
      early = late;
    }
    return Double.POSITIVE_INFINITY;
  }

  /**
   * The length of the mean at the last echo of a train that takes this time; 0 pulses is free
   * decay.
   */
  public double echoHeight(int pulses, double spinFlips, double time) {
    List<Double> train = PulseTrain.times(pulses, time / pulses);
    return surviving(time) * Math.abs(RandomFlips.means(couplings, spinFlips, train, time)[0]);
  }

  /**
   * The exact mean of all arrows in the equator's plane. Without random flips it is C(t) = Π
   * cos(w_i·t′/2), the Fourier transform of P(S_z) at the net time t′, times the arrow of S_z = 0.
   */
  public Complex coherence(EchoSequence sequence, double time) {
    return coherences(sequence, time).get(0);
  }

  /** The {@link #coherence} at each of some ascending times, in one pass through the pulses. */
  public List<Complex> coherences(EchoSequence sequence, double... times) {
    double[] means =
        sequence.spinFlips() > 0
            ? RandomFlips.means(couplings, sequence.spinFlips(), sequence.flips(), times)
            : DoubleStream.of(times).map(sequence::netTime).map(this::freeSignal).toArray();
    return IntStream.range(0, times.length)
        .mapToObj(i -> arrow(0, sequence, times[i]).multiply(means[i]))
        .toList();
  }

  /** The arrow of the level that S_z had at the start, if no spin flips at random. */
  public Complex arrow(double imbalance, EchoSequence sequence, double time) {
    return arrowAtPhase(imbalance * sequence.netTime(time), sequence, time);
  }

  /** The arrow that has gathered a phase ∫S_z dt, whose sign changes at each π pulse. */
  public Complex arrowAtPhase(double phase, EchoSequence sequence, double time) {
    double angle =
        sequence.pulseOn() == EchoSequence.PulseOn.ANCILLA
            ? facing(sequence, time) * (phase + sequence.driveError() * sequence.netTime(time))
            : phase + sequence.driveError() * time;
    return ComplexUtils.polar2Complex(surviving(time), angle);
  }

  /** exp(−t/2ρ), what decay has left of the excited amplitude. */
  public double surviving(double time) {
    return Math.exp(-time / (2 * rho));
  }

  /** The z of every arrow: decay empties the excited state alone, and is never renormalised. */
  public double inversion(double time) {
    return (surviving(time) * surviving(time) - 1) / 2;
  }

  /** Likewise, where π pulses on the ancilla make its two amplitudes take turns to be excited. */
  public double inversion(EchoSequence sequence, double time) {
    if (sequence.pulseOn() == EchoSequence.PulseOn.SPINS) {
      return inversion(time);
    }
    double net = sequence.netTime(time);
    return facing(sequence, time) * (surviving(time + net) - surviving(time - net)) / 2;
  }

  /** The arrows to draw. */
  public Fan fan() {
    double pitch = 1e-9 * spread();
    List<Level> levels = List.of(new Level(0, 1));
    for (double coupling : couplings) {
      levels = merged(levels, coupling, pitch);
      // Once there are too many to draw, only the bins matter, and far coarser cells serve for
      // those.
      pitch = levels.size() > MOST_ARROWS ? 2 * DEVIATIONS * spread() / FINE_CELLS : pitch;
    }
    if (levels.size() <= MOST_ARROWS) {
      return new Fan(levels, 0);
    }
    double reach = Math.min(DEVIATIONS * spread(), levels.get(levels.size() - 1).imbalance());
    int side = (MOST_ARROWS - 1) / 2;
    double width = reach / (side + 0.5);
    return new Fan(
        gathered(
            levels.stream(), s -> Math.max(-side, Math.min(side, (long) Math.rint(s / width)))),
        width);
  }

  private double freeSignal(double time) {
    double product = 1;
    for (double coupling : couplings) {
      product *= Math.cos(coupling * time / 2);
    }
    return product;
  }

  private static int facing(EchoSequence sequence, double time) {
    return sequence.flipsBy(time) % 2 == 0 ? 1 : -1;
  }

  private static List<Level> merged(List<Level> levels, double coupling, double pitch) {
    return gathered(
        levels.stream()
            .flatMap(
                level ->
                    Stream.of(-0.5, 0.5)
                        .map(
                            spin ->
                                new Level(
                                    level.imbalance() + spin * coupling, level.probability() / 2))),
        s -> (long) Math.rint(s / pitch));
  }

  private static List<Level> gathered(Stream<Level> levels, DoubleToLongFunction cell) {
    SortedMap<Long, Level> cells = new TreeMap<>();
    levels.forEach(
        level ->
            cells.merge(
                cell.applyAsLong(level.imbalance()),
                level,
                (a, b) -> {
                  double both = a.probability() + b.probability();
                  return new Level(
                      (a.imbalance() * a.probability() + b.imbalance() * b.probability()) / both,
                      both);
                }));
    return List.copyOf(cells.values());
  }
}
