package org.groverscope.cli;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.groverscope.scenario.Algorithm;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Prerequisite;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.ScenarioBuilder;
import org.groverscope.scenario.ScenarioSetting;
import org.groverscope.scenario.SettingType;
import org.groverscope.scenario.Settings;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Markup;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The flags that follow from the declarations of some settings. */
final class SettingFlags {
  private final CommandSpec command;
  private final List<ScenarioSetting<?>> settings;

  /** Adds a flag to the command for each setting. */
  SettingFlags(CommandSpec command, Predicate<ScenarioSetting<?>> wanted) {
    this.command = command;
    settings = Settings.ALL.stream().filter(wanted).toList();
    for (ScenarioSetting<?> setting : settings) {
      if (command.findOption(setting.flag()) == null) {
        options(setting).forEach(option -> command.addOption(option.build()));
      }
    }
  }

  boolean gives(ScenarioSetting<?> setting) {
    return given(setting).isPresent();
  }

  /** Sets what was given on a builder that was made from the base, and builds it. */
  Scenario apply(ScenarioBuilder builder, Scenario base) {
    if (gives(Settings.COUPLING_ERROR) && gives(Settings.COUPLING_OFFSETS)) {
      throw new InvalidInputException("Give --coupling-offsets or --coupling-error, not both.");
    }
    Algorithm algorithm =
        given(Settings.ALGORITHM)
            .map(Settings.ALGORITHM.type().parse())
            .orElse(gives(Settings.BITS_PER_LAYER) ? Algorithm.RECURSIVE : base.algorithm());
    builder.algorithm(algorithm);
    // A flag that two settings share goes to the one that the algorithm uses.
    Scenario probe = Scenario.of(new Instance.Drawn(2, 2)).with(s -> s.algorithm(algorithm));
    List<ScenarioSetting<?>> meant =
        settings.stream()
            .filter(
                setting ->
                    gives(setting) && Settings.named(setting.shortKey(), probe).equals(setting))
            .toList();
    meant.forEach(setting -> setting.set(builder, given(setting).orElseThrow()));
    Scenario scenario = builder.build();
    meant.forEach(setting -> setting.unmet(scenario).ifPresent(unmet -> report(setting, unmet)));
    return scenario;
  }

  private void report(ScenarioSetting<?> setting, Prerequisite unmet) {
    String message = unmet.otherwise().formatted(setting.flag());
    switch (unmet.breach()) {
      case REFUSED -> throw new InvalidInputException(message);
      case NOTED -> command.commandLine().getErr().println("note: " + message);
      case IGNORED -> {}
    }
  }

  private Optional<String> given(ScenarioSetting<?> setting) {
    if (!settings.contains(setting)) {
      return Optional.empty();
    }
    if (setting.type().shape() != SettingType.Shape.SWITCH) {
      return Optional.ofNullable(command.findOption(setting.flag()))
          .map(OptionSpec::<String>getValue);
    }
    ParseResult parsed = command.commandLine().getParseResult();
    boolean on = parsed.hasMatchedOption(setting.flag());
    boolean off = parsed.hasMatchedOption(negated(setting));
    if (on && off) {
      throw new InvalidInputException(
          "Give %s or %s, not both.".formatted(setting.flag(), negated(setting)));
    }
    return on || off ? Optional.of(String.valueOf(on)) : Optional.empty();
  }

  private static List<OptionSpec.Builder> options(ScenarioSetting<?> setting) {
    if (setting.type().shape() == SettingType.Shape.SWITCH) {
      return List.of(
          OptionSpec.builder(setting.flag()).type(boolean.class).description(help(setting)),
          OptionSpec.builder(negated(setting))
              .type(boolean.class)
              .description("Leave out the " + setting.name() + "."));
    }
    return List.of(
        OptionSpec.builder(setting.flag())
            .type(String.class)
            .paramLabel(setting.type().placeholder())
            .description(help(setting)));
  }

  private static <T> String help(ScenarioSetting<T> setting) {
    String usual = setting.type().text().apply(setting.usual());
    String extra =
        setting.equals(Settings.BITS_PER_LAYER)
            ? " Giving it runs that algorithm."
            : (setting.type().shape() == SettingType.Shape.NUMBER_OR_NAME
                    ? " Give 0.01, 2^-8, lsb, critical or ideal."
                    : "")
                + " Default: "
                + (usual.isEmpty() ? setting.whenEmpty() : usual)
                + ".";
    return Markup.plain(setting.help()) + extra;
  }

  private static String negated(ScenarioSetting<?> setting) {
    return "--no-" + setting.flag().substring(2);
  }
}
