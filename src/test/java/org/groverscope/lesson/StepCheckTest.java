package org.groverscope.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.groverscope.figure.run.Detail;
import org.groverscope.support.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StepCheckTest {
  private static final String LESSON =
      """
      # Checks
      ## An error
      ```step
      scenario: twoPhase=0 n=10 echo=false steps=30
      at: peak
      clock: held
      show: success
      controls: epsilon
      task: Raise it to 0.25.
      done: epsilon >= 0.25
      answer: set twoPhase=0.5
      claim: peak after < 0.2
      ```
      How high will it get?
      - [x] Low
      - [ ] High
        > It reaches {{peak after}}.
      ## Turn them over
      ```step
      scenario: weights=31,30,25,13,12,11
      prepare: time 3
      show: fan
      teaches: spin echo, π pulse
      task: Fire a π pulse.
      done: echoed > 0
      answer: time 3; fire
      claim: echoed after = 2 * fired after
      ```
      ### Why
      That is an echo.
      """;

  @Test
  void aSoundLessonPassesInManyWays() {
    assertThat(steps(LESSON))
        .allSatisfy(
            placed -> {
              StepCheck check = StepCheck.of(placed, Job.UNWATCHED);
              assertThat(check.faults()).isEmpty();
              assertThat(check.ways()).isGreaterThan(40);
              assertThat(Advice.on(placed)).isEmpty();
            });
  }

  /**
   * The first holds for the answer, and fails only in the last thousandth before the task's edge.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      peak after < 0.2 | peak after < 0.199 | 12 | twoPhase = 0.25
      peak after < 0.2 | peak after > 0.03 | 12 | which the task accepts
      echoed after = 2 * fired after | echoed after = 6 | 27 | which the task accepts
      peak after < 0.2 | peak < 0.2 | 12 | the engine finds peak = 0.9995
      done: epsilon >= 0.25 | done: epsilon >= 0 | 10 | before the student
      done: epsilon >= 0.25 | done: epsilon >= 0.6 | 10 | the answer does not meet
      """)
  void aFaultIsFoundWithItsLine(String right, String wrong, int line, String cause) {
    assertThat(
            steps(LESSON.replace(right, wrong)).stream()
                .flatMap(placed -> StepCheck.of(placed, Job.UNWATCHED).faults().stream()))
        .singleElement(InstanceOfAssertFactories.STRING)
        .startsWith("Line " + line + ":")
        .contains(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      How high will it get? | How high, with no echo? | "spin echo" is used before
      Fire a π pulse. | Fire a π pulse, for an echo. | ''
      > It reaches | It reaches | no reply
      [x] Low | [x] Low, since the errors add up | its length
      controls: epsilon | controls: n | no control
      """)
  void whatTeachesBadlyGetsARemark(String good, String bad, String remark) {
    List<String> remarks =
        steps(LESSON.replace(good, bad).replace("{{peak after}}", "little")).stream()
            .flatMap(placed -> Advice.on(placed).stream())
            .toList();
    assertThat(remarks).hasSize(remark.isEmpty() ? 0 : 1).allMatch(each -> each.contains(remark));
  }

  @Test
  void aDetailIsHiddenUntilItsTermIsTaught() {
    List<CourseStep> steps = steps(LESSON);
    assertThat(Script.of(steps.get(0), Job.UNWATCHED).solved().context().presentation().hidden())
        .containsExactlyInAnyOrder(Detail.CLOCK, Detail.FLIP);
    assertThat(Script.of(steps.get(1), Job.UNWATCHED).opening().context().presentation().hidden())
        .isEmpty();
  }

  @Test
  void aReplyTakesItsNumbersFromThePicture() {
    Script script = Script.of(steps(LESSON).get(0), Job.UNWATCHED);
    assertThat(script.options().get(1).reply().about(script.opening()))
        .isEqualTo("It reaches 0.999.");
    assertThat(script.text()).doesNotContain("reaches");
  }

  @Test
  void aTextCannotQuoteWhatTheStudentHasYetToMake() {
    assertThatThrownBy(() -> steps(LESSON.replace("will it get?", "is {{peak after}}?")))
        .hasMessageStartingWith("Line 14:")
        .hasMessageContaining("after");
  }

  private static List<CourseStep> steps(String text) {
    return Syllabus.of(List.of(LessonReader.read(text))).steps();
  }
}
