package org.groverscope.app.view.explore;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.shape.Circle;
import org.groverscope.app.control.Session;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.figure.Ink;
import org.groverscope.figure.run.Pin;
import org.groverscope.figure.run.Presentation;
import org.groverscope.scenario.Scenario;
import org.groverscope.support.Markup;
import org.groverscope.support.Names;
import org.kordamp.ikonli.feather.Feather;

/**
 * The pinned runs by their labels. A click goes back to one's settings, and its cross unpins it.
 */
final class PinChips extends FlowPane {
  private final Session session;
  private final AppModel model;
  private List<?> shown = List.of();

  PinChips(Session session) {
    this.session = session;
    model = session.model();
    setId("pins");
    getStyleClass().add("chips");
    model.scenarioProperty().subscribe((before, after) -> show());
    model.appearance().presentationProperty().subscribe((before, after) -> show());
    Controls.watch(model.results().presentationProperty().map(Presentation::pins), pins -> show());
  }

  private void show() {
    List<Scenario> pins = model.results().presentation().pins();
    List<String> labels = Pin.labels(pins, model.scenario()).subList(0, pins.size());
    // On a projector the legends name the pins, and the room is the plots'.
    Controls.setShown(this, !pins.isEmpty() && !model.appearance().presentationProperty().get());
    if (shown.equals(List.of(pins, labels))) {
      return;
    }
    shown = List.of(pins, labels);
    getChildren().clear();
    for (int index = 0; index < pins.size(); index++) {
      getChildren().add(chip(pins.get(index), labels.get(index), Ink.pinned(index)));
    }
    if (pins.size() > 1) {
      getChildren()
          .add(
              Controls.styled(
                  Controls.button("Unpin all", () -> model.arrange(p -> p.pins(List.of()))),
                  Styles.FLAT));
    }
  }

  private Node chip(Scenario pin, String label, Ink ink) {
    Circle dot = new Circle(model.appearance().style().em(0.33));
    dot.setStyle("-fx-fill: -ink-" + Names.of(ink));
    Button back = Controls.styled(Controls.button("", () -> session.showAtBest(pin)), Styles.FLAT);
    back.setGraphic(new Group(Controls.row(dot, new RichLabel(label).unwrapped())));
    back.setAccessibleText("Go back to " + Markup.plain(label));
    Button remove =
        Controls.icon(
            Feather.X,
            "Unpin " + Markup.plain(label),
            () ->
                model.arrange(
                    p ->
                        p.pins(
                            model.results().presentation().pins().stream()
                                .filter(other -> !other.equals(pin))
                                .toList())));
    return Controls.styled(new HBox(back, remove), "chip");
  }
}
