package org.groverscope.figure.hardware;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import org.groverscope.hardware.Assumption;
import org.groverscope.hardware.Assumption.State;
import org.groverscope.scenario.lab.Forecast;
import org.groverscope.scenario.lab.FullForecast;
import org.groverscope.support.Notation;

/** How far a forecast can be trusted, in the words that the screen and the figures share. */
public record Verdict(State state, long count) {
  /** The worst state among a forecast's assumptions, and how many are in it. */
  public static Verdict of(Forecast forecast) {
    List<State> states = forecast.assumptions().stream().map(Assumption::state).toList();
    State worst = Collections.max(states);
    return new Verdict(worst, Collections.frequency(states, worst));
  }

  /** A P or Q of the full forecast in a format, or "≈ 0.03" if only its first digit is trusted. */
  public static String digits(FullForecast full, double value, DoubleFunction<String> format) {
    return full.isRough() ? "≈ " + Notation.number(full.trusted(value)) : format.apply(value);
  }

  public String words() {
    return switch (state) {
      case HOLDS -> "The assumptions hold";
      case MARGINAL -> count + (count == 1 ? " assumption is" : " assumptions are") + " marginal";
      case FAILS -> count + (count == 1 ? " assumption fails" : " assumptions fail");
    };
  }
}
