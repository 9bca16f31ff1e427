package org.groverscope.app.control;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.groverscope.app.model.AppModel;
import org.groverscope.io.CoursePath;
import org.groverscope.io.Progress;
import org.groverscope.lesson.CourseStep;
import org.groverscope.lesson.Lesson;
import org.groverscope.lesson.LessonReader;
import org.groverscope.lesson.Lessons;
import org.groverscope.lesson.Script;
import org.groverscope.lesson.Syllabus;

/** The lessons on offer, the student's place among them, and the record of their answers. */
public final class Course implements AutoCloseable {
  private final AppModel window;
  private final ObjectProperty<Progress> progress;
  private final Worker worker = new Worker("lesson");
  private final ReadOnlyObjectWrapper<Optional<Attempt>> attempt =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final Map<Path, Syllabus> opened = new LinkedHashMap<>();
  private Syllabus bundled = Syllabus.of(List.of());
  private Syllabus present = bundled;

  /** A step, with the lessons that it belongs to. */
  private record Pick(Syllabus syllabus, CourseStep placed) {}

  private record Prepared(Syllabus bundled, Pick choice, Script script) {}

  /** It opens where the student left off. */
  public Course(AppModel window) {
    this.window = window;
    progress = window.progressProperty();
    resume();
  }

  /** Empty until the first step is ready. */
  public ReadOnlyObjectProperty<Optional<Attempt>> attemptProperty() {
    return attempt.getReadOnlyProperty();
  }

  public ReadOnlyObjectProperty<Progress> progressProperty() {
    return progress;
  }

  /** For a view of progress. */
  public Worker worker() {
    return worker;
  }

  /** The program's own lessons, and then those that were opened. */
  public List<Lesson> lessons() {
    return syllabuses().flatMap(syllabus -> syllabus.lessons().stream()).toList();
  }

  /** The lessons that the present step belongs to. */
  public Syllabus syllabus() {
    return present;
  }

  /** The program's own lessons are numbered. */
  public String nameOf(Lesson lesson) {
    int index = bundled.lessons().indexOf(lesson);
    return index < 0 ? lesson.title() : (index + 1) + ".  " + lesson.title();
  }

  public Progress.Answer answerAt(CourseStep placed) {
    return progress.get().answerAt(placed.place());
  }

  public Progress.Answer firstAnswerAt(CourseStep placed) {
    return progress.get().firstAnswerAt(placed.place());
  }

  /** The chosen path, if the present lessons have it. */
  public CoursePath path() {
    return present.paths().contains(progress.get().path())
        ? progress.get().path()
        : CoursePath.FULL;
  }

  public void keepTo(CoursePath path) {
    progress.set(progress.get().on(path));
  }

  /** From a step that is off the chosen path, goes to the path's first unfinished step. */
  public void joinPath() {
    List<CourseStep> steps = present.path(path());
    if (attempt.get().filter(now -> !steps.contains(now.placed())).isPresent()) {
      go(
          steps.stream()
              .filter(placed -> !answerAt(placed).finished())
              .findFirst()
              .orElse(steps.get(0)));
    }
  }

  /** To a lesson's first step on the chosen path, or else to its very first. */
  public void go(Lesson lesson) {
    syllabuses()
        .flatMap(
            syllabus ->
                Stream.concat(
                    syllabus.path(progress.get().path()).stream(), syllabus.steps().stream()))
        .filter(placed -> placed.lesson().equals(lesson))
        .findFirst()
        .ifPresent(this::go);
  }

  public void go(CourseStep placed) {
    syllabuses()
        .filter(syllabus -> syllabus.lessons().contains(placed.lesson()))
        .findFirst()
        .ifPresent(
            syllabus -> prepare(all -> new Pick(syllabus, placed), ready -> {}, window::refuse));
  }

  /** The step before (−1) or after (+1) on the chosen path, in this lesson or the next. */
  public Optional<CourseStep> neighbour(int direction) {
    return attempt.get().flatMap(now -> present.neighbour(now.placed(), direction, path()));
  }

  public void move(int direction) {
    neighbour(direction).ifPresent(this::go);
  }

  /** Opens the present step afresh. Its first answer stays on record. */
  public void tryAgain() {
    attempt
        .get()
        .map(Attempt::placed)
        .ifPresent(
            placed -> {
              progress.set(progress.get().with(placed.place(), Progress.Answer.NONE));
              go(placed);
            });
  }

  /** Forgets every answer, and goes back to the first step. */
  public void clearProgress() {
    progress.set(progress.get().cleared());
    restart();
  }

  /** A lesson with a mistake is refused with its line, and changes nothing. */
  public void open(Path file) {
    prepare(
        all -> {
          Syllabus own = Syllabus.of(List.of(LessonReader.read(file)));
          return new Pick(own, own.steps().get(0));
        },
        syllabus -> opened.put(file.toAbsolutePath().normalize(), syllabus),
        reason -> {
          window.refuse(reason);
          if (attempt.get().isEmpty()) {
            resume();
          }
        });
  }

  /** Goes back to the first step of the path, and keeps the answers. */
  public void restart() {
    CoursePath path = progress.get().path();
    prepare(all -> new Pick(all, all.path(path).get(0)), ready -> {}, window::refuse);
  }

  @Override
  public void close() {
    worker.close();
    attempt.get().ifPresent(Attempt::close);
  }

  private Stream<Syllabus> syllabuses() {
    return Stream.concat(Stream.of(bundled), opened.values().stream());
  }

  private void resume() {
    Optional<Progress.Place> left = progress.get().place();
    prepare(
        all ->
            new Pick(
                all,
                all.steps().stream()
                    .filter(placed -> left.equals(Optional.of(placed.place())))
                    .findFirst()
                    .orElse(all.steps().get(0))),
        ready -> {},
        window::refuse);
  }

  private void prepare(
      Function<Syllabus, Pick> choose, Consumer<Syllabus> onReady, Consumer<String> onRefusal) {
    Syllabus known = bundled;
    worker.submit(
        job -> {
          Syllabus all = known.steps().isEmpty() ? Lessons.bundled() : known;
          Pick choice = choose.apply(all);
          return new Prepared(all, choice, Script.of(choice.placed(), job));
        },
        prepared -> {
          bundled = prepared.bundled();
          present = prepared.choice().syllabus();
          onReady.accept(present);
          enter(prepared.choice().placed(), prepared.script());
        },
        onRefusal);
  }

  private void enter(CourseStep placed, Script script) {
    attempt.get().ifPresent(Attempt::close);
    Attempt next = new Attempt(window, placed, script, answerAt(placed));
    Runnable record = () -> progress.set(progress.get().with(placed.place(), next.answer()));
    next.predictionProperty().subscribe((before, after) -> record.run());
    next.standingProperty().subscribe((before, after) -> record.run());
    record.run();
    if (present.equals(bundled)) {
      progress.set(progress.get().at(placed.place()));
    }
    attempt.set(Optional.of(next));
  }
}
