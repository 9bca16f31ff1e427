package org.groverscope.lesson;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.ScenarioSetting;
import org.groverscope.scenario.SettingType;
import org.groverscope.scenario.Settings;
import org.groverscope.slide.ComputedSlide;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Notation;
import org.groverscope.support.Numbers;

/** A number that a lesson can quote and test. One that a situation lacks is NaN. */
sealed interface Measurable permits RunQuantity, SpinQuantity, RaceQuantity, Measurable.OfDial {
  double of(ComputedSlide shown);

  /** As a sentence would have it. */
  String write(double value);

  /** Its name in a lesson. */
  String word();

  /** A setting's value; a switch is 1 when it is on. */
  record OfDial(String word) implements Measurable {
    @Override
    public double of(ComputedSlide shown) {
      Scenario scenario = shown.run().scenario();
      ScenarioSetting<?> setting = Settings.named(word, scenario);
      return setting
          .dial()
          .map(dial -> dial.read().applyAsDouble(scenario))
          .orElseGet(() -> Boolean.parseBoolean(setting.text(scenario)) ? 1.0 : 0.0);
    }

    @Override
    public String write(double value) {
      return Notation.number(value);
    }
  }

  static Measurable named(String word) {
    List<Measurable> all =
        Stream.<Stream<? extends Measurable>>of(
                Stream.of(RunQuantity.values()),
                Stream.of(SpinQuantity.values()),
                Stream.of(RaceQuantity.values()),
                Settings.withProblem().stream()
                    .filter(
                        each ->
                            each.dial().isPresent()
                                || each.type().shape() == SettingType.Shape.SWITCH)
                    .map(each -> new OfDial(each.shortKey())))
            .<Measurable>flatMap(part -> part)
            .toList();
    return Stream.of(word, Control.OLDER_NAMES.getOrDefault(word, word))
        .flatMap(name -> all.stream().filter(each -> each.word().equalsIgnoreCase(name)))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "There is no quantity %s: choose from %s."
                        .formatted(
                            Numbers.quote(word),
                            all.stream()
                                .map(Measurable::word)
                                .distinct()
                                .collect(Collectors.joining(", ")))));
  }
}
