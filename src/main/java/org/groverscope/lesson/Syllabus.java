package org.groverscope.lesson;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groverscope.io.CoursePath;
import org.groverscope.io.Progress;
import org.groverscope.scenario.Scenario;

/** Lessons that are taken one after another: the program's own, or a teacher's one. */
public record Syllabus(List<Lesson> lessons, List<CourseStep> steps) {
  /**
   * A term that no step teaches counts as known. A step can rely only on what each of its paths has
   * taught.
   */
  public static Syllabus of(List<Lesson> lessons) {
    Set<Glossary.Entry> terms =
        lessons.stream()
            .flatMap(lesson -> lesson.steps().stream())
            .flatMap(step -> step.teaches().stream())
            .collect(Collectors.toSet());
    Map<CoursePath, Set<Glossary.Entry>> untaught = new EnumMap<>(CoursePath.class);
    List<CourseStep> steps = new ArrayList<>();
    for (int number = 1; number <= lessons.size(); number++) {
      Lesson lesson = lessons.get(number - 1);
      for (int index = 0; index < lesson.steps().size(); index++) {
        LessonStep step = lesson.steps().get(index);
        Set<Glossary.Entry> unknown = new HashSet<>();
        for (CoursePath path : step.paths()) {
          Set<Glossary.Entry> left = untaught.computeIfAbsent(path, first -> new HashSet<>(terms));
          unknown.addAll(left);
          step.teaches().forEach(left::remove);
        }
        step.opening().stream()
            .flatMap(passage -> passage.terms().stream())
            .filter(step.teaches()::contains)
            .forEach(unknown::remove);
        steps.add(
            new CourseStep(
                lesson,
                number,
                index,
                place(lesson, index),
                Set.copyOf(unknown),
                keepsAhead(lesson, index)));
      }
    }
    return new Syllabus(List.copyOf(lessons), List.copyOf(steps));
  }

  /** The paths that have a step. */
  public List<CoursePath> paths() {
    return steps.stream()
        .flatMap(each -> each.step().paths().stream())
        .distinct()
        .sorted()
        .toList();
  }

  /** The steps of a path, or all of them if it has none. */
  public List<CourseStep> path(CoursePath chosen) {
    return paths().contains(chosen)
        ? steps.stream().filter(each -> each.step().paths().contains(chosen)).toList()
        : steps;
  }

  /** The next step on a path after (+1) or before (−1) one, which need not lie on it. */
  public Optional<CourseStep> neighbour(CourseStep from, int direction, CoursePath chosen) {
    List<CourseStep> path = path(chosen);
    return IntStream.iterate(
            steps.indexOf(from) + direction, i -> i >= 0 && i < steps.size(), i -> i + direction)
        .mapToObj(steps::get)
        .filter(path::contains)
        .findFirst();
  }

  /** Steps of one title are told apart by a count. */
  private static Progress.Place place(Lesson lesson, int index) {
    String title = lesson.steps().get(index).title();
    long earlier =
        lesson.steps().stream().limit(index).filter(step -> step.title().equals(title)).count();
    return new Progress.Place(
        lesson.title(), earlier == 0 ? title : title + " (" + (earlier + 1) + ")");
  }

  private static boolean keepsAhead(Lesson lesson, int index) {
    Scenario scenario = lesson.steps().get(index).staging().scenario();
    return lesson.steps().stream()
        .skip(index + 1L)
        .anyMatch(
            later ->
                later.question().isPresent()
                    && !later.staging().ahead()
                    && later.staging().scenario().equals(scenario));
  }
}
