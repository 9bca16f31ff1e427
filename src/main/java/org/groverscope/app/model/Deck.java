package org.groverscope.app.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.groverscope.slide.Document;
import org.groverscope.slide.Slide;

/** The slides of the open file, and which of them is on show. */
public final class Deck {
  private final ReadOnlyObjectWrapper<List<Slide>> slides = new ReadOnlyObjectWrapper<>(List.of());
  private final ReadOnlyIntegerWrapper current = new ReadOnlyIntegerWrapper(-1);

  public ReadOnlyObjectProperty<List<Slide>> slidesProperty() {
    return slides.getReadOnlyProperty();
  }

  public List<Slide> slides() {
    return slides.get();
  }

  /** From 0; −1 before any has been shown. */
  public ReadOnlyIntegerProperty currentProperty() {
    return current.getReadOnlyProperty();
  }

  public int currentIndex() {
    return current.get();
  }

  public Optional<Slide> current() {
    return current.get() >= 0 && current.get() < slides().size()
        ? Optional.of(slides().get(current.get()))
        : Optional.empty();
  }

  public void select(int index) {
    current.set(index);
  }

  public void replaceAll(List<Slide> all) {
    current.set(-1);
    slides.set(List.copyOf(all));
  }

  /** Adds a slide at a place, and makes it the current one. */
  public void insert(int index, Slide slide) {
    Document.checkCount(slides().size() + 1);
    change(all -> all.add(index, slide), index);
  }

  public void changeCurrent(UnaryOperator<Slide> change) {
    current()
        .map(change)
        .ifPresent(slide -> change(all -> all.set(current.get(), slide), current.get()));
  }

  /** Moves the current slide by so many places, as far as there are any. */
  public void moveCurrent(int places) {
    int to = Math.max(0, Math.min(slides().size() - 1, current.get() + places));
    current().ifPresent(slide -> change(all -> all.add(to, all.remove(current.get())), to));
  }

  public void removeCurrent() {
    current()
        .ifPresent(
            slide ->
                change(
                    all -> all.remove(current.get()),
                    Math.min(current.get(), slides().size() - 2)));
  }

  private void change(Consumer<List<Slide>> edit, int selected) {
    List<Slide> next = new ArrayList<>(slides());
    edit.accept(next);
    slides.set(List.copyOf(next));
    current.set(selected);
  }
}
