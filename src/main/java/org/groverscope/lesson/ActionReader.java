package org.groverscope.lesson;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.groverscope.io.ScenarioEdit;
import org.groverscope.problem.Problem;
import org.groverscope.scenario.spins.EchoSequence;
import org.groverscope.scenario.spins.PulseTrain;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Numbers;

/** Reads the actions of a lesson. */
final class ActionReader {
  private ActionReader() {}

  /** Reads actions with semicolons between them: {@code set echo=false; at best; measure 100}. */
  static List<Action> parseAll(String text) {
    return Pattern.compile(";").splitAsStream(text).map(ActionReader::parse).toList();
  }

  private static Action parse(String text) {
    String[] words = text.strip().split("\\s+", 2);
    String rest = words.length > 1 ? words[1] : "";
    if (words[0].equals("measure") && rest.matches("[1-9]\\d{0,3}")) {
      return new Action.Measure(Integer.parseInt(rest), 0);
    }
    return switch (words[0].toLowerCase(Locale.ROOT)) {
      case "set" -> new Action.Change(ScenarioEdit.parse(rest));
      case "at" -> new Action.Go(Position.parse(rest));
      case "balance" -> new Action.Balance();
      case "put" -> new Action.Put(subset(rest));
      case "time" -> new Action.Precess(EchoSequence.TIME.parse(rest));
      case "fire" -> new Action.Fire();
      case "query" ->
          new Action.Query(
              rest.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(imbalance(rest)));
      case "drive" -> new Action.Detune(EchoSequence.DRIVE_ERROR.parse(rest));
      case "pulseon" -> new Action.SetPulseOn(EchoSequence.PulseOn.parse(rest));
      case "spinflips" -> new Action.SetSpinFlips(EchoSequence.SPIN_FLIPS.parse(rest));
      case "train" -> new Action.SetTrain(PulseTrain.parse(rest));
      case "pulses" -> new Action.SetPulses((int) PulseTrain.COUNT.parse(rest));
      case "race" -> new Action.RunRounds();
      case "pin" -> new Action.AddPin();
      default ->
          throw new InvalidInputException(
              ("There is no action %s: give set and settings, at and a position, measure and 1 to 9999 shots,"
                      + " balance, put, time, fire, query, drive, pulseOn, spinFlips, train, pulses, race or pin.")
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
