package org.groverscope.support;

import java.util.concurrent.CancellationException;

/** Long work's link to whoever waits for it. Safe to share between threads. */
public interface Job {
  /** Work that nobody watches or cancels. */
  Job UNWATCHED = () -> false;

  boolean isCancelled();

  /** Reports the finished share of the work, from 0 to 1. */
  default void progress(double fraction) {}

  /** Call this in every long loop; it unwinds the work with a {@link CancellationException}. */
  default void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException();
    }
  }

  /** A part of this job whose own 0 to 1 fills the given stretch of the whole. */
  default Job part(double from, double to) {
    Job whole = this;
    return new Job() {
      @Override
      public boolean isCancelled() {
        return whole.isCancelled();
      }

      @Override
      public void progress(double fraction) {
        whole.progress(from + fraction * (to - from));
      }
    };
  }

  /** This job for inner work that may be cancelled but has no progress worth showing. */
  default Job quiet() {
    Job whole = this;
    return new Job() {
      @Override
      public boolean isCancelled() {
        return whole.isCancelled();
      }
    };
  }
}
