package org.groverscope.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.groverscope.problem.BlindSearch;
import org.groverscope.problem.KarmarkarKarp;
import org.groverscope.problem.MeetInTheMiddle;
import org.groverscope.problem.Problem;
import org.groverscope.scenario.DecimalScale;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.support.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "solve", description = "Solve a problem classically, and count each method's work.")
final class SolveCommand implements Runnable {
  /** About a second of the complete Karmarkar–Karp search. */
  private static final long STEP_LIMIT = 50_000_000;

  @Spec private CommandSpec command;

  @Mixin private ScenarioSource source;
  @Mixin private FormatOption format;

  @Override
  public void run() {
    PrintWriter err = command.commandLine().getErr();
    Job job = new ConsoleJob(err);
    Scenario scenario = source.scenario();
    Problem problem = new Simulator().problem(scenario, job);
    DecimalScale scale = scenario.scale();
    MeetInTheMiddle halves = new MeetInTheMiddle(problem.weightArray());
    MeetInTheMiddle.Closest closest = halves.closestTo(problem.twiceTarget());
    long subset = halves.closestSubset(problem.twiceTarget());
    long sought = closest.solutions(problem.goal());
    KarmarkarKarp.Result heuristic = KarmarkarKarp.heuristic(problem);
    KarmarkarKarp.Result complete = KarmarkarKarp.complete(problem, STEP_LIMIT, job);
    boolean finished = complete.optimal();
    if (!finished) {
      err.println(
          "note: The complete Karmarkar-Karp search was stopped after %s steps. The answer is exact all the same."
              .formatted(STEP_LIMIT));
    }
    Report report =
        new Report()
            .whole("n", problem.size())
            .whole("k", problem.bitDepth())
            .exact("weights", weights(problem, problem.states() - 1, scale))
            .whole("solutions", closest.exact())
            .exact("difference", difference(problem, closest.excess(), scale))
            .exact("subset", weights(problem, subset, scale))
            .exact("rest", weights(problem, ~subset, scale))
            .whole("closestSubsets", closest.count())
            .number("memorylessGuesses", BlindSearch.memoryless(problem.states(), sought))
            .number("linearGuesses", BlindSearch.linear(problem.states(), sought))
            .exact("kkDifference", difference(problem, heuristic.excess(), scale))
            .whole("kkSteps", heuristic.steps());
    if (finished) {
      report.whole("completeKkSteps", complete.steps());
    } else {
      report.none("completeKkSteps");
    }
    format.print(report.whole("meetInTheMiddleSums", halves.listedSums()));
  }

  /** Between the two sides of a partition, or else between a subset and its target. */
  static BigDecimal difference(Problem problem, long excess, DecimalScale scale) {
    return scale.typed(problem.difference(excess));
  }

  static List<BigDecimal> weights(Problem problem, long subset, DecimalScale scale) {
    return IntStream.range(0, problem.size())
        .filter(i -> (subset >> i & 1) == 1)
        .mapToObj(i -> scale.typed(problem.weights().get(i)))
        .toList();
  }
}
