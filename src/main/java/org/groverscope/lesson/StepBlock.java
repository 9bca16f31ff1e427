package org.groverscope.lesson;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.groverscope.figure.run.Detail;
import org.groverscope.figure.run.Layout;
import org.groverscope.figure.run.RunView;
import org.groverscope.io.CoursePath;
import org.groverscope.io.ScenarioEdit;
import org.groverscope.quantum.Zoom;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Settings;
import org.groverscope.scenario.scan.ScanChoice;
import org.groverscope.scenario.scan.ScanMeasure;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Names;

/** The block of settings that follows a step's heading. */
final class StepBlock {
  static final int MOST_VIEWS = 4;
  private static final Pattern SETTING = Pattern.compile("\\s*([A-Za-z]+)\\s*:\\s*(.*)");
  private static final Pattern SCAN = Pattern.compile("(\\S+) +against +(\\S+)(?: +and +(\\S+))?");

  private final Line heading;
  private final Map<Key, Line> settings = new EnumMap<>(Key.class);
  private final List<Condition> claims = new ArrayList<>();
  private final int length;

  /** The settings of a step. */
  enum Key {
    SCENARIO,
    SET,
    AT,
    CLOCK,
    PREPARE,
    SHOW,
    CONTROLS,
    ZOOM,
    SCAN,
    AHEAD,
    HIDE,
    PATH,
    TEACHES,
    TASK,
    DONE,
    ANSWER,
    CLAIM
  }

  private enum Ahead {
    SHOWN,
    HIDDEN
  }

  private enum Clockwork {
    FREE,
    HELD
  }

  /** Reads it from the start of the lines. */
  StepBlock(Line heading, List<Line> lines) {
    this.heading = heading;
    if (lines.isEmpty() || !lines.get(0).text().strip().equals("```step")) {
      throw heading.mistake(
          "A block of settings must follow the heading, between ```step and ```.");
    }
    List<Line> inside =
        lines.stream().skip(1).takeWhile(line -> !line.text().strip().equals("```")).toList();
    inside.stream().filter(line -> !line.text().isBlank()).forEach(this::readSetting);
    length = inside.size() + 2;
    if (length > lines.size()) {
      throw lines.get(0).mistake("This block is never closed with ```.");
    }
  }

  /** The count of lines that it takes. */
  int length() {
    return length;
  }

  List<Condition> claims() {
    return List.copyOf(claims);
  }

  Optional<Line> line(Key key) {
    return Optional.ofNullable(settings.get(key));
  }

  /**
   * @param before the scenario of the step before, which carries on unless this one has its own
   */
  Staging staging(Optional<Scenario> before) {
    Scenario base =
        value(Key.SCENARIO, line -> ScenarioEdit.parse(line).scenario())
            .or(() -> before)
            .orElseThrow(
                () ->
                    heading.mistake(
                        "The first step needs a scenario, as in \"scenario: weights=19,17,13,9,6\"."));
    Scenario scenario = value(Key.SET, line -> ScenarioEdit.parse(line).applyTo(base)).orElse(base);
    return new Staging(
        scenario,
        value(Key.AT, Position::parse).orElse(Position.START),
        choice(Key.CLOCK, Clockwork.class).orElse(Clockwork.FREE) == Clockwork.HELD,
        value(Key.SHOW, StepBlock::views)
            .orElseThrow(
                () ->
                    heading.mistake(
                        "The step must name its views, as in \"show: bloch, success\".")),
        value(Key.CONTROLS, line -> words(line, Control::parse)).orElse(List.of()),
        choice(Key.ZOOM, Zoom.class).orElse(Zoom.WHOLE),
        value(Key.SCAN, line -> scan(line, scenario)).orElse(ScanChoice.DEFAULT),
        choice(Key.AHEAD, Ahead.class).orElse(Ahead.SHOWN) == Ahead.SHOWN,
        Set.copyOf(
            value(Key.HIDE, line -> words(line, word -> Names.parse(Detail.class, word, "detail")))
                .orElse(List.of())),
        actions(Key.PREPARE, scenario));
  }

  /** Every step lies on the full path. */
  Set<CoursePath> paths() {
    Set<CoursePath> paths = EnumSet.of(CoursePath.FULL);
    value(Key.PATH, line -> words(line, word -> Names.parse(CoursePath.class, word, "path")))
        .ifPresent(paths::addAll);
    return Set.copyOf(paths);
  }

  List<Glossary.Entry> teaches() {
    return value(
            Key.TEACHES,
            line -> Pattern.compile(",").splitAsStream(line).map(Glossary::named).toList())
        .orElse(List.of());
  }

  /** Their settings are tried now, so that a mistake shows when the lesson opens. */
  List<Action> actions(Key key, Scenario start) {
    return value(
            key,
            line -> {
              List<Action> actions = ActionReader.parseAll(line);
              Scenario scenario = start;
              for (Action action : actions) {
                scenario =
                    action instanceof Action.Change change
                        ? change.edit().applyTo(scenario)
                        : scenario;
              }
              return actions;
            })
        .orElse(List.of());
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
    return line(key).map(line -> line.read(reading));
  }

  private <E extends Enum<E>> Optional<E> choice(Key key, Class<E> type) {
    return value(key, word -> Names.parse(type, word, "value of " + Names.of(key)));
  }

  private static ScanChoice scan(String text, Scenario scenario) {
    Matcher parts = SCAN.matcher(text);
    if (!parts.matches()) {
      throw new InvalidInputException(
          "Write what is plotted and against what, as in \"scan: peak against gamma\".");
    }
    return new ScanChoice(
        Settings.named(parts.group(2), scenario).shortKey(),
        parts.group(3) == null ? "" : Settings.named(parts.group(3), scenario).shortKey(),
        Names.parse(ScanMeasure.class, parts.group(1), "result"));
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
}
