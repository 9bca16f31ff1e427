package org.groverscope.figure.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Marker;
import org.groverscope.figure.Shade;
import org.groverscope.figure.Style;

/**
 * How a series is drawn: {@code Pen.of(Ink.REFERENCE).dashed().weight(0.7)}.
 *
 * @param weight the width of lines and the size of markers, as a multiple of the usual
 * @param marker the shape at each point; a line has none unless it is given one
 * @param filled false for open markers, and for bars drawn as an outline
 * @param listed whether the legend names the series
 */
public record Pen(
    Function<Style, Color> tint,
    Dash dash,
    double weight,
    double opacity,
    Optional<Marker> marker,
    boolean filled,
    boolean listed) {

  /** The pattern of a line. */
  public enum Dash {
    SOLID,
    DASHED,
    DOTTED
  }

  public static Pen of(Shade ink) {
    return solid(style -> style.color(ink));
  }

  /** A colour from 0 to 1 along a sequential ramp, for one of a family of curves. */
  public static Pen ramp(double position) {
    return solid(style -> Ramp.curve(position, style));
  }

  /** The ramp's colour for the curve at an index, counted from 0, in a family of the given size. */
  public static Pen ramp(int index, int count) {
    return ramp(count > 1 ? index / (count - 1.0) : 0);
  }

  /** Like {@link #ramp(int, int)}, with a marker of its own for each of the first five. */
  public static Pen family(int index, int count) {
    List<Marker> markers = List.of(Marker.values());
    return ramp(index, count).marker(markers.get(index % markers.size()));
  }

  public Pen dashed() {
    return new Pen(tint, Dash.DASHED, weight, opacity, marker, filled, listed);
  }

  public Pen dotted() {
    return new Pen(tint, Dash.DOTTED, weight, opacity, marker, filled, listed);
  }

  public Pen weight(double value) {
    return new Pen(tint, dash, value, opacity, marker, filled, listed);
  }

  /** Scales the layer's usual opacity, which is faint for bands and spans and full otherwise. */
  public Pen opacity(double value) {
    return new Pen(tint, dash, weight, value, marker, filled, listed);
  }

  public Pen marker(Marker shape) {
    return new Pen(tint, dash, weight, opacity, Optional.of(shape), filled, listed);
  }

  public Pen unmarked() {
    return new Pen(tint, dash, weight, opacity, Optional.empty(), filled, listed);
  }

  public Pen open() {
    return new Pen(tint, dash, weight, opacity, marker, false, listed);
  }

  /** Keeps the series out of the legend; its name still heads its rows of data. */
  public Pen unlisted() {
    return new Pen(tint, dash, weight, opacity, marker, filled, false);
  }

  public Color color(Style style) {
    return color(style, 1);
  }

  Color color(Style style, double usualOpacity) {
    int alpha = (int) Math.round(255 * Math.max(0, Math.min(1, opacity * usualOpacity)));
    return new Color((tint.apply(style).getRGB() & 0xffffff) | alpha << 24, true);
  }

  /** The colour for words that go with it: nearer the text's, as pale inks are hard to read. */
  Color textColor(Style style) {
    return Ramp.mix(tint.apply(style), style.color(Ink.TEXT), 0.3);
  }

  BasicStroke stroke(Style style, double usualWeight) {
    return switch (dash) {
      case SOLID -> style.line(weight * usualWeight);
      case DASHED -> style.dashed(weight * usualWeight);
      case DOTTED -> style.dotted(weight * usualWeight);
    };
  }

  double markerRadius(Style style) {
    return style.em(0.25) * weight;
  }

  void mark(Graphics2D g, double x, double y, Style style) {
    marker.orElse(Marker.CIRCLE).draw(g, x, y, markerRadius(style), filled, color(style), style);
  }

  private static Pen solid(Function<Style, Color> tint) {
    return new Pen(tint, Dash.SOLID, 1, 1, Optional.empty(), true, true);
  }
}
