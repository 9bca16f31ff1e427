package org.groverscope.figure;

import java.awt.BasicStroke;
import java.awt.Color;

/**
 * How figures look on one medium. Sizes are in the units of the drawing: pixels on a screen, points
 * on a page. Figures take every length from {@link #em} and {@link #line}, so that they scale.
 *
 * @param fontSize the size of an axis label
 * @param lineWidth the width of a data curve
 */
public record Style(boolean dark, double fontSize, double lineWidth) {
  public static final Style SCREEN = new Style(false, 13, 2);
  public static final Style JOURNAL = new Style(false, 8, 1);

  public Color color(Ink ink) {
    return new Color(dark ? ink.dark : ink.light);
  }

  /** The ink with an opacity from 0 to 1. */
  public Color color(Ink ink, double opacity) {
    int alpha = (int) Math.round(255 * Math.max(0, Math.min(1, opacity)));
    return new Color((dark ? ink.dark : ink.light) | alpha << 24, true);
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
    return new Style(dark, fontSize * factor, lineWidth * factor);
  }

  public Style withDark(boolean value) {
    return new Style(value, fontSize, lineWidth);
  }

  private BasicStroke broken(double weight, double on, double off) {
    float[] dashes = {(float) (on * lineWidth), (float) (off * lineWidth)};
    return new BasicStroke(
        (float) (weight * lineWidth), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
  }
}
