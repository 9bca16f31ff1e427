package org.groverscope.scenario.spins;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Parameter;

/**
 * The π pulses of a spin echo. Each turns every system spin over, and so sends S_z to −S_z. Times
 * are in units of 1/J_max.
 *
 * @param flips when they come, in order
 * @param driveError how far the ancilla's drive is off, in units of J_max; no π pulse reverses it
 */
public record EchoSequence(List<Double> flips, double driveError) {
  public static final int MAX_FLIPS = 12;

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
          "How far the ancilla's drive is off its frequency, in units of J_{max}. It turns every arrow alike, and flipping the system spins does not reverse it.");

  public static final EchoSequence FREE = new EchoSequence(List.of(), 0);

  /** The time that is shown without pulses, and after the last echo, in units of 1/σ. */
  private static final double FREE_SPAN = 10;

  private static final double TAIL = 2.5;

  public EchoSequence {
    flips = flips.stream().sorted().toList();
    flips.forEach(TIME::check);
    DRIVE_ERROR.check(driveError);
    if (flips.size() > MAX_FLIPS) {
      throw new InvalidInputException(
          "An echo can have at most %s π pulses. Clear them, and start again."
              .formatted(MAX_FLIPS));
    }
  }

  /** With a pulse at a time, in place of any from then on. */
  public EchoSequence firedAt(double time) {
    return new EchoSequence(
        Stream.concat(flips.stream().filter(flip -> flip < time), Stream.of(time)).toList(),
        driveError);
  }

  /** The pulses up to a time, one at that very time included. */
  public int flipsBy(double time) {
    return (int) flips.stream().filter(flip -> flip <= time).count();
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
    for (int i = 0; i < flips.size(); i++) {
      double wait = (i % 2 == 0 ? 1 : -1) * netTime(flips.get(i));
      if (wait > 1e-12 && (i + 1 == flips.size() || flips.get(i) + wait <= flips.get(i + 1))) {
        echoes.add(flips.get(i) + wait);
      }
    }
    return List.copyOf(echoes);
  }

  /** How long there is something to see, for levels of S_z with the standard deviation σ. */
  public double duration(double spread) {
    double last =
        Stream.concat(flips.stream(), echoes().stream()).mapToDouble(time -> time).max().orElse(0);
    return Math.max(FREE_SPAN / spread, last + TAIL / spread);
  }
}
