package org.groverscope.quantum;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import org.groverscope.problem.Goal;
import org.groverscope.problem.Problem;
import org.groverscope.problem.Spectrum;
import org.groverscope.support.Job;

/** A random problem with a random oracle, from narrow steps to wide and from no decay to r > 1. */
record RandomCase(
    Problem problem, List<Double> offsets, double gamma, double rho, boolean echo, int period) {
  static final double TOLERANCE = 1e-9;

  RandomCase(Problem problem, List<Double> offsets, double gamma, double rho, boolean echo) {
    this(problem, offsets, gamma, rho, echo, 1);
  }

  /** A third each have the paper's echo, a longer period, and no echo. */
  static RandomCase draw(long seed, int leastSize, int mostSize, boolean errors) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = random.nextInt(leastSize, mostSize + 1);
    int k = random.nextInt(1, n + 6);
    long factor = random.nextInt(5) == 0 ? 3 : 1;
    List<Long> weights = random.longs(n, 1, (1L << k) + 1).map(a -> factor * a).boxed().toList();
    Problem partition = Problem.partition(weights);
    OptionalLong target =
        random.nextBoolean()
            ? OptionalLong.empty()
            : OptionalLong.of(
                partition.weightOf(random.nextLong(partition.states())) + random.nextInt(2));
    Goal goal = random.nextInt(3) == 0 ? Goal.EXACT : Goal.BEST;
    List<Double> offsets = new ArrayList<>();
    if (errors && random.nextInt(3) == 0) {
      double error = random.nextInt(4) == 0 ? Math.pow(10, random.nextDouble(-9, 2)) : 0.7;
      random.doubles(n, -error, error).forEach(offsets::add);
    }
    double gamma = Math.pow(2, random.nextDouble(-k - 2, 3));
    double rho =
        random.nextBoolean()
            ? Double.POSITIVE_INFINITY
            : Math.pow(10, random.nextDouble(-1.5, 5)) / gamma;
    return new RandomCase(
        new Problem(weights, partition.bitDepth(), target, goal),
        offsets,
        gamma,
        rho,
        random.nextInt(3) > 0,
        random.nextBoolean() ? 1 : (int) Math.pow(2, 1 + 6 * Math.pow(random.nextDouble(), 2)));
  }

  Schedule schedule(List<Integer> layers) {
    return new Schedule(layers, echo, period);
  }

  Spectrum spectrum() {
    return Spectrum.of(problem, offsets, Job.UNWATCHED);
  }

  Spectrum paired() {
    return Spectrum.paired(problem, offsets);
  }

  Oracle oracle() {
    return new Oracle.Generalized(gamma, rho);
  }

  PlainModel plain() {
    return new PlainModel(problem, offsets, gamma, rho, echo ? period : Integer.MAX_VALUE);
  }

  Search search(Spectrum spectrum, int steps) {
    return Search.standard(
        spectrum, oracle(), Diffusion.IDEAL, schedule(List.of(steps)), Job.UNWATCHED);
  }

  void assertSame(Trajectory fast, List<Observation> plain) {
    assertThat(2 * fast.cycles() + 1).isEqualTo(plain.size());
    double worst = 0;
    for (int position = 0; position < plain.size(); position++) {
      Observation a = fast.at(position);
      Observation b = plain.get(position);
      worst = Math.max(worst, Math.max(gap(a.success(), b.success()), gap(a.norm(), b.norm())));
      worst =
          Math.max(
              worst, Math.max(gap(a.x(), b.x()), Math.max(gap(a.y(), b.y()), gap(a.z(), b.z()))));
    }
    assertThat(worst).as("%s", this).isLessThan(TOLERANCE);
  }

  private static double gap(double a, double b) {
    return Double.isNaN(a) && Double.isNaN(b) ? 0 : Math.abs(a - b);
  }
}
