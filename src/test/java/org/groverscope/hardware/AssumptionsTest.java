package org.groverscope.hardware;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.groverscope.hardware.Assumption.State;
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
    "rydberg, dressing,  0.22,   Spins decay,      FAILS,    at worst",
    "rydberg, principal, 80,     Range of,         HOLDS,    estimates",
    "rydberg, principal, 81,     Range of,         FAILS,    extrapolation",
    "rydberg, principal, 14,     Range of,         FAILS,    extrapolation",
    "cavity,  detuning,  5MHz,   Dispersive,       FAILS,    absorb",
    "cavity,  detuning,  150MHz, Dispersive,       MARGINAL, weak drive",
    "cavity,  detuning,  1GHz,   Dispersive,       HOLDS,    shift",
    "cavity,  detuning,  50MHz,  Decay per query,  FAILS,    Raise the detuning",
    "mmwave,  dressing,  2,      Dispersive,       FAILS,    photon",
    "mmwave,  pulse,     40ms,   Pulse shorter,    FAILS,    113.7 ms",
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
}
