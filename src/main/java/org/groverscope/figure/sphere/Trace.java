package org.groverscope.figure.sphere;

import java.util.List;
import java.util.stream.IntStream;
import org.groverscope.figure.Ink;

/**
 * One run's path. Waypoint 0 is the start; step T has its oracle at 2T − 1 and its diffusion at 2T.
 */
public final class Trace {
  /** More whole steps than this cannot be told apart in a picture. */
  private static final int MOST_SAMPLES = 400;

  private final Role role;
  private final Ink ink;
  private final String label;
  private final List<Waypoint> waypoints;
  private final List<Step> samples;

  /** Why a path is in the picture. */
  public enum Role {
    RUN(Ink.STATE),
    IDEAL(Ink.REFERENCE),
    PINNED(Ink.PINNED);

    final Ink ink;

    Role(Ink ink) {
      this.ink = ink;
    }
  }

  /** The vector after a whole step, and the oracle that the step used. */
  record Step(int count, Vec3 vector, Move oracle) {}

  /**
   * @param label its name in the key, in markup
   * @param waypoints an unchanging list with quick random access; it may be lazy, as it is not
   *     copied and a picture reads only a few hundred of its entries
   */
  public Trace(Role role, String label, List<Waypoint> waypoints) {
    this(role, role.ink, label, waypoints);
  }

  /** In a colour of its own. */
  public Trace(Role role, Ink ink, String label, List<Waypoint> waypoints) {
    this.ink = ink;
    if (waypoints.isEmpty()) {
      throw new IllegalArgumentException("A trace needs its start");
    }
    this.role = role;
    this.label = label;
    this.waypoints = waypoints;
    int steps = (waypoints.size() - 1) / 2;
    // An odd stride meets U and U† in turn.
    int stride = (steps + MOST_SAMPLES - 1) / MOST_SAMPLES | 1;
    samples =
        IntStream.rangeClosed(0, (steps + stride - 1) / stride)
            .mapToObj(i -> step(waypoints, Math.min(steps, i * stride)))
            .toList();
  }

  public Role role() {
    return role;
  }

  Ink ink() {
    return ink;
  }

  public String label() {
    return label;
  }

  public List<Waypoint> waypoints() {
    return waypoints;
  }

  /** The vector at a position in half-steps, on the arc of the move that is under way. */
  public Vec3 at(double position) {
    double within = clamp(position);
    int index = (int) Math.ceil(within);
    return index == 0 ? start() : arc(index).at(within - (index - 1));
  }

  Vec3 start() {
    return waypoints.get(0).vector();
  }

  /** The position held within this path, which may be shorter than the clock's. */
  double clamp(double position) {
    return Math.max(0, Math.min(waypoints.size() - 1, position));
  }

  /** The last whole step that is complete at a position. */
  Step stepAt(double position) {
    return step(waypoints, (int) clamp(position) / 2);
  }

  /** Evenly spaced whole steps, with the first and the last. */
  List<Step> samples() {
    return samples;
  }

  /** The unit axis that the move to a waypoint turns about. */
  Vec3 axis(int index) {
    Waypoint target = waypoints.get(index);
    return target.move() == Move.DIFFUSION
        ? target.axis().orElseGet(this::start).unitOr(Vec3.Z)
        : Vec3.Z;
  }

  /** The arc that leads to a waypoint. A diffusion goes on round the way that its oracle went. */
  Arc arc(int index) {
    Waypoint from = waypoints.get(index - 1);
    Waypoint to = waypoints.get(index);
    Move oracle = to.move() == Move.DIFFUSION ? from.move() : to.move();
    Vec3 axis = axis(index);
    double sense = (oracle == Move.ORACLE_ADJOINT) == (axis.z() < 0) ? 1 : -1;
    return new Arc(from.vector(), to.vector(), axis, sense);
  }

  private static Step step(List<Waypoint> waypoints, int count) {
    Move oracle = count == 0 ? Move.START : waypoints.get(2 * count - 1).move();
    return new Step(count, waypoints.get(2 * count).vector(), oracle);
  }
}
