package org.groverscope.app.view.hardware;

import static org.groverscope.support.Notation.number;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.scene.layout.HBox;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.text.Readout;
import org.groverscope.scenario.Parameters;
import org.groverscope.scenario.lab.AtomForecast;
import org.groverscope.scenario.lab.Forecast;
import org.groverscope.support.Notation;

/** The forecast in a row of numbers. Where they do not all fit, those that can be spared go. */
final class Headline extends HBox {
  private static final String SPEEDUP =
      "How many random guesses one query is worth. It is no comparison with the best classical solvers.";

  private final List<Entry> entries = new ArrayList<>();

  /** The first to go comes first. */
  private final List<Readout> spare;

  private final Set<Readout> absent = new HashSet<>();

  /** The value is empty where the number does not apply. */
  private record Entry(Readout readout, Function<Forecast, Optional<String>> value) {}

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
        "The queries after which to measure, for the fewest in all when failed runs are repeated.",
        f -> Notation.count(Math.round(f.queries())));
    add(
        "run",
        "A run",
        "The time of those queries, a second dressing pulse included, without preparation, diffusion and readout.",
        f -> f.atoms().map(AtomForecast::runTime).orElseGet(f::runTime).toString());
    add(
        "success",
        "P, paper",
        "The chance that such a run gives a solution, loss included, by the paper's model.",
        f -> Notation.probability(f.success()));
    addOfAtoms(
        "success-atoms",
        "P, atoms",
        "The same on the atoms' true levels, under the corrected programme: the last row of the error budget.",
        atoms -> Notation.probability(atoms.success()));
    add(
        "speedup",
        "Q, paper",
        "The speedup by the paper's model. " + SPEEDUP,
        f -> number(f.speedup()));
    addOfAtoms(
        "speedup-atoms",
        "Q, atoms",
        "The speedup on the atoms' true levels. " + SPEEDUP,
        atoms -> number(atoms.speedup()));
    spare = List.of(coupling, decay, rho);
  }

  void show(Forecast forecast) {
    absent.clear();
    for (Entry entry : entries) {
      entry
          .value()
          .apply(forecast)
          .ifPresentOrElse(entry.readout()::setValue, () -> absent.add(entry.readout()));
    }
    requestLayout();
  }

  @Override
  protected void layoutChildren() {
    List<Readout> shown =
        entries.stream()
            .map(Entry::readout)
            .filter(each -> !absent.contains(each))
            .collect(Collectors.toList());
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

  private Readout add(String id, String name, String help, Function<Forecast, String> value) {
    return addEntry(id, name, help, value.andThen(Optional::of));
  }

  private void addOfAtoms(
      String id, String name, String help, Function<AtomForecast, String> value) {
    addEntry(id, name, help, forecast -> forecast.atoms().map(value));
  }

  /** Even columns, so that nothing shifts as the numbers change. */
  private Readout addEntry(
      String id, String name, String help, Function<Forecast, Optional<String>> value) {
    Readout readout = Controls.growing(new Readout(name, help));
    readout.setId("forecast-" + id);
    entries.add(new Entry(readout, value));
    getChildren().add(readout);
    return readout;
  }
}
