package org.groverscope.bench;

import java.util.SplittableRandom;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.support.Job;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The whole curve of P_T at a new γ, on a problem whose levels are known: one move of the slider.
 */
@State(Scope.Benchmark)
@Fork(value = 1, jvmArgsAppend = "-Xmx1g")
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class CurveBenchmark {
  static final int SIZE = 20;
  static final int STEPS = 570;

  @Param public Variant mode;

  /** The step width is about 2^−bits. */
  @Param({"20", "8"})
  public int bits;

  private final Simulator simulator = new Simulator();
  private final SplittableRandom random = new SplittableRandom(1);
  private DenseBaseline dense;

  @Setup
  public void listLevels() {
    dense = new DenseBaseline(simulator.spectrum(mode.scenario(SIZE, 1, STEPS), Job.UNWATCHED));
  }

  @Benchmark
  public double[] engine() {
    Scenario scenario = mode.scenario(SIZE, newGamma(), STEPS);
    return simulator.run(scenario, Job.UNWATCHED).trajectory().successCurve();
  }

  @Benchmark
  public double[] baseline() {
    dense.setOracle(newGamma(), mode.rho);
    return dense.run(STEPS, mode.echo);
  }

  private double newGamma() {
    return Math.pow(2, random.nextDouble(-1, 1) - bits);
  }
}
