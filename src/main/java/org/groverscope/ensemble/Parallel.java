package org.groverscope.ensemble;

import java.util.List;
import java.util.function.IntFunction;
import org.groverscope.support.Cores;
import org.groverscope.support.Job;

/** The name under which {@link Cores} was first released. */
public final class Parallel {
  private Parallel() {}

  /** See {@link Cores#map}. */
  public static <T> List<T> map(int count, Job job, IntFunction<T> piece) {
    return Cores.map(count, job, piece);
  }
}
