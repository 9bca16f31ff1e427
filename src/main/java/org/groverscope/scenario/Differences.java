package org.groverscope.scenario;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groverscope.hardware.Platform;
import org.groverscope.hardware.PlatformType;

/** Tells runs apart in words. */
public final class Differences {
  /** A label names at most this many settings. */
  private static final int MOST_NAMED = 3;

  private Differences() {}

  /**
   * For each scenario a label, in markup, of the settings in which they differ; empty where all are
   * the same.
   */
  public static List<String> labels(List<Scenario> scenarios) {
    List<Function<Scenario, String>> telling =
        aspects()
            .filter(
                aspect ->
                    scenarios.stream()
                            .map(aspect)
                            .filter(words -> !words.isEmpty())
                            .distinct()
                            .count()
                        > 1)
            .toList();
    List<Scenario> distinct = scenarios.stream().distinct().toList();
    return scenarios.stream()
        .map(
            scenario -> {
              String label = label(scenario, telling);
              // What differs may be too slight, or too far down a list, for the words to show.
              List<Scenario> alike =
                  distinct.stream().filter(other -> label(other, telling).equals(label)).toList();
              return alike.size() == 1
                  ? label
                  : (label + " run " + (distinct.indexOf(scenario) + 1)).strip();
            })
        .toList();
  }

  private static String label(Scenario scenario, List<Function<Scenario, String>> telling) {
    List<String> parts =
        telling.stream()
            .map(aspect -> aspect.apply(scenario))
            .filter(words -> !words.isEmpty())
            .toList();
    return parts.stream()
        .limit(MOST_NAMED)
        .collect(Collectors.joining(", ", "", parts.size() > MOST_NAMED ? ", …" : ""));
  }

  private static Stream<Function<Scenario, String>> aspects() {
    Stream<Function<Scenario, String>> declared =
        Settings.withProblem().stream()
            // The rms already tells offsets apart.
            .filter(setting -> !setting.equals(Settings.COUPLING_OFFSETS))
            .map(
                setting ->
                    scenario -> setting.appliesTo(scenario) ? setting.describe(scenario) : "");
    return Stream.of(
            Stream.<Function<Scenario, String>>of(Differences::problem), declared, apparatus())
        .flatMap(part -> part);
  }

  private static String problem(Scenario scenario) {
    if (scenario.instance() instanceof Instance.Typed typed) {
      return typed.weights().stream()
          .limit(MOST_NAMED)
          .map(BigDecimal::toPlainString)
          .collect(Collectors.joining(" ", "", typed.size() > MOST_NAMED ? "…" : ""));
    }
    if (scenario.instance() instanceof Instance.TwoPhase model) {
      return model.marked().isEmpty() ? "textbook" : "marked " + Explanation.markedStates(model);
    }
    return "random";
  }

  private static Stream<Function<Scenario, String>> apparatus() {
    Stream<Function<Scenario, String>> constants =
        Stream.of(PlatformType.values())
            .flatMap(
                type ->
                    type.preset().settings().stream()
                        .map(org.groverscope.hardware.Setting::constant))
            .distinct()
            .map(
                constant ->
                    scenario ->
                        scenario.platform().stream()
                            .flatMap(platform -> platform.settings().stream())
                            .filter(setting -> setting.constant().equals(constant))
                            .map(
                                setting ->
                                    constant.parameter().symbol()
                                        + " = "
                                        + constant.format(setting.value()))
                            .findFirst()
                            .orElse(""));
    return Stream.concat(
        Stream.of(scenario -> scenario.platform().map(Platform::title).orElse("sliders")),
        constants);
  }
}
