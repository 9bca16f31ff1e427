package org.groverscope.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groverscope.figure.Timebase;
import org.groverscope.figure.run.Layout;
import org.groverscope.figure.run.Presentation;
import org.groverscope.figure.run.RunView;
import org.groverscope.figure.spins.SpinsState;
import org.groverscope.io.Bundled;
import org.groverscope.io.ScenarioEdit;
import org.groverscope.scenario.spins.EchoSequence;
import org.groverscope.slide.Slide;
import org.groverscope.slide.SlideComputer;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;
import org.groverscope.support.Names;

/** The start of a teacher's own lesson: a picture as its first step, and a prediction to copy. */
public final class LessonTemplate {
  private LessonTemplate() {}

  /**
   * The lesson's text, which has passed the check. It has the first four views, and no pins.
   *
   * @throws InvalidInputException if a lesson cannot hold the picture
   */
  public static String of(Slide picture, Job job) {
    String text = Bundled.text("/lessons/template.md").formatted(settings(picture, job));
    try {
      for (CourseStep placed : Syllabus.of(List.of(LessonReader.read(text))).steps()) {
        List<String> faults = StepCheck.of(placed, job).faults();
        if (!faults.isEmpty()) {
          throw new InvalidInputException(faults.get(0));
        }
      }
    } catch (InvalidInputException unfit) {
      throw new InvalidInputException(
          "A lesson cannot start from this picture. " + InvalidInputException.reason(unfit), unfit);
    }
    return text;
  }

  private static String settings(Slide picture, Job job) {
    Presentation shown = picture.presentation();
    List<RunView> views =
        shown.enlarged().map(List::of).orElse(picture.layout().views()).stream()
            .limit(StepBlock.MOST_VIEWS)
            .toList();
    long halfSteps =
        (long) shown.positionIn(new SlideComputer().run(picture.scenario(), job, partial -> {}));
    List<String> lines = new ArrayList<>();
    lines.add("scenario: " + ScenarioEdit.lineOf(picture.scenario()));
    lines.add("at: " + halfSteps / 2 + (halfSteps % 2 == 0 ? "" : ".5"));
    lines.add("show: " + views.stream().map(Names::of).collect(Collectors.joining(", ")));
    lines.add("zoom: " + Names.of(shown.zoom()));
    if (views.contains(RunView.SCAN)) {
      lines.add(
          "scan: %s against %s"
              .formatted(
                  Names.of(shown.scan().measure()),
                  shown.scan().axes(picture.scenario()).stream()
                      .map(axis -> axis.setting().shortKey())
                      .collect(Collectors.joining(" and "))));
    }
    List<String> actions =
        picture.scenario().hasWeights()
            ? preparation(picture, Layout.ledBy(views).timebase())
            : List.of();
    if (!actions.isEmpty()) {
      lines.add("prepare: " + String.join("; ", actions));
    }
    return String.join("\n", lines);
  }

  /** What has been done to the scale and to the spins. */
  private static List<String> preparation(Slide picture, Timebase timebase) {
    List<String> actions = new ArrayList<>();
    long onScale = picture.presentation().onScale();
    if (onScale != 0) {
      actions.add(
          IntStream.range(0, picture.scenario().instance().size())
              .mapToObj(i -> Long.toString((onScale >> i) & 1))
              .collect(Collectors.joining("", "put ", "")));
    }
    SpinsState spins = picture.presentation().spins();
    EchoSequence echo = spins.sequence();
    if (timebase == Timebase.ECHO) {
      actions.add(
          "pulseon %s; spinflips %s; drive %s"
              .formatted(Names.of(echo.pulseOn()), echo.spinFlips(), echo.driveError()));
      echo.train()
          .ifPresentOrElse(
              train -> actions.add("train " + echo.flips().size() + "x" + train.spacing()),
              () -> echo.flips().forEach(time -> actions.add("time " + time + "; fire")));
      actions.add("time " + spins.time());
    } else if (timebase == Timebase.PULSE) {
      spins.tried().forEach(imbalance -> actions.add("query " + imbalance));
    }
    return actions;
  }
}
