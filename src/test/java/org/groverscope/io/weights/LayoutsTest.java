package org.groverscope.io.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import org.groverscope.Fuzz;
import org.groverscope.io.TextFiles;
import org.groverscope.io.weights.Reading.Found;
import org.groverscope.io.weights.evidence.Proposal;
import org.groverscope.io.weights.evidence.ReadOptions;
import org.groverscope.io.weights.evidence.WeightsLayout;
import org.groverscope.io.weights.text.CleanText;
import org.groverscope.support.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LayoutsTest {
  static List<Readings.Case> cases() {
    return Readings.cases();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void isReadAskedAboutOrRefused(Readings.Case each) {
    WeightsSource source = WeightsReader.load(each.text());
    String expected = each.expected();
    if (expected.startsWith("!")) {
      assertThatThrownBy(() -> source.read(each.options()))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining(expected.substring(2));
      return;
    }
    Reading reading = source.read(each.options());
    List<Found> readings = Readings.all(source, reading);
    boolean asks = expected.startsWith("?");
    assertThat(reading)
        .as(() -> scores(each))
        .isInstanceOf(asks ? Reading.Ambiguous.class : Found.class);
    assertThat(asks ? readings : readings.subList(0, 1))
        .as(() -> scores(each))
        .map(Readings::problem)
        .contains(expected.substring(asks ? 2 : 0));
    readings.forEach(found -> Readings.assertAccountsFor(each.text(), found));
  }

  @Test
  void aCountOfThreeIsOfferedWhereItIsNotTaken() {
    assertThat(Readings.all(WeightsReader.load("3\n10\n13\n18\n20")))
        .map(Readings::problem)
        .startsWith("3 10 13 18 20")
        .contains("10 13 18 / 20");
  }

  @Test
  void theJudgesExampleHasItsPoints() {
    Judge judge = new Judge(CleanText.of(TextFiles.read(Readings.FILES.resolve("knapsack.txt"))));
    assertThat(judge.ranked(ReadOptions.DETECT)).map(Proposal::points).startsWith(7, 7, 0, 0, -2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      value = {
        "count-then-lines.txt → 11 7 6 12 → The 4 on line 1 was taken as the count",
        "count-target-then-row.txt → 11 7 6 12 / 18 → The 18 on line 1 was taken as the target",
        "count-target-then-lines.txt → 110 70 60 120 / 180 → The 180 on line 1 was taken as the target",
        "count-then-three-digit-row.txt → 110 170 160 120 → taken as the count",
        "two-lists.json → 11 7 6 12 → left out: the list \"values\"",
        "with-target.json → 11 7 6 12 / 13 → taken as the target",
        "target-is-total.txt → 11 7 6 13 / 37 → The 37 on line 1 was taken as the target",
        "number-before-count.txt → 501 3 18 11 30 7 21 6 25 → The 501 on line 1 outweighs all the other",
        "numpy-2.txt → 11 7 6 12 → ''"
      })
  void publishedLayoutsAreRead(String file, String problem, String notice) {
    Found found = Readings.found(WeightsReader.load(Readings.FILES.resolve(file)));
    assertThat(Readings.problem(found)).isEqualTo(problem);
    assertThat(String.join(" ", found.notices())).contains(notice);
  }

  @Test
  void aSerialNumberCanBeSkipped() {
    ReadOptions options =
        ReadOptions.DETECT
            .withLayout(WeightsLayout.parse("skip-count-target-weights"))
            .withColumn("1");
    Reading reading =
        WeightsReader.read(Readings.FILES.resolve("number-before-count.txt"), options);

    assertThat(Readings.problem((Found) reading)).isEqualTo("11 7 6 / 18");
  }

  @ParameterizedTest
  @CsvSource({
    "19 17 37, true",
    "19 17 36, false",
    "19 37, false",
    "0.1 0.7 0.8, false",
    "19 17 20260105 6, true"
  })
  void aWeightAboveAllTheOthersTogetherIsNamed(String text, boolean named) {
    List<String> notices = Readings.found(WeightsReader.load(text)).notices();

    assertThat(notices.stream().anyMatch(notice -> notice.contains("outweighs"))).isEqualTo(named);
  }

  @Test
  void aTableOfProblemsIsRefused() {
    assertThatThrownBy(
            () ->
                WeightsReader.read(Readings.FILES.resolve("problem-a-row.csv"), ReadOptions.DETECT))
        .hasMessageContaining("Each row below line 1 is a problem of its own");
  }

  @Test
  void aKnapsackAsksForItsColumnAndKeepsItsCapacity() {
    WeightsSource source = WeightsReader.load(Readings.FILES.resolve("knapsack.txt"));
    assertThat(source.read(ReadOptions.DETECT)).isInstanceOf(Reading.Ambiguous.class);
    Found second = (Found) source.read(ReadOptions.DETECT.withColumn("2"));
    assertThat(Readings.problem(second)).isEqualTo("11 7 6 12 / 18");
    assertThat(second.notices()).contains("This was left out: column 1.");
  }

  @Test
  void twoColumnsMayBeDecimalCommas() {
    assertThat(Readings.all(WeightsReader.load(Readings.FILES.resolve("two-columns.csv"))))
        .map(Readings::problem)
        .contains("30 21 25 40", "11 17 16 12", "30.11 21.17 25.16 40.12");
  }

  @ParameterizedTest
  @CsvSource({
    "list, 4 18 11 7 6 12",
    "count-target-weights, 11 7 6 12 / 18",
    "count-weights-target, 18 11 7 6 / 12",
    "skip-capacity-weights-skip, 11 7 6 / 18"
  })
  void aLayoutCanBeGivenForAnyList(String name, String problem) {
    ReadOptions options = ReadOptions.DETECT.withLayout(WeightsLayout.parse(name));
    for (String between : List.of(", ", " ", "\n")) {
      String text = String.join(between, "4", "18", "11", "7", "6", "12");
      Found found = (Found) WeightsReader.read(text, options);
      assertThat(Readings.problem(found)).isEqualTo(problem);
      Readings.assertAccountsFor(text, found);
    }
  }

  @Test
  void damagedTextIsAccountedForOrRefused() {
    Fuzz.run(
        cases().stream().map(Readings.Case::text).toList(),
        text ->
            Readings.all(WeightsReader.load(text))
                .forEach(found -> Readings.assertAccountsFor(text, found)));
  }

  private static String scores(Readings.Case given) {
    return given.proposals().stream()
        .map(
            each ->
                "%n%3d  %s, %s: %s"
                    .formatted(
                        each.points(),
                        each.framing().layout().name(),
                        each.list().excerpt().name(),
                        each.evidence().clues()))
        .collect(Collectors.joining());
  }
}
