package org.groverscope.figure.spins;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Shade;
import org.groverscope.figure.Timebase;
import org.groverscope.figure.sphere.Vec3;
import org.groverscope.quantum.Diffusion;
import org.groverscope.quantum.Oracle;
import org.groverscope.scenario.DiffusionKind;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.spins.CentralSpin;
import org.groverscope.scenario.spins.EchoSequence;
import org.groverscope.scenario.spins.LabCycle;
import org.groverscope.scenario.spins.LabCycle.Part;
import org.groverscope.scenario.spins.LabCycle.Segment;
import org.groverscope.scenario.spins.QueryPath;
import org.groverscope.scenario.spins.internal.SpinHistory;
import org.groverscope.support.Memo;

/**
 * The spins at one instant of a clock: all that their views need, so that they always agree.
 *
 * @param position the run's, in half-steps
 * @param subset the basis state that the star shows
 * @param ahead whether what is still to come is drawn
 * @param named whether T2*, T2 and T1 are marked
 */
public record SpinsMoment(
    Run run,
    CentralSpin spins,
    SpinsState state,
    Timebase timebase,
    double position,
    long subset,
    boolean ahead,
    boolean named) {
  /** A π pulse takes no time. The picture turns over within this much after it, in units of 1/σ. */
  private static final double TURNING = 0.55;

  private static final int COLOURS_A_SIDE = 5;

  private static final long STAR_SEED = 3;

  private static final Memo<List<?>, List<SpinHistory>> SAMPLES = new Memo<>(2);
  private static final Memo<List<?>, SpinHistory> HISTORIES = new Memo<>(2);

  private static final Memo<CentralSpin, CentralSpin.Fan> FANS = new Memo<>(4);
  private static final Memo<List<Double>, QueryPath> PATHS = new Memo<>(2 * SpinsState.MOST_TRIED);

  /** Empty in the two-phase model. Where no split is chosen, it takes one that shows the point. */
  public static Optional<SpinsMoment> of(
      Moment moment,
      SpinsState state,
      Timebase timebase,
      OptionalLong chosen,
      boolean ahead,
      boolean named) {
    Run run = moment.run();
    return CentralSpin.of(run)
        .map(
            spins ->
                new SpinsMoment(
                    run,
                    spins,
                    state,
                    timebase,
                    moment.position(),
                    chosen.orElseGet(
                        () ->
                            timebase == Timebase.ECHO
                                ? spins.typicalSubset()
                                : run.spectrum().orElseThrow().closestSubset()),
                    ahead,
                    named));
  }

  public EchoSequence sequence() {
    return state.sequence();
  }

  public double duration() {
    return sequence().duration(spins.spread());
  }

  public double time() {
    return Math.min(state.time(), duration());
  }

  /** The echoes that are marked and waited at: the last of a train, and else each one. */
  public List<Double> mainEchoes() {
    return sequence().train().isPresent()
        ? sequence().lastEcho().stream().toList()
        : sequence().echoes();
  }

  CentralSpin.Fan fan() {
    return FANS.get(spins, CentralSpin::fan);
  }

  /** Whether the system spins flip at random, as they do only in the echo. */
  boolean flipsAtRandom() {
    return timebase == Timebase.ECHO && sequence().spinFlips() > 0;
  }

  /** Whether the random flips are so fast that the free signal outlasts T2* by far. */
  boolean isNarrowed() {
    return sequence().spinFlips() > spins.spread();
  }

  boolean pulsesAncilla() {
    return timebase == Timebase.ECHO && sequence().pulseOn() == EchoSequence.PulseOn.ANCILLA;
  }

  /** The histories that the fan shows while the spins flip at random. */
  List<SpinHistory> sample() {
    double rate = sequence().spinFlips();
    return SAMPLES.get(
        List.of(spins, rate, duration()),
        key -> SpinHistory.sample(spins, rate, duration(), CentralSpin.MOST_ARROWS));
  }

  /** The history of the chosen split, if the spins flip at random. */
  Optional<SpinHistory> history() {
    double rate = sequence().spinFlips();
    return flipsAtRandom()
        ? Optional.of(
            HISTORIES.get(
                List.of(spins, rate, duration(), subset),
                key -> new SpinHistory(spins, rate, subset, duration(), STAR_SEED)))
        : Optional.empty();
  }

  /** S_z of the chosen split after its random flips, leaving the π pulses aside. */
  public double imbalance() {
    return history().map(own -> own.imbalance(time())).orElseGet(() -> spins.imbalance(subset));
  }

  /** The chosen split's arrow. */
  Complex ownArrow() {
    return history().map(this::arrow).orElseGet(() -> spins.arrow(imbalance(), sequence(), time()));
  }

  Complex arrow(SpinHistory history) {
    double time = time();
    return spins.arrowAtPhase(history.phase(sequence(), time), sequence(), time);
  }

  /**
   * Puts arrows on the sphere. Just after a π pulse on the ancilla, they are still turning about x.
   */
  Function<Complex, Vec3> ontoSphere() {
    double z = spins.inversion(sequence(), time());
    double angle = pulsesAncilla() ? Math.PI * (pulseTurns() - sequence().flipsBy(time())) : 0;
    return flat ->
        new Vec3(
            flat.getReal(),
            flat.getImaginary() * Math.cos(angle) - z * Math.sin(angle),
            flat.getImaginary() * Math.sin(angle) + z * Math.cos(angle));
  }

  /** How many half-turns the echo's π pulses have made. Each ends before the next pulse or echo. */
  double pulseTurns() {
    double time = time();
    int fired = sequence().flipsBy(time);
    if (fired == 0) {
      return 0;
    }
    double last = sequence().flips().get(fired - 1);
    double room =
        Stream.concat(sequence().flips().stream(), sequence().echoes().stream())
            .filter(event -> event > last)
            .mapToDouble(event -> event - last)
            .reduce(TURNING / spins.spread(), Math::min);
    return fired - 1 + eased((time - last) / room);
  }

  /** How far down a spin of the star is, in half-turns, leaving the π pulses aside. */
  double ownTurns(int spin) {
    double turning = TURNING / (2 * (spins.spread() + sequence().spinFlips()));
    double time = time();
    return history()
        .map(
            own ->
                (own.isDown(spin, time) ? 0 : 1)
                    + eased(own.sinceFlip(spin, time, turning) / turning))
        .orElse((double) (subset >> spin & 1));
  }

  /** A level's colour, by the S_z that it had at the start. */
  Shade colour(double imbalance) {
    double steps =
        Math.rint(COLOURS_A_SIDE * Math.max(-1, Math.min(1, imbalance / spins.spread())));
    return new Shade.Blend(Ink.DOWN, Ink.UP, 0.5 + steps / (2 * COLOURS_A_SIDE));
  }

  /** The part of the cycle that is under way, where the clock is the run's. */
  Optional<Segment> segment() {
    boolean running =
        (timebase == Timebase.RUN || timebase == Timebase.LAB) && run.schedule().cycles() > 0;
    return running ? Optional.of(LabCycle.of(run).at(position)) : Optional.empty();
  }

  /** Whether the part under way belongs to the diffusion. */
  boolean isDiffusing() {
    return segment().filter(segment -> segment.from() >= 2 * segment.cycle() - 1).isPresent();
  }

  /** Whether the chosen split or subset hits the target exactly. */
  boolean isExact() {
    return run.problem().orElseThrow().excessOf(subset) == 0;
  }

  boolean isPartition() {
    return run.problem().orElseThrow().isPartition();
  }

  /** How many half-turns the system spins have made. It is whole except while they turn over. */
  public double halfTurns() {
    if (timebase == Timebase.ECHO) {
      return pulsesAncilla() ? 0 : pulseTurns();
    }
    return segment()
        .map(
            segment ->
                switch (segment.part()) {
                  case FLIP -> eased(segment.progress(position));
                  case FLIP_BACK -> 1 + eased(segment.progress(position));
                  case COUPLE, QUERY -> run.schedule().isAdjoint(segment.cycle()) ? 1.0 : 0.0;
                  case HADAMARD, QUERY_AT_ZERO, HADAMARD_BACK, FIELD -> 0.0;
                })
        .orElse(0.0);
  }

  /** The share of the present pulse that has passed. */
  double progress() {
    return segment()
        .map(
            segment ->
                segment.part().isPulse()
                    ? segment.progress(position)
                    : segment.part() == Part.FLIP_BACK || segment.part() == Part.HADAMARD_BACK
                        ? 1.0
                        : 0.0)
        .orElse(state.pulse());
  }

  /** The imbalance s that the present pulse meets. */
  public double queried() {
    double own = run.spectrum().orElseThrow().imbalanceOf(subset);
    return segment()
        .map(segment -> isDiffusing() ? 0 : run.schedule().isAdjoint(segment.cycle()) ? -own : own)
        .orElseGet(() -> state.place().orElse(own));
  }

  /** The step of the present pulse; empty for the ideal oracle, whose pulse would never end. */
  public Optional<Oracle.Generalized> step() {
    if (!isDiffusing()) {
      return run.step();
    }
    // The ideal diffusion is the limit of a pulse that loses nothing.
    return Optional.of(
        run.scenario().diffusion() instanceof Diffusion.Generalized built
            ? new Oracle.Generalized(built.gamma(), spins.rho())
            : new Oracle.Generalized(DiffusionKind.DEFAULT_GAMMA, Double.POSITIVE_INFINITY));
  }

  /** The ancilla's way through the present pulse. */
  public Optional<QueryPath> path() {
    return step().map(step -> pathAt(step, queried()));
  }

  /** How far the plot of the returned phase reaches to either side. */
  public double reach() {
    double gamma = run.step().map(Oracle.Generalized::gamma).orElse(spins.spread());
    double wanted = state.reach() > 0 ? Math.max(state.reach(), 2 * gamma) : 6 * gamma;
    return Math.max(wanted, 1.1 * Math.abs(queried()));
  }

  static QueryPath pathAt(Oracle.Generalized step, double imbalance) {
    double mu = 2 * imbalance / step.gamma();
    return PATHS.get(List.of(mu, step.decay()), key -> new QueryPath(mu, step.decay()));
  }

  static double eased(double share) {
    double within = Math.max(0, Math.min(1, share));
    return within * within * (3 - 2 * within);
  }
}
