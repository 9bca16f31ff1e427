package org.groverscope.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groverscope.scenario.Scenario;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Notation;

/** Reads one step: its heading, its block of settings, its text, its options and its reason. */
final class StepReader {
  private static final Pattern OPTION = Pattern.compile("[-*] \\[([ xX])] +(.+)");
  private static final Pattern REPLY = Pattern.compile(" +> ?(.*)");

  private final Line heading;
  private final StepBlock block;
  private final List<Line> text = new ArrayList<>();
  private final List<Line> why = new ArrayList<>();
  private final List<Passage> options = new ArrayList<>();
  private final List<List<Line>> replies = new ArrayList<>();
  private final List<Integer> right = new ArrayList<>();

  StepReader(List<Line> lines) {
    heading = lines.get(0);
    List<Line> rest =
        lines.subList(1, lines.size()).stream().dropWhile(line -> line.text().isBlank()).toList();
    block = new StepBlock(heading, rest);
    List<Line> into = text;
    boolean underOption = false;
    for (Line line : rest.subList(block.length(), rest.size())) {
      Matcher option = OPTION.matcher(line.text());
      Matcher reply = REPLY.matcher(line.text());
      underOption = option.matches() || (underOption && reply.matches());
      if (option.matches()) {
        addOption(new Passage(line.number(), option.group(2)), !option.group(1).isBlank());
      } else if (underOption) {
        replies.get(replies.size() - 1).add(new Line(line.number(), reply.group(1)));
      }
      if (line.text().equalsIgnoreCase("### Why")) {
        into = why;
      } else {
        // A blank keeps the numbers of the lines that follow.
        into.add(underOption ? new Line(line.number(), "") : line);
      }
    }
  }

  /**
   * @param before the scenario of the step before, which carries on unless this one has its own
   */
  LessonStep read(Optional<Scenario> before) {
    Staging staging = block.staging(before);
    Scenario scenario = staging.scenario();
    LessonStep step =
        new LessonStep(
            new Passage(heading.number(), heading.text().substring(3).strip()),
            staging,
            block.paths(),
            block.teaches(),
            passage(text),
            question(),
            task(),
            block.actions(StepBlock.Key.ANSWER, scenario),
            passage(why),
            block.claims());
    step.claims()
        .forEach(
            claim ->
                Line.at(
                    claim.line(),
                    () ->
                        claim.measured().stream()
                            .map(term -> tried(term, scenario, !step.answer().isEmpty()))
                            .toList()));
    step.opening()
        .forEach(passage -> passage.filled(term -> tried(term, scenario, false)).typeset());
    step.closing()
        .forEach(
            passage ->
                passage.filled(term -> tried(term, scenario, !step.answer().isEmpty())).typeset());
    return step;
  }

  private void addOption(Passage words, boolean isRight) {
    if (isRight) {
      right.add(options.size());
    }
    options.add(words);
    replies.add(new ArrayList<>());
  }

  /**
   * Tries a term's settings now, so that a mistake shows when the lesson opens. Any number stands
   * in for it.
   */
  private static Optional<String> tried(Term.Measured term, Scenario scenario, boolean answered) {
    if (term.after() && !answered) {
      throw new InvalidInputException(
          "\"after\" belongs in a claim, a reply or the Why, of a step that has an \"answer\".");
    }
    return Optional.of(
        Notation.count(
            term.with().map(edit -> edit.applyTo(scenario)).orElse(scenario).instance().size()));
  }

  private Optional<LessonStep.Question> question() {
    if (options.isEmpty()) {
      return Optional.empty();
    }
    if (right.size() != 1 || options.size() < 2) {
      throw new Line(options.get(0).line(), "")
          .mistake("A question needs two options or more, and exactly one marked [x].");
    }
    return Optional.of(
        new LessonStep.Question(
            IntStream.range(0, options.size())
                .mapToObj(i -> new LessonStep.Option(options.get(i), passage(replies.get(i))))
                .toList(),
            right.get(0)));
  }

  private Optional<LessonStep.Task> task() {
    Line words = block.line(StepBlock.Key.TASK).orElse(null);
    Line done = block.line(StepBlock.Key.DONE).orElse(null);
    if (words == null
        && done == null
        && (block.line(StepBlock.Key.ANSWER).isEmpty() || !options.isEmpty())) {
      return Optional.empty();
    }
    if (words == null || done == null) {
      throw heading.mistake(
          "A task needs both \"task\", which says what to do, and \"done\", which tests it.");
    }
    Condition condition = done.read(source -> new Condition(done.number(), source));
    if (!condition.measured().stream().allMatch(Term.Measured::isOfThePresent)) {
      throw done.mistake("A task tests the present: leave out \"at\", \"with\" and \"after\".");
    }
    return Optional.of(new LessonStep.Task(new Passage(words.number(), words.text()), condition));
  }

  private static Passage passage(List<Line> lines) {
    return lines.isEmpty()
        ? Passage.EMPTY
        : new Passage(
            lines.get(0).number(),
            lines.stream().map(Line::text).collect(Collectors.joining("\n")));
  }
}
