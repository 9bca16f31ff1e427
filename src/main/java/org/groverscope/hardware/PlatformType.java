package org.groverscope.hardware;

import java.util.Locale;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Numbers;

/** The three kinds of apparatus. */
public enum PlatformType {
  RYDBERG("rydberg", "Rydberg atoms"),
  OPTICAL("cavity", "Optical cavity"),
  MILLIMETRE("mmwave", "Millimetre-wave cavity");

  private final String key;
  private final String title;

  PlatformType(String key, String title) {
    this.key = key;
    this.title = title;
  }

  public static PlatformType parse(String text) {
    for (PlatformType type : values()) {
      if (type.key.equals(text.strip().toLowerCase(Locale.ROOT))) {
        return type;
      }
    }
    throw new InvalidInputException(
        "There is no platform " + Numbers.quote(text) + ": write rydberg, cavity or mmwave.");
  }

  /** Its name in a file and on the command line. */
  public String key() {
    return key;
  }

  public String title() {
    return title;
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
