package org.groverscope.ensemble;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.groverscope.problem.Problem;
import org.groverscope.problem.RandomProblems;
import org.groverscope.quantum.Oracle;
import org.groverscope.support.Job;

/**
 * Random instances, drawn once and searched in any number of ways, on all cores. Each instance has
 * a seed of its own, so results do not depend on the threads, and a smaller ensemble is the start
 * of a larger one.
 *
 * <pre>{@code
 * Ensemble ensemble = Ensemble.draw(Population.of(10, 10, 1000), job);
 * Protocol lsb = Protocol.standard(StepWidth.Named.LSB);
 * ensemble.evaluate(lsb, job).speedup().median();
 * ensemble.curves(lsb, 30, job).each(Distribution::mean);
 * Tuning.bestGamma(ensemble, lsb.withRho(1e3), job).gamma();
 * }</pre>
 */
public final class Ensemble {
  /** A selection by N_A gives up after this many draws for each instance that it wants. */
  private static final int DRAWS_AN_INSTANCE = 50;

  /** It gives up sooner where the first of these draws bring nothing. */
  private static final int FRUITLESS_DRAWS = 5000;

  private static final int BATCH = 250;

  private final Population population;
  private final List<Member> members;

  private Ensemble(Population population, List<Member> members) {
    this.population = population;
    this.members = List.copyOf(members);
  }

  /** Draws the instances without bias. Where they are too rare, it returns those that it found. */
  public static Ensemble draw(Population population, Job job) {
    int wanted = population.instances();
    int limit = Math.max(FRUITLESS_DRAWS, DRAWS_AN_INSTANCE * wanted);
    List<Member> members = new ArrayList<>();
    AtomicInteger firstFailure = new AtomicInteger(Integer.MAX_VALUE);
    int drawn = 0;
    while (members.size() < wanted
        && drawn < Math.min(firstFailure.get(), members.isEmpty() ? FRUITLESS_DRAWS : limit)) {
      int start = drawn;
      int batch = population.solutions().isPresent() ? BATCH : Math.min(BATCH, wanted - drawn);
      Parallel.map(batch, job.quiet(), i -> drawOne(population, start + i, firstFailure, job))
          .stream()
          .takeWhile(Optional::isPresent)
          .flatMap(Optional::stream)
          .filter(member -> population.solutions().orElse(member.solutions()) == member.solutions())
          .limit(wanted - members.size())
          .forEach(members::add);
      drawn += batch;
      job.progress((double) members.size() / wanted);
    }
    return new Ensemble(population, members);
  }

  /** A draw that fails has spent its whole bound, so the draws after it are not tried. */
  private static Optional<Member> drawOne(
      Population population, int draw, AtomicInteger firstFailure, Job job) {
    if (draw > firstFailure.get()) {
      return Optional.empty();
    }
    long seed = population.seedOf(draw);
    Optional<Problem> problem =
        new RandomProblems(
                population.size(), population.bitDepth(), OptionalLong.empty(), population.goal())
            .draw(new SplittableRandom(seed), job);
    if (problem.isEmpty()) {
      firstFailure.accumulateAndGet(draw, Math::min);
    }
    return problem.map(found -> new Member(seed, found));
  }

  public Population population() {
    return population;
  }

  public List<Member> members() {
    return members;
  }

  /** The first instances, or all where there are fewer. */
  public Ensemble first(int count) {
    return new Ensemble(
        population.withInstances(Math.min(count, population.instances())),
        members.subList(0, Math.min(count, members.size())));
  }

  /** N_A. */
  public Distribution solutions() {
    return measure(member -> (double) member.solutions(), Job.UNWATCHED);
  }

  /** Any number of each instance. */
  public Distribution measure(ToDoubleFunction<Member> measure, Job job) {
    List<Double> values = map(measure::applyAsDouble, job);
    return Distribution.of(values.size(), values::get);
  }

  /** Any result of each instance. */
  public <T> List<T> map(Function<Member, T> work, Job job) {
    return Parallel.map(members.size(), job, i -> work.apply(members.get(i)));
  }

  /** P_T of the standard algorithm for T = 0 to {@code steps}. */
  public Curves curves(Protocol protocol, int steps, Job job) {
    if (protocol.isRecursive()) {
      throw new IllegalArgumentException("The recursive algorithm has cycles, not steps.");
    }
    Oracle oracle = protocol.oracle(population);
    return new Curves(
        map(member -> member.success(protocol, oracle, steps, job.quiet()), job), steps);
  }

  /** Finds T_opt, or the recursive algorithm's cycles unless they are given, and runs there. */
  public Performance evaluate(Protocol protocol, Job job) {
    if (protocol.isRecursive()) {
      return new RecursiveTrials(this, protocol).evaluate(job);
    }
    Curves curves = curves(protocol, population.longestRun(), job);
    int best = curves.cheapest(step -> step);
    return Performance.of(this, protocol, best, curves.at(best));
  }
}
