package org.groverscope.io.export.page;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Optional;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Lettering;
import org.groverscope.figure.Panels;
import org.groverscope.figure.Raster;
import org.groverscope.figure.Recording;
import org.groverscope.figure.Style;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Notation;
import org.groverscope.support.Parameter;

/**
 * The sheet that a figure is exported on. Lengths are in points, so type is its true size in print.
 *
 * @param dpi the pixels to an inch, in the formats that have pixels
 * @param outlines whether text is written as shapes
 */
public record Page(double width, double height, double dpi, Style style, boolean outlines) {
  /** The smallest type that journals take, in points. */
  public static final double LEAST_TYPE = 5;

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

  /** The thinnest line that journals take, in points. */
  private static final double LEAST_LINE = 0.5;

  private static final double MARGIN_EMS = 0.3;

  /** In less room than 12 by 10 font sizes, a plot's labels leave none for its data. */
  private static final double CRAMPED_SQUARE_EMS = 120;

  public Page {
    DPI.check(dpi);
    double mm = Size.Unit.MM.points(dpi);
    if (!SIDE_MM.contains(width / mm) || !SIDE_MM.contains(height / mm)) {
      throw new InvalidInputException(
          "A figure cannot be %s × %s mm: keep each side from 5 to 2000 mm."
              .formatted(Notation.number(width / mm), Notation.number(height / mm)));
    }
  }

  /** The same size in print, with more or fewer pixels. */
  public Page withDpi(double value) {
    return new Page(width, height, value, style, outlines);
  }

  public Page withDark(boolean dark) {
    return new Page(width, height, dpi, style.withDark(dark), outlines);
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

  public void checkPixels(long most, String what) {
    if ((long) pixelWidth() * pixelHeight() > most) {
      throw new InvalidInputException(
          "%s may have %s million pixels, and %s × %s is more: lower the size or the resolution."
              .formatted(what, most / 1_000_000, pixelWidth(), pixelHeight()));
    }
  }

  /** What the user should know about the figure on this page, if anything. This draws it. */
  public Optional<String> caution(Figure figure) {
    double smallest =
        lettered(figure, 0).letterings().stream()
            .mapToDouble(Lettering::smallest)
            .min()
            .orElse(LEAST_TYPE);
    if (smallest > LEAST_TYPE - 0.005) {
      int plots = Panels.countOf(figure);
      return plots > 1 && width * height < plots * CRAMPED_SQUARE_EMS * style.em(1) * style.em(1)
          ? Optional.of(
              "The panels have too little room for type of this size. Give the figure more room, or smaller type.")
          : Optional.empty();
    }

    return Optional.of(
        "The smallest type is %s pt, and journals ask for at least %s pt. Give the figure more room, or larger type."
            .formatted(
                Notation.fixed(Math.floor(10 * smallest) / 10, 1), Notation.number(LEAST_TYPE)));
  }

  /** The whole page, in points from its top left corner. */
  public Recording drawing(Figure figure) {
    Recording drawing = lettered(figure, dpi / 72);
    drawing = DrawingFilters.withLinesAtLeast(drawing, Math.min(LEAST_LINE, style.lineWidth() / 2));
    drawing = style.transparent() ? DrawingFilters.withoutHalos(drawing) : drawing;
    drawing = style.print() ? DrawingFilters.inGreys(drawing) : drawing;
    drawing =
        style.finishes().contains(Style.Finish.OPAQUE)
            ? Flattening.of(drawing, style.color(Ink.BACKGROUND), style.em(2))
            : drawing;
    return outlines ? DrawingFilters.outlined(drawing) : drawing;
  }

  private Recording lettered(Figure figure, double density) {
    double margin = Math.min(style.em(MARGIN_EMS), Math.min(width, height) / 4);
    Rectangle2D area =
        new Rectangle2D.Double(margin, margin, width - 2 * margin, height - 2 * margin);
    Recording drawing =
        Recording.of(
            density,
            g -> {
              if (!style.transparent()) {
                g.setColor(style.color(Ink.BACKGROUND));
                g.fill(new Rectangle2D.Double(0, 0, width, height));
              }
              arranged(figure).draw(g, area, style);
            });
    return DrawingFilters.withScriptsAtLeast(drawing, LEAST_TYPE);
  }

  /** Reflowed, unless the page's height was given and suits the figure's own shape better. */
  private Figure arranged(Figure figure) {
    Figure reflowed = figure.reflowed(width / style.fontSize());
    return misfit(reflowed) <= misfit(figure) ? reflowed : figure;
  }

  private double misfit(Figure figure) {
    return Math.abs(Math.log(figure.aspect() * height / width));
  }

  public BufferedImage render(Figure figure) {
    checkPixels();
    int type = style.transparent() ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB;
    BufferedImage image = new BufferedImage(pixelWidth(), pixelHeight(), type);
    Graphics2D g = image.createGraphics();
    try {
      // Each side by itself, so that rounding to whole pixels leaves no bare edge.
      g.scale(pixelWidth() / width, pixelHeight() / height);
      Raster.smooth(g);
      drawing(figure).draw(g);
    } finally {
      g.dispose();
    }
    return image;
  }
}
