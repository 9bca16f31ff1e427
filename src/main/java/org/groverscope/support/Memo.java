package org.groverscope.support;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** Remembers the last few results of some work. Safe to share between threads. */
public final class Memo<K, V> {
  private final int capacity;
  private final Map<K, V> known = new LinkedHashMap<>(16, 0.75f, true);

  public Memo(int capacity) {
    this.capacity = capacity;
  }

  /**
   * The remembered value, or else a new one. Nobody waits for another's work, or its cancelling.
   */
  public V get(K key, Function<K, V> making) {
    synchronized (known) {
      V value = known.get(key);
      if (value != null) {
        return value;
      }
    }
    V made = making.apply(key);
    synchronized (known) {
      known.put(key, made);
      if (known.size() > capacity) {
        known.remove(known.keySet().iterator().next());
      }
    }
    return made;
  }
}
