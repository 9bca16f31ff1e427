package org.groverscope.lesson;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groverscope.figure.run.Detail;
import org.groverscope.figure.run.Presentation;
import org.groverscope.io.Progress;

/**
 * A step in its place in a course, which settles what it may show.
 *
 * @param number its lesson's, from 1
 * @param index its place in its lesson, from 0
 * @param place its name in the student's progress
 * @param untaught the terms that the student has yet to meet when it opens
 * @param keepsAhead whether a later prediction needs the rest of this run to stay hidden
 */
public record CourseStep(
    Lesson lesson,
    int number,
    int index,
    Progress.Place place,
    Set<Glossary.Entry> untaught,
    boolean keepsAhead) {
  public LessonStep step() {
    return lesson.steps().get(index);
  }

  /** The terms that the student has yet to meet, before the step is done or after. */
  public Set<Glossary.Entry> untaught(boolean finished) {
    return untaught.stream()
        .filter(term -> !finished || !step().teaches().contains(term))
        .collect(Collectors.toSet());
  }

  /** Hides what has not been earned, before the step is done or after. */
  public Presentation.Builder veiled(Presentation.Builder shown, boolean finished) {
    Staging staging = step().staging();
    Set<Glossary.Entry> unknown = untaught(finished);
    return shown
        .ahead(staging.ahead() || (finished && !keepsAhead))
        .hidden(
            Stream.of(Detail.values())
                .filter(
                    detail ->
                        staging.hidden().contains(detail)
                            || (detail == Detail.CLOCK
                                ? staging.held()
                                : unknown.contains(Glossary.named(termOf(detail)))))
                .collect(Collectors.toSet()));
  }

  /** The term that earns a detail. */
  private static String termOf(Detail detail) {
    return switch (detail) {
      case CLOCK, SEQUENCE, ANGLE -> "step";
      case CHANCE -> "chance of success";
      case MEAN -> "the mean";
      case IDEAL -> "ideal oracle";
      case BEST -> "best T";
      case ORDER -> "imbalance";
      case SHORTFALL -> "leak";
      case CHOICES, MARKS -> "critical width";
      case SIGNAL -> "signal";
      case FLIP -> "π pulse";
      case LIFETIMES -> "T2*";
      case DETUNING -> "detuning";
    };
  }
}
