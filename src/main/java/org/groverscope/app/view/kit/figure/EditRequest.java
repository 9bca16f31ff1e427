package org.groverscope.app.view.kit.figure;

import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.Scene;
import org.groverscope.figure.Figure;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.FigureEdits;

/**
 * Rises from a view to the window, which offers to edit the figure. The window's edits come down
 * through the scene.
 */
@SuppressWarnings("serial") // Events are never serialised.
public final class EditRequest extends Event {
  public static final EventType<EditRequest> EDIT = new EventType<>(Event.ANY, "EDIT_FIGURE");

  private final Figure figure;
  private final Optional<Spot> spot;

  /** A place in a chart, for a new note. */
  public record Spot(Chart chart, Chart.Point place) {}

  private record Shown(ObservableValue<FigureEdits> edits) {}

  public EditRequest(Figure figure, Optional<Spot> spot) {
    super(EDIT);
    this.figure = figure;
    this.spot = spot;
  }

  /** Makes every view in a scene show these edits. */
  public static void showIn(Scene scene, ObservableValue<FigureEdits> edits) {
    scene.getProperties().put(Shown.class, new Shown(edits));
  }

  static ObservableValue<FigureEdits> shownAt(Node node) {
    return node.sceneProperty()
        .map(scene -> (Shown) scene.getProperties().get(Shown.class))
        .flatMap(Shown::edits)
        .orElse(FigureEdits.NONE);
  }

  public Figure figure() {
    return figure;
  }

  public Optional<Spot> spot() {
    return spot;
  }
}
