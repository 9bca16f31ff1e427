package org.groverscope.io.export.page;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Paint;
import java.awt.RadialGradientPaint;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.groverscope.figure.Imprint;
import org.groverscope.figure.Recording;

/** What is done to a whole drawing after the figure has drawn it. */
final class DrawingFilters {
  /**
   * Words in a grey between these would print too faint, and take the darker. Paler ones stand on
   * ink.
   */
  private static final int PALEST_WORDS = 88;

  private static final int DARKEST_REVERSED = 200;

  private DrawingFilters() {}

  static Recording withScriptsAtLeast(Recording drawing, double size) {
    return drawing.mapWords(
        words ->
            new Imprint.Words(
                words.lettering().withScriptsAtLeast(size),
                words.color(),
                words.halo(),
                words.clip()));
  }

  static Recording withLinesAtLeast(Recording drawing, double width) {
    return drawing.map(
        imprint -> {
          if (!(imprint instanceof Imprint.Line line) || line.stroke().getLineWidth() >= width) {
            return imprint;
          }
          BasicStroke thin = line.stroke();
          return new Imprint.Line(
              line.shape(),
              new BasicStroke(
                  (float) width,
                  thin.getEndCap(),
                  thin.getLineJoin(),
                  thin.getMiterLimit(),
                  thin.getDashArray(),
                  thin.getDashPhase()),
              line.color(),
              line.clip());
        });
  }

  /** A halo has the colour of a background that is no longer there. */
  static Recording withoutHalos(Recording drawing) {
    return drawing.mapWords(
        words ->
            new Imprint.Words(words.lettering(), words.color(), Optional.empty(), words.clip()));
  }

  /** With all text as shapes. */
  static Recording outlined(Recording drawing) {
    return Recording.of(drawing::draw);
  }

  static Recording inGreys(Recording drawing) {
    return drawing
        .map(imprint -> recoloured(imprint, DrawingFilters::grey))
        .mapWords(
            words ->
                new Imprint.Words(
                    words.lettering(), legible(words.color()), words.halo(), words.clip()));
  }

  /** With each of its colours changed, as ARGB. */
  static Imprint recoloured(Imprint imprint, IntUnaryOperator argb) {
    UnaryOperator<Color> change = color -> new Color(argb.applyAsInt(color.getRGB()), true);
    if (imprint instanceof Imprint.Fill fill) {
      return new Imprint.Fill(fill.shape(), recoloured(fill.paint(), change), fill.clip());
    }
    if (imprint instanceof Imprint.Line line) {
      return new Imprint.Line(line.shape(), line.stroke(), change.apply(line.color()), line.clip());
    }
    if (imprint instanceof Imprint.Bitmap bitmap) {
      return new Imprint.Bitmap(
          recoloured(bitmap.image(), argb), bitmap.place(), bitmap.smooth(), bitmap.clip());
    }
    Imprint.Words words = (Imprint.Words) imprint;
    return new Imprint.Words(
        words.lettering(), change.apply(words.color()), words.halo().map(change), words.clip());
  }

  private static Paint recoloured(Paint paint, UnaryOperator<Color> change) {
    return paint instanceof RadialGradientPaint radial
        ? new RadialGradientPaint(
            radial.getCenterPoint(),
            radial.getRadius(),
            radial.getFractions(),
            Stream.of(radial.getColors()).map(change).toArray(Color[]::new))
        : change.apply((Color) paint);
  }

  private static BufferedImage recoloured(BufferedImage image, IntUnaryOperator argb) {
    int width = image.getWidth();
    int height = image.getHeight();
    int[] pixels = image.getRGB(0, 0, width, height, null, 0, width);
    Arrays.setAll(pixels, i -> argb.applyAsInt(pixels[i]));
    boolean opaque = Arrays.stream(pixels).allMatch(pixel -> pixel >>> 24 == 0xff);
    BufferedImage changed =
        new BufferedImage(
            width, height, opaque ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_INT_ARGB);
    changed.setRGB(0, 0, width, height, pixels, 0, width);
    return changed;
  }

  private static Color legible(Color grey) {
    return grey.getRed() > PALEST_WORDS && grey.getRed() < DARKEST_REVERSED
        ? new Color(PALEST_WORDS, PALEST_WORDS, PALEST_WORDS, grey.getAlpha())
        : grey;
  }

  /** The luma of Rec. 601, with the opacity kept. */
  private static int grey(int argb) {
    int luma =
        (int)
            Math.round(
                0.299 * (argb >> 16 & 0xff) + 0.587 * (argb >> 8 & 0xff) + 0.114 * (argb & 0xff));
    return (argb & 0xff000000) | (0x010101 * luma);
  }
}
