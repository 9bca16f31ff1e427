package org.groverscope.figure.sphere;

/** A point or direction in the Bloch ball, whose radius is 1 and whose north pole is |A⟩. */
public record Vec3(double x, double y, double z) {
  public static final Vec3 ZERO = new Vec3(0, 0, 0);
  public static final Vec3 X = new Vec3(1, 0, 0);
  public static final Vec3 Y = new Vec3(0, 1, 0);
  public static final Vec3 Z = new Vec3(0, 0, 1);

  /** Below this length, a vector's direction is rounding noise. */
  static final double TINY = 1e-12;

  public Vec3 plus(Vec3 other) {
    return new Vec3(x + other.x, y + other.y, z + other.z);
  }

  public Vec3 minus(Vec3 other) {
    return new Vec3(x - other.x, y - other.y, z - other.z);
  }

  public Vec3 times(double factor) {
    return new Vec3(x * factor, y * factor, z * factor);
  }

  public double dot(Vec3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public Vec3 cross(Vec3 other) {
    return new Vec3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  public double distance(Vec3 other) {
    return minus(other).length();
  }

  /** The angle between two vectors, from 0 to π. */
  public double angle(Vec3 other) {
    return Math.atan2(cross(other).length(), dot(other));
  }

  /** The unit vector in this direction, or the fallback where there is no direction. */
  public Vec3 unitOr(Vec3 fallback) {
    double length = length();
    return length < TINY ? fallback : times(1 / length);
  }

  /** The part at right angles to a unit axis. */
  Vec3 across(Vec3 axis) {
    return minus(axis.times(dot(axis)));
  }

  /** Some unit vector at right angles to this unit vector. */
  Vec3 perpendicular() {
    return (Math.abs(y) < 0.9 ? Y : X).across(this).unitOr(Z);
  }
}
