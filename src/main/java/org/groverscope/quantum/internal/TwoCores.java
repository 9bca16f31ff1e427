package org.groverscope.quantum.internal;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Work on a state in two halves, which take a core each where the state is large enough to gain.
 */
public final class TwoCores {
  public static final int WORTH_SHARING = 1 << 17;

  private TwoCores() {}

  /** Runs the halves 0 and 1. */
  public static void each(int size, IntConsumer half) {
    if (size < WORTH_SHARING) {
      half.accept(0);
      half.accept(1);
    } else {
      IntStream.range(0, 2).parallel().forEach(half);
    }
  }
}
