package org.groverscope.scenario.recursive;

import java.util.Optional;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.scenario.recursive.Layers.Stage;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;
import org.groverscope.support.Notation;
import org.jspecify.annotations.Nullable;

/**
 * A moment of a recursive run, layer by layer, beside the standard search.
 *
 * @param standard empty where that would take too long to simulate
 */
public record Study(Stage stage, Optional<Run> standard) {
  /** Studies moments, and keeps what the next moment of the same run will need again. */
  public static final class Maker {
    private final Simulator simulator = new Simulator();
    private @Nullable Layers layers;
    private @Nullable Scenario rival;
    private Optional<Run> standard = Optional.empty();

    /** The moment's run must be recursive and complete. */
    public synchronized Study of(Moment moment, Job job) {
      if (layers == null || !layers.run().equals(moment.run())) {
        layers = new Layers(moment.run());
      }
      Stage stage = layers.at(moment.position(), job.part(0, 0.7));
      Scenario wanted = Rival.scenario(moment.run());
      if (!wanted.equals(rival)) {
        try {
          standard = Optional.of(Rival.run(wanted, simulator, job));
        } catch (InvalidInputException pastLimit) {
          standard = Optional.empty();
        }
        rival = wanted;
      }
      return new Study(stage, standard);
    }
  }

  /** How the two algorithms compare in the mean cost of a solution, in markup. */
  public Optional<String> verdict() {
    Run recursive = stage.run();
    return standard
        .filter(
            run -> run.bestSuccess() > 0 && recursive.bestSuccess() > 0 && recursive.bestStep() > 0)
        .map(
            run ->
                "A solution takes %s queries on average, against %s for the standard algorithm"
                        .formatted(
                            Notation.number(Cost.QUERIES.perSolution(recursive), 2),
                            Notation.number(Cost.QUERIES.perSolution(run), 2))
                    + times(recursive, run));
  }

  private static String times(Run recursive, Run standard) {
    if (recursive.step().isEmpty()) {
      return ".";
    }
    double ratio = Cost.TIME.perSolution(standard) / Cost.TIME.perSolution(recursive);
    return " at γ = %s. A query's time goes as 1/γ, so in physical time it is %s times %s."
        .formatted(
            Notation.number(standard.step().orElseThrow().gamma(), 2),
            Notation.number(Math.max(ratio, 1 / ratio), 2),
            ratio >= 1 ? "faster" : "slower");
  }
}
