package org.groverscope.hardware;

import java.util.Locale;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Numbers;

/**
 * A choice of a platform that is on or off. This one definition makes its switch, its command-line
 * flag and its line in a scenario file.
 *
 * @param key its name in a file, and after "--" on the command line
 * @param label what is so while it is on
 */
public record Toggle(String key, String label, String help) {
  /** The toggle's value as a file has it. */
  public static String format(boolean on) {
    return on ? "on" : "off";
  }

  /**
   * Reads on or off.
   *
   * @throws InvalidInputException for any other word
   */
  public boolean parse(String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "on", "true", "yes" -> true;
      case "off", "false", "no" -> false;
      default ->
          throw new InvalidInputException(
              "The setting %s cannot be %s: write on or off.".formatted(key, Numbers.quote(text)));
    };
  }
}
