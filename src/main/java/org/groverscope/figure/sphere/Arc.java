package org.groverscope.figure.sphere;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A turn about an axis from one vector to another. The amplitudes at the two poles of the axis
 * change evenly on the way, so the arc ends exactly on its target even if that has lost some
 * length.
 */
final class Arc {
  /** The longest straight piece of a drawn arc, in radians. */
  private static final double PIECE = Math.PI / 48;

  private final Vec3 from;
  private final Vec3 to;
  private final Vec3 axis;
  private final Vec3 outward;
  private final double fromTilt;
  private final double toTilt;
  private final double sweep;

  /**
   * @param sense +1 or −1: the way to go round where the turn is nearer a half-turn than none
   */
  Arc(Vec3 from, Vec3 to, Vec3 axis, double sense) {
    this.from = from;
    this.to = to;
    this.axis = axis;
    Vec3 first = from.unitOr(to.unitOr(axis));
    Vec3 last = to.unitOr(first);
    fromTilt = first.angle(axis);
    toTilt = last.angle(axis);
    outward = first.across(axis).unitOr(last.across(axis).unitOr(axis.perpendicular()));
    Vec3 arrival = last.across(axis).unitOr(outward);
    double turn = Math.atan2(axis.dot(outward.cross(arrival)), outward.dot(arrival));
    sweep = turn * sense < -Math.PI / 2 ? turn + sense * 2 * Math.PI : turn;
  }

  /** The short way along a great circle; between opposite points, the way that Grover's goes. */
  static Arc direct(Vec3 from, Vec3 to) {
    Vec3 first = from.unitOr(Vec3.Z);
    Vec3 normal = first.cross(to);
    return new Arc(
        from,
        to,
        normal.length() < 1e-9 ? first.perpendicular().times(-1) : normal.unitOr(first),
        1);
  }

  Vec3 at(double fraction) {
    if (fraction <= 0 || fraction >= 1) {
      return fraction <= 0 ? from : to;
    }
    double north = amplitude(fraction, Math::cos);
    double south = amplitude(fraction, Math::sin);
    double turn = fraction * sweep;
    Vec3 radial = outward.times(Math.cos(turn)).plus(axis.cross(outward).times(Math.sin(turn)));
    return axis.times(north * north - south * south).plus(radial.times(2 * north * south));
  }

  /** Points close enough to draw the stretch between two fractions, with both its ends. */
  List<Vec3> points(double start, double end) {
    double angle = (Math.abs(sweep) + Math.abs(toTilt - fromTilt)) * Math.abs(end - start);
    int pieces = Math.max(1, (int) Math.ceil(angle / PIECE));
    List<Vec3> points = new ArrayList<>(pieces + 1);
    for (int i = 0; i <= pieces; i++) {
      points.add(at(start + (end - start) * i / pieces));
    }
    return points;
  }

  private double amplitude(double fraction, DoubleUnaryOperator ofHalfTilt) {
    return (1 - fraction) * Math.sqrt(from.length()) * ofHalfTilt.applyAsDouble(fromTilt / 2)
        + fraction * Math.sqrt(to.length()) * ofHalfTilt.applyAsDouble(toTilt / 2);
  }
}
