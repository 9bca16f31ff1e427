package org.groverscope.hardware;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.groverscope.hardware.Assumption.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class AssumptionsTest {
  @ParameterizedTest
  @EnumSource
  void noneFailsOnAPreset(PlatformType type) {
    assertThat(Assumptions.of(type.preset(), 6, 2)).noneMatch(each -> each.state() == State.FAILS);
  }

  @ParameterizedTest
  @CsvSource({
    "rydberg, dressing,  0.5,    Weak dressing,    MARGINAL, Lower the dressing",
    "rydberg, dressing,  1,      Weak dressing,    FAILS,    Lower the dressing",
    "rydberg, spacing,   9um,    Blockade,         FAILS,    closer",
    "rydberg, pulse,     2.1ms,  Decay per query,  FAILS,    Shorten",
    "rydberg, spacing,   1.9um,  Orbits,           FAILS,    above 1.95 µm",
    "rydberg, spacing,   2.2um,  Orbits,           MARGINAL, overlap",
    "rydberg, rabi,      124MHz, The laser,        FAILS,    next level",
    "rydberg, rabi,      123MHz, The laser,        MARGINAL, next level",
    "rydberg, species,   Rb,     The laser,        HOLDS,    nearer",
    "rydberg, principal, 80,     Range of,         HOLDS,    estimates",
    "rydberg, principal, 81,     Range of,         FAILS,    extrapolation",
    "rydberg, principal, 14,     Range of,         FAILS,    extrapolation",
    "cavity,  detuning,  5MHz,   Dispersive,       FAILS,    absorb",
    "cavity,  detuning,  150MHz, Dispersive,       MARGINAL, weak drive",
    "cavity,  detuning,  1GHz,   Dispersive,       HOLDS,    shift",
    "cavity,  detuning,  50MHz,  Decay per query,  FAILS,    Raise the detuning",
    "mmwave,  dressing,  2,      Dispersive,       FAILS,    photon",
    "mmwave,  pulse,     800ms,  Pulse shorter,    FAILS,    113.7 ms",
    "mmwave,  pulse,     10ms,   Spins,            FAILS,    hopeful"
  })
  void eachHasAStateAndAReason(
      String type, String key, String value, String name, State state, String reason) {
    Platform platform = PlatformCodec.read(Map.of("type", type, key, value));
    List<Assumption> all = Assumptions.of(platform, 6, 2);
    assertThat(all)
        .filteredOn(each -> each.name().startsWith(name))
        .singleElement()
        .satisfies(
            each -> assertThat(each.state()).isEqualTo(state),
            each -> assertThat(each.reason()).contains(reason));
  }

  @Test
  void thePresetsDriveMustBeFoundBySpectroscopy() {
    double[] weights = {61 / 64.0, 6 / 64.0, 0.5, 0.125, 19 / 64.0, 0.0625};
    Assumption preset = Rydberg.PRESET.assumptions(weights, 65 / 64.0).get(0);
    Platform named = Rydberg.PRESET.withLevel(RydbergLevel.Estimated.of(Species.CAESIUM));
    Platform apart = Rydberg.PRESET.with(Constants.SPACING, 12).with(Constants.RABI, 1e5);

    assertThat(preset.state()).isEqualTo(State.MARGINAL);
    assertThat(preset.sentence())
        .contains("spectroscopy", "about 40 kHz", "142 MHz", "430 MHz", "Cs 80P", "estimated from");
    assertThat(named.assumptions(weights, 1).get(0).measure()).doesNotContain("estimated");
    assertThat(apart.assumptions(weights, 1).get(0).state()).isEqualTo(State.HOLDS);
    assertThat(Rydberg.PRESET.with(Constants.RABI, 30e6).assumptions(weights, 1).get(0).state())
        .isEqualTo(State.MARGINAL);
    assertThat(Rydberg.PRESET.with(Constants.RABI, 60e6).assumptions(weights, 1).get(0).state())
        .isEqualTo(State.FAILS);
  }

  @ParameterizedTest
  @EnumSource
  void theLevelIsFoundAgainFromItsC6(Species species) {
    for (int principal = 10; principal <= 300; principal++) {
      assertThat(species.principalWith(species.c6(principal))).isEqualTo(principal);
    }
  }
}
