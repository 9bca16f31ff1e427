package org.groverscope.figure;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** Remembers the most recently used results of a pure function. Safe to share between threads. */
final class Recent<K, V> {
  private final Function<K, V> function;
  private final Map<K, V> results;

  Recent(int capacity, Function<K, V> function) {
    this.function = function;
    this.results =
        Collections.synchronizedMap(
            new LinkedHashMap<K, V>(capacity, 0.75f, true) {
              @Override
              protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
                return size() > capacity;
              }
            });
  }

  V get(K key) {
    V result = results.get(key);
    if (result == null) {
      // Outside the lock: two threads may do the same work, but neither waits for the other.
      result = function.apply(key);
      results.put(key, result);
    }
    return result;
  }
}
