package org.groverscope.support;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Enum constants as the lower-case words of files and the command line. */
public final class Names {
  private Names() {}

  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** As a button has it: "Exact". */
  public static String title(Enum<?> constant) {
    return constant.name().charAt(0) + of(constant).substring(1).replace('-', ' ');
  }

  /** With its first letter in upper case, to start a sentence or a heading. */
  public static String capitalised(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** The constant that a word names, whatever its case; {@code what} is for the message. */
  public static <E extends Enum<E>> E parse(Class<E> type, String word, String what) {
    List<E> constants = Arrays.asList(type.getEnumConstants());
    return constants.stream()
        .filter(constant -> of(constant).equalsIgnoreCase(word.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "There is no %s %s: choose from %s."
                        .formatted(
                            what,
                            Numbers.quote(word),
                            String.join(", ", constants.stream().map(Names::of).toList()))));
  }
}
