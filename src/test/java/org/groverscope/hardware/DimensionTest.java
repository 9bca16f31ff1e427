package org.groverscope.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import org.groverscope.support.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DimensionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          FREQUENCY     | 10 MHz         | 1e7
          FREQUENCY     | 10MHZ          | 1e7
          FREQUENCY     | 10 mHz         | 0.01
          FREQUENCY     | 0,5khz         | 500
          FREQUENCY     | 1e3Hz          | 1000
          FREQUENCY     | 2.5×10⁴ Hz     | 25000
          FREQUENCY     | 2π × 10 MHz    | 1e7
          FREQUENCY     | 2*pi*1.4Hz     | 1.4
          TIME          | 50us           | 5e-5
          TIME          | 50 µs          | 5e-5
          TIME          | 50 μs          | 5e-5
          TIME          | 2ps            | 2e-12
          LENGTH        | 4 µm           | 4
          LENGTH        | 4e-6 m         | 4
          LENGTH        | 532nm          | 0.532
          TEMPERATURE   | 0K             | 0
          VAN_DER_WAALS | 7 THz um^6     | 7000
          VAN_DER_WAALS | 862.6 GHz·µm⁶  | 862.6
          NUMBER        | 0.1            | 0.1
          """)
  void readsWhatPeopleType(Dimension dimension, String text, double expected) {
    assertThat(dimension.parse(text, "value")).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          FREQUENCY | 10        | has no unit
          FREQUENCY | 10 us     | is a time, not a frequency
          FREQUENCY | 10 mhz    | mHz or in MHz
          FREQUENCY | 10 1/us   | ω/2π
          FREQUENCY | 1 rad/us um^6 | not a frequency
          VAN_DER_WAALS | 1 rad/us | lacks its µm⁶
          FREQUENCY | MHz       | does not start with a number
          TIME      | 3 weeks   | unknown unit "weeks"
          TIME      | 3 Ms      | unknown unit
          LENGTH    | 4 MHz     | is a frequency, not a length
          NUMBER    | 0.1 Hz    | is not a number
          """)
  void namesAWrongOrMissingUnit(Dimension dimension, String text, String fault) {
    assertThatThrownBy(() -> dimension.parse(text, "value"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(text)
        .hasMessageContaining(fault);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rabi      | 4 * 2π MHz             | Ω/2π = 4 MHz
          rabi      | 4*2*pi MHz             | 4 MHz
          rabi      | 4 MHz × 2π             | 4 MHz
          rabi      | (2π) 4 MHz             | 4 MHz
          rabi      | 42x2pi kHz             | 42 kHz
          rabi      | 25.13 rad/us           | 4 MHz
          rabi      | 2*pi*4 rad/µs          | 4 MHz
          rabi      | 25.13Mrad/s            | 4 MHz
          rabi      | 2.513e7 rad s^-1       | 4 MHz
          c6        | 5420158.53 rad/us um^6 | 862.6 GHz·µm⁶
          c6        | 862.6 × 2π GHz µm⁶     | 862.6 GHz·µm⁶
          linewidth | 150 us                 | 1.061 kHz
          linewidth | 0.15ms                 | 1.061 kHz
          linewidth | 6667 1/s               | 1.061 kHz
          linewidth | 6661/s                 | 1.06 kHz
          linewidth | 6667 s⁻¹               | 1.061 kHz
          linewidth | 6.667 ms-1             | 1.061 kHz
          """)
  void convertsALaboratorysUnitsAndSaysSo(String key, String text, String expected) {
    Constant constant =
        Rydberg.PRESET.settings().stream()
            .map(Setting::constant)
            .filter(each -> each.key().equals(key))
            .findFirst()
            .orElseThrow();

    assertThat(expected).endsWith(constant.format(constant.parse(text)));
    assertThat(constant.conversion(text).orElseThrow()).contains(text).endsWith(expected + ".");
    assertThat(constant.conversion(constant.format(constant.parse(text)))).isEmpty();
  }

  @Test
  void roundsBeforeItChoosesTheUnit() {
    assertThat(Dimension.FREQUENCY.format(999_999)).isEqualTo("1 MHz");
    assertThat(Dimension.FREQUENCY.format(631_193)).isEqualTo("631.2 kHz");
  }

  @Test
  void onlyAnAngularFrequencyCarriesTheTwoPi() {
    AngularFrequency omega = new Frequency(500).angular();
    assertThat(omega.times(new Time(1e-3))).isCloseTo(Math.PI, withinPercentage(1e-12));
    assertThat(omega.ordinary().hertz()).isCloseTo(500, withinPercentage(1e-12));
  }

  @Property(tries = 500, seed = "1")
  void readsBackWhatItWrites(@ForAll Dimension dimension, @ForAll("magnitudes") double value) {
    assertThat(dimension.parse(dimension.formatExactly(value), "value")).isEqualTo(value);
    assertThat(dimension.parse(dimension.format(value), "value"))
        .isCloseTo(value, withinPercentage(0.05));
  }

  @Property(tries = 3000, seed = "2")
  void anyTextGivesAnAllowedValueOrAMessage(@ForAll("scraps") String text) {
    for (Setting setting : Rydberg.PRESET.settings()) {
      Constant constant = setting.constant();
      try {
        assertThat(constant.parameter().allowed().contains(constant.parse(text))).isTrue();
      } catch (InvalidInputException refusal) {
        assertThat(refusal.getMessage()).contains(constant.parameter().name()).hasSizeLessThan(250);
      }
    }
  }

  @Provide
  Arbitrary<Double> magnitudes() {
    return Arbitraries.doubles().between(-14, 16).ofScale(9).map(x -> Math.pow(10, x));
  }

  @Provide
  Arbitrary<String> scraps() {
    List<String> pieces =
        List.of("1 0 25 . , e e999 e-999 - − ^ × x 2π ∞ ⁶ Hz M m µ s rad / K % \n ٣ İ".split(" "));
    return Arbitraries.frequencyOf(
            Tuple.of(9, Arbitraries.of(pieces)),
            Tuple.of(1, Arbitraries.strings().ofMaxLength(2)),
            Tuple.of(1, Arbitraries.just(" ")))
        .list()
        .ofMaxSize(6)
        .map(parts -> String.join("", parts));
  }
}
