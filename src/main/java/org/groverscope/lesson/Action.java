package org.groverscope.lesson;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.groverscope.figure.Timebase;
import org.groverscope.figure.spins.SpinsMoment;
import org.groverscope.io.ScenarioEdit;
import org.groverscope.quantum.Outcome;
import org.groverscope.scenario.spins.EchoSequence;
import org.groverscope.scenario.spins.PulseTrain;
import org.groverscope.slide.ComputedSlide;
import org.groverscope.slide.Slide;
import org.groverscope.support.InvalidInputException;

/** One thing that is done to a picture: by a control, by Show me, or by the check of a lesson. */
public sealed interface Action {
  /** What it does to a picture with these results. */
  Effect on(ComputedSlide from);

  /** Whether finding its effect is work, to be kept off the window's thread. */
  default boolean isWork() {
    return false;
  }

  /**
   * A change of the slide, after which one of its timelines may play on.
   *
   * @param shots new measurements of the state on show
   */
  record Effect(UnaryOperator<Slide> change, Optional<Stop> until, List<Outcome> shots) {
    static Effect of(UnaryOperator<Slide> change) {
      return new Effect(change, Optional.empty(), List.of());
    }

    static Effect playing(UnaryOperator<Slide> change, Timebase timebase, double time) {
      return new Effect(change, Optional.of(new Stop(timebase, time)), List.of());
    }
  }

  /** A time on a timeline. One past its end is its end. */
  record Stop(Timebase timebase, double time) {}

  /** Changes settings, and goes to the best step. */
  record Change(ScenarioEdit edit) implements Action {
    @Override
    public Effect on(ComputedSlide from) {
      return Effect.of(slide -> slide.edited(edit.applyTo(slide.scenario())).atBest());
    }
  }

  /** Moves through the run. */
  record Go(Position position) implements Action {
    @Override
    public Effect on(ComputedSlide from) {
      Timebase pace =
          from.context().layout().timebase() == Timebase.LAB ? Timebase.LAB : Timebase.RUN;
      return Effect.playing(slide -> slide, pace, position.halfSteps(from.run()) / 2.0);
    }
  }

  /** Measures the state on show, and puts the last subset on the scale. A seed fixes the shots. */
  record Measure(int shots, long seed) implements Action {
    @Override
    public Effect on(ComputedSlide from) {
      List<Outcome> drawn =
          from.moment()
              .frame()
              .measure(shots, new SplittableRandom(seed + from.context().shots().size()));
      OptionalLong subset =
          drawn.get(shots - 1) instanceof Outcome.Found found
              ? found.subset()
              : OptionalLong.empty();
      return new Effect(
          slide -> slide.with(p -> p.onScale(subset.orElse(slide.presentation().onScale()))),
          Optional.empty(),
          drawn);
    }

    @Override
    public boolean isWork() {
      return true;
    }
  }

  /** Puts a subset that comes closest on the scale. */
  record Balance() implements Action {
    @Override
    public Effect on(ComputedSlide from) {
      return new Put(spins(from).run().spectrum().orElseThrow().closestSubset()).on(from);
    }

    @Override
    public boolean isWork() {
      return true;
    }
  }

  /** Puts a subset, given as a bit mask, on the scale's left pan. */
  record Put(long subset) implements Action {
    @Override
    public Effect on(ComputedSlide from) {
      spins(from);
      return Effect.of(slide -> slide.with(p -> p.onScale(subset)));
    }
  }

  /** Lets the ancilla precess until a time. */
  record Precess(double time) implements Action {
    @Override
    public Effect on(ComputedSlide from) {
      spins(from);
      return Effect.playing(slide -> slide, Timebase.ECHO, time);
    }
  }

  /** Fires a π pulse now, and plays on to its echo, or to the end if it has none. */
  record Fire() implements Action {
    @Override
    public Effect on(ComputedSlide from) {
      double now = spins(from).time();
      EchoSequence fired = spins(from).sequence().firedAt(now);
      double echo =
          fired.echoes().stream()
              .filter(time -> time > now)
              .findFirst()
              .orElse(Double.POSITIVE_INFINITY);
      return Effect.playing(
          slide -> slide.withSpins(spins -> spins.withSequence(fired)), Timebase.ECHO, echo);
    }
  }

  /** Plays one query, of an imbalance or else of the split on the scale. */
  record Query(OptionalDouble place) implements Action {
    @Override
    public Effect on(ComputedSlide from) {
      spins(from);
      return Effect.playing(
          slide -> slide.withSpins(spins -> spins.querying(place)), Timebase.PULSE, 1);
    }
  }

  /** Sets the drive error. */
  record Detune(double error) implements Action {
    @Override
    public Effect on(ComputedSlide from) {
      return ofEcho(echo -> echo.withDriveError(error));
    }
  }

  /** Chooses what the π pulses turn over. */
  record SetPulseOn(EchoSequence.PulseOn target) implements Action {
    @Override
    public Effect on(ComputedSlide from) {
      return ofEcho(echo -> echo.withPulseOn(target));
    }
  }

  /** Sets the rate at which each system spin flips at random. */
  record SetSpinFlips(double rate) implements Action {
    @Override
    public Effect on(ComputedSlide from) {
      return ofEcho(echo -> echo.withSpinFlips(rate));
    }
  }

  /** Puts a train in place of the π pulses, and goes to its last echo. */
  record SetTrain(PulseTrain train) implements Action {
    @Override
    public Effect on(ComputedSlide from) {
      return Effect.of(slide -> slide.withSpins(spins -> spins.withTrain(train)));
    }
  }

  /** Likewise, with so many pulses in the time that the present ones take to their last echo. */
  record SetPulses(int count) implements Action {
    @Override
    public Effect on(ComputedSlide from) {
      return Effect.of(slide -> slide.withSpins(spins -> spins.dividedBy(count)));
    }
  }

  /** Plays the rounds of a search to their end. */
  record RunRounds() implements Action {
    @Override
    public Effect on(ComputedSlide from) {
      return Effect.playing(slide -> slide, Timebase.ROUNDS, Double.POSITIVE_INFINITY);
    }
  }

  /** Pins the present run, unless it is pinned. */
  record AddPin() implements Action {
    @Override
    public Effect on(ComputedSlide from) {
      return Effect.of(
          slide ->
              slide.with(
                  p ->
                      p.pins(
                          Stream.concat(
                                  slide.presentation().pins().stream(), Stream.of(slide.scenario()))
                              .distinct()
                              .toList())));
    }
  }

  private static Effect ofEcho(UnaryOperator<EchoSequence> change) {
    return Effect.of(slide -> slide.withSpins(spins -> spins.withEcho(change)));
  }

  private static SpinsMoment spins(ComputedSlide from) {
    return from.spins()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "The textbook problem has no weights and no spins to act on."));
  }
}
