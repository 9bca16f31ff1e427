package org.groverscope.figure.sphere;

import java.awt.Color;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Shade;
import org.groverscope.figure.Style;

/** The depth cues and the tint of the glass. Nearness runs from −1 at the back to 1 in front. */
public final class Shading {
  private Shading() {}

  /** An ink seen through the glass in front of it. Full inks stay opaque and only grow paler. */
  public static Color color(Shade ink, double opacity, double nearness, Style style) {
    double haze = Math.max(0, Math.min(1, 0.1 - nearness));
    return opacity < 1
        ? style.color(ink, opacity * (1 - 0.55 * haze))
        : mix(style.color(ink), glass(0.6, Ink.REFERENCE, style), 0.36 * haze);
  }

  /** The factor on a dot's size. */
  public static double size(double nearness) {
    return 1 + 0.12 * nearness;
  }

  /** The ball's colour, from 0 on its dark side to 1 at its highlight. */
  public static Color glass(double lit, Shade tint, Style style) {
    double strength = style.dark() ? 0.02 + 0.17 * lit * lit : 0.19 * (1 - lit);
    return mix(style.color(Ink.BACKGROUND), style.color(tint), strength);
  }

  private static Color mix(Color from, Color to, double share) {
    return new Color(
        (int) Math.round(from.getRed() + share * (to.getRed() - from.getRed())),
        (int) Math.round(from.getGreen() + share * (to.getGreen() - from.getGreen())),
        (int) Math.round(from.getBlue() + share * (to.getBlue() - from.getBlue())));
  }
}
