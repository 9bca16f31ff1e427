package org.groverscope.figure.sphere;

import java.util.List;
import org.groverscope.figure.Shade;

/**
 * A scene as marks and labels in the ball. Of two marks at the same depth, the later lies on top.
 */
record SceneMarks(List<Mark> marks, List<Label> labels) {
  private static final double HEAD_EM = 1.25;

  /** An arrow from the centre, with the weight of a data curve for a weight of 1. */
  static List<Mark> arrow(Vec3 tip, Shade ink, double weight, double em) {
    double length = tip.length();
    Vec3 neck =
        tip.unitOr(Vec3.ZERO)
            .times(length - Math.min(HEAD_EM * em * Math.sqrt(weight / 1.6), 0.6 * length));
    return List.of(
        new Mark.Line(List.of(Vec3.ZERO, neck), Mark.Pen.solid(ink, weight, 1)),
        new Mark.Head(neck, tip, ink));
  }

  /**
   * A plumb line from a tip to the equator's plane and its foot there, which place it in a still
   * picture.
   */
  static List<Mark> plumb(Vec3 tip, Shade ink) {
    Vec3 foot = tip.across(Vec3.Z);
    if (foot.length() < 0.08 || Math.abs(tip.z()) < 0.05) {
      return List.of();
    }
    return List.of(
        new Mark.Line(List.of(tip, foot), new Mark.Pen(ink, 0.6, 0.7, Mark.Dash.DOTTED)),
        new Mark.Line(List.of(Vec3.ZERO, foot), Mark.Pen.solid(ink, 1.2, 0.3)),
        new Mark.Dot(foot, Mark.Glyph.DISC, ink, 0.14, 0.6));
  }
}
