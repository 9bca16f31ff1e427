package org.groverscope.support;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Independent pieces of work on all cores. The results do not depend on how many there are. */
public final class Cores {
  private static final int PROGRESS_REPORTS = 100;

  private Cores() {}

  /**
   * The results for 0 to {@code count} − 1, in that order. Pieces are started in order too, and the
   * first failure stops the rest and is thrown as it is.
   */
  public static <T> List<T> map(int count, Job job, IntFunction<T> piece) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    AtomicInteger next = new AtomicInteger();
    AtomicInteger done = new AtomicInteger();
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    int stride = 1 + count / PROGRESS_REPORTS;
    IntStream.range(0, Math.min(count, Runtime.getRuntime().availableProcessors()))
        .parallel()
        .forEach(
            worker -> {
              try {
                for (int i; failure.get() == null && (i = next.getAndIncrement()) < count; ) {
                  job.checkCancelled();
                  results.set(i, piece.apply(i));
                  int finished = done.incrementAndGet();
                  if (finished % stride == 0) {
                    job.progress((double) finished / count);
                  }
                }
              } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
              }
            });
    if (failure.get() instanceof RuntimeException failed) {
      throw failed;
    } else if (failure.get() instanceof Error failed) {
      throw failed;
    }
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }
}
