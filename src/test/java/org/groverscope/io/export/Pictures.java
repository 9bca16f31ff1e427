package org.groverscope.io.export;

import java.awt.image.BufferedImage;

public final class Pictures {
  private Pictures() {}

  /** The mean difference of a colour channel, from 0 to 255, where both have pixels. */
  public static double difference(BufferedImage one, BufferedImage other) {
    int width = Math.min(one.getWidth(), other.getWidth());
    int height = Math.min(one.getHeight(), other.getHeight());
    int[] first = one.getRGB(0, 0, width, height, null, 0, width);
    int[] second = other.getRGB(0, 0, width, height, null, 0, width);
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      for (int shift = 0; shift < 24; shift += 8) {
        sum += Math.abs(((first[i] >> shift) & 0xff) - ((second[i] >> shift) & 0xff));
      }
    }
    return sum / (3.0 * first.length);
  }
}
