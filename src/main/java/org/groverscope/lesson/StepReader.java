package org.groverscope.lesson;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groverscope.figure.run.Layout;
import org.groverscope.figure.run.RunView;
import org.groverscope.io.ScenarioEdit;
import org.groverscope.quantum.Zoom;
import org.groverscope.scenario.Scenario;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Names;
import org.groverscope.support.Notation;

/** Reads one step: its heading, its block of settings, its text, its options and its reason. */
final class StepReader {
  private static final int MOST_VIEWS = 4;
  private static final Pattern SETTING = Pattern.compile("\\s*([A-Za-z]+)\\s*:\\s*(.*)");
  private static final Pattern OPTION = Pattern.compile("[-*] \\[([ xX])] +(.+)");

  private final Line heading;
  private final Map<Key, Line> settings = new EnumMap<>(Key.class);
  private final List<Condition> claims = new ArrayList<>();
  private final List<Line> text = new ArrayList<>();
  private final List<Line> why = new ArrayList<>();
  private final List<Passage> options = new ArrayList<>();
  private final List<Integer> right = new ArrayList<>();

  /** The settings of a step. */
  private enum Key {
    SCENARIO,
    SET,
    AT,
    SHOW,
    CONTROLS,
    ZOOM,
    AHEAD,
    TASK,
    DONE,
    ANSWER,
    CLAIM
  }

  private enum Ahead {
    SHOWN,
    HIDDEN
  }

  StepReader(List<Line> lines) {
    heading = lines.get(0);
    List<Line> rest =
        lines.subList(1, lines.size()).stream().dropWhile(line -> line.text().isBlank()).toList();
    List<Line> into = text;
    for (Line line : rest.subList(readSettings(rest), rest.size())) {
      Matcher option = OPTION.matcher(line.text());
      if (line.text().equalsIgnoreCase("### Why")) {
        into = why;
      } else if (option.matches()) {
        if (!option.group(1).isBlank()) {
          right.add(options.size());
        }
        options.add(new Passage(line.number(), option.group(2)));
        into.add(new Line(line.number(), ""));
      } else {
        into.add(line);
      }
    }
  }

  /**
   * @param before the scenario of the step before, which carries on unless this one has its own
   */
  LessonStep read(Optional<Scenario> before) {
    Scenario base =
        value(Key.SCENARIO, line -> ScenarioEdit.parse(line).scenario())
            .or(() -> before)
            .orElseThrow(
                () ->
                    heading.mistake(
                        "The first step needs a scenario, as in \"scenario: weights=19,17,13,9,6\"."));
    Scenario scenario = value(Key.SET, line -> ScenarioEdit.parse(line).applyTo(base)).orElse(base);
    LessonStep step =
        new LessonStep(
            heading.text().substring(3).strip(),
            scenario,
            value(Key.AT, Position::parse).orElse(Position.START),
            value(Key.SHOW, StepReader::views)
                .orElseThrow(
                    () ->
                        heading.mistake(
                            "The step must name its views, as in \"show: bloch, success\".")),
            value(Key.CONTROLS, line -> words(line, Control::parse)).orElse(List.of()),
            value(Key.ZOOM, line -> Names.parse(Zoom.class, line, "zoom")).orElse(Zoom.WHOLE),
            value(
                    Key.AHEAD,
                    line -> Names.parse(Ahead.class, line, "value of ahead") == Ahead.SHOWN)
                .orElse(true),
            passage(text),
            question(),
            task(scenario),
            passage(why),
            List.copyOf(claims));
    claims.forEach(
        claim -> Line.at(claim.line(), () -> claim.holds(term -> checked(term, scenario))));
    Stream.of(
            List.of(step.text(), step.why()),
            options,
            step.task().map(LessonStep.Task::words).stream().toList())
        .flatMap(List::stream)
        .forEach(passage -> passage.filled(term -> Notation.number(checked(term, scenario))));
    return step;
  }

  /** Tries a term's settings now, so that a mistake shows when the lesson opens. */
  private static double checked(Term.Measured term, Scenario scenario) {
    return term.with().map(edit -> edit.applyTo(scenario)).orElse(scenario).instance().size();
  }

  /** Returns the count of lines that the block takes. */
  private int readSettings(List<Line> lines) {
    if (lines.isEmpty() || !lines.get(0).text().strip().equals("```step")) {
      throw heading.mistake(
          "A block of settings must follow the heading, between ```step and ```.");
    }
    for (int i = 1; i < lines.size(); i++) {
      if (lines.get(i).text().strip().equals("```")) {
        return i + 1;
      }
      if (!lines.get(i).text().isBlank()) {
        readSetting(lines.get(i));
      }
    }
    throw lines.get(0).mistake("This block is never closed with ```.");
  }

  private void readSetting(Line line) {
    Matcher parts = SETTING.matcher(line.text());
    if (!parts.matches()) {
      throw line.mistake(
          "Write a name, a colon and a value, as in \"show: bloch\", or close the block with ```.");
    }
    Key key = line.read(whole -> Names.parse(Key.class, parts.group(1), "setting"));
    Line value = new Line(line.number(), parts.group(2));
    if (key == Key.CLAIM) {
      claims.add(value.read(source -> new Condition(line.number(), source)));
    } else if (settings.put(key, value) != null) {
      throw line.mistake("\"" + Names.of(key) + "\" is given twice in this step.");
    }
  }

  private <T> Optional<T> value(Key key, Function<String, T> reading) {
    return Optional.ofNullable(settings.get(key)).map(line -> line.read(reading));
  }

  private Optional<LessonStep.Question> question() {
    if (options.isEmpty()) {
      return Optional.empty();
    }
    if (right.size() != 1 || options.size() < 2) {
      throw new Line(options.get(0).line(), "")
          .mistake("A question needs two options or more, and exactly one marked [x].");
    }
    return Optional.of(new LessonStep.Question(List.copyOf(options), right.get(0)));
  }

  private Optional<LessonStep.Task> task(Scenario scenario) {
    Line words = settings.get(Key.TASK);
    Line done = settings.get(Key.DONE);
    if (words == null && done == null && !settings.containsKey(Key.ANSWER)) {
      return Optional.empty();
    }
    if (words == null || done == null) {
      throw heading.mistake(
          "A task needs both \"task\", which says what to do, and \"done\", which tests it.");
    }
    Condition condition = done.read(source -> new Condition(done.number(), source));
    if (!condition.measured().stream().allMatch(Term.Measured::isOfThePresent)) {
      throw done.mistake("A task tests the present: leave out \"at\" and \"with\".");
    }
    return Optional.of(
        new LessonStep.Task(
            new Passage(words.number(), words.text()),
            condition,
            value(Key.ANSWER, line -> actions(line, scenario)).orElse(List.of())));
  }

  private static List<Action> actions(String text, Scenario start) {
    List<Action> actions = Pattern.compile(";").splitAsStream(text).map(Action::parse).toList();
    Scenario scenario = start;
    for (Action action : actions) {
      scenario =
          action instanceof Action.Change change ? change.edit().applyTo(scenario) : scenario;
    }
    return actions;
  }

  private static List<RunView> views(String text) {
    List<RunView> views =
        words(text, word -> Names.parse(RunView.class, word, "view")).stream()
            .flatMap(
                view ->
                    view == RunView.DASHBOARD
                        ? Layout.Preset.OVERVIEW.layout().views().stream()
                        : Stream.of(view))
            .distinct()
            .toList();
    if (views.isEmpty() || words(text, word -> word).size() > MOST_VIEWS) {
      throw new InvalidInputException("A step shows 1 to " + MOST_VIEWS + " views.");
    }
    return views;
  }

  private static <T> List<T> words(String text, Function<String, T> reading) {
    return Pattern.compile("[,\\s]+")
        .splitAsStream(text)
        .filter(word -> !word.isEmpty())
        .map(reading)
        .distinct()
        .toList();
  }

  private static Passage passage(List<Line> lines) {
    return lines.isEmpty()
        ? Passage.EMPTY
        : new Passage(
            lines.get(0).number(),
            lines.stream().map(Line::text).collect(Collectors.joining("\n")));
  }
}
