package org.groverscope.app.view.run;

import java.util.Optional;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import org.groverscope.app.model.Results;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.text.Readout;
import org.groverscope.figure.run.Detail;
import org.groverscope.figure.run.DrawnState;
import org.groverscope.figure.run.Presentation;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Payoff;
import org.groverscope.support.Notation;

/** The numbers of a run, as they stand. */
public final class Readouts {
  private Readouts() {}

  /** P, the queries against the guesses, the best T, and under decay the norm. */
  public static Node all(Results results) {
    Readout norm = norm(results);
    Controls.watch(
        results.runProperty(),
        run ->
            Controls.setShown(norm, run.filter(shown -> !shown.oracle().isLossless()).isPresent()));
    Readout best =
        ofPayoff(
            results,
            "best-step",
            "Best T",
            "The step at which to stop and measure for the fewest queries, repeats counted. It often comes before the peak.",
            payoff -> Notation.count(payoff.step()));
    Readout peak =
        ofPayoff(
            results,
            "first-peak",
            "First peak T",
            "The step at which textbooks stop and measure: P is higher there than just before or after.",
            payoff -> Notation.count(payoff.step()));
    Controls.watch(
        results.runProperty(),
        run -> {
          boolean textbook = run.filter(shown -> !shown.scenario().hasWeights()).isPresent();
          Controls.setShown(peak, textbook);
          Controls.setShown(best, !textbook);
        });
    return Controls.styled(
        new HBox(success(results), norm, best, peak, queries(results), NumbersButton.of(results)),
        "readouts");
  }

  /** P, N_A and the speedup, where there is less room. */
  public static Node brief(Results results) {
    Readout solutions =
        following(
            results.runProperty(),
            "solutions",
            new Readout(
                "N_A",
                "How many of the N states are solutions. A split and its mirror image are two."),
            run -> count((double) run.solutions()));
    Readout speedup =
        following(
            results.runProperty(),
            "speedup",
            new Readout(
                "The paper's Q",
                "Q = ln(1 − P) ÷ (T·ln(1 − N_A/N)): how many times fewer queries than guesses make failure equally unlikely."),
            run ->
                Payoff.of(run)
                    .filter(payoff -> payoff.step() > 0)
                    .map(payoff -> count(run.speedup()))
                    .orElse(Readout.NONE));
    return Controls.styled(
        new HBox(success(results), solutions, speedup, NumbersButton.of(results)), "readouts");
  }

  public static Readout success(Results results) {
    return Details.shownWith(
        results,
        Controls.styled(
            live(
                results,
                "success-now",
                "Success P",
                "The chance that a measurement now gives a solution.",
                moment -> Notation.probability(DrawnState.of(moment).success())),
            "success"),
        Detail.CHANCE);
  }

  public static Readout norm(Results results) {
    return live(
        results,
        "norm",
        "Survives",
        "The norm ⟨ψ|ψ⟩: the chance that nothing has decayed so far.",
        moment -> Notation.probability(DrawnState.of(moment).norm()));
  }

  /** A number that follows the moment on show. The name and the help are markup. */
  public static Readout live(
      Results results, String id, String name, String help, Function<Moment, String> value) {
    return following(results.momentProperty(), id, new Readout(name, help), value);
  }

  public static Readout queries(Results results) {
    return ofPayoff(
        results,
        "queries",
        "Queries : guesses",
        "What a solution takes on average: T/P queries, against the N/N_A guesses of a blind search.",
        payoff ->
            (payoff.step() == 0 ? Readout.NONE : count(payoff.queries()))
                + " : "
                + count(payoff.guesses()));
  }

  /** Short enough for the bar, whatever its size. */
  private static String count(double value) {
    if (Double.isNaN(value)) {
      return Readout.NONE;
    }
    return value >= 1e5
        ? Notation.number(value, 2)
        : Notation.number(value, value < 100 && value != Math.rint(value) ? 2 : 3);
  }

  /** It would give the answer away, so it is blank while what lies ahead is hidden. */
  private static Readout ofPayoff(
      Results results, String id, String name, String help, Function<Payoff, String> value) {
    return following(
        results
            .presentationProperty()
            .map(Presentation::ahead)
            .flatMap(
                ahead ->
                    results
                        .runProperty()
                        .map(run -> run.filter(shown -> ahead).flatMap(Payoff::of))),
        id,
        new Readout(name, help),
        value);
  }

  private static <T> Readout following(
      ObservableValue<Optional<T>> source, String id, Readout readout, Function<T, String> value) {
    readout.setId(id);
    Controls.watch(source, present -> readout.setValue(present.map(value).orElse(Readout.NONE)));
    return readout;
  }
}
