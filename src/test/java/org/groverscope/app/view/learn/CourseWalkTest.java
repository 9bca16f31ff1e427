package org.groverscope.app.view.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.groverscope.app.Screenshots;
import org.groverscope.app.model.Results;
import org.groverscope.app.view.kit.figure.FigureView;
import org.groverscope.app.view.kit.input.Field;
import org.groverscope.app.view.kit.input.ParameterSlider;
import org.groverscope.app.view.kit.text.Readout;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.figure.Figure;
import org.groverscope.figure.run.ScaleFigure;
import org.groverscope.figure.spins.StarFigure;
import org.groverscope.lesson.CourseStep;
import org.groverscope.lesson.Glossary;
import org.groverscope.lesson.LessonStep;
import org.junit.jupiter.api.Test;

/**
 * A student who does just what each task says, and nothing else, on a small screen. With {@code
 * -Dlesson.pictures=FOLDER} it saves the window before and after each.
 */
class CourseWalkTest extends LearnFixture {
  private static final Pattern SENTENCE_END = Pattern.compile("(?<=\\.) ");
  private static final int MOST_KEY_PRESSES = 80;

  private final List<String> untaught = new ArrayList<>();

  /** What a sentence of a task can ask for. One that fits none of these fails the test. */
  private final Map<Pattern, Consumer<MatchResult>> phrases =
      Map.of(
          Pattern.compile("(?:When it stops, p|P)ress \\*\\*(.+?)\\*\\*.*"),
          said -> press(said.group(1)),
          Pattern.compile(
              "(?:Set|Raise|Lower) \\*\\*(.+?)\\*\\* to (.+?)(?: or more| or less)?(?:, and watch.*)?\\."),
          said -> set(said.group(1), said.group(2)),
          Pattern.compile("Move \\*\\*(.+?)\\*\\* until the speedup Q passes (\\d+)\\."),
          said -> moveUntil(said.group(1), Integer.parseInt(said.group(2))),
          Pattern.compile("Switch \\*\\*(.+?)\\*\\* (on|off)\\."),
          said -> flip(said.group(1), said.group(2).equals("on")),
          Pattern.compile("Choose \\*\\*(.+?)\\*\\*\\."),
          said -> click(named(ToggleButton.class, said.group(1))),
          Pattern.compile("Click weights to move them, until the scale balances\\."),
          said -> balance("#scale"),
          Pattern.compile("Click spins to turn them over, until S_z = 0\\."),
          said -> balance("#star"),
          Pattern.compile("Click four more places in the plot of Φ\\."),
          said -> tryPlaces(4),
          Pattern.compile("Click the bar ([01]{3})\\."),
          said -> clickBar(Integer.parseInt(said.group(1), 2)),
          Pattern.compile("Let each pulse finish\\.|You can .*"),
          said -> {});

  @Test
  void everyTaskIsDoneByDoingWhatItSays() {
    onFx(
        () -> {
          window.stage().setWidth(1024);
          window.stage().setHeight(768);
        });
    waitUntil(() -> window.stage().getScene().getWidth() <= 1024);
    for (CourseStep placed : read(() -> course().syllabus().steps())) {
      settle();
      assertThat(read(() -> attempt().placed().place())).isEqualTo(placed.place());
      walk(placed);
      onFx(find("#next", Button.class)::fire);
    }
    settle();
    assertThat(untaught).isEmpty();
    assertThat(words("#summary"))
        .matches(
            "You have done (\\d+) of \\1 pages\\. In the quiz, 0 of your \\d+ first answers were right.*");
  }

  private void walk(CourseStep placed) {
    LessonStep step = placed.step();
    look(placed, false);
    OptionalInt wrong =
        step.question().stream().mapToInt(question -> question.right() == 0 ? 1 : 0).findFirst();
    wrong.ifPresent(option -> click("#option-" + option));
    if (step.task().isPresent()) {
      assertThat(read(attempt()::isFinished)).as("%s waits for its task", step.title()).isFalse();
      onFx(() -> attempt().session().player().speedProperty().set(8));
      SENTENCE_END.splitAsStream(read(() -> attempt().script().task())).forEach(this::obey);
    }
    assertThat(read(attempt()::isFinished)).as("%s is finished", step.title()).isTrue();
    wrong.ifPresent(option -> assertThat(words("#reply-" + option)).as(step.title()).isNotBlank());
    assertThat(words(".step-text").replace("T2*", "").replace("Carr–Purcell", ""))
        .as(step.title())
        .doesNotContain("{{", "–", "_", "^", "*", "$");
    assertThat(read(() -> attempt().madeProperty().get().moment().position()))
        .as("%s rests on the picture that its reason describes", step.title())
        .isEqualTo(read(() -> attempt().session().model().computed().orElseThrow().position()));
    look(placed, true);
  }

  /** Nothing in the window, in its pictures or out of them, has yet to be taught. */
  private void look(CourseStep placed, boolean finished) {
    Optional.ofNullable(System.getProperty("lesson.pictures"))
        .ifPresent(
            folder ->
                Screenshots.save(
                    read(() -> Screenshots.take(window.stage().getScene())),
                    java.nio.file.Path.of(
                        folder,
                        "%02d-%d-%d.png"
                            .formatted(placed.number(), placed.index() + 1, finished ? 1 : 0))));
    List<Glossary.Entry> met =
        new ArrayList<>(Glossary.termsOf(read(() -> window.screen().figure().orElseThrow())));
    Glossary.uses(words(".step-stage")).forEach(use -> met.add(use.entry()));
    met.stream()
        .filter(placed.untaught(finished)::contains)
        .forEach(term -> untaught.add(term.name() + " in " + placed.step().title()));
  }

  private void obey(String sentence) {
    Matcher said =
        phrases.keySet().stream()
            .map(phrase -> phrase.matcher(sentence))
            .filter(Matcher::matches)
            .findFirst()
            .orElseThrow(() -> new AssertionError("No student could follow: " + sentence));
    Objects.requireNonNull(phrases.get(said.pattern())).accept(said);
    settle();
  }

  private void press(String name) {
    click(named(Button.class, name));
  }

  private void flip(String name, boolean on) {
    CheckBox box = named(CheckBox.class, name);
    assertThat(read(box::isSelected)).isNotEqualTo(on);
    click(box);
  }

  private void set(String name, String value) {
    Field field = slider(name).field();
    click(field);
    onFx(() -> field.setText(value));
    type(KeyCode.ENTER);
    waitUntil(() -> !field.isFocused() || field.problem().isVisible());
    assertThat(read(field.problem()::getText)).as(name).isEmpty();
  }

  private void moveUntil(String name, int least) {
    ParameterSlider control = slider(name);
    onFx(() -> control.lookup(".slider").requestFocus());
    for (int i = 0;
        i < MOST_KEY_PRESSES
            && Double.parseDouble(read(find("#speedup", Readout.class)::getValue)) <= least;
        i++) {
      type(KeyCode.RIGHT);
      settle();
    }
  }

  /** Clicks each weight or spin that stands on the wrong side. */
  private void balance(String card) {
    FigureView view = find(card + " .figure-view", FigureView.class);
    Results results = read(() -> attempt().session().model().results());
    long wanted =
        read(
            () ->
                results
                    .moment()
                    .flatMap(moment -> moment.run().spectrum())
                    .orElseThrow()
                    .closestSubset());
    long misplaced = wanted ^ read(() -> results.presentation().onScale());
    for (long rest = misplaced; rest != 0; rest &= rest - 1) {
      OptionalInt index = OptionalInt.of(Long.numberOfTrailingZeros(rest));
      click(
          read(
              () -> {
                List<Point2D> inside =
                    IntStream.range(0, 60 * 60)
                        .mapToObj(
                            i ->
                                new Point2D(
                                    view.getWidth() * (i % 60) / 60,
                                    view.getHeight() * Math.floorDiv(i, 60) / 60))
                        .filter(point -> index.equals(itemAt(view, point)))
                        .toList();
                return view.localToScreen(
                    inside.stream()
                        .reduce(Point2D.ZERO, Point2D::add)
                        .multiply(1.0 / inside.size()));
              }));
    }
  }

  private static OptionalInt itemAt(FigureView view, Point2D point) {
    Figure figure = view.figure().orElseThrow();
    return figure instanceof ScaleFigure scale
        ? scale.weightAt(point.getX(), point.getY(), view.area(), view.figureStyle())
        : ((StarFigure) figure).spinAt(point.getX(), point.getY(), view.area(), view.figureStyle());
  }

  private void clickBar(int index) {
    FigureView view = find("#amplitudes .figure-view", FigureView.class);
    click(
        read(
            () -> {
              java.awt.geom.Rectangle2D frame = view.charts().get(0).frame();
              return view.localToScreen(
                  frame.getMinX() + frame.getWidth() * (index + 0.5) / 8, frame.getCenterY());
            }));
  }

  private void tryPlaces(int count) {
    FigureView view = find("#returned .figure-view", FigureView.class);
    for (int i = 0; i < count; i++) {
      double across = 0.3 + 0.15 * i;
      click(read(() -> view.localToScreen(across * view.getWidth(), 0.5 * view.getHeight())));
    }
  }

  private <T extends ButtonBase> T named(Class<T> type, String name) {
    return shown(
        type,
        button -> name.equals(button.getText()) || name.equals(button.getAccessibleText()),
        name);
  }

  private ParameterSlider slider(String name) {
    return shown(
        ParameterSlider.class,
        slider -> ((RichLabel) slider.lookup(".name")).getText().equals(name),
        name);
  }

  private <T extends Node> T shown(Class<T> type, Predicate<T> wanted, String name) {
    Node stage = find(".step-stage", Node.class);
    return read(() ->
            stage.lookupAll("*").stream()
                .filter(type::isInstance)
                .map(type::cast)
                .filter(LearnFixture::isShown)
                .filter(wanted)
                .findFirst())
        .orElseThrow(() -> new AssertionError("The step shows no control named " + name));
  }
}
