package org.groverscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.groverscope.figure.paper.PaperFigures;
import org.groverscope.io.ScenarioFiles;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FigureCommandTest {
  @TempDir Path folder;

  @Test
  void aFileTakesItsTypeFromItsEndingAndCarriesAScenario() throws IOException {
    Path file = folder.resolve("spheres.pdf");
    Cli result = Cli.run("figure", "2", "--out", file.toString());
    assertThat(result.out().lines()).containsExactly(file.toString());
    assertThat(Files.readAllBytes(file)).startsWith('%', 'P', 'D', 'F');
    assertThat(PaperFigures.numbered(2).scenario()).contains(ScenarioFiles.open(file));
    assertThat(folder.toFile().list()).containsExactly("spheres.pdf");
  }

  @Test
  void aFolderIsMadeAndFilledAndReductionsAreNoted() {
    Path out = folder.resolve("new/figures");
    Cli result = Cli.run("figure", "1,10", "--quick", "--type", "CSV", "--out", out.toString());
    assertThat(result.exitCode()).isZero();
    assertThat(out.toFile().list()).containsExactlyInAnyOrder("figure-01.csv", "figure-10.csv");
    assertThat(out.resolve("figure-10.csv"))
        .content(StandardCharsets.UTF_8)
        .contains("(b) Gaussian");
    assertThat(result.err()).contains("Figure 10 is reduced", "1000").doesNotContain("Figure 1 ");
  }

  @Test
  void aFolderGetsSvgUnlessToldOtherwise() {
    Cli.run("figure", "13", "--out", folder.toString());
    assertThat(folder.resolve("figure-13.svg")).content(StandardCharsets.UTF_8).contains("<svg");
  }

  /** These name figures that take minutes, so each refusal must come before any simulation. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "14 | a.svg | | 13",
        "0 | a.svg | | 13",
        "seven | a.svg | | seven",
        "all | a.svg | | a folder",
        "7 | a.gif | | .svg, .pdf, .png or .csv",
        "7 | a.svg | --type=pdf | does not agree",
        "all | figures | --type=jpeg | jpeg",
        "all | figures | --size=huge | huge",
        "4 | a.png | --dpi=1200 | 40 million pixels",
        "7 | missing/a.svg | | does not exist",
      })
  void badInputIsRefusedAndLeavesNothing(
      String which, String out, @Nullable String option, String expected) {
    Cli result =
        Cli.run(
            Stream.of("figure", which, "--out", folder.resolve(out).toString(), option)
                .filter(Objects::nonNull)
                .toArray(String[]::new));
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains(expected).hasLineCount(1);
    assertThat(folder).isEmptyDirectory();
  }
}
