package org.groverscope.app.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** The states that undo and redo walk through. */
final class History<T> {
  private static final int DEPTH = 200;

  private final Deque<T> past = new ArrayDeque<>();
  private final Deque<T> future = new ArrayDeque<>();
  private T present;

  History(T start) {
    present = start;
  }

  /** Makes the state an undo step, unless nothing has changed. */
  void push(T state) {
    if (!state.equals(present)) {
      past.push(present);
      present = state;
      future.clear();
      if (past.size() > DEPTH) {
        past.removeLast();
      }
    }
  }

  /** Replaces the present state, as no step. */
  void amend(T state) {
    present = state;
  }

  Optional<T> undo() {
    return move(past, future);
  }

  Optional<T> redo() {
    return move(future, past);
  }

  void clear() {
    past.clear();
    future.clear();
  }

  boolean canUndo() {
    return !past.isEmpty();
  }

  boolean canRedo() {
    return !future.isEmpty();
  }

  private Optional<T> move(Deque<T> from, Deque<T> to) {
    if (from.isEmpty()) {
      return Optional.empty();
    }
    to.push(present);
    present = from.pop();
    return Optional.of(present);
  }
}
