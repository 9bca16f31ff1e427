package org.groverscope.cli;

import java.io.PrintWriter;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.groverscope.problem.Goal;
import org.groverscope.problem.Problem;
import org.groverscope.quantum.Outcome;
import org.groverscope.scenario.RoundSearch;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Settings;
import org.groverscope.scenario.Simulator;
import org.groverscope.scenario.internal.AdaptiveSearch;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;
import org.groverscope.support.Notation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

@Command(
    name = "search",
    description = "Search without knowing the number of solutions, in rounds of random length.")
final class SearchCommand implements Runnable {
  @Spec private CommandSpec command;

  @Mixin private ScenarioSource source;
  @Mixin private FormatOption format;

  @Option(
      names = "--confidence",
      paramLabel = "0.99",
      description = "Give up once an ideal oracle would have found any solution with this chance.")
  private String confidence = String.valueOf(RoundSearch.USUAL_CONFIDENCE);

  @Option(
      names = "--attempt",
      paramLabel = "NUMBER",
      description = "Another number is the same search with other luck (default: 1).")
  private String attempt = "1";

  @Option(
      names = "--adapt",
      description = "Look for the best split: each round sets γ to the least |Sz| seen so far.")
  private boolean adapt;

  @Option(
      names = "--budget",
      paramLabel = "QUERIES",
      description = "With --adapt, stop after this many queries (default: 8√N).")
  private @Nullable Long budget;

  @Override
  public void run() {
    PrintWriter err = command.commandLine().getErr();
    Job job = new ConsoleJob(err);
    Scenario scenario = source.scenario();
    long luck = (long) RoundSearch.ATTEMPT.parse(attempt);
    if (adapt) {
      adapt(scenario, luck, job);
      return;
    } else if (budget != null) {
      throw new InvalidInputException(
          "--budget is for --adapt. Without that, --confidence says when to give up.");
    }
    RoundSearch search =
        RoundSearch.of(
            scenario, RoundSearch.CONFIDENCE.parse(confidence), new Simulator(), job.part(0, 0.5));
    RoundSearch.Race race = search.play(luck, job.part(0.5, 1));
    if (command.commandLine().getParseResult().hasMatchedOption(Settings.STEPS.flag())) {
      err.println("note: Each round draws its own number of steps, so --steps has no effect.");
    }
    if (!race.found()) {
      err.println(
          "note: Gave up after %s rounds. %s"
              .formatted(
                  race.rounds().size(),
                  search.run().solutions() == 0
                      ? "This problem has no solution. An ideal oracle would have found one with a chance of at least %s%%, and a real oracle may do worse."
                          .formatted(Notation.ascii(100 * search.confidence(), 14))
                      : "There is a solution, but with this oracle %s%% of searches give up before they find one."
                          .formatted(Notation.ascii(100 * search.chanceOfGivingUp(), 3))));
    }
    Report report = new Report().flag("found", race.found());
    if (race.subset().isPresent()) {
      Problem problem = search.run().problem().orElseThrow();
      report.exact(
          "subset", SolveCommand.weights(problem, race.subset().getAsLong(), scenario.scale()));
    } else {
      report.none("subset");
    }
    format.print(
        report
            .whole("queries", race.last().queries())
            .number("expectedQueries", search.expectedQueries())
            .number("informedQueries", search.informedQueries())
            .number("expectedGuesses", search.expectedGuesses())
            .number("confidence", search.confidence())
            .number("chanceOfGivingUp", search.chanceOfGivingUp())
            .table("rounds", race.rounds().size(), index -> row(race, index)));
  }

  private void adapt(Scenario given, long luck, Job job) {
    PrintWriter err = command.commandLine().getErr();
    ParseResult parsed = command.commandLine().getParseResult();

    // Under the goal "exact", random weights would be drawn until they had an exact split.
    boolean anyWeights =
        parsed.hasMatchedOption("--n") && !parsed.hasMatchedOption(Settings.GOAL.flag());
    Scenario scenario = anyWeights ? given.with(s -> s.goal(Goal.BEST)) : given;
    AdaptiveSearch search =
        AdaptiveSearch.of(
            scenario,
            budget == null ? OptionalLong.empty() : OptionalLong.of(budget),
            luck,
            new Simulator(),
            job);
    Stream.of(Settings.GAMMA.flag(), Settings.STEPS.flag(), "--confidence")
        .filter(parsed::hasMatchedOption)
        .forEach(flag -> err.println("note: With --adapt, " + flag + " has no effect."));
    if (!search.isProved()) {
      err.println(
          "note: The budget is spent. This split is the best seen, and is not proved best.");
    }
    format.print(AdaptiveReport.of(search));
  }

  private static Report row(RoundSearch.Race race, int index) {
    RoundSearch.Round round = race.rounds().get(index);
    Run run = race.search().run();
    Report row =
        new Report()
            .whole("round", index + 1)
            .whole("tMax", round.choices() - 1)
            .whole("t", round.steps())
            .whole("queries", round.queries())
            .number("success", round.chance())
            .text(
                "outcome",
                round.succeeded()
                    ? "solution"
                    : round.outcome() instanceof Outcome.Lost ? "lost" : "miss");
    if (round.subset().isEmpty()) {
      return row.none("bits").none("difference");
    }
    Problem problem = run.problem().orElseThrow();
    long subset = round.subset().getAsLong();
    return row.text("bits", problem.bits(subset))
        .exact(
            "difference",
            SolveCommand.difference(
                problem, Math.abs(problem.excessOf(subset)), run.scenario().scale()));
  }
}
