package org.groverscope.hardware;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.groverscope.hardware.RydbergLevel.Estimated;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Numbers;

/** A platform as named texts with units, for scenario files and the command line. */
public final class PlatformCodec {
  public static final String TYPE = "type";
  public static final String SPECIES = "species";

  private PlatformCodec() {}

  /** The type and every constant, in order; {@link #read} gives back an equal platform. */
  public static Map<String, String> write(Platform platform) {
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put(TYPE, platform.type().key());
    if (platform instanceof Rydberg rydberg && rydberg.level() instanceof Estimated level) {
      texts.put(SPECIES, level.species().symbol());
    }
    for (Setting setting : platform.settings()) {
      Constant constant = setting.constant();
      texts.put(constant.key(), constant.dimension().formatExactly(setting.value()));
    }
    return texts;
  }

  /** Reads a platform. A constant that is left out has its preset's value. */
  public static Platform read(Map<String, String> texts) {
    String type = texts.get(TYPE);
    if (type == null) {
      throw new InvalidInputException(
          "The platform has no \"type\": add one, rydberg, cavity or mmwave.");
    }
    return amend(PlatformType.parse(type).preset(), texts);
  }

  /** The platform with the named constants changed. */
  public static Platform amend(Platform platform, Map<String, String> texts) {
    Platform base = platform instanceof Rydberg rydberg ? withLevelOf(rydberg, texts) : platform;
    List<String> known = List.copyOf(write(base).keySet());
    for (String key : texts.keySet()) {
      if (!known.contains(key)) {
        throw unknown(base, key, known);
      }
    }
    return base.withValues(
        constant -> {
          String text = texts.get(constant.key());
          return text == null ? base.value(constant) : constant.parse(text);
        });
  }

  /** Switches to the way of giving the level that the keys belong to. */
  private static Rydberg withLevelOf(Rydberg rydberg, Map<String, String> texts) {
    boolean entered = namesAny(texts, Rydberg.PRESET.level());
    Estimated level =
        rydberg.level() instanceof Estimated present ? present : Estimated.of(Species.CAESIUM);
    String species = texts.get(SPECIES);
    if (species == null && !namesAny(texts, level)) {
      return entered ? rydberg.withLevel(rydberg.level().entered()) : rydberg;
    }
    if (entered) {
      throw new InvalidInputException(
          "The Rydberg level is given in two ways: give either c6 and linewidth, or species,"
              + " principal and temperature.");
    }
    Species chosen = species == null ? level.species() : Species.parse(species);
    return rydberg.withLevel(chosen == level.species() ? level : Estimated.of(chosen));
  }

  private static boolean namesAny(Map<String, String> texts, RydbergLevel level) {
    return level.settings().stream().anyMatch(each -> texts.containsKey(each.constant().key()));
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
