package org.groverscope.support;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value that is computed when it is first wanted. One that failed or was cancelled is tried
 * again.
 */
public final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> making;
  private @Nullable T value;

  public Lazy(Supplier<T> making) {
    this.making = making;
  }

  @Override
  public synchronized T get() {
    if (value == null) {
      value = making.get();
    }
    return value;
  }
}
