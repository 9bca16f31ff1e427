package org.groverscope.figure.run;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import org.groverscope.figure.sphere.BlochScene;
import org.groverscope.figure.sphere.Move;
import org.groverscope.figure.sphere.Trace;
import org.groverscope.figure.sphere.Vec3;
import org.groverscope.figure.sphere.Waypoint;
import org.groverscope.quantum.Grover;
import org.groverscope.quantum.Observation;
import org.groverscope.quantum.Schedule;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Run;

/** Turns runs into paths on the Bloch sphere. */
public final class BlochScenes {
  private static final String NO_SOLUTION = "No solution, so there is no |A⟩ to turn towards.";

  /** The paper's three spheres. */
  public enum Variant {
    IDEAL("Ideal oracle"),
    NAIVE("Without echo"),
    ECHO("With spin echo");

    private final String title;

    Variant(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }
  }

  private BlochScenes() {}

  /** The run's path, with the ideal search's as a ghost, and those of the pins over it. */
  public static BlochScene of(Moment moment, ViewContext context) {
    Run run = moment.run();
    if (run.solutions() == 0) {
      return BlochScene.saying(NO_SOLUTION);
    }
    List<Trace> traces = new ArrayList<>();
    if (!run.scenario().hasLayers() && context.shows(Detail.IDEAL)) {
      traces.add(ideal(run, Trace.Role.IDEAL));
    }
    for (Pin pin : context.pins(run)) {
      if (pin.run().solutions() > 0) {
        traces.add(new Trace(Trace.Role.PINNED, pin.ink(), pin.label(), waypoints(pin.run())));
      }
    }
    traces.add(trace(run, Trace.Role.RUN, context.nameOf(run)));
    List<String> order = context.legendOrder(run);
    traces.sort(Comparator.comparingInt(trace -> order.indexOf(trace.label())));
    return seen(
        new BlochScene(traces, moment.position(), DrawnState.of(moment).norm()), moment, context);
  }

  /** One of three spheres, as the user is looking at it. */
  public static BlochScene of(Moment moment, Variant variant, ViewContext context) {
    return seen(of(moment, variant), moment, context);
  }

  /** One of three spheres that share a clock. */
  public static BlochScene of(Moment moment, Variant variant) {
    Run run = moment.run();
    if (run.solutions() == 0) {
      return BlochScene.saying(NO_SOLUTION);
    }
    if (variant == Variant.IDEAL) {
      return run.scenario().hasLayers()
          ? BlochScene.saying("The ideal search has no layers to compare.")
          : new BlochScene(List.of(ideal(run, Trace.Role.RUN)), moment.position(), 1);
    }
    Optional<Run> chosen =
        run.scenario().echo() == (variant == Variant.ECHO)
            ? Optional.of(run)
            : moment.counterpart();
    return chosen
        .map(
            shown ->
                new BlochScene(
                    List.of(trace(shown, Trace.Role.RUN, variant.title())),
                    moment.position(),
                    DrawnState.of(shown, moment.position()).norm()))
        .orElseGet(() -> BlochScene.saying("Not computed for this setting."));
  }

  private static BlochScene seen(BlochScene scene, Moment moment, ViewContext context) {
    BlochScene whole = context.shows(Detail.SHORTFALL) ? scene : scene.withoutShortfall();
    if (context.ahead()) {
      return whole;
    }
    int known = moment.after().position() + 1;
    List<Trace> soFar =
        whole
            .run()
            .map(
                path ->
                    new Trace(
                        path.role(),
                        path.label(),
                        path.waypoints().subList(0, Math.min(known, path.waypoints().size()))))
            .stream()
            .toList();
    return new BlochScene(
        soFar, whole.position(), whole.norm(), whole.message(), whole.shortfall());
  }

  static Trace trace(Run run, Trace.Role role, String label) {
    return new Trace(role, label, waypoints(run));
  }

  private static List<Waypoint> waypoints(Run run) {
    return new Waypoints(run.lastPosition() + 1, position -> waypoint(run, position));
  }

  private static Trace ideal(Run run, Trace.Role role) {
    Schedule plain = Schedule.standard(run.schedule().cycles(), false);
    IntFunction<Waypoint> waypoint =
        position ->
            new Waypoint(vector(Grover.at(run.solutionShare(), position)), move(plain, position));
    return new Trace(role, "Ideal", new Waypoints(run.lastPosition() + 1, waypoint));
  }

  /** A later layer reflects about the state that the layer before it left. */
  private static Waypoint waypoint(Run run, int position) {
    Schedule schedule = run.schedule();
    int layerStart = schedule.cyclesBefore(schedule.layerOf(Schedule.cycleAt(position)));
    return new Waypoint(
        vector(run.trajectory().at(position)),
        move(schedule, position),
        layerStart == 0
            ? Optional.empty()
            : Optional.of(vector(run.trajectory().at(2 * layerStart))));
  }

  private static Move move(Schedule schedule, int position) {
    if (!Schedule.isAfterOracle(position)) {
      return position == 0 ? Move.START : Move.DIFFUSION;
    }
    return schedule.isAdjoint(Schedule.cycleAt(position)) ? Move.ORACLE_ADJOINT : Move.ORACLE;
  }

  private static Vec3 vector(Observation seen) {
    return new Vec3(seen.x(), seen.y(), seen.z());
  }

  /** Computed as they are read: a picture needs few of a long run's. */
  private static final class Waypoints extends AbstractList<Waypoint> implements RandomAccess {
    private final int size;
    private final IntFunction<Waypoint> at;

    Waypoints(int size, IntFunction<Waypoint> at) {
      this.size = size;
      this.at = at;
    }

    @Override
    public Waypoint get(int position) {
      return at.apply(position);
    }

    @Override
    public int size() {
      return size;
    }
  }
}
