package org.groverscope.scenario.recursive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
   * The layers at one instant.
   *
   * @param position in half-steps
   * @param range the whole range of S_z
   * @param earlier the start, and the end of each layer before the present one
   * @param entering the state that the present layer began with
   * @param leaving the state that it will end with
   */
  public record Stage(
      Run run,
      double position,
      Range range,
      List<Profile> earlier,
      Profile entering,
      Profile now,
      Profile leaving) {
    /** The layer under way, or just ended. */
    public int layer() {
      return now.comb().layer();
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
    int layer = schedule.layerOf(Schedule.cycleAt(next));
    List<Profile> earlier = new ArrayList<>();
    for (int done = 0; done < layer; done++) {
      earlier.add(profile(2 * schedule.cyclesBefore(done + 1), Math.max(1, done), job));
    }
    Profile entering = profile(2 * schedule.cyclesBefore(layer), layer, job);
    Profile now =
        profile((int) position, layer, job).towards(profile(next, layer, job), position % 1);
    Profile leaving = profile(2 * schedule.cyclesBefore(layer + 1), layer, job);
    return new Stage(run, position, range, List.copyOf(earlier), entering, now, leaving);
  }

  private Profile profile(int position, int layer, Job job) {
    job.checkCancelled();
    return known.computeIfAbsent(
        new Key(position, layer),
        key -> Profile.of(run, Comb.of(run, layer, range), range, position, job.quiet()));
  }
}
