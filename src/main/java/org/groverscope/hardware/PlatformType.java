package org.groverscope.hardware;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Numbers;

/** The kinds of apparatus. */
public enum PlatformType {
  RYDBERG("rydberg", "Rydberg atoms", "Rydberg atoms"),
  OPTICAL("cavity", "Optical cavity", "Optical cavity"),
  MILLIMETRE("mmwave", "Millimetre-wave cavity", "mm-wave cavity");

  private final String key;
  private final String title;
  private final String shortTitle;

  PlatformType(String key, String title, String shortTitle) {
    this.key = key;
    this.title = title;
    this.shortTitle = shortTitle;
  }

  /** All the keys, for a message: "rydberg, cavity or mmwave". */
  public static String choices() {
    String listed = Stream.of(values()).map(PlatformType::key).collect(Collectors.joining(", "));
    return listed.replaceFirst(", (?=[^,]*$)", " or ");
  }

  public static PlatformType parse(String text) {
    for (PlatformType type : values()) {
      if (type.key.equals(text.strip().toLowerCase(Locale.ROOT))) {
        return type;
      }
    }
    throw new InvalidInputException(
        "There is no platform " + Numbers.quote(text) + ": write " + choices() + ".");
  }

  /** Its name in a file and on the command line. */
  public String key() {
    return key;
  }

  public String title() {
    return title;
  }

  /** A name that fits a side panel. */
  public String shortTitle() {
    return shortTitle;
  }

  /** The paper's example of this kind. */
  public Platform preset() {
    return switch (this) {
      case RYDBERG -> Rydberg.PRESET;
      case OPTICAL -> OpticalCavity.PRESET;
      case MILLIMETRE -> MillimetreCavity.PRESET;
    };
  }
}
