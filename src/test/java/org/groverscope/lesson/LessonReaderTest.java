package org.groverscope.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.groverscope.figure.run.Detail;
import org.groverscope.figure.run.RunView;
import org.groverscope.io.Bundled;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Settings;
import org.groverscope.scenario.StepWidth;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;
import org.groverscope.support.Names;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LessonReaderTest {
  private static final Path FIXTURE = Path.of("src/test/resources/lesson-v1.md");

  @Test
  void aVersionOneLessonOpensWhole() {
    Lesson lesson = LessonReader.read(FIXTURE);
    LessonStep first = lesson.steps().get(0);
    Script script = script(lesson);

    assertThat(lesson.title()).isEqualTo("Four weights");
    assertThat(first.staging().scenario().instance()).isEqualTo(Instance.Typed.of(7, 4, 2, 1));
    assertThat(first.staging().views()).containsExactly(RunView.AMPLITUDES, RunView.SUCCESS);
    assertThat(first.staging().controls())
        .containsExactly(
            new Control.OfSetting(List.of(Settings.GAMMA, Settings.LAYER_GAMMA)),
            Control.Other.MEASURE);
    assertThat(first.staging().ahead()).isFalse();
    assertThat(first.question().orElseThrow().right()).isEqualTo(1);
    assertThat(first.answer()).hasSize(4);
    assertThat(script.opening().moment().position()).isEqualTo(1);
    assertThat(script.text()).contains("Of 16 splits, 2 balance");
    // sin²(3θ) with sin²θ = 1/8 is 25/32.
    assertThat(script.why().source()).contains("0.78");
    assertThat(script.falseClaims()).isEmpty();
    assertThat(lesson.steps().get(1).staging().scenario())
        .isEqualTo(
            first
                .staging()
                .scenario()
                .with(s -> s.echo(false).rho(1000).gamma(StepWidth.Named.LSB)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      \\# Four weights | Four weights | 1 | title
      weights=7,4,2,1 | weights=7,4,-2 | 6 | 2
      gamma=ideal | gama=ideal | 6 | gama
      at: 0.5 | at: 0.25 | 7 | 0.25
      show: amplitudes | show: bars | 8 | bars
      controls: gamma | controls: gama | 9 | gama
      zoom: capture | zoom capture | 10 | colon
      zoom: capture | show: bloch | 10 | twice
      done: t >= 1 | done: t>=1 | 13 | space
      done: t >= 1 | done: t at 2 >= 1 | 13 | present
      measure 10 | measure many | 14 | many
      claim: solutions | claim: answers | 15 | answers
      {{states}} | {{sates}} | 18 | sates
      \\sqrt{N} | \\sqrtt{N} | 19 | formula
      - [x] More | - [ ] More | 21 | exactly one
      with echo=false | with echo=maybe | 26 | true or false
      """)
  void aMistakeIsReportedWithItsLine(String right, String wrong, int line, String cause)
      throws IOException {
    String text = Files.readString(FIXTURE).replace(right.replace("\\#", "#"), wrong);
    assertThatThrownBy(() -> LessonReader.read(text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("Line " + line + ":")
        .hasMessageContaining(cause);
  }

  @Test
  void lineEndingsAndTrailingSpaceChangeNothing() throws IOException {
    String text = Files.readString(FIXTURE);
    Script plain = script(LessonReader.read(text));
    for (String ending : List.of("\r\n", "\r", " \n")) {
      assertThat(script(LessonReader.read(text.replace("\n", ending))))
          .extracting(Script::text, Script::options, Script::task, Script::why)
          .containsExactly(plain.text(), plain.options(), plain.task(), plain.why());
    }
  }

  @Test
  void damagedTextIsReadOrRefusedWithALine() throws IOException {
    String text = Files.readString(FIXTURE);
    List<String> scraps =
        List.of(
            "{{", "}}", "$", "$$", "```", "\n", "## ", "=", ",", ".", " and ", " with ", "-",
            "9e999", "[x]", "\\", "none", "*", ";", ":", "\u0000", "😀");
    SplittableRandom random = new SplittableRandom(1);
    int read = 0;
    for (int trial = 0; trial < Integer.getInteger("fuzz.trials", 1500); trial++) {
      StringBuilder damaged = new StringBuilder(text);
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(damaged.length());
        damaged.replace(
            at,
            at + random.nextInt(6),
            random.nextBoolean() ? "" : scraps.get(random.nextInt(scraps.size())));
      }
      try {
        assertThat(LessonReader.read(damaged.toString()).steps()).isNotEmpty();
        read++;
      } catch (InvalidInputException refusal) {
        assertThat(refusal).hasMessageMatching("(?s)Line \\d+: .+");
      }
    }
    assertThat(read).isPositive();
  }

  @Test
  void theManualsExampleIsALesson() {
    String page = Bundled.text("/manual/lessons.md");
    int start = page.indexOf("````markdown\n") + "````markdown\n".length();
    Lesson lesson = LessonReader.read(page.substring(start, page.indexOf("````", start)));
    assertThat(Syllabus.of(List.of(lesson)).steps())
        .allSatisfy(
            placed -> {
              assertThat(StepCheck.of(placed, Job.UNWATCHED).faults()).isEmpty();
              assertThat(Advice.on(placed)).isEmpty();
            });
    assertThat(
            Stream.<Enum<?>[]>of(
                    RunQuantity.values(),
                    SpinQuantity.values(),
                    RaceQuantity.values(),
                    StepBlock.Key.values(),
                    Detail.values(),
                    Control.Other.values(),
                    RunView.values())
                .flatMap(Stream::of)
                .map(name -> "`" + Names.of(name) + "`"))
        .allMatch(page::contains);
  }

  @Test
  void aLessonCanSetUpATrainAndQuoteItsLifetimes() {
    Lesson lesson =
        LessonReader.read(
            """
            # Trains

            ## More pulses

            ```step
            scenario: weights=31,30,25,13,12,11
            prepare: pulseon ancilla; spinflips 0.05; train 1x12
            show: signal, envelope
            controls: pulses, pulseon
            task: Add pulses.
            done: height > 0.8
            answer: pulses 8
            claim: height < 0.06 and t2 > t2star and onancilla = 1 and pulses after >= 7
            ```

            The fan opens in {{t2star}}.

            ### Why

            The height is {{height after}} at the spacing {{spacing after}}.
            """);
    StepCheck check = StepCheck.of(Syllabus.of(List.of(lesson)).steps().get(0), Job.UNWATCHED);
    assertThat(check.faults()).isEmpty();
    assertThat(check.ways()).isGreaterThan(50);
    assertThat(check.script().text()).contains("1.67");
    assertThat(SpinQuantity.HEIGHT.of(check.script().solved())).isCloseTo(0.86, within(0.005));
    assertThat(SpinQuantity.SPACING.of(check.script().solved())).isEqualTo(1.5);
  }

  private static Script script(Lesson lesson) {
    return Script.of(Syllabus.of(List.of(lesson)).steps().get(0), Job.UNWATCHED);
  }
}
