package org.groverscope.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groverscope.hardware.PlatformCodec;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Parameters;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.ScenarioBuilder;
import org.groverscope.scenario.ScenarioSetting;
import org.groverscope.scenario.Settings;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Parameter;

/** A scenario as readable JSON. Every released version must stay readable here. */
public final class ScenarioJson {
  static final String FORMAT = "groverscope-scenario";

  /** Each version only adds keys, so one reader serves them all. */
  static final int VERSION = 3;

  private ScenarioJson() {}

  public static String write(Scenario scenario) {
    return JsonFields.print(header().setAll(settingsTree(scenario)));
  }

  public static Scenario read(String json) {
    return DocumentJson.read(json).shown().scenario();
  }

  /** The settings alone. Any other field that has not been asked for by now is refused. */
  static Scenario settings(JsonFields fields) {
    ScenarioBuilder builder =
        new ScenarioBuilder(
            instance(fields.object("problem").orElseThrow(() -> JsonFields.missing("problem"))));
    Map<String, Optional<JsonFields>> sections = new HashMap<>(Map.of("", Optional.of(fields)));
    Set<ScenarioSetting<?>> given = new HashSet<>();
    for (ScenarioSetting<?> setting : Settings.ALL) {
      sections
          .computeIfAbsent(setting.section(), fields::object)
          .flatMap(section -> text(section, setting))
          .ifPresent(
              text -> {
                setting.set(builder, text);
                given.add(setting);
              });
    }
    if (given.contains(Settings.COUPLING_ERROR) && given.contains(Settings.COUPLING_OFFSETS)) {
      throw new InvalidInputException("Give \"couplingError\" or \"couplingOffsets\", not both.");
    }
    builder.platform(fields.object("platform").map(JsonFields::allTexts).map(PlatformCodec::read));
    sections.values().forEach(section -> section.ifPresent(JsonFields::checkNoOthers));
    return builder.build();
  }

  static ObjectNode header() {
    return JsonNodeFactory.instance.objectNode().put("format", FORMAT).put("version", VERSION);
  }

  static ObjectNode settingsTree(Scenario scenario) {
    ObjectNode root = JsonNodeFactory.instance.objectNode();
    writeInstance(scenario.instance(), root.putObject("problem"));
    for (ScenarioSetting<?> setting : Settings.ALL) {
      String text = setting.text(scenario);
      if (!text.isEmpty()) {
        write(
            setting.section().isEmpty() ? root : root.withObjectProperty(setting.section()),
            setting,
            text);
      }
    }
    scenario
        .platform()
        .map(PlatformCodec::write)
        .ifPresent(texts -> texts.forEach(root.putObject("platform")::put));
    return root;
  }

  private static Optional<String> text(JsonFields fields, ScenarioSetting<?> setting) {
    String key = setting.shortKey();
    return switch (setting.type().shape()) {
      case SWITCH -> fields.flag(key).map(String::valueOf);
      case CHOICE -> fields.text(key);
      case NUMBER -> fields.decimal(key).map(BigDecimal::toString);
      case NUMBER_OR_NAME -> fields.textOrNumber(key);
      case NUMBERS ->
          fields
              .decimals(key)
              .map(
                  values ->
                      values.stream().map(BigDecimal::toString).collect(Collectors.joining(",")));
    };
  }

  private static void write(ObjectNode holder, ScenarioSetting<?> setting, String text) {
    holder.set(
        setting.shortKey(),
        switch (setting.type().shape()) {
          case SWITCH -> holder.booleanNode(Boolean.parseBoolean(text));
          case CHOICE, NUMBER_OR_NAME -> holder.textNode(text);
          case NUMBER -> number(text);
          case NUMBERS ->
              holder
                  .arrayNode()
                  .addAll(Stream.of(text.split(",")).map(ScenarioJson::number).toList());
        });
  }

  private static JsonNode number(String text) {
    return DecimalNode.valueOf(new BigDecimal(text));
  }

  private static void writeInstance(Instance instance, ObjectNode problem) {
    if (instance instanceof Instance.Typed typed) {
      typed.weights().forEach(problem.putArray("weights")::add);
      typed.bitDepth().ifPresent(k -> problem.put("k", k));
    } else if (instance instanceof Instance.Drawn drawn) {
      problem.put("n", drawn.size()).put("k", drawn.bitDepth());
    } else if (instance instanceof Instance.TwoPhase model) {
      problem
          .put("twoPhase", model.epsilon())
          .put("n", model.size())
          .put("solutions", model.solutions());
      model.marked().forEach(bits -> problem.withArrayProperty("marked").add(bits));
    }
  }

  private static Instance instance(JsonFields problem) {
    Optional<List<BigDecimal>> weights = problem.decimals("weights");
    Optional<List<String>> marked =
        weights.isPresent() ? Optional.empty() : problem.texts("marked");
    Instance instance;
    if (weights.isPresent()) {
      instance = new Instance.Typed(weights.get(), whole(problem, "k", Parameters.TYPED_BIT_DEPTH));
    } else if (marked.isPresent()) {
      Instance.TwoPhase named = Instance.TwoPhase.marking(String.join(",", marked.get()), 0);
      instance =
          new Instance.TwoPhase(
              whole(problem, "n", Parameters.QUBITS).orElse(named.size()),
              problem
                  .number("solutions", Parameters.SOLUTIONS)
                  .map(Double::longValue)
                  .orElse(named.solutions()),
              problem.number("twoPhase", Parameters.EPSILON).orElse(0.0),
              named.marked());
    } else {
      int size =
          whole(problem, "n", Parameters.SIZE).orElseThrow(() -> JsonFields.missing("weights"));
      Optional<Double> epsilon = problem.number("twoPhase", Parameters.EPSILON);
      instance =
          epsilon.isPresent()
              ? new Instance.TwoPhase(
                  size,
                  problem.number("solutions", Parameters.SOLUTIONS).orElse(1.0).longValue(),
                  epsilon.get())
              : new Instance.Drawn(size, whole(problem, "k", Parameters.BIT_DEPTH).orElse(size));
    }
    problem.checkNoOthers();
    return instance;
  }

  private static OptionalInt whole(JsonFields fields, String key, Parameter parameter) {
    return fields.number(key, parameter).stream().mapToInt(Double::intValue).findFirst();
  }
}
