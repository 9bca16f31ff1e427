package org.groverscope.figure.sphere;

import java.util.Optional;
import org.groverscope.figure.Shade;
import org.groverscope.figure.Table;

/** What a sphere shows at one moment. Both renderers draw any such scene. */
public sealed interface SphereScene permits BlochScene, AncillaScene {
  String title();

  /** The scene in words, with its present values. */
  String description();

  Table data();

  /** The colour of the glass, which tells one kind of sphere from another at a glance. */
  Shade tint();

  /** Markup that is shown instead of any path. */
  Optional<String> message();

  Key upperKey();

  Key lowerKey();

  /**
   * Its marks and labels.
   *
   * @param em a font size in radii, which sets how fine the detail may be
   * @param right the direction to the right in the picture
   */
  SceneMarks marks(double em, Vec3 right);
}
