package org.groverscope.lesson;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.groverscope.io.ScenarioEdit;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Numbers;

/** A number in a lesson: a constant, or a quantity such as {@code success at 3 with echo=false}. */
sealed interface Term {
  Pattern READING =
      Pattern.compile("([A-Za-z][A-Za-z0-9]*)(?:( after)|(?: at (\\S+))?(?: with (.+))?)");

  /** A number as it is written. */
  record Constant(double value) implements Term {}

  /**
   * A quantity, perhaps at another position or with other settings than the step's own.
   *
   * @param after whether it is read from what the student has made, once the task is done
   */
  record Measured(
      Measurable quantity, boolean after, Optional<Position> at, Optional<ScenarioEdit> with)
      implements Term {
    boolean isOfThePresent() {
      return !after && at.isEmpty() && with.isEmpty();
    }
  }

  static Term parse(String text) {
    String words = text.strip().replaceAll("\\s+", " ");
    if (words.isEmpty() || !Character.isLetter(words.charAt(0))) {
      return new Constant(Numbers.parse(words, "number"));
    }
    return measured(words);
  }

  static Measured measured(String text) {
    Matcher parts = READING.matcher(text.strip().replaceAll("\\s+", " "));
    if (!parts.matches()) {
      throw new InvalidInputException(
          Numbers.quote(text.strip())
              + " is not understood: write a quantity, as in success, success at 3, peak with echo=false, or peak after.");
    }
    return new Measured(
        Measurable.named(parts.group(1)),
        parts.group(2) != null,
        Optional.ofNullable(parts.group(3)).map(Position::parse),
        Optional.ofNullable(parts.group(4)).map(ScenarioEdit::parse));
  }
}
