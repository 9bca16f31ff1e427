package org.groverscope.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groverscope.scenario.ProblemSettings;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.ScenarioSetting;
import org.groverscope.scenario.SettingType;
import org.groverscope.scenario.Settings;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Numbers;

/**
 * Settings on one line, by the keys of a scenario file: {@code weights=19,17,13 echo=false
 * recursion.m=3}. The value {@code none} removes a setting.
 */
public record ScenarioEdit(List<Assignment> settings) {
  private static final Set<String> OF_PROBLEM =
      keysAnd(ProblemSettings.ALL.stream(), "weights", "marked");
  private static final Set<String> LISTS =
      keysAnd(
          Settings.ALL.stream().filter(each -> each.type().shape() == SettingType.Shape.NUMBERS),
          "weights",
          "marked");
  private static final Pattern WORD =
      Pattern.compile("(?:([A-Za-z]\\w*)\\.)?([A-Za-z]\\w*)=(\\S+)");
  private static final Pattern NUMBER =
      Pattern.compile("-?\\d{1,30}(\\.\\d{1,30})?([eE][-+]?\\d{1,3})?");
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  /** One setting; its group is the object that holds the key, or empty for the top level. */
  public record Assignment(String group, String key, String value) {}

  public static ScenarioEdit parse(String text) {
    return new ScenarioEdit(
        Pattern.compile("\\s+")
            .splitAsStream(text.strip().replace(", ", ","))
            .map(ScenarioEdit::setting)
            .toList());
  }

  /** The line that poses a scenario, without the settings that it can leave at their defaults. */
  public static String lineOf(Scenario scenario) {
    List<String> words = new ArrayList<>(words("", ScenarioJson.settingsTree(scenario)));

    for (ScenarioSetting<?> setting : Settings.ALL) {
      if (setting.in(scenario).equals(setting.usual())) {
        words.removeIf(word -> word.startsWith(setting.key() + "="));
      }
    }
    return String.join(" ", words);
  }

  private static List<String> words(String prefix, JsonNode holder) {
    List<String> words = new ArrayList<>();
    for (Map.Entry<String, JsonNode> field : holder.properties()) {
      String key = field.getKey();
      if (field.getValue().isObject()) {
        words.addAll(words(key.equals("problem") ? "" : key + ".", field.getValue()));
      } else {
        words.add(prefix + key + "=" + field.getValue().toString().replaceAll("[\\[\\]\"\\s]", ""));
      }
    }
    return words;
  }

  /** These settings over the defaults. */
  public Scenario scenario() {
    return over(NODES.objectNode());
  }

  /** These settings over a scenario's. */
  public Scenario applyTo(Scenario base) {
    return over(ScenarioJson.settingsTree(base));
  }

  private Scenario over(ObjectNode root) {
    for (Assignment setting : settings) {
      ObjectNode holder =
          setting.group().isEmpty()
              ? root
              : root.get(setting.group()) instanceof ObjectNode existing
                  ? existing
                  : root.putObject(setting.group());
      switch (setting.key()) {
        case "weights" -> holder.remove("k");
        case "marked" -> {
          if (!setting.value().equals("none")) {
            holder.remove(notGiven("n", "solutions", "weights", "k"));
          }
        }
        case "n", "solutions" -> holder.remove(notGiven("marked"));
        case "couplingError" -> holder.remove("couplingOffsets");
        case "couplingOffsets" -> holder.remove("couplingError");
        default -> {}
      }
      holder.set(setting.key(), value(setting));
    }
    return ScenarioJson.settings(JsonFields.parse(root.toString()));
  }

  private List<String> notGiven(String... keys) {
    return Stream.of(keys)
        .filter(key -> settings.stream().noneMatch(each -> each.key().equals(key)))
        .toList();
  }

  private static Assignment setting(String word) {
    Matcher parts = WORD.matcher(word);
    if (!parts.matches()) {
      throw new InvalidInputException(
          Numbers.quote(word)
              + " is no setting: write a name, = and a value, with no spaces, as in echo=false.");
    }
    String key = parts.group(2);
    return new Assignment(
        parts.group(1) != null ? parts.group(1) : OF_PROBLEM.contains(key) ? "problem" : "",
        key,
        parts.group(3));
  }

  private static JsonNode value(Assignment setting) {
    if (!LISTS.contains(setting.key()) || setting.value().equals("none")) {
      return single(setting.value());
    }
    ArrayNode list = NODES.arrayNode();
    Pattern.compile(",")
        .splitAsStream(setting.value())
        .map(text -> setting.key().equals("marked") ? NODES.textNode(text) : single(text))
        .forEach(list::add);
    return list;
  }

  private static Set<String> keysAnd(Stream<ScenarioSetting<?>> settings, String... others) {
    return Stream.concat(Stream.of(others), settings.map(ScenarioSetting::shortKey))
        .collect(Collectors.toUnmodifiableSet());
  }

  private static JsonNode single(String text) {
    return switch (text) {
      case "none" -> NODES.nullNode();
      case "true", "false" -> NODES.booleanNode(text.equals("true"));
      default ->
          NUMBER.matcher(text).matches()
              ? NODES.numberNode(new BigDecimal(text))
              : NODES.textNode(text);
    };
  }
}
