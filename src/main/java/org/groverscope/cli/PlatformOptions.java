package org.groverscope.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.groverscope.hardware.Constant;
import org.groverscope.hardware.Constants;
import org.groverscope.hardware.Frequency;
import org.groverscope.hardware.MillimetreCavity;
import org.groverscope.hardware.Platform;
import org.groverscope.hardware.PlatformCodec;
import org.groverscope.hardware.PlatformType;
import org.groverscope.hardware.Rydberg;
import org.groverscope.hardware.RydbergLevel;
import org.groverscope.hardware.Setting;
import org.groverscope.hardware.Species;
import org.groverscope.support.InvalidInputException;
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
    return command;
  }

  /** The platform with the given options over it, for a problem of n weights. */
  static Platform apply(ParseResult given, Platform base, int n) {
    Map<String, String> texts = new LinkedHashMap<>();
    for (String key : descriptions().keySet()) {
      if (given.hasMatchedOption("--" + key)) {
        texts.put(key, given.matchedOptionValue("--" + key, ""));
      }
    }
    String detuning =
        base instanceof MillimetreCavity ? texts.remove(Constants.DETUNING.key()) : null;
    Platform platform = PlatformCodec.amend(base, texts);
    if (detuning == null) {
      return platform;
    }
    if (texts.containsKey(Constants.DRESSING.key())) {
      throw new InvalidInputException(
          "The dressing sets the detuning: give --dressing or --detuning, not both.");
    }
    Constant typed = Constants.DETUNING;
    return ((MillimetreCavity) platform)
        .detunedBy(new Frequency(typed.dimension().parse(detuning, typed.parameter().name())), n);
  }

  /** Each key's help: what it is on each platform that has it, with the preset's value. */
  private static Map<String, String> descriptions() {
    Map<String, String> descriptions = new LinkedHashMap<>();
    for (PlatformType type : PlatformType.values()) {
      Stream<Setting> settings = type.preset().settings().stream();
      if (type.preset() instanceof Rydberg) {
        descriptions.put(
            PlatformCodec.SPECIES, "rydberg: Cs or Rb, to estimate C6 and the linewidth");
        settings =
            Stream.concat(RydbergLevel.Estimated.of(Species.CAESIUM).settings().stream(), settings);
      }
      settings.forEach(
          setting -> {
            Constant constant = setting.constant();
            String help =
                "%s: %s (%s)"
                    .formatted(
                        type.key(), constant.parameter().name(), constant.format(setting.value()));
            descriptions.merge(constant.key(), help, (first, next) -> first + "; " + next);
          });
    }
    descriptions.merge(Constants.DETUNING.key(), "; mmwave: instead of --dressing", String::concat);
    return descriptions;
  }
}
