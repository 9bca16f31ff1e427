package org.groverscope.app.view.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.figure.Card;
import org.groverscope.app.view.kit.figure.FigureView;
import org.groverscope.app.view.kit.input.Field;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.figure.run.AmplitudeChart;
import org.groverscope.figure.run.RunView;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.ProblemSettings;
import org.groverscope.scenario.Scenario;

/** The two ways to choose the textbook problem's marked states: a field, and the bars. */
public record MarkedControls(AppModel model) {
  private static final int MOST_SHOWN = Instance.TwoPhase.MAX_MARKED;

  public Node field() {
    Field field =
        Edits.field(
            model,
            "marked",
            "Marked states",
            scenario ->
                scenario.instance() instanceof Instance.TwoPhase problem
                        && problem.solutions() <= MOST_SHOWN
                    ? String.join(", ", problem.firstMarked(MOST_SHOWN))
                    : "",
            MarkedControls::marking);
    field.getStyleClass().remove("number");
    field.setPromptText("too many to list");
    Node row =
        Controls.explained(
            Controls.row(new RichLabel("Marked").unwrapped(), Controls.growing(field)),
            "The solutions, as bit strings: 101, or 101, 011. Their length is the number of qubits.");
    return Edits.shownWhen(
        model,
        scenario -> !scenario.hasWeights(),
        new VBox(
            row, field.problem(), new RichLabel("Or click a bar; Shift adds another.", "muted")));
  }

  /** Lets a click on a bar mark its state, if the card holds the bars. */
  public void offerOn(Card card) {
    if (card.view().equals(Optional.of(RunView.AMPLITUDES))
        && card.lookup(".figure-view") instanceof FigureView bars) {
      Controls.watch(
          model.scenarioProperty(),
          scenario -> bars.setCursor(scenario.hasWeights() ? null : Cursor.HAND));
      bars.addEventFilter(
          MouseEvent.MOUSE_CLICKED,
          event -> {
            if (event.getButton() == MouseButton.PRIMARY
                && event.isStillSincePress()
                && event.getClickCount() == 1
                && model.scenario().instance() instanceof Instance.TwoPhase problem) {
              bars.charts().stream()
                  .findFirst()
                  .filter(
                      chart ->
                          event.getX() >= chart.frame().getMinX()
                              && event.getX() <= chart.frame().getMaxX())
                  .flatMap(
                      chart ->
                          AmplitudeChart.stateAt(
                              problem, chart.dataAt(event.getX(), event.getY()).x()))
                  .map(bits -> event.isShiftDown() ? toggled(problem, bits) : bits)
                  .ifPresent(text -> Edits.apply(model, scenario -> marking(scenario, text)));
            }
          });
    }
  }

  private static String toggled(Instance.TwoPhase problem, String bits) {
    List<String> marked = new ArrayList<>(problem.firstMarked(MOST_SHOWN + 2));
    if (!marked.remove(bits)) {
      marked.add(bits);
    }
    return String.join(",", marked);
  }

  private static Scenario marking(Scenario scenario, String text) {
    return scenario.withInstance(
        Instance.TwoPhase.marking(text, ProblemSettings.EPSILON.in(scenario)));
  }
}
