package org.groverscope.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.groverscope.hardware.Platform;
import org.groverscope.hardware.PlatformType;
import org.groverscope.hardware.Toggle;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Gives a command one option for each of the platforms' constants, in place of γ and ρ. */
final class PlatformOptions implements IModelTransformer {
  private static final List<String> REPLACED =
      List.of("--gamma", "--rho", "--two-phase", "--solutions", "--steps");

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
                .type(String.class)
                .arity("0..1")
                .fallbackValue(Toggle.format(true))
                .paramLabel("on|off")
                .description("%s: %s Default: %s.".formatted(type.key(), toggle.help(), usual))
                .build());
      }
    }
    return command;
  }

  /** The platform with the given options over it, for a problem of n weights. */
  static Platform apply(ParseResult given, Platform base, int n) {
    Stream<String> toggles =
        Stream.of(PlatformType.values())
            .flatMap(type -> type.preset().toggles().stream())
            .map(Toggle::key);
    Map<String, String> texts = new LinkedHashMap<>();
    Stream.concat(descriptions().keySet().stream(), toggles)
        .filter(key -> given.hasMatchedOption("--" + key))
        .forEach(key -> texts.put(key, given.matchedOptionValue("--" + key, "")));
    return base.withOptions(texts, n);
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
