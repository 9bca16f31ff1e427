package org.groverscope.lesson;

import org.groverscope.io.ScenarioEdit;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Numbers;

/** One thing that Show me does for the student. */
public sealed interface Action {
  /** Changes settings. */
  record Change(ScenarioEdit edit) implements Action {}

  /** Moves through the run. */
  record Go(Position position) implements Action {}

  /** Measures the state on show. */
  record Measure(int shots) implements Action {}

  /** Puts a subset that comes closest on the scale. */
  record Balance() implements Action {}

  /** Reads {@code set echo=false}, {@code at best}, {@code measure 100} or {@code balance}. */
  static Action parse(String text) {
    String[] words = text.strip().split("\\s+", 2);
    String rest = words.length > 1 ? words[1] : "";
    if (words[0].equals("measure") && rest.matches("[1-9]\\d{0,3}")) {
      return new Measure(Integer.parseInt(rest));
    }
    return switch (words[0]) {
      case "set" -> new Change(ScenarioEdit.parse(rest));
      case "at" -> new Go(Position.parse(rest));
      case "balance" -> new Balance();
      default ->
          throw new InvalidInputException(
              "There is no action %s: give set and settings, at and a position, measure and 1 to 9999 shots, or balance."
                  .formatted(Numbers.quote(text.strip())));
    };
  }
}
