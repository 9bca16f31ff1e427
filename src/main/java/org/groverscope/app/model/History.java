package org.groverscope.app.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.groverscope.slide.Document;

/** A document, with the states that Undo and Redo walk through. */
public final class History {
  private static final int DEPTH = 1000;

  private final Deque<Document> past = new ArrayDeque<>();
  private final Deque<Document> future = new ArrayDeque<>();
  private final ReadOnlyObjectWrapper<Document> present;
  private final ReadOnlyBooleanWrapper dragging = new ReadOnlyBooleanWrapper();
  private Document beforeDrag;

  History(Document start) {
    present = new ReadOnlyObjectWrapper<>(start);
    beforeDrag = start;
  }

  public Document document() {
    return present.get();
  }

  /** A listener may change it again, so read {@link #document} and not the value of the event. */
  public ReadOnlyObjectProperty<Document> documentProperty() {
    return present.getReadOnlyProperty();
  }

  /** Makes a change as one undo step, or as part of the drag that is under way. */
  public void edit(UnaryOperator<Document> change) {
    Document next = change.apply(document());
    if (!isDragging()) {
      remember(document(), next);
    }
    set(next);
  }

  /** Makes a change that is no undo step, such as going to another screen. */
  public void amend(UnaryOperator<Document> change) {
    set(change.apply(document()));
  }

  /** All edits from now until {@link #endDrag} are one undo step. */
  public void beginDrag() {
    if (!isDragging()) {
      beforeDrag = document();
      dragging.set(true);
    }
  }

  public void endDrag() {
    if (isDragging()) {
      remember(beforeDrag, document());
      dragging.set(false);
    }
  }

  public boolean isDragging() {
    return dragging.get();
  }

  public ReadOnlyBooleanProperty draggingProperty() {
    return dragging.getReadOnlyProperty();
  }

  /** The document that Undo would bring back. */
  public Optional<Document> previous() {
    return Optional.ofNullable(past.peek());
  }

  public boolean canRedo() {
    return !future.isEmpty();
  }

  public void undo() {
    move(past, future);
  }

  public void redo() {
    move(future, past);
  }

  /** Starts afresh from a document, with nothing to undo. */
  public void restart(Document document) {
    endDrag();
    past.clear();
    future.clear();
    set(document);
  }

  private void remember(Document before, Document after) {
    if (!after.equals(before)) {
      past.push(before);
      future.clear();
      if (past.size() > DEPTH) {
        past.removeLast();
      }
    }
  }

  private void move(Deque<Document> from, Deque<Document> to) {
    endDrag();
    if (!from.isEmpty()) {
      to.push(document());
      set(from.pop());
    }
  }

  private void set(Document next) {
    if (!next.equals(document())) {
      present.set(next);
    }
  }
}
