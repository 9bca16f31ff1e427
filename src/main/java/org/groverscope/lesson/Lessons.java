package org.groverscope.lesson;

import java.nio.file.Path;
import java.util.Locale;
import org.groverscope.io.Bundled;

/** The lessons that ship with the program. */
public final class Lessons {
  private Lessons() {}

  /** Whether a file's name is that of a lesson. */
  public static boolean isLesson(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".md");
  }

  /** In teaching order. It typesets their formulas, so keep it off the window's thread. */
  public static Syllabus bundled() {
    return Syllabus.of(
        Bundled.text("/lessons/index.txt")
            .lines()
            .map(name -> LessonReader.read(Bundled.text("/lessons/" + name)))
            .toList());
  }
}
