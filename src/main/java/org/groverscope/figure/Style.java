package org.groverscope.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.Set;

/**
 * How figures look on one medium. Sizes are in the units of the drawing: pixels on a screen, points
 * on a page. Figures take every length from {@link #em} and {@link #line}, so that they scale.
 *
 * @param fontSize the size of an axis label
 * @param lineWidth the width of a data curve
 */
public record Style(boolean dark, double fontSize, double lineWidth, Set<Finish> finishes) {
  public static final Style SCREEN = new Style(false, 13, 2);

  /** In points. Its tick labels have capitals of 2 mm, as the Physical Review journals ask. */
  public static final Style JOURNAL = new Style(false, 9, 1.125);

  /** A departure from the look on screen, which an export may ask for. */
  public enum Finish {
    NO_GRID,
    /** Greys only: whatever colour tells apart needs its own grey, dashes or marker. */
    PRINT,
    TRANSPARENT,
    /** Nothing is translucent, as PostScript needs. */
    OPAQUE
  }

  public Style {
    finishes = Set.copyOf(finishes);
  }

  public Style(boolean dark, double fontSize, double lineWidth) {
    this(dark, fontSize, lineWidth, Set.of());
  }

  public boolean gridlines() {
    return !finishes.contains(Finish.NO_GRID);
  }

  public boolean print() {
    return finishes.contains(Finish.PRINT);
  }

  /** Whether nothing lies behind the figure, so that a patch of the background would show. */
  public boolean transparent() {
    return finishes.contains(Finish.TRANSPARENT);
  }

  public Color color(Shade ink) {
    return new Color(rgb(ink));
  }

  /** The ink with an opacity from 0 to 1. */
  public Color color(Shade ink, double opacity) {
    int alpha = (int) Math.round(255 * Math.max(0, Math.min(1, opacity)));
    return new Color(rgb(ink) | alpha << 24, true);
  }

  /** A length in font sizes. */
  public double em(double count) {
    return count * fontSize;
  }

  /** A solid stroke, as a multiple of a data curve's width. */
  public BasicStroke line(double weight) {
    return new BasicStroke(
        (float) (weight * lineWidth), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  }

  public BasicStroke dashed(double weight) {
    return broken(weight, 3, 2.5);
  }

  public BasicStroke dotted(double weight) {
    return broken(weight, 0.8, 1.6);
  }

  /** This style with type and lines enlarged or reduced together. */
  public Style scaled(double factor) {
    return sized(fontSize * factor, lineWidth * factor);
  }

  /** The same colours and finishes at other sizes. */
  public Style sized(double font, double line) {
    return new Style(dark, font, line, finishes);
  }

  public Style withFinishes(Set<Finish> value) {
    return new Style(dark, fontSize, lineWidth, value);
  }

  public Style withDark(boolean value) {
    return new Style(value, fontSize, lineWidth, finishes);
  }

  private int rgb(Shade shade) {
    if (shade instanceof Shade.Blend blend) {
      int mixed = 0;
      for (int shift = 0; shift < 24; shift += 8) {
        int from = rgb(blend.from()) >> shift & 0xff;
        int to = rgb(blend.to()) >> shift & 0xff;
        mixed |= (int) Math.round(from + blend.share() * (to - from)) << shift;
      }
      return mixed;
    }
    Ink ink = (Ink) shade;
    return print() ? 0x010101 * ink.grey : dark ? ink.dark : ink.light;
  }

  private BasicStroke broken(double weight, double on, double off) {
    float[] dashes = {(float) (on * lineWidth), (float) (off * lineWidth)};
    return new BasicStroke(
        (float) (weight * lineWidth), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
  }
}
