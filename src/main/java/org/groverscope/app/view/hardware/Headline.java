package org.groverscope.app.view.hardware;

import static org.groverscope.support.Notation.number;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javafx.scene.layout.HBox;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.Readout;
import org.groverscope.scenario.Parameters;
import org.groverscope.scenario.lab.Forecast;
import org.groverscope.support.Notation;

/** The forecast in a row of numbers. */
final class Headline extends HBox {
  private final List<Entry> entries = new ArrayList<>();

  private record Entry(Readout readout, Function<Forecast, String> value) {}

  Headline() {
    getStyleClass().addAll("panel", "headline");
    setMinSize(0, USE_PREF_SIZE);
    add("gamma", "Step γ", Parameters.GAMMA.help(), f -> number(f.point().gamma()));
    add("rho", "Ratio ρ", Parameters.RHO.help(), f -> number(f.point().rho()));
    add(
        "decay",
        "Decay r",
        "The decay per query, 1/(ργ). From r = 1 the oracle no longer turns a solution's phase.",
        f -> number(f.point().decay()));
    add(
        "coupling",
        "J_{max}/2π",
        "The coupling of a weight w = 1.",
        f -> f.point().jMax().toString());
    add("query", "A query", "The time of one oracle query.", f -> f.point().query().toString());
    add(
        "best",
        "Queries T",
        "The queries after which to measure, for the fewest in all when failed runs are repeated.",
        f -> Notation.count(Math.round(f.queries())));
    add(
        "run",
        "A run",
        "The time of those queries, without preparation, diffusion and readout.",
        f -> f.runTime().toString());
    add(
        "success",
        "Success P",
        "The chance that such a run gives a solution, loss included.",
        f -> Notation.probability(f.success()));
    add(
        "speedup",
        "Speedup Q",
        "How many random guesses one query is worth. It is no comparison with the best classical"
            + " solvers.",
        f -> Double.isNaN(f.speedup()) ? Readout.NONE : number(f.speedup()));
  }

  void show(Forecast forecast) {
    entries.forEach(entry -> entry.readout().setValue(entry.value().apply(forecast)));
  }

  /** Even columns, so that nothing shifts as the numbers change. */
  private void add(String id, String name, String help, Function<Forecast, String> value) {
    Readout readout = Controls.growing(new Readout(name, help));
    readout.setId("forecast-" + id);
    entries.add(new Entry(readout, value));
    getChildren().add(readout);
  }
}
