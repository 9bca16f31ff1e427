package org.groverscope.app.view.run;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.input.Choice;
import org.groverscope.app.view.kit.input.Field;
import org.groverscope.app.view.kit.input.ParameterSlider;
import org.groverscope.app.view.kit.input.Segmented;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.figure.run.Detail;
import org.groverscope.scenario.Dial;
import org.groverscope.scenario.Parameters;
import org.groverscope.scenario.ProblemSettings;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.ScenarioSetting;
import org.groverscope.scenario.SettingType;
import org.groverscope.scenario.Settings;
import org.groverscope.scenario.StepWidth;
import org.groverscope.support.Markup;
import org.kordamp.ikonli.feather.Feather;

/** Makes the control of any setting from its declaration. It shows while the setting applies. */
public final class SettingControls {
  /** Words this short, all told, fit side by side in a side panel. */
  private static final int MOST_JOINED_LETTERS = 18;

  private final AppModel model;

  public SettingControls(AppModel model) {
    this.model = model;
  }

  /** "echo-period", "recursion-m". */
  public static String idOf(ScenarioSetting<?> setting) {
    return setting.key().replaceAll("([A-Z])", "-$1").replace('.', '-').toLowerCase(Locale.ROOT);
  }

  /** The controls of a group's settings. A list has none, being typed in a file or a flag. */
  public List<Node> of(ScenarioSetting.Group group) {
    return Settings.withProblem().stream()
        .filter(
            setting ->
                setting.group() == group && setting.type().shape() != SettingType.Shape.NUMBERS)
        .map(this::of)
        .toList();
  }

  public Node of(ScenarioSetting<?> setting) {
    Node control =
        setting.equals(Settings.SEED)
            ? seed()
            : setting.equals(ProblemSettings.SIZE)
                ? size()
                : switch (setting.type().shape()) {
                  case SWITCH -> toggle(setting);
                  case CHOICE -> choice(setting);
                  case NUMBER, NUMBER_OR_NAME, NUMBERS ->
                      setting
                          .dial()
                          .<Node>map(dial -> slider(setting, dial))
                          .orElseGet(() -> field(setting));
                };
    return Edits.shownWhen(model, setting::appliesTo, control);
  }

  /** Switches to the oracle of no width, and back to the width that there was. */
  public Node idealOracle() {
    ObjectProperty<StepWidth> before = new SimpleObjectProperty<>(StepWidth.Named.LSB);
    Controls.watch(
        model.scenarioProperty().map(Scenario::stepWidth),
        width -> before.set(width == StepWidth.Named.IDEAL ? before.get() : width));
    return Edits.shownWhen(
        model,
        scenario -> scenario.hasWeights() && scenario.platform().isEmpty(),
        Edits.toggle(
            model,
            "ideal",
            "Ideal oracle",
            "A step of no width, which marks the solutions and nothing else. No apparatus can do this.",
            scenario -> scenario.stepWidth() == StepWidth.Named.IDEAL,
            (scenario, ideal) ->
                scenario.withStepWidth(ideal ? StepWidth.Named.IDEAL : before.get())));
  }

  private Node slider(ScenarioSetting<?> setting, Dial dial) {
    ParameterSlider slider = ParameterSlider.of(model, dial.parameter(), dial.read(), dial.turn());
    slider.setId(idOf(setting));
    if (setting.type().shape() == SettingType.Shape.NUMBER_OR_NAME) {
      slider
          .typedInto(text -> model.edit(setting.withText(model.scenario(), text)))
          .formattedBy(value -> value == 0 ? "ideal" : dial.parameter().format(value));
    } else if (!setting.whenEmpty().isEmpty()) {
      slider.typedInto(text -> model.edit(setting.withText(model.scenario(), text)));
    }
    Controls.watch(
        model
            .results()
            .presentationProperty()
            .map(shown -> shown.shows(Detail.MARKS))
            .flatMap(
                shown ->
                    model
                        .scenarioProperty()
                        .map(
                            scenario ->
                                shown ? dial.marks().apply(scenario) : List.<Dial.Mark>of())),
        marks ->
            slider.setMarks(
                marks.stream()
                    .filter(
                        mark ->
                            Double.isInfinite(mark.value())
                                || dial.parameter().slider().contains(mark.value()))
                    .toList()));
    return slider;
  }

  private Node field(ScenarioSetting<?> setting) {
    return Edits.labelledField(
        model,
        idOf(setting),
        setting.label(),
        setting.help(),
        setting.whenEmpty(),
        setting::text,
        setting::withText);
  }

  private Node toggle(ScenarioSetting<?> setting) {
    return Edits.toggle(
        model,
        idOf(setting),
        Markup.plain(setting.label()),
        setting.help(),
        scenario -> Boolean.parseBoolean(setting.text(scenario)),
        (scenario, on) -> setting.withText(scenario, String.valueOf(on)));
  }

  private <T> Node choice(ScenarioSetting<T> setting) {
    List<T> options = setting.type().options();
    Consumer<T> choose = option -> Edits.apply(model, scenario -> setting.with(scenario, option));
    Node control;
    if (options.stream().mapToInt(option -> setting.optionName(option).length()).sum()
        <= MOST_JOINED_LETTERS) {
      Segmented<T> joined = new Segmented<>(options, setting::optionName, choose);
      Controls.watch(model.scenarioProperty().map(setting::in), joined::setValue);
      control = joined;
    } else {
      Choice<T> list = new Choice<>(options, setting::optionName, choose);
      Controls.watch(model.scenarioProperty().map(setting::in), list::select);
      control = list;
    }
    control.setId(idOf(setting));
    return Controls.explained(Controls.labelled(setting.label(), control), setting.help());
  }

  /** The same n counts weights, or the textbook problem's qubits. */
  private Node size() {
    Dial dial = ProblemSettings.SIZE.dial().orElseThrow();
    Node qubits = ParameterSlider.of(model, Parameters.QUBITS, dial.read(), dial.turn());
    return new VBox(
        Edits.shownWhen(model, Scenario::hasWeights, slider(ProblemSettings.SIZE, dial)),
        Edits.shownWhen(
            model,
            scenario -> !scenario.hasWeights(),
            Controls.identified(qubits, "problem-qubits")));
  }

  /** Seeds have no order to slide along, so a button takes the next. */
  private Node seed() {
    Field field =
        Edits.field(
            model, idOf(Settings.SEED), "Seed", Settings.SEED::text, Settings.SEED::withText);
    Button again =
        Controls.button(
            Feather.SHUFFLE,
            "Draw again",
            () ->
                Edits.apply(
                    model,
                    scenario ->
                        Settings.SEED.with(
                            scenario,
                            (scenario.seed() + 1) % (long) Parameters.SEED.allowed().max())));
    again.setId("draw-again");
    return new VBox(
        Controls.row(
            Controls.explained(new RichLabel("Seed").unwrapped(), Settings.SEED.help()),
            Controls.spacer(),
            again,
            field),
        field.problem());
  }
}
