package org.groverscope.app.view.run;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.view.files.WeightsImport;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.Entry;
import org.groverscope.io.weights.ReadOptions;
import org.groverscope.io.weights.Reading;
import org.groverscope.io.weights.WeightsReader;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.support.InvalidInputException;

/** The weights as text. It shows random ones too, and editing those makes them typed. */
record WeightsField(AppModel model) {
  Node node() {
    TextArea area = Controls.styled(new TextArea(), "weights");
    area.setId("weights");
    area.setWrapText(true);
    area.setPrefRowCount(2);
    area.setPromptText("19, 17, 13, 9, 6");
    Entry entry = new Entry(area, "Weights", text -> typed(area, text));
    Controls.watch(
        model.scenarioProperty().flatMap(scenario -> model.runProperty().map(run -> weightsText())),
        entry::show);
    Controls.explained(
        area,
        "Type or paste the weights, and press Enter. You can also drop a file of them on the window.");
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

  private void typed(Node field, String text) {
    Reading reading = WeightsReader.read(text, ReadOptions.DETECT);
    if (reading instanceof Reading.Found found) {
      model.edit(
          model.scenario().withInstance(new Instance.Typed(found.weights(), OptionalInt.empty())));
      if (!found.notices().isEmpty()) {
        model.notify(String.join(" ", found.notices()));
      }
    } else if (reading instanceof Reading.Ambiguous doubt) {
      WeightsImport.fromText(field.getScene().getWindow(), model, text, () -> {});
      throw new InvalidInputException(doubt.reason());
    }
  }
}
