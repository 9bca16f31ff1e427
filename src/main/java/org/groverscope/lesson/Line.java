package org.groverscope.lesson;

import java.util.function.Function;
import java.util.function.Supplier;
import org.groverscope.support.InvalidInputException;

/** A line of a lesson file, numbered from 1. */
record Line(int number, String text) {
  /** Does some reading, and puts the line's number before any refusal. */
  static <T> T at(int number, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (InvalidInputException mistake) {
      throw new InvalidInputException(
          "Line " + number + ": " + InvalidInputException.reason(mistake), mistake);
    }
  }

  <T> T read(Function<String, T> reading) {
    return at(number, () -> reading.apply(text));
  }

  InvalidInputException mistake(String reason) {
    return new InvalidInputException("Line " + number + ": " + reason);
  }
}
