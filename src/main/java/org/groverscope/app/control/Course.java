package org.groverscope.app.control;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.groverscope.app.model.AppModel;
import org.groverscope.lesson.Lesson;
import org.groverscope.lesson.LessonReader;
import org.groverscope.lesson.LessonStep;
import org.groverscope.lesson.Lessons;
import org.groverscope.lesson.Script;

/** The lessons on offer, and the student's place among them. */
public final class Course implements AutoCloseable {
  private final AppModel window;
  private final Worker worker = new Worker("lesson");
  private final ReadOnlyObjectWrapper<Optional<Place>> place =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final Map<Path, Lesson> opened = new LinkedHashMap<>();
  private final Set<LessonStep> finished = new HashSet<>();
  private List<Lesson> bundled = List.of();

  /** A step of a lesson, counted from 0, with the go that is being had at it. */
  public record Place(Lesson lesson, int index, Attempt attempt) {}

  private record Prepared(List<Lesson> bundled, Lesson lesson, int index, Script script) {}

  public Course(AppModel window) {
    this.window = window;
    restart();
  }

  /** Empty until the first step is ready. */
  public ReadOnlyObjectProperty<Optional<Place>> placeProperty() {
    return place.getReadOnlyProperty();
  }

  /** For a view of progress. */
  public Worker worker() {
    return worker;
  }

  public List<Lesson> lessons() {
    return Stream.concat(bundled.stream(), opened.values().stream()).toList();
  }

  /** The program's own lessons are numbered. */
  public String nameOf(Lesson lesson) {
    int index = bundled.indexOf(lesson);
    return index < 0 ? lesson.title() : (index + 1) + ".  " + lesson.title();
  }

  public boolean isFinished(LessonStep step) {
    return finished.contains(step);
  }

  public void go(Lesson lesson, int index) {
    prepare(all -> lesson, index, ready -> {}, window::refuse);
  }

  /** Whether there is a step one before (−1) or one after (+1), in this lesson or the next. */
  public boolean canMove(int direction) {
    return neighbour(direction).isPresent();
  }

  public void move(int direction) {
    neighbour(direction).ifPresent(Runnable::run);
  }

  /** A lesson with a mistake is refused with its line, and changes nothing. */
  public void open(Path file) {
    prepare(
        all -> LessonReader.read(file),
        0,
        lesson -> opened.put(file.toAbsolutePath().normalize(), lesson),
        reason -> {
          window.refuse(reason);
          if (place.get().isEmpty()) {
            restart();
          }
        });
  }

  public void restart() {
    finished.clear();
    prepare(all -> all.get(0), 0, ready -> {}, window::refuse);
  }

  @Override
  public void close() {
    worker.close();
    place.get().ifPresent(present -> present.attempt().close());
  }

  private Optional<Runnable> neighbour(int direction) {
    return place
        .get()
        .flatMap(
            present -> {
              int index = present.index() + direction;
              if (index >= 0 && index < present.lesson().steps().size()) {
                return Optional.of(() -> go(present.lesson(), index));
              }
              int number = bundled.indexOf(present.lesson());
              if (number < 0 || number + direction < 0 || number + direction >= bundled.size()) {
                return Optional.empty();
              }
              Lesson other = bundled.get(number + direction);
              return Optional.of(() -> go(other, direction > 0 ? 0 : other.steps().size() - 1));
            });
  }

  private void prepare(
      Function<List<Lesson>, Lesson> choose,
      int index,
      Consumer<Lesson> onReady,
      Consumer<String> onRefusal) {
    List<Lesson> known = bundled;
    worker.submit(
        job -> {
          List<Lesson> all = known.isEmpty() ? Lessons.bundled() : known;
          Lesson lesson = choose.apply(all);
          return new Prepared(all, lesson, index, Script.of(lesson.steps().get(index), job));
        },
        prepared -> {
          bundled = prepared.bundled();
          onReady.accept(prepared.lesson());
          enter(prepared);
        },
        onRefusal);
  }

  private void enter(Prepared prepared) {
    place.get().ifPresent(present -> present.attempt().close());
    LessonStep step = prepared.lesson().steps().get(prepared.index());
    Attempt attempt = new Attempt(window, step, prepared.script());
    attempt.finishedProperty().addListener((property, before, after) -> finished.add(step));
    if (attempt.finishedProperty().get()) {
      finished.add(step);
    }
    place.set(Optional.of(new Place(prepared.lesson(), prepared.index(), attempt)));
  }
}
