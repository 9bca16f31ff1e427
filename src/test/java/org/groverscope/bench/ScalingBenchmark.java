package org.groverscope.bench;

import org.groverscope.scenario.Run;
import org.groverscope.scenario.Simulator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A whole run from its weights, at the usual size and at ten times the levels or the steps. */
@State(Scope.Benchmark)
@Fork(value = 1, jvmArgsAppend = "-Xmx1g")
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 2, time = 1)
public class ScalingBenchmark {
  @Param public Variant mode;
  @Param public Size size;

  /** Levels come in powers of two, so the larger problem has sixteen times as many. */
  public enum Size {
    USUAL(20, 570),
    LEVELS(24, 570),
    STEPS(20, 5700);

    final int weights;
    final int steps;

    Size(int weights, int steps) {
      this.weights = weights;
      this.steps = steps;
    }
  }

  @Benchmark
  public Run run() {
    return Simulator.runOnce(
        mode.scenario(size.weights, Math.scalb(1.0, -size.weights), size.steps));
  }
}
