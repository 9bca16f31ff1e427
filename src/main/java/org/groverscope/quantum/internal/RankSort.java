package org.groverscope.quantum.internal;

/**
 * Sorts levels by their low bits in reverse. In that order, every class of every layer is one run.
 */
public record RankSort(int bits) {
  /** The bits that one pass takes. */
  private static final int DIGIT_BITS = 12;

  public long rank(long excess) {
    return bits == 0 ? 0 : Long.reverse(excess >> 1) >>> (Long.SIZE - bits);
  }

  /**
   * The excesses in order, ties as they stood. The shares, unless there are none, move with them.
   */
  public long[] sorted(long[] excesses, double[] shares) {
    long[] sorted = excesses;
    for (int left = bits; left > 0; left -= DIGIT_BITS) {
      int width = Math.min(DIGIT_BITS, left);
      sorted = byDigit(sorted, shares, 1 + left - width, width);
    }
    return sorted;
  }

  private static long[] byDigit(long[] excesses, double[] shares, int shift, int width) {
    int mask = (1 << width) - 1;
    int[] next = new int[mask + 1];
    for (long excess : excesses) {
      next[(int) (excess >> shift) & mask]++;
    }
    int filled = 0;
    for (int place = 0; place <= mask; place++) {
      int digit = Integer.reverse(place) >>> (Integer.SIZE - width);
      int count = next[digit];
      next[digit] = filled;
      filled += count;
    }
    long[] moved = new long[excesses.length];
    double[] unmoved = shares.clone();
    for (int level = 0; level < excesses.length; level++) {
      int place = next[(int) (excesses[level] >> shift) & mask]++;
      moved[place] = excesses[level];
      if (unmoved.length > 0) {
        shares[place] = unmoved[level];
      }
    }
    return moved;
  }
}
