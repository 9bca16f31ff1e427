package org.groverscope.cli;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.groverscope.figure.run.Layout;
import org.groverscope.figure.run.RunView;
import org.groverscope.figure.spins.SpinsState;
import org.groverscope.scenario.spins.EchoSequence;
import org.groverscope.scenario.spins.PulseTrain;
import org.groverscope.support.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that set up the spin echo. They override a file's own. */
final class EchoOptions {
  /** A time at which the fan of a few spins has opened, in units of 1/J_max. */
  private static final double FAN_OPEN = 2;

  /** A clock that is set past its end stands at its end. */
  private static final double PAST_THE_END = 1e6;

  @Option(
      names = "--flip-at",
      paramLabel = "T[,T...]",
      description = "When the echo's π pulses come, in units of 1/Jmax.")
  private @Nullable String flips;

  @Option(
      names = "--train",
      paramLabel = "NxTAU",
      description = "Evenly spaced π pulses: 8x1.5 is eight of them 1.5 apart, the first at 0.75.")
  private @Nullable String train;

  @Option(
      names = "--pulse-on",
      paramLabel = "WHAT",
      description = "What the π pulses turn over: spins (default), or ancilla as in NMR.")
  private @Nullable String pulseOn;

  @Option(
      names = "--spin-flips",
      paramLabel = "RATE",
      description =
          "The rate at which each system spin flips at random in the echo, in units of Jmax.")
  private @Nullable String spinFlips;

  @Option(
      names = "--drive-error",
      paramLabel = "D",
      description = "How far the ancilla's drive is off in the echo, in units of Jmax.")
  private @Nullable String driveError;

  void checkUnused() {
    if (Stream.of(flips, train, pulseOn, spinFlips, driveError).anyMatch(Objects::nonNull)) {
      throw new InvalidInputException(
          "--flip-at, --train, --pulse-on, --spin-flips and --drive-error are for the echo: export echo, fan, signal, envelope, star or levels.");
    }
  }

  /** Unless a file has set the clock, it stands at the last echo; for curves alone, at the end. */
  SpinsState over(SpinsState spins, Layout layout) {
    if (flips != null && train != null) {
      throw new InvalidInputException(
          "--flip-at and --train both place the π pulses: give one of them.");
    }
    EchoSequence own = spins.sequence();
    EchoSequence sequence =
        new EchoSequence(
            flips != null
                ? Stream.of(flips.split(",", -1)).map(EchoSequence.TIME::parse).toList()
                : train != null ? PulseTrain.parse(train).times() : own.flips(),
            driveError == null ? own.driveError() : EchoSequence.DRIVE_ERROR.parse(driveError),
            pulseOn == null ? own.pulseOn() : EchoSequence.PulseOn.parse(pulseOn),
            spinFlips == null ? own.spinFlips() : EchoSequence.SPIN_FLIPS.parse(spinFlips));
    boolean kept = flips == null && train == null && !spins.equals(SpinsState.DEFAULT);
    boolean curves = List.of(RunView.SIGNAL, RunView.ENVELOPE).containsAll(layout.views());
    return spins
        .withSequence(sequence)
        .withTime(
            kept ? spins.time() : curves ? PAST_THE_END : sequence.lastEcho().orElse(FAN_OPEN));
  }
}
