package org.groverscope.io.export.web;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.groverscope.io.export.Exportable;
import org.groverscope.io.export.SlideFigures;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.ScenarioSetting;
import org.groverscope.scenario.SettingType;
import org.groverscope.scenario.Variation;
import org.groverscope.slide.Slide;
import org.groverscope.support.Job;
import org.groverscope.support.Markup;
import org.groverscope.support.Names;
import org.groverscope.support.Parameter;

/**
 * One slide of a web page.
 *
 * @param title in markup; empty for the figure's own
 * @param setting the name of its slider, in markup
 * @param takes the picture at each stop of the slider; with only one, there is no slider
 * @param opening the take that is shown first
 */
public record WebSlide(String title, String setting, List<Take> takes, int opening) {
  /**
   * The picture at one value of the setting. It is computed when it is written, and then let go.
   *
   * @param value in markup
   */
  public record Take(String value, Function<Job, Exportable> exportable) {}

  public WebSlide {
    takes = List.copyOf(takes);
  }

  /**
   * Slides, each with a slider over the values of a variation if that applies to it. The slider
   * starts at the value nearest the slide's own.
   */
  public static List<WebSlide> of(List<Slide> slides, Optional<Variation> variation) {
    List<WebSlide> all = new ArrayList<>();
    for (Slide slide : slides) {
      String title = Markup.literal(slide.title());
      all.add(
          variation
              .filter(values -> varies(slide, values.setting()))
              .map(values -> varying(title, slide, values))
              .orElseGet(() -> of(title, job -> SlideFigures.of(slide, job))));
    }
    return List.copyOf(all);
  }

  private static boolean varies(Slide slide, ScenarioSetting<?> setting) {
    return SlideFigures.showsARun(slide) && setting.appliesTo(slide.scenario());
  }

  private static WebSlide varying(String title, Slide slide, Variation variation) {
    WebPage.checkValues(variation.values().size());
    ScenarioSetting<?> setting = variation.setting();
    List<Scenario> scenarios = variation.over(slide.scenario());
    List<Take> takes =
        scenarios.stream()
            .map(
                each ->
                    new Take(
                        setting.describe(each),
                        job -> SlideFigures.of(slide.withScenario(each), job)))
            .toList();
    int opening =
        IntStream.range(0, takes.size())
            .boxed()
            .min(
                Comparator.comparingDouble(
                    i -> distance(setting, scenarios.get(i), slide.scenario())))
            .orElseThrow();
    return new WebSlide(title, Names.capitalised(setting.name()), takes, opening);
  }

  /**
   * Up to nine values about the scenario's own, as {@link Variation#parse} reads them; empty for a
   * list.
   */
  public static Optional<String> usualValues(ScenarioSetting<?> setting, Scenario scenario) {
    if (setting.type().shape() == SettingType.Shape.SWITCH) {
      return Optional.of("false, true");
    }
    return setting
        .dial()
        .map(
            dial -> {
              Parameter parameter = dial.parameter();
              Parameter.Range slider = parameter.slider();
              double now = dial.read().applyAsDouble(scenario);
              Parameter.Range about =
                  !slider.contains(now)
                      ? slider
                      : switch (parameter.scale()) {
                        case INTEGER -> new Parameter.Range(now - 4, now + 4);
                        case LINEAR -> slider;
                        case LOG2 -> new Parameter.Range(now / 16, now * 16);
                        case LOG10 -> new Parameter.Range(now / 100, now * 100);
                      };
              return parameter.format(slider.clamp(about.min()))
                  + " : "
                  + parameter.format(slider.clamp(about.max()))
                  + " : 9";
            });
  }

  private static double distance(ScenarioSetting<?> setting, Scenario one, Scenario other) {
    double apart =
        setting
            .dial()
            .map(
                dial -> {
                  double first = dial.read().applyAsDouble(one);
                  double second = dial.read().applyAsDouble(other);
                  return first == second
                      ? 0
                      : Math.abs(
                          first > 0 && second > 0 ? Math.log(first / second) : first - second);
                })
            .orElse(setting.text(one).equals(setting.text(other)) ? 0.0 : 1.0);
    // Against an infinite value, such as no decay, the greatest is the nearest.
    return Double.isFinite(apart)
        ? apart
        : 1e9 + 1 / (1 + setting.dial().orElseThrow().read().applyAsDouble(one));
  }

  /** Without a slider. */
  public static WebSlide of(String title, Function<Job, Exportable> exportable) {
    return new WebSlide(title, "", List.of(new Take("", exportable)), 0);
  }
}
