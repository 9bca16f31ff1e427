package org.groverscope.lesson;

import java.util.List;

/** A few short steps, each beside the live views that it needs. */
public record Lesson(String title, List<LessonStep> steps) {
  public Lesson {
    steps = List.copyOf(steps);
  }
}
