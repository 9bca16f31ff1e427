package org.groverscope.lesson;

import java.util.List;
import org.groverscope.figure.Timebase;
import org.groverscope.figure.spins.SpinsMoment;
import org.groverscope.scenario.spins.EchoSequence;
import org.groverscope.scenario.spins.PulseTrain;
import org.groverscope.scenario.spins.QueryPath;
import org.groverscope.slide.ComputedSlide;
import org.groverscope.support.Names;
import org.groverscope.support.Notation;

/** The numbers of the spins' views. */
enum SpinQuantity implements Measurable {
  TIME,
  SIGNAL,
  FAN,
  FLIPS,
  FIRED,
  ECHOED,
  REVIVAL,
  HEIGHT,
  PULSES,
  SPACING,
  SPINFLIPS,
  ONANCILLA,
  T2STAR,
  T2,
  T1,
  DRIVE,
  IMBALANCE,
  PULSE,
  DURATION,
  MU,
  EXCITED,
  PHASE,
  TRIED;

  /** What rounding leaves of an exact zero. */
  private static final double NOISE = 1e-9;

  @Override
  public double of(ComputedSlide shown) {
    return shown.spins().map(this::of).orElse(Double.NaN);
  }

  private double of(SpinsMoment now) {
    EchoSequence sequence = now.sequence();
    return switch (this) {
      case TIME -> now.time();
      case SIGNAL -> now.spins().coherence(sequence, now.time()).getReal();
      case FAN -> now.spins().coherence(sequence, now.time()).abs();
      case FLIPS -> sequence.flipsBy(now.time());
      case FIRED -> first(sequence.flips(), now);
      case ECHOED -> first(sequence.echoes(), now);
      case REVIVAL ->
          Double.isNaN(ECHOED.of(now))
              ? Double.NaN
              : now.spins().coherence(sequence, ECHOED.of(now)).getReal();
      case HEIGHT ->
          sequence
              .lastEcho()
              .map(echo -> now.spins().coherence(sequence, echo).abs())
              .orElse(Double.NaN);
      case PULSES -> sequence.flips().size();
      case SPACING -> sequence.train().map(PulseTrain::spacing).orElse(Double.NaN);
      case SPINFLIPS -> sequence.spinFlips();
      case ONANCILLA -> sequence.pulseOn() == EchoSequence.PulseOn.ANCILLA ? 1 : 0;
      case T2STAR -> now.spins().t2Star();
      case T2 -> now.spins().t2(1, sequence.spinFlips());
      case T1 -> now.spins().rho();
      case DRIVE -> sequence.driveError();
      case IMBALANCE -> now.timebase() == Timebase.ECHO ? now.imbalance() : now.queried();
      case PULSE -> now.state().pulse();
      case DURATION ->
          now.run().step().map(step -> QueryPath.duration(step.gamma())).orElse(Double.NaN);
      case MU -> now.path().map(QueryPath::mu).orElse(Double.NaN);
      case EXCITED -> now.path().map(QueryPath::peakExcitation).orElse(Double.NaN);
      case PHASE -> now.path().map(path -> path.returnedPhase() / Math.PI).orElse(Double.NaN);
      case TRIED -> now.state().tried().size();
    };
  }

  @Override
  public String write(double value) {
    return switch (this) {
      case SIGNAL, FAN, REVIVAL, HEIGHT, EXCITED, PHASE, FIRED, ECHOED -> Notation.fixed(value, 2);
      case DURATION, SPACING, T2STAR, T2, T1 -> Notation.number(value);
      default -> Notation.number(Math.abs(value) < NOISE ? 0 : value, 2);
    };
  }

  @Override
  public String word() {
    return Names.of(this);
  }

  /** The first of some times, once the clock has reached it. */
  private static double first(List<Double> times, SpinsMoment now) {
    return times.stream().filter(time -> time <= now.time() + NOISE).findFirst().orElse(Double.NaN);
  }
}
