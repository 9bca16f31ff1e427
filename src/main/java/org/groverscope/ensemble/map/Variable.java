package org.groverscope.ensemble.map;

import java.util.Optional;
import java.util.function.Function;
import org.groverscope.ensemble.Protocol;
import org.groverscope.scenario.Parameters;
import org.groverscope.scenario.ScenarioSetting;
import org.groverscope.scenario.Settings;
import org.groverscope.support.Notation;
import org.groverscope.support.Parameter;
import org.groverscope.support.Parameter.Scale;

/**
 * A setting that runs along one side of a map. Any setting with a dial becomes one by a line here;
 * its cells then cover its slider.
 */
@SuppressWarnings("ImmutableEnumChecker") // Declarations never change, but bear no annotation.
public enum Variable {
  SIZE(Parameters.SIZE, plan -> CellSpacing.whole(3, plan.largest(), 3 * plan.largest() / 4)),
  BIT_DEPTH(
      Parameters.BIT_DEPTH, plan -> CellSpacing.whole(3, plan.largest(), 3 * plan.largest() / 4)),
  /** k_eff = −log₂γ. */
  RESOLUTION(
      Parameters.BIT_DEPTH,
      plan -> CellSpacing.whole(1, plan.largest() + 1, 3 * plan.largest() / 4 - 2)),
  /** Up to n = 12, cells are quick enough for two an octave. */
  STEP_WIDTH(
      Settings.GAMMA,
      plan ->
          new CellSpacing(
              Scale.LOG2, -plan.size() - 2, 0, plan.size() <= 12 ? 0.5 : 1, -plan.size())),
  DECAY(Settings.RHO, plan -> new CellSpacing(Scale.LOG10, 1, 8, 0.5, 4)),
  COUPLING_ERROR(Settings.COUPLING_ERROR, plan -> new CellSpacing(Scale.LOG2, -9, 2, 1, -3)),
  ECHO_PERIOD(Settings.ECHO_PERIOD);

  private final Parameter parameter;

  /** Empty for the problem's own numbers, and for what no scenario holds. */
  private final Optional<ScenarioSetting<?>> setting;

  private final Function<MapPlan, CellSpacing> grid;

  Variable(ScenarioSetting<?> setting) {
    this(setting, plan -> CellSpacing.ofSlider(setting.dial().orElseThrow().parameter()));
  }

  Variable(ScenarioSetting<?> setting, Function<MapPlan, CellSpacing> grid) {
    this(setting.dial().orElseThrow().parameter(), Optional.of(setting), grid);
  }

  Variable(Parameter parameter, Function<MapPlan, CellSpacing> grid) {
    this(parameter, Optional.empty(), grid);
  }

  Variable(
      Parameter parameter,
      Optional<ScenarioSetting<?>> setting,
      Function<MapPlan, CellSpacing> grid) {
    this.parameter = parameter;
    this.setting = setting;
    this.grid = grid;
  }

  /** In markup. */
  public String symbol() {
    return this == RESOLUTION ? "k_{eff}" : parameter.symbol();
  }

  public String label() {
    String unit = parameter.unit().isEmpty() ? "" : " in " + parameter.unit() + "s";
    return (this == RESOLUTION ? "oracle resolution" : parameter.name() + unit) + " " + symbol();
  }

  /** "k = 12" or "γ = 2⁻⁸". */
  public String equalTo(double value) {
    return symbol()
        + " = "
        + switch (scale()) {
          case INTEGER, LINEAR -> Notation.number(value);
          case LOG2 -> Notation.binary(value);
          case LOG10 -> Notation.number(value, 2);
        };
  }

  /** How its cells are spaced. */
  public Scale scale() {
    return grid(MapPlan.DEFAULT).scale();
  }

  Optional<ScenarioSetting<?>> setting() {
    return setting;
  }

  CellSpacing grid(MapPlan plan) {
    return grid.apply(plan);
  }

  /** The protocol at a value. The problem's own numbers leave it as it is. */
  Protocol turned(Protocol protocol, double value) {
    if (this == RESOLUTION) {
      return protocol.withGamma(Math.pow(2, -value));
    }
    return setting
        .map(each -> Protocol.of(each.withText(protocol.template(), Double.toString(value))))
        .orElse(protocol);
  }
}
