package org.groverscope.figure.chart;

import java.awt.Color;
import org.groverscope.figure.Style;

/** A sequential scale of colours through samples of viridis, whose lightness rises evenly. */
final class Ramp {
  private static final int[] STOPS = {
    0x440154, 0x482878, 0x3e4989, 0x31688e, 0x26828e, 0x1f9e89, 0x35b779, 0x6ece58, 0xb5de2b,
    0xfde725
  };

  /** From the oracle's orange through a neutral middle to the state's blue. */
  private static final int[] DIVERGING = {0x8f3300, 0xe58a45, 0xf1efe9, 0x62a9d4, 0x004a7c};

  private Ramp() {}

  /** The whole scale, from 0 to 1, for filled areas. */
  static Color fill(double position) {
    return along(STOPS, position);
  }

  /** A scale from 0 to 1 for values to either side of its middle. */
  static Color diverging(double position) {
    return along(DIVERGING, position);
  }

  private static Color along(int[] stops, double position) {
    double at = (position > 0 ? Math.min(1, position) : 0) * (stops.length - 1);
    int below = Math.min((int) at, stops.length - 2);
    return mix(new Color(stops[below]), new Color(stops[below + 1]), at - below);
  }

  /** The part of the scale in which a thin line stands out from the background. */
  static Color curve(double position, Style style) {
    return style.dark()
        ? mix(fill(0.2 + 0.8 * position), Color.WHITE, 0.3 * Math.max(0, Math.min(1, 1 - position)))
        : fill(0.04 + 0.76 * position);
  }

  static Color mix(Color from, Color to, double share) {
    return new Color(
        (int) Math.round(from.getRed() + share * (to.getRed() - from.getRed())),
        (int) Math.round(from.getGreen() + share * (to.getGreen() - from.getGreen())),
        (int) Math.round(from.getBlue() + share * (to.getBlue() - from.getBlue())));
  }
}
