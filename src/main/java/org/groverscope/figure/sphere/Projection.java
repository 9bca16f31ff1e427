package org.groverscope.figure.sphere;

import java.awt.geom.Point2D;

/** Takes points of the ball to the page, as a camera sees them. */
public final class Projection {
  private final Vec3 right;
  private final Vec3 up;
  private final Vec3 towardsEye;
  private final double radius;
  private final double centreX;
  private final double centreY;

  /** The sphere at zoom 1 would have the given centre and radius on the page. */
  Projection(Camera camera, double x, double y, double fitted) {
    right = camera.right();
    towardsEye = camera.towardsEye();
    up = towardsEye.cross(right);
    radius = fitted * camera.zoom();
    centreX = x - radius * camera.focusRight();
    centreY = y + radius * camera.focusUp();
  }

  /** The sphere's radius on the page. */
  public double radius() {
    return radius;
  }

  public Point2D point(Vec3 at) {
    return new Point2D.Double(centreX + radius * at.dot(right), centreY - radius * at.dot(up));
  }

  /** How near the eye a point is: from −1 at the back of the sphere to 1 at its front. */
  public double nearness(Vec3 at) {
    return at.dot(towardsEye);
  }
}
