package org.groverscope.scenario.spins;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Names;
import org.groverscope.support.Parameter;

/**
 * One echo experiment: its π pulses, and what disturbs it. Times are in units of 1/J_max.
 *
 * @param flips when the π pulses come, in order
 * @param driveError how far the ancilla's drive is off, in units of J_max
 * @param pulseOn what the π pulses turn over
 * @param spinFlips the rate at which each system spin flips at random, in units of J_max
 */
public record EchoSequence(
    List<Double> flips, double driveError, PulseOn pulseOn, double spinFlips) {
  public static final int MAX_FLIPS = 64;

  public static final Parameter TIME =
      new Parameter(
          "time",
          "t",
          "",
          Parameter.Scale.LINEAR,
          new Parameter.Range(0, 20),
          new Parameter.Range(0, 10_000),
          "In units of 1/J_{max}, since the ancilla was tipped to the equator.");

  public static final Parameter DRIVE_ERROR =
      new Parameter(
          "drive error",
          "Δ",
          "",
          Parameter.Scale.LINEAR,
          new Parameter.Range(0, 0.5),
          new Parameter.Range(-10, 10),
          "How far the ancilla's drive is off its frequency, in units of J_{max}. It turns every arrow alike. A π pulse on the ancilla undoes it, and one on the system spins does not.");

  public static final Parameter SPIN_FLIPS =
      new Parameter(
          "rate of random flips",
          "λ",
          "",
          Parameter.Scale.LOG10,
          new Parameter.Range(0.001, 10),
          new Parameter.Range(0, 100),
          "How often each system spin flips by itself, in units of J_{max}. The field on the ancilla then changes, so an echo comes back weaker. The search is not affected.");

  public static final EchoSequence FREE = new EchoSequence(List.of(), 0);

  /** The time that is shown without pulses, and after the last echo, in units of 1/σ. */
  private static final double FREE_SPAN = 10;

  private static final double TAIL = 2.5;

  /** What a π pulse turns over. Either undoes a steady S_z. */
  public enum PulseOn {
    /** The system spins, as in the paper: S_z becomes −S_z. */
    SPINS,
    /** The ancilla, about x, as in NMR: its phase φ becomes −φ, which undoes a drive error too. */
    ANCILLA;

    /** Reads {@code spins} or {@code ancilla}. */
    public static PulseOn parse(String word) {
      return Names.parse(PulseOn.class, word, "target of the π pulses");
    }
  }

  public EchoSequence {
    flips = flips.stream().sorted().toList();
    flips.forEach(TIME::check);
    DRIVE_ERROR.check(driveError);
    SPIN_FLIPS.check(spinFlips);
    if (flips.size() > MAX_FLIPS) {
      throw new InvalidInputException(
          "An echo can have at most %s π pulses. Clear them, and start again."
              .formatted(MAX_FLIPS));
    }
  }

  /** With pulses on the system spins, which do not flip by themselves. */
  public EchoSequence(List<Double> flips, double driveError) {
    this(flips, driveError, PulseOn.SPINS, 0);
  }

  /** With π pulses at these times, and no others. */
  public EchoSequence withFlips(List<Double> times) {
    return new EchoSequence(times, driveError, pulseOn, spinFlips);
  }

  public EchoSequence withDriveError(double error) {
    return new EchoSequence(flips, error, pulseOn, spinFlips);
  }

  public EchoSequence withPulseOn(PulseOn target) {
    return new EchoSequence(flips, driveError, target, spinFlips);
  }

  public EchoSequence withSpinFlips(double rate) {
    return new EchoSequence(flips, driveError, pulseOn, rate);
  }

  /** With a pulse at a time, in place of any from then on. */
  public EchoSequence firedAt(double time) {
    return withFlips(
        Stream.concat(flips.stream().filter(flip -> flip < time), Stream.of(time)).toList());
  }

  /** The train that its pulses make, if they are spaced as one. */
  public Optional<PulseTrain> train() {
    double spacing = flips.isEmpty() ? 0 : 2 * flips.get(0);
    boolean even =
        IntStream.range(0, flips.size())
            .allMatch(i -> Math.abs(flips.get(i) - (i + 0.5) * spacing) < 1e-9);
    return even && PulseTrain.SPACING.allowed().contains(spacing)
        ? Optional.of(new PulseTrain(flips.size(), spacing))
        : Optional.empty();
  }

  /** The pulses up to a time, one at that very time included. */
  public int flipsBy(double time) {
    int count = 0;
    while (count < flips.size() && flips.get(count) <= time) {
      count++;
    }
    return count;
  }

  /**
   * The time run forwards, less that run backwards. A level has turned the ancilla by S_z times
   * this.
   */
  public double netTime(double time) {
    double net = 0;
    double from = 0;
    int sign = 1;
    for (double flip : flips.subList(0, flipsBy(time))) {
      net += sign * (flip - from);
      from = flip;
      sign = -sign;
    }
    return net + sign * (time - from);
  }

  /** The times after the start at which the net time is zero, and the fan closed. */
  public List<Double> echoes() {
    List<Double> echoes = new ArrayList<>();
    // How long the arrows must run back after each pulse; negative if they run further apart.
    double wait = 0;
    for (int i = 0; i < flips.size(); i++) {
      wait = flips.get(i) - (i == 0 ? 0 : flips.get(i - 1)) - wait;
      if (wait > 1e-12 && (i + 1 == flips.size() || flips.get(i) + wait <= flips.get(i + 1))) {
        echoes.add(flips.get(i) + wait);
      }
    }
    return List.copyOf(echoes);
  }

  /** The time of the last echo, if there is one. */
  public Optional<Double> lastEcho() {
    List<Double> echoes = echoes();
    return echoes.isEmpty() ? Optional.empty() : Optional.of(echoes.get(echoes.size() - 1));
  }

  /** How long there is something to see, for levels of S_z with the standard deviation σ. */
  public double duration(double spread) {
    double last =
        flips.isEmpty() ? 0 : Math.max(flips.get(flips.size() - 1), lastEcho().orElse(0.0));
    return Math.max(FREE_SPAN / spread, last + TAIL / spread);
  }
}
