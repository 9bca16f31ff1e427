package org.groverscope.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.groverscope.scenario.Run;
import org.groverscope.scenario.Simulator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DenseBaselineTest {
  @ParameterizedTest
  @EnumSource
  void theBaselineAndTheEngineDoTheSameWork(Variant mode) {
    for (double gamma : new double[] {0x1p-16, 0x1p-7}) {
      Run run = Simulator.runOnce(mode.scenario(16, gamma, CurveBenchmark.STEPS));
      DenseBaseline dense = new DenseBaseline(run.spectrum().orElseThrow());
      dense.setOracle(gamma, mode.rho);
      assertThat(run.trajectory().successCurve())
          .containsExactly(dense.run(CurveBenchmark.STEPS, mode.echo), within(1e-9));
    }
  }
}
