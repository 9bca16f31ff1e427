package org.groverscope.figure.sphere;

/**
 * Where the sphere is seen from, in parallel projection and with the polar axis upright.
 *
 * @param azimuth the eye's angle about the polar axis, from +x towards +y, in radians
 * @param elevation the eye's angle above the equator, in radians
 * @param zoom the magnification; at 1 the whole sphere just fits
 * @param focusRight how far right of the sphere's centre the picture's middle lies, in radii
 * @param focusUp how far above it
 */
public record Camera(
    double azimuth, double elevation, double zoom, double focusRight, double focusUp) {
  public static final double MIN_ZOOM = 0.6;
  public static final double MAX_ZOOM = 8;

  /** Nearly faces the plane y = 0, which holds a partition's path, with +x on the right. */
  public static final Camera DEFAULT = ofDegrees(-64, 17);

  public Camera {
    azimuth = Math.IEEEremainder(azimuth, 2 * Math.PI);
    elevation = clamp(elevation, -Math.PI / 2, Math.PI / 2);
    zoom = clamp(zoom, MIN_ZOOM, MAX_ZOOM);
    // The focus stays on the sphere, and returns to its centre as the whole comes into view.
    double reach = clamp(1.3 * (1 - 1 / zoom), 0, 1);
    double offset = Math.hypot(focusRight, focusUp);
    // The margin keeps a focus that was once brought back from moving again by rounding.
    if (offset > reach * (1 + 1e-12)) {
      focusRight *= reach / offset;
      focusUp *= reach / offset;
    }
    // Adding zero turns −0 into 0, which a file could not tell apart.
    azimuth += 0.0;
    elevation += 0.0;
    focusRight += 0.0;
    focusUp += 0.0;
  }

  public static Camera ofDegrees(double azimuth, double elevation) {
    return new Camera(Math.toRadians(azimuth), Math.toRadians(elevation), 1, 0, 0);
  }

  /** The eye moved east and north by angles in radians. It stops over a pole. */
  public Camera turned(double east, double north) {
    return new Camera(azimuth + east, elevation + north, zoom, focusRight, focusUp);
  }

  /** Magnified about the middle of the picture. */
  public Camera zoomed(double factor) {
    return zoomed(factor, focusRight, focusUp);
  }

  /** Magnified about a point that keeps its place, given in radii from the sphere's centre. */
  public Camera zoomed(double factor, double right, double up) {
    double next = clamp(zoom * factor, MIN_ZOOM, MAX_ZOOM);
    double kept = zoom / next;
    return new Camera(
        azimuth, elevation, next, right + (focusRight - right) * kept, up + (focusUp - up) * kept);
  }

  /** The unit vector from the sphere's centre to the eye. */
  public Vec3 towardsEye() {
    double level = Math.cos(elevation);
    return new Vec3(level * Math.cos(azimuth), level * Math.sin(azimuth), Math.sin(elevation));
  }

  /** The unit vector that points right in the picture. */
  public Vec3 right() {
    return new Vec3(-Math.sin(azimuth), Math.cos(azimuth), 0);
  }

  private static double clamp(double value, double min, double max) {
    return Math.max(min, Math.min(max, value));
  }
}
