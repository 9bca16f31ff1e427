package org.groverscope.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.groverscope.Fuzz;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.01|0.01",
        "0,01|0.01",
        "1E3|1000",
        "2^-8|0.00390625",
        "2^(−8)|0.00390625",
        "2⁻⁸|0.00390625",
        "4 × 10⁸|4e8",
        "12 000|12000",
        "−.5|-0.5",
        "∞|Infinity"
      })
  void readsWhatPeopleType(String text, double expected) {
    assertThat(Numbers.parse(text, "value")).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "NaN", "1 2", "1,000", "0x10", "1d", "3^2", "1..2"})
  void refusesTheRestByName(String text) {
    assertThatThrownBy(() -> Numbers.parse(text, "step width"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("The step width \"" + text + "\"");
  }

  @Test
  void aPlainDecimalKeepsEveryDigit() {
    assertThat(Numbers.parseExactly("9007199254740993,10", "target"))
        .hasToString("9007199254740993.10");
  }

  @ParameterizedTest
  @CsvSource({
    "0.03174,0.0317",
    "1262.4,1262",
    "4.061e8,4.06×10⁸",
    "1e-6,10⁻⁶",
    "-0.99999,−1",
    "NaN,–"
  })
  void writesAsAJournalDoes(double value, String expected) {
    assertThat(Notation.number(value)).isEqualTo(expected);
  }

  @Test
  void writesCountsProbabilitiesAndPowersOfTwo() {
    assertThat(Notation.count(1234)).isEqualTo("1234");
    assertThat(Notation.count(1 << 20)).isEqualTo("1\u202f048\u202f576");
    assertThat(Notation.probability(0.5)).isEqualTo("0.500");
    assertThat(Notation.probability(2.44e-4)).isEqualTo("2.4×10⁻⁴");
    assertThat(Notation.binary(1.0 / 256)).isEqualTo("2⁻⁸");
    assertThat(Notation.fixed(-0.0001, 2)).isEqualTo("0.00");
    assertThat(Notation.ascii(100, 6)).isEqualTo("100");
  }

  @Property(tries = 500, seed = "1")
  void whatIsWrittenIsReadBack(@ForAll long seed) {
    Random random = new Random(seed);
    double value = random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);
    for (String text : List.of(Notation.number(value, 6), Notation.ascii(value, 6))) {
      assertThat(Numbers.parse(text, "value") / value).as(text).isCloseTo(1, within(5.1e-6));
    }
  }

  @Test
  void damagedTextIsReadOrRefused() {
    Fuzz.run(
        List.of("0.25", "1,5", "1e3", "2^-8", "4×10⁸", "12 000"),
        text -> {
          assertThat(Numbers.parse(text, "value")).isNotNaN();
          assertThat(Numbers.parseExactly(text, "value").doubleValue()).isFinite();
        });
  }

  @Test
  void aParameterRefusesWithItsRange() {
    Parameter.Range range = new Parameter.Range(1, 60);
    Parameter size = new Parameter("size", "n", "", Parameter.Scale.INTEGER, range, range, "");
    assertThat(size.parse("2^4")).isEqualTo(16);
    assertThatThrownBy(() -> size.parse("61"))
        .hasMessage("The size n cannot be 61: give a value from 1 to 60.");
    assertThatThrownBy(() -> size.parse("2.5")).hasMessageContaining("whole number");
    assertThatThrownBy(() -> size.check(Double.NaN)).isInstanceOf(InvalidInputException.class);
  }
}
