package org.groverscope.io.export.film;

import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The 255 colours of a whole GIF. Image I/O would choose them anew for each frame and average them,
 * which makes flat areas flicker; these are colours that occur in the frames, exactly.
 */
final class Palette {
  /** The index that lets the frame before show through. */
  static final byte CLEAR = (byte) 255;

  private static final int SIZE = 255;

  private final int[] colours;
  private final Map<Integer, Byte> known = new HashMap<>();

  private Palette(int[] colours) {
    this.colours = colours;
  }

  /** Takes in turn the colour that is most missed: common, and far from those taken so far. */
  static Palette of(Stream<int[]> samples) {
    Map<Integer, Integer> counts = new HashMap<>();
    samples.forEach(
        pixels -> Arrays.stream(pixels).forEach(rgb -> counts.merge(rgb, 1, Integer::sum)));
    int[] seen = counts.keySet().stream().mapToInt(Integer::intValue).sorted().toArray();
    int[] count = Arrays.stream(seen).map(rgb -> counts.getOrDefault(rgb, 0)).toArray();
    long[] gap = new long[seen.length];
    Arrays.fill(gap, distance(0, 0xffffff));
    int[] colours = new int[SIZE];
    for (int taken = 0; taken < SIZE; taken++) {
      int missed = 0;
      for (int i = 1; i < seen.length; i++) {
        missed = gap[i] * count[i] > gap[missed] * count[missed] ? i : missed;
      }
      colours[taken] = seen[missed];
      for (int i = 0; i < seen.length; i++) {
        gap[i] = Math.min(gap[i], distance(seen[i], seen[missed]));
      }
    }
    return new Palette(colours);
  }

  byte nearest(int rgb) {
    return known.computeIfAbsent(rgb, this::search);
  }

  IndexColorModel model() {
    return new IndexColorModel(
        8, SIZE + 1, Arrays.copyOf(colours, SIZE + 1), 0, false, -1, DataBuffer.TYPE_BYTE);
  }

  private byte search(int rgb) {
    int best = 0;
    for (int i = 1; i < SIZE; i++) {
      best = distance(rgb, colours[i]) < distance(rgb, colours[best]) ? i : best;
    }
    return (byte) best;
  }

  /** Squared, over red, green and blue. */
  private static int distance(int one, int other) {
    int sum = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int difference = ((one >> shift) & 0xff) - ((other >> shift) & 0xff);
      sum += difference * difference;
    }
    return sum;
  }
}
