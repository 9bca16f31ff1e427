package org.groverscope.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SechPulseTest {
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1})
  void thePulseAndTheCavityBothGiveTheOraclesPhasor(double r) {
    Resonance cavity = new Resonance(new Frequency(2), new Frequency(2 * r));
    for (double mu = -5; mu <= 5; mu += 0.25) {
      Complex oracle = new Complex(1 - r, mu).divide(new Complex(1 + r, -mu)).negate();
      assertThat(new SechPulse(mu, r).response().subtract(oracle).abs()).isLessThan(7e-4);
      assertThat(cavity.response(new Frequency(mu)).subtract(oracle).abs()).isLessThan(1e-15);
    }
  }

  @Test
  void onResonanceThePopulationFollowsThePulsesArea() {
    for (SechPulse.State state : new SechPulse(0, 0).evolve(30)) {
      double half =
          Math.atan(Math.sinh(Math.PI * state.time())) + Math.atan(Math.sinh(1.5 * Math.PI));
      assertThat(state.excitedPopulation()).isCloseTo(Math.pow(Math.sin(half), 2), within(1e-8));
    }
  }

  @Test
  void overwhelmingDecayFreezesTheAncilla() {
    assertThat(new SechPulse(0, SechPulse.LIMIT).response().getReal())
        .isCloseTo(999.0 / 1001, within(1e-5));
  }
}
