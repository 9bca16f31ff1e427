package org.groverscope.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.groverscope.io.CoursePath;
import org.groverscope.io.Progress;
import org.groverscope.io.ProgressFile;
import org.groverscope.support.Job;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What must be true of the program's own lessons. */
class CourseTest {
  private static final Syllabus COURSE = Lessons.bundled();
  private static final List<LessonStep> STEPS =
      COURSE.steps().stream().map(CourseStep::step).toList();

  static Stream<Named<CourseStep>> steps() {
    return COURSE.steps().stream().map(placed -> Named.of(placed.step().title(), placed));
  }

  @ParameterizedTest
  @MethodSource("steps")
  void itsClaimsHoldWhereverItsTaskIsDone(CourseStep placed) {
    LessonStep step = placed.step();
    assertThat(StepCheck.of(placed, Job.UNWATCHED).faults()).isEmpty();
    assertThat(Advice.on(placed)).isEmpty();
    assertThat(step.claims()).isNotEmpty();
    assertThat(step.why().isBlank()).isFalse();
    if (step.why().source().contains(" after}}")) {
      assertThat(step.claims()).anyMatch(Condition::looksAfter);
    }
  }

  @Test
  void everyTermThatItUsesIsTaught() {
    assertThat(
            STEPS.stream()
                .flatMap(step -> Stream.concat(step.opening().stream(), step.closing().stream()))
                .flatMap(passage -> passage.terms().stream())
                .distinct()
                .map(Glossary.Entry::name))
        .isSubsetOf(
            STEPS.stream()
                .flatMap(step -> step.teaches().stream())
                .map(Glossary.Entry::name)
                .toList());
  }

  @Test
  void neitherPlaceNorLengthTellsTheRightOption() {
    List<LessonStep.Question> questions =
        STEPS.stream().flatMap(step -> step.question().stream()).toList();
    Comparator<LessonStep.Option> length =
        Comparator.comparing(option -> option.words().source().length());
    List<Predicate<LessonStep.Question>> tricks =
        List.of(
            question -> question.right() == 0,
            question -> question.right() == 1,
            question -> question.right() == 2,
            question ->
                question.options().indexOf(Collections.max(question.options(), length))
                    == question.right(),
            question ->
                question.options().indexOf(Collections.min(question.options(), length))
                    == question.right());
    assertThat(tricks)
        .allSatisfy(
            trick ->
                assertThat(questions.stream().filter(trick).count())
                    .isLessThan(questions.size() / 2L));
  }

  /** The manual's times: 180 words a minute, and half a minute to think and do each task. */
  @ParameterizedTest
  @CsvSource({"FULL, 80", "CORE, 40", "GROVER, 25", "ECHO, 13"})
  void eachPathTakesTheTimeThatTheManualSays(CoursePath path, double stated) {
    double minutes =
        COURSE.path(path).stream()
            .map(CourseStep::step)
            .mapToDouble(
                step ->
                    0.5
                        + Stream.concat(step.opening().stream(), Stream.of(step.why()))
                                .mapToLong(
                                    passage ->
                                        Pattern.compile("\\p{L}+")
                                            .matcher(passage.source())
                                            .results()
                                            .count())
                                .sum()
                            / 180.0)
            .sum();
    assertThat(minutes).isCloseTo(stated, org.assertj.core.data.Percentage.withPercentage(12));
    assertThat(COURSE.path(path)).anyMatch(placed -> placed.step().isQuiz());
  }

  @Test
  void everyPageOfTheReleaseKeepsItsProgress(@TempDir Path folder) throws IOException {
    String stored = Files.readString(Path.of("src/test/resources/progress-v1-every-page.json"));
    ProgressFile file = new ProgressFile(folder.resolve("progress.json"));
    List<String> entries = stored.lines().filter(line -> line.contains("finished")).toList();
    assertThat(entries).hasSize(57);
    for (String entry : entries) {
      Files.writeString(
          file.path(), stored.substring(0, stored.indexOf(entries.get(0))) + entry + "]}");
      Progress alone = file.load().progress();
      assertThat(COURSE.steps())
          .as(entry)
          .filteredOn(placed -> alone.firstAnswerAt(placed.place()).finished())
          .singleElement()
          .satisfies(
              placed ->
                  assertThat(placed.step().verdictOn(alone.firstAnswerAt(placed.place())))
                      .isNotEqualTo(Optional.of(false)));
    }
    Files.writeString(file.path(), stored);
    Progress whole = file.load().progress();
    assertThat(whole.place())
        .contains(new Progress.Place("What an echo cannot undo", "A short life"));
    assertThat(COURSE.steps())
        .filteredOn(
            placed ->
                whole.firstAnswerAt(placed.place()).prediction().isPresent()
                    && placed.step().verdictOn(whole.firstAnswerAt(placed.place())).isEmpty())
        .as("the pages whose question has changed")
        .extracting(placed -> placed.step().title())
        .containsExactly("In a laboratory", "A shorter arrow");
  }
}
