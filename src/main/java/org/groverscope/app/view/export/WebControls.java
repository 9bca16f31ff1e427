package org.groverscope.app.view.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Separator;
import javafx.scene.layout.VBox;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.input.Choice;
import org.groverscope.app.view.kit.input.Field;
import org.groverscope.io.export.web.WebPage;
import org.groverscope.io.export.web.WebSlide;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.ScenarioSetting;
import org.groverscope.scenario.Settings;
import org.groverscope.scenario.Variation;
import org.groverscope.support.Markup;

/** The title of a web page, and the setting that its slider turns. */
final class WebControls extends VBox {
  private final Optional<Scenario> scenario;
  private final Field title;
  private final Field values;
  private final Choice<Optional<ScenarioSetting<?>>> slider;
  private final Node valuesRow;
  private final Runnable onChange;
  private String heading = "";
  private Optional<Variation> variation = Optional.empty();

  /** Without a scenario there is nothing to vary. */
  WebControls(Optional<Scenario> scenario, Runnable onChange) {
    this.scenario = scenario;
    this.onChange = onChange;
    title = new Field("Title", this::entitle);
    values = new Field("Values", text -> vary(variation.orElseThrow().setting(), text));
    slider =
        new Choice<>(
            choices(scenario),
            setting -> setting.map(each -> Markup.plain(each.label())).orElse("None"),
            this::choose);
    title.setId("export-title");
    values.setId("export-values");
    slider.setId("export-slider");
    slider.select(Optional.empty());
    valuesRow =
        FieldRows.of(
            "Its values",
            values,
            "A list such as 2^{−8}, 2^{−6}; or the first, the last and how many, between colons.");
    Node sliderRow = Controls.labelled("A slider for", slider);
    Controls.setShown(sliderRow, scenario.isPresent());
    Controls.setShown(valuesRow, false);
    getStyleClass().add("column");
    getChildren()
        .addAll(
            FieldRows.of("Title", title, "What stands at the top of the page."),
            sliderRow,
            valuesRow,
            new Separator());
  }

  String title() {
    return heading;
  }

  Optional<Variation> variation() {
    return variation;
  }

  boolean submit() {
    return FieldRows.submit(title) && (variation.isEmpty() || FieldRows.submit(values));
  }

  private static List<Optional<ScenarioSetting<?>>> choices(Optional<Scenario> scenario) {
    List<Optional<ScenarioSetting<?>>> choices = new ArrayList<>(List.of(Optional.empty()));
    for (ScenarioSetting<?> setting : Settings.withProblem()) {
      if (scenario
          .filter(setting::appliesTo)
          .flatMap(base -> WebSlide.usualValues(setting, base))
          .isPresent()) {
        choices.add(Optional.of(setting));
      }
    }
    return choices;
  }

  private void entitle(String text) {
    heading = text.strip();
    title.show(heading);
  }

  private void choose(Optional<ScenarioSetting<?>> chosen) {
    slider.select(chosen);
    Controls.setShown(valuesRow, chosen.isPresent());
    variation =
        chosen.map(
            setting -> new Variation(setting, List.of(setting.text(scenario.orElseThrow()))));
    chosen.ifPresent(
        setting -> {
          String usual = WebSlide.usualValues(setting, scenario.orElseThrow()).orElseThrow();
          values.show(usual);
          values.attempt(() -> vary(setting, usual));
        });
    onChange.run();
  }

  private void vary(ScenarioSetting<?> setting, String text) {
    Variation typed = Variation.parse(setting.key() + "=" + text, scenario.orElseThrow());
    WebPage.checkValues(typed.values().size());
    typed.over(scenario.orElseThrow());
    variation = Optional.of(typed);
    values.show(text);
    onChange.run();
  }
}
