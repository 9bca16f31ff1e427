package org.groverscope.lesson;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.groverscope.io.TextFiles;
import org.groverscope.scenario.Scenario;
import org.groverscope.support.InvalidInputException;

/** Reads a lesson: Markdown with one # title and a ## heading for each step. */
public final class LessonReader {
  private static final int MOST_STEPS = 40;
  private static final int LONGEST_LINE = 2000;
  private static final int MOST_LINES_A_STEP = 200;

  /** Markdown nested deeper than this would overflow the stack of whatever walks it. */
  private static final Pattern DEEP = Pattern.compile("[\\s>*+\\-\\d.)]{120}|[*_]{20}");

  private LessonReader() {}

  public static Lesson read(Path file) {
    String text = TextFiles.read(file);
    try {
      return read(text);
    } catch (InvalidInputException mistake) {
      throw new InvalidInputException(
          "The lesson %s cannot be opened. %s"
              .formatted(file.getFileName(), InvalidInputException.reason(mistake)),
          mistake);
    }
  }

  public static Lesson read(String text) {
    List<Line> lines = numbered(text);
    Line title =
        lines.stream().filter(line -> !line.text().isBlank()).findFirst().orElse(new Line(1, ""));
    if (!title.text().matches("# +\\S.*")) {
      throw title.mistake("A lesson starts with its title, as in \"# Mark and invert\".");
    }
    List<LessonStep> steps = new ArrayList<>();
    Optional<Scenario> scenario = Optional.empty();
    for (List<Line> section : sections(lines.subList(title.number(), lines.size()))) {
      if (steps.size() == MOST_STEPS || section.size() > MOST_LINES_A_STEP) {
        throw section
            .get(0)
            .mistake(
                "A lesson has at most %s steps, of at most %s lines each. Split it up."
                    .formatted(MOST_STEPS, MOST_LINES_A_STEP));
      }
      LessonStep step = new StepReader(section).read(scenario);
      steps.add(step);
      scenario = Optional.of(step.staging().scenario());
    }
    if (steps.isEmpty()) {
      throw title.mistake(
          "The lesson has no steps. Start each with a heading, as in \"## First step\".");
    }
    return new Lesson(title.text().substring(2).strip(), steps);
  }

  private static List<Line> numbered(String text) {
    List<Line> lines = new ArrayList<>();
    for (String raw : text.lines().toList()) {
      Line line = new Line(lines.size() + 1, raw.replace('\u00a0', ' ').stripTrailing());
      if (raw.length() > LONGEST_LINE || DEEP.matcher(line.text()).find()) {
        throw line.mistake(
            "This line is over %s characters long, or nested too deeply. Break it up."
                .formatted(LONGEST_LINE));
      }
      lines.add(line);
    }
    return lines;
  }

  /** Text before the first step is the author's own note, and is not shown. */
  private static List<List<Line>> sections(List<Line> lines) {
    List<List<Line>> sections = new ArrayList<>();
    boolean fenced = false;
    for (Line line : lines) {
      if (!fenced && line.text().startsWith("## ")) {
        sections.add(new ArrayList<>());
      }
      fenced ^= line.text().strip().startsWith("```");
      if (!sections.isEmpty()) {
        sections.get(sections.size() - 1).add(line);
      }
    }
    return sections;
  }
}
