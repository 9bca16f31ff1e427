package org.groverscope.hardware;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Numbers;

/** A platform as named texts with units, for scenario files and the command line. */
public final class PlatformCodec {
  public static final String TYPE = "type";
  public static final String SPECIES = "species";

  private PlatformCodec() {}

  /**
   * The type, every constant, and each toggle that differs from the preset's, in order; {@link
   * #read} gives back an equal platform.
   */
  public static Map<String, String> write(Platform platform) {
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put(TYPE, platform.type().key());
    texts.putAll(platform.variant());
    for (Setting setting : platform.settings()) {
      Constant constant = setting.constant();
      texts.put(constant.key(), constant.dimension().formatExactly(setting.value()));
    }
    for (Toggle toggle : platform.toggles()) {
      if (platform.isOn(toggle) != platform.type().preset().isOn(toggle)) {
        texts.put(toggle.key(), Toggle.format(platform.isOn(toggle)));
      }
    }
    return texts;
  }

  /**
   * Reads a platform. A constant that is left out has its preset's value.
   *
   * @throws InvalidInputException without a type, and as {@link #amend} does
   */
  public static Platform read(Map<String, String> texts) {
    String type = texts.get(TYPE);
    if (type == null) {
      throw new InvalidInputException(
          "The platform has no \"type\": add one, " + PlatformType.choices() + ".");
    }
    return amend(PlatformType.parse(type).preset(), texts);
  }

  /**
   * The platform with the named constants and toggles changed.
   *
   * @throws InvalidInputException for a name that it lacks, or a value that is not allowed
   */
  public static Platform amend(Platform platform, Map<String, String> texts) {
    Platform base = platform.inVariantOf(texts);
    List<String> known =
        Stream.concat(write(base).keySet().stream(), base.toggles().stream().map(Toggle::key))
            .distinct()
            .toList();
    for (String key : texts.keySet()) {
      if (!known.contains(key)) {
        throw unknown(base, key, known);
      }
    }
    Platform amended =
        base.withValues(
            constant -> {
              String text = texts.get(constant.key());
              return text == null ? base.value(constant) : constant.parse(text);
            });
    for (Toggle toggle : base.toggles()) {
      String text = texts.get(toggle.key());
      amended = text == null ? amended : amended.with(toggle, toggle.parse(text));
    }
    return amended;
  }

  private static InvalidInputException unknown(Platform platform, String key, List<String> known) {
    return new InvalidInputException(
        "The platform %s has no constant %s: its constants are %s."
            .formatted(
                platform.type().key(),
                Numbers.quote(key),
                String.join(", ", known.subList(1, known.size()))));
  }
}
