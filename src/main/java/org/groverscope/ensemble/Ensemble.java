package org.groverscope.ensemble;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.groverscope.problem.Problem;
import org.groverscope.problem.RandomProblems;
import org.groverscope.support.Cores;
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
  private final Distribution solutions;

  private Ensemble(Population population, List<Member> members) {
    this.population = population;
    this.members = List.copyOf(members);
    solutions = Distribution.of(members.size(), i -> (double) members.get(i).solutions());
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
      Cores.map(batch, job.quiet(), i -> drawOne(population, start + i, firstFailure, job)).stream()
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
                population.size(), population.bitDepth(), population.target(), population.goal())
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
    return solutions;
  }

  /** Any number of each instance. */
  public Distribution measure(ToDoubleFunction<Member> measure, Job job) {
    List<Double> values = map(measure::applyAsDouble, job);
    return Distribution.of(values.size(), values::get);
  }

  /** Any result of each instance. */
  public <T> List<T> map(Function<Member, T> work, Job job) {
    return Cores.map(members.size(), job, i -> work.apply(members.get(i)));
  }

  /**
   * P_T, Eq. (11), for T = 0 to {@code steps}.
   *
   * @throws IllegalArgumentException for the recursive algorithm, which has cycles and not steps
   */
  public Curves curves(Protocol protocol, int steps, Job job) {
    return Trials.of(population, protocol).curves(this, steps, job);
  }

  /**
   * Finds T_opt, or the recursive algorithm's cycles unless they are given, and runs there.
   *
   * @throws InvalidInputException if an instance is past a limit of size or work
   */
  public Performance evaluate(Protocol protocol, Job job) {
    return Trials.of(population, protocol).evaluate(this, job);
  }

  /** The same, with {@link Performance#searchQueries}, for which the runs go on to T = √N. */
  public Performance evaluateFully(Protocol protocol, Job job) {
    return Trials.of(population, protocol).evaluateFully(this, job);
  }
}
