package org.groverscope.scenario;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A cache of one entry. */
final class Latest<K, V> {
  private @Nullable K key;
  private @Nullable V value;

  synchronized V get(K wanted, Supplier<V> making) {
    if (value == null || !wanted.equals(key)) {
      // Let go first: two sets of levels may not fit in memory together.
      value = null;
      value = making.get();
      key = wanted;
    }
    return value;
  }
}
