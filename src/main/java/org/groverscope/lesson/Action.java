package org.groverscope.lesson;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.groverscope.io.ScenarioEdit;
import org.groverscope.problem.Problem;
import org.groverscope.scenario.spins.EchoSequence;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Numbers;

/** One thing that is done to a picture: to prepare a step, or by Show me for the student. */
public sealed interface Action {
  /** Changes settings. */
  record Change(ScenarioEdit edit) implements Action {}

  /** Moves through the run. */
  record Go(Position position) implements Action {}

  /** Measures the state on show. */
  record Measure(int shots) implements Action {}

  /** Puts a subset that comes closest on the scale. */
  record Balance() implements Action {}

  /** Puts a subset, given as a bit mask, on the scale's left pan. */
  record Put(long subset) implements Action {}

  /** Lets the ancilla precess until a time. */
  record Precess(double time) implements Action {}

  /** Fires a π pulse, and waits for its echo. */
  record Fire() implements Action {}

  /** Plays one query, of an imbalance or else of the split on the scale. */
  record Query(OptionalDouble place) implements Action {}

  /** Sets the drive error. */
  record Detune(double error) implements Action {}

  /** Plays the rounds of a search to their end. */
  record RunRounds() implements Action {}

  /** Pins the present run. */
  record Keep() implements Action {}

  /** Reads actions with semicolons between them: {@code set echo=false; at best; measure 100}. */
  static List<Action> parseAll(String text) {
    return Pattern.compile(";").splitAsStream(text).map(Action::parse).toList();
  }

  private static Action parse(String text) {
    String[] words = text.strip().split("\\s+", 2);
    String rest = words.length > 1 ? words[1] : "";
    if (words[0].equals("measure") && rest.matches("[1-9]\\d{0,3}")) {
      return new Measure(Integer.parseInt(rest));
    }
    return switch (words[0]) {
      case "set" -> new Change(ScenarioEdit.parse(rest));
      case "at" -> new Go(Position.parse(rest));
      case "balance" -> new Balance();
      case "put" -> new Put(subset(rest));
      case "time" -> new Precess(EchoSequence.TIME.parse(rest));
      case "fire" -> new Fire();
      case "query" ->
          new Query(rest.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(imbalance(rest)));
      case "drive" -> new Detune(EchoSequence.DRIVE_ERROR.parse(rest));
      case "race" -> new RunRounds();
      case "pin" -> new Keep();
      default ->
          throw new InvalidInputException(
              ("There is no action %s: give set and settings, at and a position, measure and 1 to 9999 shots,"
                      + " balance, put, time, fire, query, drive, race or pin.")
                  .formatted(Numbers.quote(text.strip())));
    };
  }

  private static double imbalance(String text) {
    double value = Numbers.parse(text, "imbalance");
    if (Math.abs(value) > Problem.MAX_SIZE) {
      throw new InvalidInputException("No split has the imbalance " + Numbers.quote(text) + ".");
    }
    return value;
  }

  private static long subset(String bits) {
    if (!bits.matches("[01]{1,60}")) {
      throw new InvalidInputException(
          "Write a 1 for each weight on the left pan and a 0 for each on the right, as in put 10010.");
    }
    return Long.parseLong(new StringBuilder(bits).reverse().toString(), 2);
  }
}
