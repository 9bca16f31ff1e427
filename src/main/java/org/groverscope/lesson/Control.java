package org.groverscope.lesson;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groverscope.scenario.ScenarioSetting;
import org.groverscope.scenario.Settings;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Names;
import org.groverscope.support.Numbers;

/** A control that a step can offer: that of any setting, by its key, or one of a few others. */
public sealed interface Control {
  /** The names that lessons of version 1 gave to some settings. */
  Map<String, String> OLDER_NAMES =
      Map.of("epsilon", "twoPhase", "error", "couplingError", "recursive", "algorithm");

  /** Settings that share a key, and of which the one that applies is shown. */
  record OfSetting(List<ScenarioSetting<?>> settings) implements Control {}

  /** What is no setting. */
  enum Other implements Control {
    WEIGHTS,
    /** The field of marked states, and clicks on the bars. */
    MARKED,
    PLATFORM,
    MEASURE,
    /** The drive error of the echo. */
    DRIVE,
    /** What the echo's π pulses turn over. */
    PULSEON,
    /** The rate of the system spins' random flips. */
    SPINFLIPS,
    /** The count and the spacing of a train. */
    TRAIN,
    /** The count of a train whose length stays the same. */
    PULSES,
    /** The step width, as the length of its pulse. */
    DURATION,
    /** The readout of the queries that a solution takes, against the guesses. */
    COST,
    /** The readout of the norm. */
    NORM,
    /** The readout of Q. */
    SPEEDUP
  }

  static Control parse(String word) {
    String key = OLDER_NAMES.getOrDefault(word.toLowerCase(Locale.ROOT), word);
    List<ScenarioSetting<?>> settings =
        Settings.withProblem().stream()
            .filter(
                each -> each.key().equalsIgnoreCase(key) || each.shortKey().equalsIgnoreCase(key))
            .toList();
    if (!settings.isEmpty()) {
      return new OfSetting(settings);
    }
    return Stream.of(Other.values())
        .filter(other -> Names.of(other).equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "There is no control %s: choose from %s."
                        .formatted(
                            Numbers.quote(word),
                            Stream.concat(
                                    Stream.of(Other.values()).map(Names::of),
                                    Settings.withProblem().stream().map(ScenarioSetting::shortKey))
                                .distinct()
                                .collect(Collectors.joining(", ")))));
  }
}
