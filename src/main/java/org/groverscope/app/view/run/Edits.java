package org.groverscope.app.view.run;

import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.input.Field;
import org.groverscope.app.view.kit.input.Switch;
import org.groverscope.scenario.Scenario;
import org.groverscope.support.Markup;

/** Ties controls to a model's scenario. */
final class Edits {
  private Edits() {}

  /** Makes a change as one undo step; one that is refused becomes the window's message. */
  static void apply(AppModel model, UnaryOperator<Scenario> change) {
    model.attempt(() -> model.edit(change.apply(model.scenario())));
  }

  static <T extends Node> T shownWhen(AppModel model, Predicate<Scenario> applies, T control) {
    Controls.watch(
        model.scenarioProperty(), scenario -> Controls.setShown(control, applies.test(scenario)));
    return control;
  }

  static Field field(
      AppModel model,
      String id,
      String name,
      Function<Scenario, String> read,
      BiFunction<Scenario, String, Scenario> write) {
    Field field =
        Controls.styled(
            new Field(name, text -> model.edit(write.apply(model.scenario(), text))), "number");
    field.setId(id);
    Controls.watch(model.scenarioProperty().map(read), field::show);
    return field;
  }

  /** A named field that may be left empty; the prompt says what it then is. */
  static Node labelledField(
      AppModel model,
      String id,
      String label,
      String help,
      String prompt,
      Function<Scenario, String> read,
      BiFunction<Scenario, String, Scenario> write) {
    Field field = field(model, id, Markup.plain(label), read, write);
    field.setPromptText(prompt);
    return new VBox(Controls.explained(Controls.labelled(label, field), help), field.problem());
  }

  static Switch toggle(
      AppModel model,
      String id,
      String name,
      String help,
      Predicate<Scenario> read,
      BiFunction<Scenario, Boolean, Scenario> write) {
    Switch control =
        new Switch(name, help, on -> apply(model, scenario -> write.apply(scenario, on)));
    control.setId(id);
    control.addEventHandler(
        ActionEvent.ACTION,
        event -> Platform.runLater(() -> control.setSelected(read.test(model.scenario()))));
    Controls.watch(model.scenarioProperty(), scenario -> control.setSelected(read.test(scenario)));
    return control;
  }
}
