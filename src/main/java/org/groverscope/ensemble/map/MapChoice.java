package org.groverscope.ensemble.map;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.groverscope.ensemble.Protocol;
import org.groverscope.scenario.Parameters;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.ScenarioSetting;
import org.groverscope.support.Names;

/** A map to look at: what to survey, and what to colour it by. */
public record MapChoice(MapPlan plan, Quantity quantity) {
  public static final MapChoice DEFAULT = new MapChoice(MapPlan.DEFAULT, Quantity.SPEEDUP);

  /** A quantity that is the same everywhere gives way to the speedup. */
  public MapChoice {
    quantity = plan.varies(quantity) ? quantity : Quantity.SPEEDUP;
  }

  /**
   * Reads what {@link #toText} wrote. A missing key keeps its default, and an unknown one is
   * ignored.
   *
   * @throws InvalidInputException if a value cannot be read, or is out of range
   */
  public static MapChoice fromText(Map<String, String> given) {
    Map<String, String> text = new HashMap<>(DEFAULT.toText());
    text.putAll(given);
    UnaryOperator<String> at = key -> text.getOrDefault(key, "");
    Scenario held = MapPlan.DEFAULT.held().template();
    for (ScenarioSetting<?> setting : MapPlan.HELD) {
      held = setting.withText(held, at.apply(setting.key()));
    }
    String share = at.apply("targetShare");
    return new MapChoice(
        new MapPlan(
            Names.parse(Plane.class, at.apply("plane"), "plane"),
            (int) MapPlan.LARGEST.parse(at.apply("largest")),
            (int) MapPlan.SIZE.parse(at.apply("size")),
            Names.parse(MapPlan.Width.class, at.apply("width"), "step width"),
            Names.parse(MapPlan.Echo.class, at.apply("echo"), "echo"),
            Protocol.of(held),
            share.isBlank()
                ? OptionalDouble.empty()
                : OptionalDouble.of(MapPlan.TARGET_SHARE.parse(share)),
            (int) MapPlan.INSTANCES.parse(at.apply("instances")),
            (long) Parameters.SEED.parse(at.apply("seed"))),
        Names.parse(Quantity.class, at.apply("quantity"), "quantity"));
  }

  /** Every value as plain text, in a fixed order. No decay and no target are empty. */
  public Map<String, String> toText() {
    Map<String, String> text = new LinkedHashMap<>();
    text.put("plane", Names.of(plan.plane()));
    text.put("quantity", Names.of(quantity));
    text.put("largest", String.valueOf(plan.largest()));
    text.put("size", String.valueOf(plan.size()));
    text.put(
        "targetShare",
        plan.targetShare().stream().mapToObj(String::valueOf).findFirst().orElse(""));
    text.put("width", Names.of(plan.width()));
    text.put("echo", Names.of(plan.echo()));
    MapPlan.HELD.forEach(setting -> text.put(setting.key(), setting.text(plan.held().template())));
    text.put("instances", String.valueOf(plan.instances()));
    text.put("seed", String.valueOf(plan.seed()));

    return Collections.unmodifiableMap(text);
  }
}
