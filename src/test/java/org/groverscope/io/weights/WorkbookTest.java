package org.groverscope.io.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.groverscope.Fuzz;
import org.groverscope.io.weights.Reading.Found;
import org.groverscope.io.weights.evidence.ReadOptions;
import org.groverscope.support.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
  @TempDir Path folder;

  @Test
  void aTitledTableGivesItsWeightsAndItsCapacity() {
    Found found = Readings.found(load("titled"));
    assertThat(Readings.problem(found)).isEqualTo("11 7 6 12 / 18");
    assertThat(String.join(" ", found.notices()))
        .contains("left out: the sheet \"Read me\"", "column 3 (\"Value\")", "the totals on row 9");
  }

  @ParameterizedTest
  @CsvSource({"settings, 11 7 6 12 / 18", "across, 11 7 6 12 / 13", "row-sums, 8 9 10"})
  void totalsAreLeftOutAndOtherFormulasAreNot(String name, String problem) {
    assertThat(Readings.problem(Readings.found(load(name)))).isEqualTo(problem);
  }

  @ParameterizedTest
  @ValueSource(strings = {"east-asian-date", "iso-date", "strict", "no-styles"})
  void otherProgramsWorkbooksAreRead(String name) {
    assertThat(Readings.problem(Readings.found(load(name)))).isEqualTo("19 17 13 9 6");
  }

  @ParameterizedTest
  @ValueSource(ints = {14, 18, 22, 27, 36, 45, 46, 47, 50, 58, 81})
  void noBuiltInDateOrTimeIsAWeight(int format) {
    Path file =
        changed(
            "east-asian-date",
            "styles.xml",
            xml -> xml.replace("numFmtId=\"31\"", "numFmtId=\"" + format + "\""));

    assertThat(Readings.problem(Readings.found(WeightsReader.load(file))))
        .isEqualTo("19 17 13 9 6");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[m]", "[ss]", "mm:ss", "h:mm"})
  void durationsAreCalledSoInAnyFormat(String code) {
    Path file = changed("durations", "styles.xml", xml -> xml.replace("[hh]:mm:ss", code));

    assertThatThrownBy(() -> WeightsReader.read(file, ReadOptions.DETECT))
        .hasMessageContaining("is a duration");
  }

  @Test
  void aTargetThatWasNeverComputedIsRefused() {
    String row =
        "<row r=\"1\"><c r=\"A1\" t=\"str\"><v>Target</v></c><c r=\"B1\"><f>SUM(A2:A6)/2</f><v>0</v></c></row>";
    Path file =
        changed(
            "east-asian-date", "sheet1.xml", xml -> xml.replaceFirst("<row r=\"1\".*?</row>", row));

    assertThatThrownBy(() -> WeightsReader.load(file)).hasMessageContaining("never computed");
  }

  @Test
  void severalSheetsAreAskedAbout() {
    WeightsSource book = load("two-sheets");
    assertThat(book.read(ReadOptions.DETECT)).isInstanceOf(Reading.Ambiguous.class);
    assertThat(Readings.all(book))
        .map(Readings::problem)
        .containsExactly("11 7 6 12", "0.3 1.234 17");
    assertThat(book.read(ReadOptions.DETECT.withSheet("second"))).isInstanceOf(Found.class);
    assertThatThrownBy(() -> book.read(ReadOptions.DETECT.withSheet("3")))
        .hasMessageContaining("There is no sheet \"3\"");
  }

  @ParameterizedTest
  @CsvSource({
    "error, Row 4: \"#DIV/0!\" is not a number",
    "unsaved-formula, never computed",
    "placeholder-formula, Row 4: \"#FORMULA!\" stands for a formula that was never computed",
    "durations, is a duration"
  })
  void aSpoiltCellIsRefusedWithItsRow(String name, String message) {
    assertThatThrownBy(() -> load(name).read(ReadOptions.DETECT))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void theLimitsHoldOnceUnpacked() {
    String row = "<row r=\"%s\"><c r=\"%s%1$s\"><v>7</v></c></row>";
    refusesSheet(xml -> xml + " ".repeat(5_000_000), "larger than 1 MB once unpacked");
    refusesSheet(
        withRows(IntStream.rangeClosed(1, 10_001).mapToObj(i -> row.formatted(i, "A"))),
        "more than 10");
    refusesSheet(
        withRows(IntStream.rangeClosed(1, 5000).mapToObj(i -> row.formatted(i, "XFD"))),
        "with the gaps between them");
    refusesSheet(withRows(Stream.of(row.formatted(1, "ZZZZZZ"))), "is damaged");
    refusesSheet(
        withRows(Stream.of(row.formatted(2_000_000_000, "A"))), "with the gaps between them");
  }

  @Test
  void aDamagedSheetIsReadOrRefused() throws IOException {
    try (ZipFile zip = new ZipFile(Readings.FILES.resolve("titled.xlsx").toFile())) {
      String sheet =
          new String(
              zip.getInputStream(zip.getEntry("xl/worksheets/sheet2.xml")).readAllBytes(),
              StandardCharsets.UTF_8);
      Random random = new Random(1);
      int read = 0;
      for (int round = 0; round < Fuzz.ROUNDS / 5; round++) {
        String damaged = Fuzz.damaged(sheet, random);
        try {
          assertThat(
                  Readings.all(WeightsReader.load(changed("titled", "sheet2.xml", xml -> damaged))))
              .isNotEmpty();
          read++;
        } catch (InvalidInputException refusal) {
          assertThat(refusal.getMessage()).as(damaged).endsWith(".").doesNotContain("Exception");
        }
      }
      assertThat(read).isPositive();
    }
  }

  private static UnaryOperator<String> withRows(Stream<String> rows) {
    String data = rows.collect(Collectors.joining("", "<sheetData>", "</sheetData>"));
    return xml -> xml.replaceFirst("<sheetData>.*</sheetData>", data);
  }

  private void refusesSheet(UnaryOperator<String> change, String message) {
    Path file = changed("error", "sheet1.xml", change);
    assertThatThrownBy(() -> WeightsReader.load(file))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  private Path changed(String name, String part, UnaryOperator<String> change) {
    Path file = folder.resolve("changed.xlsx");
    try (ZipInputStream in =
            new ZipInputStream(Files.newInputStream(Readings.FILES.resolve(name + ".xlsx")));
        ZipOutputStream out =
            new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        String xml = new String(in.readAllBytes(), StandardCharsets.UTF_8);
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(
            (entry.getName().endsWith(part) ? change.apply(xml) : xml)
                .getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file;
  }

  private static WeightsSource load(String name) {
    return WeightsReader.load(Readings.FILES.resolve(name + ".xlsx"));
  }
}
