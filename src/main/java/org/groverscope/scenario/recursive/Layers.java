package org.groverscope.scenario.recursive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.groverscope.problem.Problem;
import org.groverscope.quantum.Schedule;
import org.groverscope.scenario.Run;
import org.groverscope.support.Job;
import org.groverscope.support.Parameter.Range;

/** A complete recursive run, taken apart into its layers. For one thread at a time. */
public final class Layers {
  /** The whole range is this many standard deviations of the start state to either side. */
  private static final double DEVIATIONS = 3.2;

  private static final int REMEMBERED = 256;

  private final Run run;
  private final Range range;
  private final Map<Key, Profile> known = new HashMap<>();

  private record Key(int position, int layer) {}

  /**
   * One layer's part in the run.
   *
   * @param entering the state that it begins with
   * @param now the state that it has reached, which stays once it has ended; empty until it begins
   * @param leaving the state that it ends with
   */
  public record Layer(Profile entering, Optional<Profile> now, Profile leaving) {
    public Comb comb() {
      return entering.comb();
    }
  }

  /**
   * The layers at one instant.
   *
   * @param position in half-steps
   * @param range the whole range of S_z
   */
  public record Stage(Run run, double position, Range range, List<Layer> layers) {
    /** The layer under way, or just ended, from 1. */
    public int layer() {
      return run.schedule().layerOf(cycle());
    }

    /** The cycle under way, or just ended, counted through all layers. */
    public int cycle() {
      return Schedule.cycleAt((int) Math.ceil(position));
    }
  }

  public Layers(Run run) {
    this.run = run;
    Problem problem = run.problem().orElseThrow();
    double centre = problem.imbalance((double) (problem.twiceTarget() - problem.total()));
    double reach = DEVIATIONS * Math.sqrt(problem.sumSquaredCouplings()) / 2;
    double nearest = problem.imbalance((double) run.spectrum().orElseThrow().closest().excess());
    double margin = nearest + reach / DEVIATIONS;
    range = new Range(Math.min(centre - reach, -margin), Math.max(centre + reach, margin));
  }

  public Run run() {
    return run;
  }

  public Stage at(double position, Job job) {
    if (known.size() > REMEMBERED) {
      known.clear();
    }
    Schedule schedule = run.schedule();
    int next = (int) Math.ceil(position);
    int present = schedule.layerOf(Schedule.cycleAt(next));
    List<Layer> layers = new ArrayList<>();
    for (int layer = 1; layer <= schedule.layers().size(); layer++) {
      Profile entering = profile(2 * schedule.cyclesBefore(layer), layer, job);
      Profile leaving = profile(2 * schedule.cyclesBefore(layer + 1), layer, job);
      Optional<Profile> now = layer < present ? Optional.of(leaving) : Optional.empty();
      if (layer == present) {
        Profile before = profile((int) position, layer, job);
        now = Optional.of(before.towards(profile(next, layer, job), position % 1));
      }
      layers.add(new Layer(entering, now, leaving));
      job.progress((double) layer / schedule.layers().size());
    }
    return new Stage(run, position, range, List.copyOf(layers));
  }

  private Profile profile(int position, int layer, Job job) {
    job.checkCancelled();
    return known.computeIfAbsent(
        new Key(position, layer),
        key -> Profile.of(run, Comb.of(run, layer, range), range, position, job.quiet()));
  }
}
