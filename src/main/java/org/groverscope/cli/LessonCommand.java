package org.groverscope.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.groverscope.figure.Figure;
import org.groverscope.io.CoursePath;
import org.groverscope.io.export.Exporter;
import org.groverscope.io.export.Format;
import org.groverscope.io.export.page.Preset;
import org.groverscope.lesson.Advice;
import org.groverscope.lesson.CourseStep;
import org.groverscope.lesson.LessonReader;
import org.groverscope.lesson.LessonStep;
import org.groverscope.lesson.Lessons;
import org.groverscope.lesson.StepCheck;
import org.groverscope.lesson.Syllabus;
import org.groverscope.slide.ComputedSlide;
import org.groverscope.slide.Slide;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "lesson",
    description = "Check every claim and task of a lesson, and draw its steps.")
final class LessonCommand implements Runnable {
  @Spec private CommandSpec command;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A lesson (default: all the built-in ones).")
  private @Nullable Path file;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "A folder to fill with each step before and after its task, as 01-03-before.png and on.")
  private @Nullable Path out;

  @Mixin private FormatOption format;
  @Mixin private PageOptions pageOptions;

  @Override
  public void run() {
    PrintWriter err = command.commandLine().getErr();
    Syllabus syllabus =
        file == null ? Lessons.bundled() : Syllabus.of(List.of(LessonReader.read(file)));
    if (out != null) {
      pageOptions.check(Format.PNG);
    }
    Optional<Path> folder = Optional.ofNullable(out).map(Folders::made);
    Job job = new ConsoleJob(err);
    List<StepCheck> checks = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    for (CourseStep placed : syllabus.steps()) {
      String source = file == null ? "Lesson " + placed.number() + ". " : file.getFileName() + ". ";
      Advice.on(placed).forEach(remark -> err.println("note: " + source + remark));
      try {
        StepCheck check = StepCheck.of(placed, job);
        checks.add(check);
        check.faults().forEach(fault -> faults.add(source + fault));
      } catch (InvalidInputException unplayable) {
        faults.add(source + InvalidInputException.reason(unplayable));
      }
      job.progress((double) checks.size() / syllabus.steps().size() / (folder.isPresent() ? 2 : 1));
    }
    Advice.on(syllabus).ifPresent(remark -> err.println("note: " + remark));
    // The pictures of a faulty lesson are the ones that its author most needs to see.
    folder.ifPresent(place -> draw(checks, place, job.part(0.5, 1)));
    if (!faults.isEmpty()) {
      throw new InvalidInputException(String.join(System.lineSeparator(), faults));
    }
    format.print(
        new Report()
            .whole("lessons", syllabus.lessons().size())
            .whole(
                "claims",
                checks.stream().mapToInt(check -> check.placed().step().claims().size()).sum())
            .table("steps", checks.size(), index -> row(checks.get(index))));
  }

  private void draw(List<StepCheck> checks, Path folder, Job job) {
    for (int i = 0; i < checks.size(); i++) {
      CourseStep placed = checks.get(i).placed();
      String stem = String.format(Locale.ROOT, "%02d-%02d-", placed.number(), placed.index() + 1);
      draw(checks.get(i).script().opening(), folder.resolve(stem + "before.png"), job.quiet());
      draw(checks.get(i).script().solved(), folder.resolve(stem + "after.png"), job.quiet());
      job.progress((i + 1.0) / checks.size());
    }
  }

  private void draw(ComputedSlide shown, Path picture, Job job) {
    Figure figure =
        ComputedSlide.of(shown.slide(), job).withShots(shown.context().shots()).figure();
    // It opens again in Explore, where nothing is left out.
    Slide whole = shown.slide().with(p -> p.hidden(Set.of()));
    Exporter.write(figure, pageOptions.page(figure, Preset.WEB), Optional.of(whole), picture);
  }

  private static Report row(StepCheck check) {
    LessonStep step = check.placed().step();
    return new Report()
        .whole("lesson", check.placed().number())
        .whole("step", check.placed().index() + 1)
        .whole("line", step.heading().line())
        .flag("core", step.paths().contains(CoursePath.CORE))
        .whole("claims", step.claims().size())
        .whole("ways", check.ways())
        .text("title", step.title());
  }
}
