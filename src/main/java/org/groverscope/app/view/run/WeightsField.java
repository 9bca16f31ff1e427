package org.groverscope.app.view.run;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.view.files.WeightsImport;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.input.Entry;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;

/** The weights as text. It shows random ones too, and editing those makes them typed. */
record WeightsField(AppModel model) {
  Node node() {
    TextArea area = Controls.styled(new TextArea(), "weights");
    area.setId("weights");
    area.setWrapText(true);
    area.setPrefRowCount(2);
    area.setPromptText("19, 17, 13, 9, 6");
    // A reading that was asked about may give the same weights as before.
    Runnable refresh = () -> area.setText(weightsText());
    Entry entry =
        new Entry(
            area,
            "Weights",
            text -> WeightsImport.fromField(area.getScene().getWindow(), model, text, refresh));
    Controls.watch(
        model.scenarioProperty().flatMap(scenario -> model.runProperty().map(run -> weightsText())),
        entry::show);
    Controls.explained(
        area,
        "Type or paste the weights, and press Enter. You can also drop a text file or a workbook on the window.");
    return Edits.shownWhen(model, Scenario::hasWeights, new VBox(area, entry.problem()));
  }

  Optional<List<BigDecimal>> drawnWeights() {
    return model
        .runProperty()
        .getValue()
        .filter(run -> run.scenario().instance() instanceof Instance.Drawn)
        .flatMap(Run::problem)
        .map(problem -> problem.weights().stream().map(BigDecimal::valueOf).toList());
  }

  private String weightsText() {
    List<BigDecimal> weights =
        model.scenario().instance() instanceof Instance.Typed typed
            ? typed.weights()
            : drawnWeights().orElse(List.of());
    return weights.stream().map(BigDecimal::toPlainString).collect(Collectors.joining(", "));
  }
}
