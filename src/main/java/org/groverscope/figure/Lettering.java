package org.groverscope.figure;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/**
 * One line of {@link Text} in its place.
 *
 * @param place from units of the font size, with the origin on the baseline at the anchor
 * @param across where the anchor is, from 0 at the line's start to 1 at its end
 * @param leastScript the size below which no subscript or superscript is set, as a share of the
 *     line's
 */
public record Lettering(
    String markup, Typeface face, AffineTransform place, double across, double leastScript) {
  /** The width of a halo's pen, in font sizes. */
  private static final double HALO = 0.28;

  /**
   * Characters on one level. Lengths are in the line's font size.
   *
   * @param x from the line's start
   * @param drop below the baseline
   */
  public record Span(String text, double x, double drop, double size, double width) {}

  /** The font size, where it is placed. */
  public double size() {
    return Math.sqrt(Math.abs(place.getDeterminant()));
  }

  /** The size of its smallest characters, where it is placed. */
  public double smallest() {
    return size() * spans().stream().mapToDouble(Span::size).min().orElse(1);
  }

  /** Where the line starts, in font sizes from the anchor. */
  public double start() {
    return -across * set().outline().width();
  }

  public List<Span> spans() {
    return set().spans();
  }

  /** The whole line as a shape to fill. */
  public Shape outline() {
    return placed(set().outline().shape());
  }

  /** What belongs to the line and is no character: formulas, accents, and the bars of roots. */
  public Shape marks() {
    return placed(set().marks());
  }

  public boolean hasMarks() {
    return !set().marks().getPathIterator(null).isDone();
  }

  /** With its scripts enlarged to a size, if they are smaller and the line itself is not. */
  public Lettering withScriptsAtLeast(double least) {
    return size() >= least && smallest() < least
        ? new Lettering(markup, face, place, across, least / size())
        : this;
  }

  Lettering transformed(AffineTransform outer) {
    AffineTransform both = new AffineTransform(outer);
    both.concatenate(place);
    return new Lettering(markup, face, both, across, leastScript);
  }

  /** A box that holds the line with its accents, its scripts and any halo. */
  Rectangle2D reach() {
    return place
        .createTransformedShape(
            new Rectangle2D.Double(start() - 0.4, -1.5, set().outline().width() + 0.8, 2.3))
        .getBounds2D();
  }

  public BasicStroke haloStroke() {
    return new BasicStroke((float) (HALO * size()), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  }

  private Shape placed(Shape shape) {
    AffineTransform fromStart = new AffineTransform(place);
    fromStart.translate(start(), 0);
    return new Path2D.Float(shape, fromStart);
  }

  private Typesetter.SetLine set() {
    return Typesetter.set(markup, face, leastScript);
  }
}
