package org.groverscope.app.view.run;

import java.util.Optional;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import org.groverscope.app.model.Results;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.Readout;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Run;
import org.groverscope.support.Notation;

/** The numbers of a run, as they stand. */
public final class Readouts {
  private Readouts() {}

  /** P, N_A, the best T, the speedup, the plain queries and the norm. */
  public static Node all(Results results) {
    return Controls.styled(
        new HBox(
            success(results),
            solutions(results),
            ofSolved(
                results,
                "best-step",
                "Best T",
                "The step at which to stop and measure for the fewest queries, repeats counted. It comes a little before the peak.",
                run -> Notation.count(run.bestStep())),
            speedup(results),
            ofSolved(
                results,
                "queries",
                "Queries : guesses",
                "The queries that you should expect to make, T/P, against the N/N_A guesses of a random search.",
                run -> count(run.expectedQueries()) + " : " + count(1 / run.solutionShare())),
            norm(results)),
        "readouts");
  }

  /** P, N_A and the speedup, where there is less room. */
  public static Node brief(Results results) {
    return Controls.styled(
        new HBox(success(results), solutions(results), speedup(results)), "readouts");
  }

  private static Readout solutions(Results results) {
    return ofRun(
        results,
        "solutions",
        "N_A",
        "How many of the N states are solutions. A split and its mirror image are two.",
        run -> count((double) run.solutions()));
  }

  private static Readout speedup(Results results) {
    return ofSolved(
        results,
        "speedup",
        "Speedup Q",
        "How many times fewer queries than random guessing needs for the same chance of success. Good classical solvers do far better than guessing.",
        run -> count(run.speedup()));
  }

  public static Readout success(Results results) {
    return Controls.styled(
        live(
            results,
            "success-now",
            "Success P",
            "The chance that a measurement now gives a solution.",
            moment -> Notation.probability(moment.observation().success())),
        "success");
  }

  public static Readout norm(Results results) {
    return live(
        results,
        "norm",
        "Survives",
        "The norm ⟨ψ|ψ⟩: the chance that nothing has decayed so far.",
        moment -> Notation.probability(moment.observation().norm()));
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

  private static Readout ofSolved(
      Results results, String id, String name, String help, Function<Run, String> value) {
    return ofRun(
        results,
        id,
        name,
        help,
        run ->
            run.solutions() > 0 && run.bestStep() > 0 && run.trajectory().isComplete()
                ? value.apply(run)
                : Readout.NONE);
  }

  private static Readout ofRun(
      Results results, String id, String name, String help, Function<Run, String> value) {
    return following(results.runProperty(), id, new Readout(name, help), value);
  }

  /** A number that follows the moment on show. The name and the help are markup. */
  public static Readout live(
      Results results, String id, String name, String help, Function<Moment, String> value) {
    return following(results.momentProperty(), id, new Readout(name, help), value);
  }

  private static <T> Readout following(
      ObservableValue<Optional<T>> source, String id, Readout readout, Function<T, String> value) {
    readout.setId(id);
    Controls.watch(source, present -> readout.setValue(present.map(value).orElse(Readout.NONE)));
    return readout;
  }
}
