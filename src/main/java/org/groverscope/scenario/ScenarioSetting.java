package org.groverscope.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.groverscope.support.Names;
import org.groverscope.support.Parameter;

/**
 * One setting of a scenario, as {@link Settings} declares it. Its key in files and lessons, its
 * flag, its control, its help, its place in scans and sweeps, and its label on a pin all follow.
 */
public final class ScenarioSetting<T> {
  private final String key;
  private final SettingType<T> type;
  private final T usual;
  private final Function<Scenario, T> get;
  private final BiConsumer<ScenarioBuilder, T> set;
  // The declaration fills these in, and nothing changes them afterwards.
  private final List<Prerequisite> prerequisites = new ArrayList<>();
  private String flag;
  private String name = "";
  private String symbol = "";
  private String help = "";
  private String whenEmpty = "";
  private Function<T, String> optionName = String::valueOf;
  private Optional<Dial> dial = Optional.empty();
  private Group group = Group.MORE;
  private boolean ofOneProblem;

  /** Where a setting's control stands. */
  public enum Group {
    PROBLEM,
    ORACLE,
    DECAY,
    MORE
  }

  ScenarioSetting(
      String key,
      SettingType<T> type,
      T usual,
      Function<Scenario, T> get,
      BiConsumer<ScenarioBuilder, T> set) {
    this.key = key;
    this.type = type;
    this.usual = usual;
    this.get = get;
    this.set = set;
    flag = "--" + shortKey().replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
  }

  ScenarioSetting<T> named(String words, String meaning) {
    name = words;
    help = meaning;
    return this;
  }

  /** Takes its name, its symbol and its help from a parameter. */
  ScenarioSetting<T> named(Parameter parameter) {
    symbol = parameter.symbol();
    return named(parameter.name(), parameter.help());
  }

  ScenarioSetting<T> withSymbol(String markup) {
    symbol = markup;
    return this;
  }

  /** A number on a slider. */
  ScenarioSetting<T> dialled(Parameter parameter) {
    return dialled(
        new Dial(
            parameter,
            scenario ->
                Double.parseDouble(
                    text(scenario).isEmpty() ? whenEmptyNumber(parameter) : text(scenario)),
            (scenario, value) ->
                withText(scenario, Double.isInfinite(value) ? "" : value.toString()),
            scenario -> List.of()));
  }

  ScenarioSetting<T> dialled(Dial value) {
    dial = Optional.of(value);
    return named(value.parameter());
  }

  ScenarioSetting<T> refining(UnaryOperator<Dial> change) {
    dial = dial.map(change);
    return this;
  }

  ScenarioSetting<T> naming(Function<T, String> options) {
    optionName = options;
    return this;
  }

  ScenarioSetting<T> orElse(String word) {
    whenEmpty = word;
    return this;
  }

  ScenarioSetting<T> needing(Prerequisite... all) {
    prerequisites.addAll(List.of(all));
    return this;
  }

  ScenarioSetting<T> flagged(String value) {
    flag = value;
    return this;
  }

  ScenarioSetting<T> under(Group value) {
    group = value;
    return this;
  }

  /** It belongs to one problem or one run, so an ensemble cannot take it. */
  ScenarioSetting<T> ofOneProblem() {
    ofOneProblem = true;
    return this;
  }

  /** In a file or a lesson. A dot leads into a nested object: "recursion.m". */
  public String key() {
    return key;
  }

  /** The nested object that holds it, or empty. */
  public String section() {
    return key.substring(0, Math.max(0, key.indexOf('.')));
  }

  /** The key within its section. */
  public String shortKey() {
    return key.substring(key.indexOf('.') + 1);
  }

  /** Settings that never apply together may share a flag. */
  public String flag() {
    return flag;
  }

  public SettingType<T> type() {
    return type;
  }

  /** The default. */
  public T usual() {
    return usual;
  }

  /** In lower case: "echo period". */
  public String name() {
    return name;
  }

  /** Its name and symbol as a heading, in markup. */
  public String label() {
    return (Names.capitalised(name) + " " + symbol).strip();
  }

  /** In markup. */
  public String help() {
    return help;
  }

  /** A word for what leaving it out means. */
  public String whenEmpty() {
    return whenEmpty;
  }

  public String optionName(T option) {
    return optionName.apply(option);
  }

  public Optional<Dial> dial() {
    return dial;
  }

  public Group group() {
    return group;
  }

  /** Whether it says how to search, whatever the problem, so that sweeps and maps take it. */
  public boolean servesEnsembles() {
    return !ofOneProblem;
  }

  public boolean appliesTo(Scenario scenario) {
    return unmet(scenario).isEmpty();
  }

  /** The first reason why it does not apply. */
  public Optional<Prerequisite> unmet(Scenario scenario) {
    return prerequisites.stream().filter(each -> !each.holds().test(scenario)).findFirst();
  }

  public T in(Scenario scenario) {
    return get.apply(scenario);
  }

  /** Its value as a file has it; empty where it is left out. */
  public String text(Scenario scenario) {
    return type.text().apply(in(scenario));
  }

  public Scenario with(Scenario scenario, T value) {
    ScenarioBuilder builder = scenario.toBuilder();
    set.accept(builder, value);
    return builder.build();
  }

  /**
   * The scenario with a typed value.
   *
   * @throws InvalidInputException if the text is no value of it, or the result is past a limit
   */
  public Scenario withText(Scenario scenario, String text) {
    return with(scenario, parse(text));
  }

  /** Sets it among others, which are checked together when the scenario is built. */
  public void set(ScenarioBuilder builder, String text) {
    set.accept(builder, parse(text));
  }

  /** Its value for a legend, in markup: "γ = 2⁻⁸", "no echo". */
  public String describe(Scenario scenario) {
    String subject = symbol.isEmpty() ? name + " " : symbol + " = ";
    if (dial.isPresent()) {
      double value = dial.get().read().applyAsDouble(scenario);
      return value == 0 && type.shape() == SettingType.Shape.NUMBER_OR_NAME
          ? "ideal oracle"
          : subject + dial.get().parameter().format(value);
    }
    return switch (type.shape()) {
      case SWITCH -> optionName(in(scenario));
      case CHOICE -> optionName(in(scenario)).toLowerCase(Locale.ROOT) + " " + name;
      case NUMBER, NUMBER_OR_NAME, NUMBERS -> {
        String text = text(scenario);
        yield subject
            + (text.isEmpty()
                ? whenEmpty
                : text.length() > 16 ? text.substring(0, 15) + "…" : text);
      }
    };
  }

  @Override
  public String toString() {
    return key;
  }

  /** The word that an empty field shows, such as "half", may be typed too. */
  private T parse(String text) {
    return type.parse().apply(text.strip().equalsIgnoreCase(whenEmpty) ? "" : text);
  }

  private static String whenEmptyNumber(Parameter parameter) {
    return Double.isInfinite(parameter.allowed().max()) ? "Infinity" : "NaN";
  }
}
