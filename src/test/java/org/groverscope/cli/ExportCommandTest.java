package org.groverscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.groverscope.figure.run.RunView;
import org.groverscope.support.Names;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ExportCommandTest {
  private static final String PROBLEM = "--weights 19,17,13,9,6";

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(RunView.class)
  void everyViewExportsAsVectorsThatRunAgain(RunView view) {
    String expected = Cli.line("simulate --rho 300 " + PROBLEM).out();
    for (String name : List.of("a.svg", "a.pdf")) {
      Path file = export(Names.of(view) + " --rho 300 " + PROBLEM, name);
      assertThat(Cli.run("simulate", file.toString()).out()).isEqualTo(expected);
    }
    assertThat(export(Names.of(view) + " --two-phase 0.25 --n 4", "b.pdf")).isNotEmptyFile();
  }

  @ParameterizedTest
  @CsvSource({
    "--size 400x300,400,300",
    "--size 2x1in --dpi 150,300,150",
    "--size slide,1920,1080",
    "--dpi 300,1016,813"
  })
  void aPictureHasTheSizeAskedFor(String options, int width, int height) throws IOException {
    BufferedImage image =
        ImageIO.read(export("bloch " + PROBLEM + " " + options, "a.png").toFile());
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(width, height);
  }

  @Test
  void theCsvHasTheNumbersOfSimulate() throws IOException {
    double success = Cli.json("simulate " + PROBLEM).at("/steps/2/success").asDouble();
    assertThat(Files.readString(export("success " + PROBLEM, "a.csv"))).contains(",2," + success);
  }

  @Test
  void theStepAndTheAngleChangeThePicture() throws IOException {
    String usual = Files.readString(export("bloch " + PROBLEM, "a.svg"));
    assertThat(export("bloch --at 2 " + PROBLEM, "b.svg")).hasContent(usual);
    assertThat(Files.readString(export("bloch --at 0.5 " + PROBLEM, "b.svg")))
        .contains("after the oracle");
    assertThat(Files.readString(export("bloch --azimuth 10 " + PROBLEM, "b.svg")))
        .isNotEqualTo(usual);
  }

  @Test
  void aRunExportsAsAGifOrAsFrames() throws IOException {
    String line = "histogram --steps 1 --size 200 " + PROBLEM;
    assertThat(ImageIO.read(export(line, "run.gif").toFile()).getWidth()).isEqualTo(200);
    export(line + " --frames", "run.png");
    assertThat(folder.toFile().list()).hasSize(18).contains("run-017.png");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sphere|a.svg|choose from bloch",
        "bloch|a.jpg|end it in .svg",
        "bloch|no/a.svg|folder does not exist",
        "bloch --size big|a.svg|such as 86mm",
        "bloch --size 0mm|a.svg|from 5 to 2000 mm",
        "bloch --size 9000x9000|a.png|40 million pixels",
        "bloch --size 3000x3000|a.gif|5 million pixels",
        "bloch --dpi 0|a.png|from 30 dpi",
        "bloch --at 99|a.png|no step 99",
        "bloch --frames|a.svg|end the name in .png"
      })
  void badInputIsRefusedWithItsCure(String line, String name, String message) {
    Cli result = run(line + " " + PROBLEM, name);
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains(message).hasLineCount(1);
    assertThat(folder).isEmptyDirectory();
  }

  private Path export(String line, String name) {
    Cli result = run(line, name);
    assertThat(result.exitCode()).as(result.err()).isZero();
    return folder.resolve(name);
  }

  private Cli run(String line, String name) {
    return Cli.run(
        Stream.concat(
                Stream.of(("export " + line + " --out").split(" ", -1)),
                Stream.of(folder.resolve(name).toString()))
            .toArray(String[]::new));
  }
}
