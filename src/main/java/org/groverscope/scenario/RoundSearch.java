package org.groverscope.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import org.groverscope.quantum.Outcome;
import org.groverscope.quantum.RandomRounds;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;
import org.groverscope.support.Notation;
import org.groverscope.support.Parameter;

/**
 * A scenario searched as an experiment would search it, by {@link RandomRounds}, beside a guesser.
 * The scenario's own number of steps is ignored.
 *
 * @param run as long as the longest round that matters
 * @param confidence with which it gives up; see {@link RandomRounds#patience}
 * @param expectedQueries the exact mean, never giving up; infinite without a solution
 * @param chanceOfGivingUp exactly, on this problem with this oracle
 */
public record RoundSearch(
    Run run, double confidence, double expectedQueries, double chanceOfGivingUp) {
  public static final Parameter CONFIDENCE =
      new Parameter(
          "confidence",
          "",
          "",
          Parameter.Scale.LINEAR,
          new Parameter.Range(0.5, 0.999),
          new Parameter.Range(0.01, 1 - 1e-12),
          "It gives up once an ideal oracle would have found any solution with this chance.");

  public static final Parameter ATTEMPT =
      new Parameter(
          "attempt",
          "",
          "",
          Parameter.Scale.INTEGER,
          new Parameter.Range(1, 100),
          new Parameter.Range(0, 0x1p53),
          "Another number is the same search with other luck.");

  public static final double USUAL_CONFIDENCE = 0.99;

  /** √N at 40 weights. */
  private static final int MOST_STEPS = 1 << 20;

  /** The first curve is this long, and each next one so many times longer. */
  private static final int FIRST_STEPS = 1 << 12;

  private static final int GROWTH = 16;

  /**
   * One round.
   *
   * @param choices its T was drawn from below this
   * @param steps T
   * @param chance P_T, which the searcher does not know
   * @param queries of this round and all before it
   */
  public record Round(long choices, int steps, double chance, Outcome outcome, long queries) {
    public boolean succeeded() {
      return outcome instanceof Outcome.Found found && found.solution();
    }

    /** What was measured; empty if the run was lost, or there are no weights. */
    public OptionalLong subset() {
      return outcome instanceof Outcome.Found found ? found.subset() : OptionalLong.empty();
    }
  }

  /**
   * One search from its start to its end.
   *
   * @param guesses that a memoryless guesser took in the same race; infinite without a solution
   */
  public record Race(RoundSearch search, List<Round> rounds, double guesses) {
    public Race {
      rounds = List.copyOf(rounds);
    }

    public Round last() {
      return rounds.get(rounds.size() - 1);
    }

    public boolean found() {
      return last().succeeded();
    }

    /** The solution that was measured; empty if none was, or there are no weights. */
    public OptionalLong subset() {
      return found() ? last().subset() : OptionalLong.empty();
    }

    /**
     * The queries of the first rounds, and the check that ends each: what one guess each would buy.
     */
    public long tries(int finished) {
      return finished == 0 ? 0 : rounds.get(finished - 1).queries() + finished;
    }
  }

  /**
   * Computes P_T as far as the rounds may go.
   *
   * @throws InvalidInputException for an algorithm with layers, or if the rounds grow too long to
   *     simulate
   */
  public static RoundSearch of(Scenario scenario, double confidence, Simulator simulator, Job job) {
    CONFIDENCE.check(confidence);
    obstacle(scenario)
        .ifPresent(
            reason -> {
              throw new InvalidInputException(reason);
            });
    RandomRounds rounds = new RandomRounds(scenario.instance().size());
    for (long wanted = FIRST_STEPS; wanted <= MOST_STEPS; wanted *= GROWTH) {
      Run run = run(scenario, (int) Math.min(wanted, rounds.longest()), simulator, job);
      double[] success = run.trajectory().successCurve();
      double expected = rounds.expectedQueries(success);
      if (!Double.isNaN(expected)) {
        return new RoundSearch(
            run,
            confidence,
            expected,
            rounds.chanceOfFailing(success, rounds.patience(confidence)));
      }
    }
    throw new InvalidInputException(
        ("This search fails so often that its rounds grow towards %s steps, and %s can be simulated."
                + " Take at most 40 weights, or settings under which it succeeds.")
            .formatted(Notation.count(rounds.longest()), Notation.count(MOST_STEPS)));
  }

  /** Why a scenario cannot be searched in rounds, for the user; empty if it can. */
  public static Optional<String> obstacle(Scenario scenario) {
    return Algorithm.runningIn(scenario).hasLayers()
        ? Optional.of(
            "Rounds of random length are for the standard algorithm: the recursive one has no single T to draw.")
        : Optional.empty();
  }

  /** The rounds after which it gives up. */
  public int patience() {
    return new RandomRounds(run.size()).patience(confidence);
  }

  /** What a solution takes on average. Each run ends in one check. */
  public record Work(double queries, double checks) {}

  /** The exact mean of the rounds, never giving up. There must be a solution. */
  public Work expectedWork() {
    double tries = new RandomRounds(run.size()).expectedTries(run.trajectory().successCurve());
    return new Work(expectedQueries, tries - expectedQueries);
  }

  /**
   * For one who knows N_A: runs of the best T, or plain guesses where those take fewer queries and
   * checks. There must be a solution.
   */
  public Work informedWork() {
    double runs = 1 / run.trajectory().success(informedStep());
    return informedQueries() + runs < expectedGuesses()
        ? new Work(informedQueries(), runs)
        : new Work(0, expectedGuesses());
  }

  /** N/N_A. */
  public double expectedGuesses() {
    return 1 / run.solutionShare();
  }

  /** The best T, for one who knows N_A and so when to stop. */
  public int informedStep() {
    int lastUseful = (int) Math.ceil(Math.PI / 4 * Math.sqrt(Math.scalb(1.0, run.size())));
    return run.trajectory().cheapest(Math.min(lastUseful, run.trajectory().cycles()));
  }

  /** T/P there. */
  public double informedQueries() {
    return informedStep() / run.trajectory().success(informedStep());
  }

  /** Works a search out at the usual confidence, and plays one attempt. */
  public static Race race(Scenario scenario, long attempt, Simulator simulator, Job job) {
    return of(scenario, USUAL_CONFIDENCE, simulator, job.part(0, 0.5))
        .play(attempt, job.part(0.5, 1));
  }

  /** Plays the rounds. The same attempt on the same seed gives the same race. */
  public Race play(long attempt, Job job) {
    SplittableRandom random =
        new SplittableRandom(new SplittableRandom(run.scenario().seed()).nextLong() + attempt);
    // Streams of their own, so that the same attempt draws the same T under any oracle.
    SplittableRandom measuring = random.split();
    double guesses =
        Math.floor(Math.log1p(-random.nextDouble()) / Math.log1p(-run.solutionShare())) + 1;
    RandomRounds plan = new RandomRounds(run.size());
    List<Round> rounds = new ArrayList<>();
    long queries = 0;
    int patience = patience();
    while (rounds.size() < patience
        && (rounds.isEmpty() || !rounds.get(rounds.size() - 1).succeeded())) {
      job.checkCancelled();
      long choices = plan.choices(rounds.size());
      // A round past the curve's end has a negligible chance of being reached.
      int steps = (int) random.nextLong(Math.min(choices, run.trajectory().cycles() + 1));
      Outcome outcome = run.frame(2 * steps, job.quiet()).measure(1, measuring).get(0);
      queries += steps;
      rounds.add(new Round(choices, steps, run.trajectory().success(steps), outcome, queries));
      job.progress((double) rounds.size() / patience);
    }
    return new Race(this, rounds, run.solutions() == 0 ? Double.POSITIVE_INFINITY : guesses);
  }

  private static Run run(Scenario scenario, int steps, Simulator simulator, Job job) {
    return simulator.run(scenario, own -> own.withLayers(List.of(steps)), job, partial -> {});
  }
}
