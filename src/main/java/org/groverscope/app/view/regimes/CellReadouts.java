package org.groverscope.app.view.regimes;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.text.Readout;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.ensemble.Performance;
import org.groverscope.ensemble.map.Cell;
import org.groverscope.ensemble.map.Finding;
import org.groverscope.ensemble.map.MapPlan;
import org.groverscope.ensemble.map.RegimeMap;
import org.groverscope.support.Notation;

/** The medians of one cell, and a plain statement of what its Q does and does not compare. */
final class CellReadouts extends VBox {
  private static final String MEANING =
      " Neither counts time, and a query lasts several times 1/(γJ_{max}). Meet in the middle also grows only as √N.";

  private final RichLabel place = new RichLabel("", "card-title").unwrapped();
  private final Readout speedup =
      new Readout(
          "Q",
          "The guesses of a memoryless search over Grover's queries, for the same chance of success. It counts fractions of a trial, so it flatters small n.");
  private final Readout success =
      new Readout(
          "P_{opt}", "The chance that one run of T_{opt} steps finds a solution, loss included.");
  private final Readout steps =
      new Readout(
          "T_{opt}", "The steps a run that need the fewest queries in all, repeats counted.");
  private final Readout solutions =
      new Readout("N_A", "The solutions. A partition and its mirror image count as two.");
  private final Readout width = new Readout("γ", "The width of the oracle's phase step.");
  private final Readout queries = new Readout("T/P", "The queries to expect until a run succeeds.");

  private final Readout guesses =
      new Readout("N/N_A", "The guesses to expect of a memoryless search.");
  private final RichLabel statement = new RichLabel(statement(Readout.NONE), "statement");
  private final Button open;

  CellReadouts(Runnable openInExplore) {
    open = Controls.button("Open in Explore", openInExplore);
    open.setId("open-typical");
    Controls.explained(open, "Opens the instance of this cell that has the median Q.");
    width.getStyleClass().add("wide");
    steps.getStyleClass().add("narrow");
    solutions.getStyleClass().add("narrow");
    speedup.setId("cell-speedup");
    place.setId("cell-place");
    FlowPane numbers = Controls.styled(new FlowPane(), "numbers");
    numbers.getChildren().addAll(readouts());
    getStyleClass().addAll("panel", "cell-readouts");
    setMinHeight(USE_PREF_SIZE);
    getChildren().addAll(Controls.row(place, Controls.spacer(), open), numbers, statement);
  }

  void show(RegimeMap map, Cell cell) {
    Optional<Finding> finding = map.at(cell);
    place.setText(
        "At "
            + map.plan().describe(cell)
            + (map.plan().echo() == MapPlan.Echo.BOTH ? ", with echo" : ""));
    open.setDisable(finding.isEmpty());
    statement.setText(
        statement(
            finding
                .map(Finding::search)
                .map(
                    search ->
                        Notation.number(
                            search.expectedGuesses().median() / search.expectedQueries().median(),
                            2))
                .orElse(Readout.NONE)));
    finding.ifPresentOrElse(
        this::show, () -> readouts().forEach(readout -> readout.setValue(Readout.NONE)));
  }

  private static String statement(String ratio) {
    return "Guesses over queries, N/N_A ÷ T/P, is %s. Q counts fractions of a trial too, so it can be larger."
            .formatted(ratio)
        + MEANING;
  }

  private List<Readout> readouts() {
    return List.of(speedup, success, steps, solutions, width, queries, guesses);
  }

  private void show(Finding finding) {
    Performance search = finding.search();
    speedup.setValue(Notation.number(search.speedup().median()));
    success.setValue(Notation.probability(search.success().median()));
    steps.setValue(Notation.number(search.queries()));
    solutions.setValue(Notation.number(search.solutions().median()));
    width.setValue(Notation.binary(search.gamma()));
    queries.setValue(Notation.number(search.expectedQueries().median()));

    guesses.setValue(Notation.number(search.expectedGuesses().median()));
  }
}
