package org.groverscope.io.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.groverscope.Fuzz;
import org.groverscope.io.weights.evidence.ReadOptions;
import org.groverscope.io.weights.evidence.WeightsLayout;
import org.groverscope.support.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class WeightsReaderTest {
  private static final List<String> FIVE_WEIGHTS =
      List.of(
          "19,17,13,9,6",
          "19, 17, 13, 9, 6,",
          "19;17;13;9;6",
          "19\t17\t13\t9\t6\n",
          "  19  17 13\n9 6",
          "19\r\n17\r\n\r\n13\r\n9\r\n6\r\n",
          "19\r17\r13\r9\r6",
          "[19, 17, 13, 9, 6]",
          "w = np.array([19, 17,\n  13, 9, 6])",
          "{\"weights\": [19, 17, 13, 9, 6]}",
          "1.900000000000000000e+01\n1.7e+01\n1.3E1\n9.0e+00\n6e0",
          "# parcels\n19 # heavy\n17\n// light ones\n13\n9\n6",
          "Parcels of 3 May\n\nweight\n19\n17\n13\n9\n6",
          "name,kg\nanvil,19\n\"bell, brass\",17\ncrate,13\ndrum,9\neasel,6",
          "1;19\n2;17\n3;13\n4;9\n5;6",
          ",weight\n0,19\n1,17\n2,13\n3,9\n4,6",
          "price\tweight\n5\t19\n8\t17\n2\t13\n4\t9\n7\t6",
          "| Item | Mass |\n|---|---|\n| a | 19 |\n| b | 17 |\n| c | 13 |\n| d | 9 |\n| e | 6 |",
          "a;19\nb;17\nc;13\nd;9\ne;6\nTotal;64",
          "5\n19 17 13 9 6",
          "１９，１７，１３，９，６",
          "My parcels\nname,weight\n,kg\na,19\nb,17\nc,13\nd,9\ne,6",
          "19 17 13 9 6 0");

  @TempDir Path folder;

  static List<String> fiveWeights() {
    return FIVE_WEIGHTS;
  }

  @ParameterizedTest
  @MethodSource("fiveWeights")
  void everyWayOfSavingGivesTheCleanList(String text) {
    assertThat(weights(text)).isEqualTo("19 17 13 9 6");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      value = {
        "1,5; 2,25; 3 → 1.5 2.25 3",
        "1.234,5; 2.000; 17 → 1234.5 2000 17",
        "1,234.5; 2,000; 17 → 1234.5 2000 17",
        "1 234; 12 000; 17 → 1234 12000 17",
        "926,665,158 → 926 665 158",
        "9007199254740993, 1 → 9007199254740993 1"
      })
  void readsDecimalMarksAndThousands(String text, String expected) {
    assertThat(weights(text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void readsEveryEncoding(String charset, boolean marked) throws IOException {
    String text = (marked ? "\uFEFF" : "") + "Preis;Größe\r\n4;19\r\n2;17\r\n";
    Path file = Files.write(folder.resolve("w.csv"), text.getBytes(Charset.forName(charset)));
    Reading reading = WeightsReader.read(file, ReadOptions.DETECT.withColumn("Größe"));
    assertThat(((Reading.Found) reading).preview()).isEqualTo("2 weights: 19, 17");
  }

  @Test
  void aZeroIsLeftOutWithANotice() {
    assertThat(found("3\n1\n4\n0").notices()).containsExactly("The zero on line 4 was left out.");
  }

  @Test
  void threeDecimalsThroughoutAreTakenAsSuchWithANotice() {
    assertThat(weights("39.787\n2.932")).isEqualTo("39.787 2.932");
    assertThat(found("39.787\n2.932").notices())
        .containsExactly("The point in \"39.787\" was read as a decimal point.");
  }

  @Test
  void anAmbiguousTextOffersEachReading() {
    Reading.Ambiguous marks =
        (Reading.Ambiguous) WeightsReader.read("1,234;17;5,678", ReadOptions.DETECT);
    assertThat(marks.reason()).isEqualTo("On line 1, \"1,234\" could be 1234 or 1.234.");
    assertThat(marks.choices())
        .extracting(Reading.Offer::preview)
        .containsExactly("3 weights: 1234, 17, 5678", "3 weights: 1.234, 17, 5.678");
    Reading.Ambiguous columns =
        (Reading.Ambiguous) WeightsReader.read("a,b\n7,19\n3,17\n8,13", ReadOptions.DETECT);
    assertThat(columns.choices())
        .extracting(Reading.Offer::label)
        .contains("Column 1 (\"a\")", "Column 2 (\"b\")");
  }

  @Test
  void aQuestionNamesTheColumnThatIsSpoilt() {
    Reading reading = WeightsReader.read("11 7 3\n6 x 9\n12 5 8\n4 2 10", ReadOptions.DETECT);
    assertThat(((Reading.Ambiguous) reading).reason()).contains("Line 2: \"x\" is not a number");
  }

  @Test
  void aWrongCountIsNamedEvenWhenTheLayoutIsGiven() {
    ReadOptions options = ReadOptions.DETECT.withLayout(WeightsLayout.parse("target-weights"));
    assertThat(((Reading.Found) WeightsReader.read("n = 7\n18\n11 7 6 12", options)).notices())
        .contains("The 7 on line 1 looks like a count, but there are 4 weights.");
  }

  @Test
  void aTargetBelowEveryWeightHasANotice() {
    assertThat(found("Item,Weight (g)\ntent,1200\nrope,700\nCapacity (kg),2").notices())
        .contains("The target is smaller than every weight: check that they have one unit.");
  }

  @Test
  void aFaultNamesItsLine() {
    refuses("19\n-17\n13", "Line 2: \"-17\" is negative");
    refuses("19\n17\nthirteen\n9", "Line 3: \"thirteen\" is not a number");
    refuses("19\n#N/A\n13", "Line 2");
    refuses("a,19\nb,\nc,13", "Line 2");
    refuses("19\n1e400", "Line 2: \"1e400\" is out of range");
    refuses("# nothing", "There are no weights");
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "Infinity", "n/a", "", "#DIV/0!", "about 19"})
  void aSpoiltFirstRowIsNoHeading(String cell) {
    refuses("name,weight\nanvil," + cell + "\nbell,17.5\ncrate,13\ndrum,9", "Line 2");
  }

  @Test
  void whatIsNoListIsRefusedWithItsCure() throws IOException {
    refusesFile(new byte[] {'P', 'K', 3, 4, 0}, "is no .xlsx workbook, or is damaged");
    refusesFile(new byte[] {1, 2, 3, 4, 5}, "is not plain text");
    refusesFile("1\n".repeat(600_000).getBytes(StandardCharsets.UTF_8), "larger than 1 MB");
    refuses("1\n".repeat(600_000), "larger than 1 MB");
    refuses("1\n".repeat(10_001), "far too many");
    refuses("a,".repeat(60_000), "words and signs");
    refuses("w = [1, 2];".repeat(501), "more than 500 lists");
    refuses("[".repeat(33) + "1, 2" + "]".repeat(33), "nested more than 32 deep");
    assertThatThrownBy(() -> WeightsReader.load(folder)).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> WeightsReader.load(folder.resolve("none")))
        .hasMessageContaining("There is no file");
  }

  /** A table in any dress gives its weights, or offers them as a choice; it is never misread. */
  @Property(tries = 2000, seed = "1")
  void aTableIsNeverMisread(@ForAll long seed) {
    Random random = new Random(seed);
    Locale locale = List.of(Locale.US, Locale.GERMANY, Locale.FRANCE).get(random.nextInt(3));
    int decimals = random.nextInt(3);
    String separator = List.of(";", "\t", ",").get(random.nextInt(3));
    // Where commas separate, 1.234 has a decimal point.
    boolean mayGroup = !(locale.equals(Locale.GERMANY) && separator.equals(","));
    String format = (mayGroup && random.nextBoolean() ? "%,." : "%.") + decimals + "f";
    int lead = random.nextInt(3);
    List<BigDecimal> weights =
        Stream.generate(
                () ->
                    BigDecimal.valueOf(
                        10 + random.nextInt(1 << (4 + random.nextInt(18))), decimals))
            .limit(3 + random.nextInt(20))
            .collect(Collectors.toCollection(ArrayList::new));
    // If all had thousands, a German list would pass for one with three decimals.
    weights.add(BigDecimal.valueOf(57, decimals));
    StringBuilder text =
        new StringBuilder(
            random.nextBoolean() ? "" : (lead == 0 ? "" : "item" + separator) + "weight\n");
    for (int i = 0; i < weights.size(); i++) {
      String cell = String.format(locale, format, weights.get(i));
      text.append(lead == 0 ? "" : (lead == 1 ? "Box " : "") + (i + 1) + separator)
          .append(cell.contains(separator) ? '"' + cell + '"' : cell)
          .append('\n');
    }
    assertThat(readings(text.toString()).stream().map(List::toString))
        .as(text.toString())
        .contains(weights.toString());
  }

  @Test
  void damagedTextIsReadOrRefused() {
    Fuzz.run(
        FIVE_WEIGHTS,
        text ->
            assertThat(readings(text))
                .allSatisfy(
                    weights ->
                        assertThat(weights).isNotEmpty().allMatch(weight -> weight.signum() > 0)));
  }

  /** The one reading, or that of each choice, which must then settle the text. */
  private static List<List<BigDecimal>> readings(String text) {
    if (WeightsReader.read(text, ReadOptions.DETECT) instanceof Reading.Ambiguous doubt) {
      return doubt.choices().stream()
          .map(choice -> ((Reading.Found) WeightsReader.read(text, choice.options())).weights())
          .toList();
    }
    return List.of(found(text).weights());
  }

  private static Reading.Found found(String text) {
    Reading reading = WeightsReader.read(text, ReadOptions.DETECT);
    assertThat(reading).isInstanceOf(Reading.Found.class);
    return (Reading.Found) reading;
  }

  private static String weights(String text) {
    return found(text).weights().stream()
        .map(BigDecimal::toPlainString)
        .collect(Collectors.joining(" "));
  }

  private static void refuses(String text, String message) {
    assertThatThrownBy(() -> WeightsReader.read(text, ReadOptions.DETECT))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  private void refusesFile(byte[] bytes, String message) throws IOException {
    Path file = Files.write(folder.resolve("weights"), bytes);
    assertThatThrownBy(() -> WeightsReader.read(file, ReadOptions.DETECT))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}
