package org.groverscope.scenario.scan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.ScenarioSetting;
import org.groverscope.scenario.Settings;
import org.groverscope.scenario.Variation;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Parameter;

/**
 * A scan to look at.
 *
 * @param across a setting's key. It may carry its values, as in {@code gamma=2^-8:2^-4:9}; without
 *     them it runs over the setting's slider.
 * @param up likewise for a map, and empty for a curve
 */
public record ScanChoice(String across, String up, ScanMeasure measure) {
  public static final ScanChoice DEFAULT = new ScanChoice("gamma", "", ScanMeasure.PEAK);

  private static final int CURVE_POINTS = 100;
  private static final int MAP_POINTS = 25;

  /** The settings that can be scanned in a scenario. */
  public static List<ScenarioSetting<?>> offered(Scenario scenario) {
    return Settings.withProblem().stream()
        .filter(setting -> setting.dial().isPresent() && setting.appliesTo(scenario))
        .toList();
  }

  /** Its one or two axes. A setting that does not apply gives way to the first that does. */
  public List<Variation> axes(Scenario scenario) {
    List<Variation> axes = new ArrayList<>();
    for (String text : up.isEmpty() ? List.of(across) : List.of(across, up)) {
      ScenarioSetting<?> setting = Settings.named(text.split("=", 2)[0], scenario);
      if (setting.appliesTo(scenario)
          && axes.stream().noneMatch(axis -> axis.setting().equals(setting))) {
        axes.add(
            text.contains("=") ? Variation.parse(text, scenario) : overSlider(setting, scenario));
      }
    }
    if (axes.isEmpty()) {
      axes.add(
          overSlider(
              offered(scenario).stream()
                  .min(
                      Comparator.comparing(
                          setting -> setting.group() != ScenarioSetting.Group.ORACLE))
                  .orElse(Settings.ECHO_PERIOD),
              scenario));
    }
    return List.copyOf(axes);
  }

  private Variation overSlider(ScenarioSetting<?> setting, Scenario scenario) {
    Parameter.Range range =
        setting
            .dial()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "The %s has no slider to scan along: give its values."
                            .formatted(setting.name())))
            .parameter()
            .slider();
    // Past the last bit, a narrower step changes nothing more for a while; before it, it changes
    // all.
    double least =
        setting.equals(Settings.GAMMA)
            ? Math.scalb(
                1.0, -Math.min(scenario.bitDepth().orElse(1), scenario.instance().size() + 4) - 4)
            : range.min();
    return Variation.between(setting, least, range.max(), up.isEmpty() ? CURVE_POINTS : MAP_POINTS);
  }
}
