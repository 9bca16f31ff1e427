package org.groverscope.io.export;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Panels;
import org.groverscope.figure.Raster;
import org.groverscope.figure.Style;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Notation;
import org.groverscope.support.Parameter;

/**
 * The sheet that a figure is exported on. Lengths are in points, so type is its true size in print.
 *
 * @param dpi the pixels to an inch, in the formats that have pixels
 */
public record Page(double width, double height, double dpi, Style style) {
  public static final Parameter DPI =
      new Parameter(
          "resolution",
          "",
          "dpi",
          Parameter.Scale.INTEGER,
          new Parameter.Range(72, 1200),
          new Parameter.Range(30, 2400),
          "Pixels to an inch. Journals ask for 300 to 600.");
  public static final Parameter FONT_SIZE =
      new Parameter(
          "type size",
          "",
          "pt",
          Parameter.Scale.LINEAR,
          new Parameter.Range(6, 24),
          new Parameter.Range(1, 200),
          "The size of an axis label. Lines and markers grow with it.");

  private static final Parameter.Range SIDE_MM = new Parameter.Range(5, 2000);
  private static final long MOST_PIXELS = 40_000_000;
  private static final double MARGIN_EMS = 0.3;

  /** A plot needs about 21 by 14 font sizes; with less room its type is made smaller. */
  private static final double LEAST_SQUARE_EMS = 300;

  /** Past a journal's full width, type grows with the page. */
  private static final double MOST_EMS_WIDE = 63;

  public Page {
    DPI.check(dpi);
    double mm = Size.Unit.MM.points(dpi);
    if (!SIDE_MM.contains(width / mm) || !SIDE_MM.contains(height / mm)) {
      throw new InvalidInputException(
          "A figure cannot be %s × %s mm: keep each side from 5 to 2000 mm."
              .formatted(Notation.number(width / mm), Notation.number(height / mm)));
    }
  }

  /** A light page of the size, with type and lines that suit it. */
  public static Page of(Figure figure, Size size, double dpi) {
    double width = size.width() * size.unit().points(dpi);
    return of(figure, size, dpi, Math.max(Style.JOURNAL.fontSize(), width / MOST_EMS_WIDE));
  }

  static Page of(Figure figure, Size size, double dpi, double wantedFontSize) {
    double unit = size.unit().points(dpi);
    double width = size.width() * unit;
    double height = size.height().orElse(size.width() / figure.aspect()) * unit;
    int plots = figure instanceof Panels panels ? Math.max(1, panels.count()) : 1;
    double roomy = Math.sqrt(width * height / (plots * LEAST_SQUARE_EMS));
    return new Page(width, height, dpi, Style.JOURNAL)
        .withFontSize(Math.min(wantedFontSize, roomy));
  }

  /** The same size in print, with more or fewer pixels. */
  public Page withDpi(double value) {
    return new Page(width, height, value, style);
  }

  public Page withDark(boolean dark) {
    return new Page(width, height, dpi, style.withDark(dark));
  }

  public Page withFontSize(double points) {
    return new Page(
        width,
        height,
        dpi,
        Style.JOURNAL.scaled(points / Style.JOURNAL.fontSize()).withDark(style.dark()));
  }

  public int pixelWidth() {
    return Raster.pixels(width, dpi / 72);
  }

  public int pixelHeight() {
    return Raster.pixels(height, dpi / 72);
  }

  /** Refuses a page with too many pixels for one picture. */
  public void checkPixels() {
    checkPixels(MOST_PIXELS, "A picture");
  }

  void checkPixels(long most, String what) {
    if ((long) pixelWidth() * pixelHeight() > most) {
      throw new InvalidInputException(
          "%s may have %s million pixels, and %s × %s is more: lower the size or the resolution."
              .formatted(what, most / 1_000_000, pixelWidth(), pixelHeight()));
    }
  }

  /** Draws the whole page, in points from its top left corner. */
  public void draw(Figure figure, Graphics2D g) {
    double margin = Math.min(style.em(MARGIN_EMS), Math.min(width, height) / 4);
    Raster.smooth(g);
    g.setColor(style.color(Ink.BACKGROUND));
    g.fill(new Rectangle2D.Double(0, 0, width, height));
    figure.draw(
        g, new Rectangle2D.Double(margin, margin, width - 2 * margin, height - 2 * margin), style);
  }

  public BufferedImage render(Figure figure) {
    checkPixels();
    BufferedImage image =
        new BufferedImage(pixelWidth(), pixelHeight(), BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    try {
      // Each side by itself, so that rounding to whole pixels leaves no bare edge.
      g.scale(pixelWidth() / width, pixelHeight() / height);
      draw(figure, g);
    } finally {
      g.dispose();
    }
    return image;
  }
}
