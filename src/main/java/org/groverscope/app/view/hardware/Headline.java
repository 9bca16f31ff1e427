package org.groverscope.app.view.hardware;

import static org.groverscope.support.Notation.number;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.layout.HBox;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.text.Readout;
import org.groverscope.figure.hardware.Verdict;
import org.groverscope.scenario.Parameters;
import org.groverscope.scenario.lab.Forecast;
import org.groverscope.support.Notation;

/**
 * The full forecast in a row of numbers, and then the paper's. Where they do not all fit, those
 * that can be spared go.
 */
final class Headline extends HBox {
  private static final String SPEEDUP =
      "How many random guesses one query is worth. It is no comparison with the best classical solvers.";

  private final List<Entry> entries = new ArrayList<>();

  /** The first to go comes first. */
  private final List<Readout> spare;

  private record Entry(Readout readout, Function<Forecast, String> value) {}

  Headline() {
    getStyleClass().addAll("panel", "headline");
    setMinSize(0, USE_PREF_SIZE);
    add("gamma", "Step γ", Parameters.GAMMA.help(), f -> number(f.point().gamma()));
    Readout rho = add("rho", "Ratio ρ", Parameters.RHO.help(), f -> number(f.point().rho()));
    Readout decay =
        add(
            "decay",
            "Decay r",
            "The decay per query, 1/(ργ). From r = 1 the oracle no longer turns a solution's phase.",
            f -> number(f.point().decay()));
    Readout coupling =
        add(
            "coupling",
            "J_{max}/2π",
            "The coupling of a weight w = 1.",
            f -> f.point().jMax().toString());
    add(
        "best",
        "Queries T",
        "The queries after which to measure, for the fewest in all when failed runs are repeated. Every known loss is counted.",
        f -> Notation.count(Math.round(f.full().queries())));
    add(
        "run",
        "A run",
        "The time of those queries, a second dressing pulse included, without preparation, diffusion and readout.",
        f -> f.full().runTime().toString());
    add(
        "success-full",
        "Success P",
        "The chance that such a run gives a solution: the last row of the error budget.",
        f -> Verdict.digits(f.full(), f.full().success(), Notation::probability));
    add(
        "speedup-full",
        "Speedup Q",
        "The speedup with every known loss counted. " + SPEEDUP,
        f -> Verdict.digits(f.full(), f.merit(), Notation::number));
    Stream.of(
            add(
                "best-paper",
                "Paper's T",
                "The best number of queries by the paper's model.",
                f -> Notation.count(Math.round(f.queries()))),
            add(
                "success",
                "Paper's P",
                "The chance of a solution after those queries, by the paper's model.",
                f -> Notation.probability(f.success())),
            add(
                "speedup",
                "Paper's Q",
                "The speedup by the paper's model. " + SPEEDUP,
                f -> number(f.speedup())))
        .forEach(readout -> readout.getStyleClass().add("papers"));
    spare = List.of(coupling, decay, rho);
  }

  void show(Forecast forecast) {
    entries.forEach(entry -> entry.readout().setValue(entry.value().apply(forecast)));
    requestLayout();
  }

  @Override
  protected void layoutChildren() {
    List<Readout> shown = entries.stream().map(Entry::readout).collect(Collectors.toList());

    double room = getWidth() - snappedLeftInset() - snappedRightInset() + getSpacing();
    for (Readout each : spare) {
      if (shown.stream()
              .mapToDouble(
                  readout -> Math.max(readout.minWidth(-1), readout.prefWidth(-1)) + getSpacing())
              .sum()
          > room) {
        shown.remove(each);
      }
    }
    entries.forEach(entry -> Controls.setShown(entry.readout(), shown.contains(entry.readout())));
    super.layoutChildren();
  }

  /** Even columns, so that nothing shifts as the numbers change. */
  private Readout add(String id, String name, String help, Function<Forecast, String> value) {
    Readout readout = Controls.growing(new Readout(name, help));
    readout.setId("forecast-" + id);
    entries.add(new Entry(readout, value));
    getChildren().add(readout);
    return readout;
  }
}
