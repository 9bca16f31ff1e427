package org.groverscope.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.groverscope.hardware.Constants;
import org.groverscope.hardware.Platform;
import org.groverscope.hardware.PlatformType;
import org.groverscope.hardware.Setting;
import org.groverscope.hardware.Toggle;
import org.groverscope.support.InvalidInputException;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Gives a command one option for each of the platforms' constants, in place of γ and ρ. */
final class PlatformOptions implements IModelTransformer {
  private static final List<String> REPLACED =
      List.of("--gamma", "--rho", "--two-phase", "--marked", "--solutions", "--steps");

  @Override
  public CommandSpec transform(CommandSpec command) {
    REPLACED.forEach(name -> command.remove(command.findOption(name)));
    descriptions()
        .forEach(
            (key, description) ->
                command.addOption(
                    OptionSpec.builder("--" + key)
                        .type(String.class)
                        .paramLabel("VALUE")
                        .description(description)
                        .build()));
    for (PlatformType type : PlatformType.values()) {
      for (Toggle toggle : type.preset().toggles()) {
        String usual = Toggle.format(type.preset().isOn(toggle));
        command.addOption(
            OptionSpec.builder("--" + toggle.key())
                .type(boolean.class)
                .description("%s: %s Default: %s.".formatted(type.key(), toggle.help(), usual))
                .build());
        command.addOption(
            OptionSpec.builder("--no-" + toggle.key())
                .type(boolean.class)
                .description("Switch that off.")
                .build());
      }
    }
    return command;
  }

  /**
   * The platform with the given options over it, for a problem of n weights.
   *
   * @param note takes a sentence for each value that was converted from another unit
   */
  static Platform apply(ParseResult given, Platform base, int n, Consumer<String> note) {
    Map<String, String> texts = new LinkedHashMap<>();
    descriptions().keySet().stream()
        .filter(key -> given.hasMatchedOption("--" + key))
        .forEach(key -> texts.put(key, given.matchedOptionValue("--" + key, "")));
    for (PlatformType type : PlatformType.values()) {
      for (Toggle toggle : type.preset().toggles()) {
        boolean on = given.hasMatchedOption("--" + toggle.key());
        boolean off = given.hasMatchedOption("--no-" + toggle.key());
        if (on && off) {
          throw new InvalidInputException(
              "Give --%1$s or --no-%1$s, not both.".formatted(toggle.key()));
        }
        if (on || off) {
          texts.put(toggle.key(), Toggle.format(on));
        }
      }
    }
    Platform platform = base.withOptions(texts, n);
    // The millimetre-wave cavity takes a detuning, though that is not among its settings.
    Stream.concat(
            platform.settings().stream().map(Setting::constant), Stream.of(Constants.DETUNING))
        .distinct()
        .forEach(
            constant ->
                Optional.ofNullable(texts.get(constant.key()))
                    .flatMap(constant::conversion)
                    .ifPresent(note));
    return platform;
  }

  /** Each key's help: what it is on each platform that has it, with the preset's value. */
  private static Map<String, String> descriptions() {
    Map<String, String> descriptions = new LinkedHashMap<>();
    for (PlatformType type : PlatformType.values()) {
      BiConsumer<String, String> describe =
          (key, help) ->
              descriptions.merge(
                  key, type.key() + ": " + help, (first, next) -> first + "; " + next);
      type.preset()
          .settings()
          .forEach(setting -> describe.accept(setting.constant().key(), setting.label()));
      type.preset().otherOptions().forEach(describe);
    }
    return descriptions;
  }
}
