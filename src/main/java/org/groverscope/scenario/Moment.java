package org.groverscope.scenario;

import java.util.Optional;
import org.groverscope.quantum.Frame;
import org.groverscope.quantum.Observation;
import org.groverscope.quantum.Schedule;
import org.groverscope.quantum.Trajectory;
import org.groverscope.support.Job;

/**
 * A run at one instant: all that its views need, so that they always agree.
 *
 * @param counterpart the same run with the echo switched, where it was computed
 * @param position in half-steps; between two whole ones, the state is on its way
 * @param before the frame at the whole position below, or at this one
 * @param after the frame at the whole position above, or at this one
 */
public record Moment(
    Run run, Optional<Run> counterpart, double position, Frame before, Frame after) {
  /** Computes the frames; a position past the run's end is its end. */
  public static Moment of(Run run, Optional<Run> counterpart, double wanted, Job job) {
    double position = Math.max(0, Math.min(run.lastPosition(), wanted));
    Frame before = run.frame((int) position, job);
    Frame after = position == before.position() ? before : run.frame(before.position() + 1, job);
    return new Moment(run, counterpart, position, before, after);
  }

  /** The run at its best step. */
  public static Moment best(Run run, Job job) {
    return of(run, Optional.empty(), 2 * run.bestStep(), job);
  }

  /** The same instant, with another counterpart. */
  public Moment beside(Optional<Run> other) {
    return new Moment(run, other, position, before, after);
  }

  /** The same run at another position. */
  public Moment at(double wanted, Job job) {
    return nearby(wanted).orElseGet(() -> of(run, counterpart, wanted, job));
  }

  /** The same run at another position, if the frames in hand reach it. */
  public Optional<Moment> nearby(double wanted) {
    if (wanted < before.position() || wanted > after.position()) {
      return Optional.empty();
    }
    Frame from = wanted == after.position() ? after : before;
    Frame to = wanted == before.position() ? before : after;
    return Optional.of(new Moment(run, counterpart, wanted, from, to));
  }

  /** How far the state has come from {@code before} to {@code after}, from 0 to below 1. */
  public double fraction() {
    return position - before.position();
  }

  /** The frame at the nearest whole position. */
  public Frame frame() {
    return fraction() < 0.5 ? before : after;
  }

  public Observation observation() {
    return run.trajectory().at(frame().position());
  }

  /** The chance of success, interpolated linearly between the two frames. */
  public double success() {
    Trajectory trajectory = run.trajectory();
    return (1 - fraction()) * trajectory.at(before.position()).success()
        + fraction() * trajectory.at(after.position()).success();
  }

  /** The cycle that is under way, or has just ended. */
  public int cycle() {
    return Schedule.cycleAt(after.position());
  }

  /** Whether that cycle's query is U†. */
  public boolean isAdjoint() {
    return run.schedule().isAdjoint(cycle());
  }

  /** Where the run stands, in words: "after the oracle". */
  public String stage() {
    if (position == 0) {
      return "the start";
    }
    String operator = Schedule.isAfterOracle(after.position()) ? "the oracle" : "the diffusion";
    return (fraction() == 0 ? "after " : "during ") + operator;
  }
}
