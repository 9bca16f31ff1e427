package org.groverscope.io.export.film;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import org.jcodec.common.model.ColorSpace;
import org.jcodec.common.model.Picture;

/**
 * Pixels as video has them: BT.709 in its limited range, which players assume whatever a file says.
 */
final class VideoColours {
  private static final double RED = 0.2126;
  private static final double BLUE = 0.0722;
  private static final double GREEN = 1 - RED - BLUE;

  private VideoColours() {}

  /** Filled out to whole macroblocks with its edges. JCodec keeps each sample less 128. */
  static Picture of(BufferedImage image) {
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    int width = image.getWidth();
    int height = image.getHeight();
    Picture picture = Picture.create((width + 15) & ~15, (height + 15) & ~15, ColorSpace.YUV420J);
    int stride = picture.getWidth();
    byte[][] planes = picture.getData();
    for (int y = 0; y < picture.getHeight(); y += 2) {
      for (int x = 0; x < stride; x += 2) {
        double blueness = 0;
        double redness = 0;
        for (int corner = 0; corner < 4; corner++) {
          int column = x + corner % 2;
          int row = y + corner / 2;
          int rgb = pixels[Math.min(row, height - 1) * width + Math.min(column, width - 1)];
          int red = rgb >> 16 & 0xff;
          int blue = rgb & 0xff;
          double luma = RED * red + GREEN * (rgb >> 8 & 0xff) + BLUE * blue;
          planes[0][row * stride + column] = sample(16 - 128 + luma * (219.0 / 255));
          blueness += blue - luma;
          redness += red - luma;
        }
        int at = y / 2 * (stride / 2) + x / 2;
        planes[1][at] = sample(blueness * (112.0 / 255 / 4 / (1 - BLUE)));
        planes[2][at] = sample(redness * (112.0 / 255 / 4 / (1 - RED)));
      }
    }
    return picture;
  }

  private static byte sample(double value) {
    return (byte) Math.rint(value);
  }
}
