package org.groverscope.figure;

/** A colour that follows the theme: an ink, or one between two. */
public sealed interface Shade permits Ink, Shade.Blend {
  /** A share of the way from one ink to another. */
  record Blend(Ink from, Ink to, double share) implements Shade {}
}
