package org.groverscope.io.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.groverscope.figure.run.Look;
import org.groverscope.figure.run.RunView;
import org.groverscope.io.ScenarioFiles;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.support.Job;
import org.groverscope.support.RecordingJob;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnimationExporterTest {
  private static final Scenario SCENARIO =
      Scenario.of(Instance.Typed.of(19, 17, 13, 9, 6)).with(s -> s.steps(OptionalInt.of(1)));

  private final Animation animation =
      Animation.of(
          Moment.best(new Simulator().run(SCENARIO, Job.UNWATCHED), Job.UNWATCHED),
          moment -> RunView.BLOCH.of(moment, Look.DEFAULT));
  private final Page page =
      PageSetup.of(Preset.WEB)
          .withSize(Size.parse("240"))
          .withDpi(96)
          .page(animation.frame(0, Job.UNWATCHED));

  @TempDir Path folder;

  @Test
  void eachFrameOfAGifShowsItsMoment() throws IOException {
    Path file = folder.resolve("run.gif");
    RecordingJob job = new RecordingJob(1);
    AnimationExporter.writeGif(animation, page, file, job);
    assertThat(job.reports()).hasSize(17).isSorted().endsWith(1.0);
    assertThat(Files.readString(file, StandardCharsets.ISO_8859_1)).contains("NETSCAPE2.0");

    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    BufferedImage shown =
        new BufferedImage(page.pixelWidth(), page.pixelHeight(), BufferedImage.TYPE_INT_RGB);
    try (ImageInputStream in = ImageIO.createImageInputStream(file.toFile())) {
      reader.setInput(in);
      assertThat(reader.getNumImages(true)).isEqualTo(17);
      for (int i = 0; i < 17; i++) {
        shown.createGraphics().drawImage(reader.read(i), 0, 0, null);
        assertThat(Pictures.difference(shown, picture(i)))
            .isLessThan(0.5)
            .isLessThan(Pictures.difference(shown, picture((i + 8) % 17)));
      }
    }
  }

  @Test
  void framesAreNumberedAndCarryTheScenario() throws IOException {
    List<Path> files = frames(Job.UNWATCHED);
    assertThat(files)
        .hasSize(17)
        .startsWith(folder.resolve("run-001.png"))
        .endsWith(folder.resolve("run-017.png"));
    assertThat(Pictures.difference(ImageIO.read(files.get(5).toFile()), picture(5))).isZero();
    assertThat(ScenarioFiles.open(files.get(5))).isEqualTo(SCENARIO);
  }

  @Test
  void cancellingLeavesOnlyWhatWasThere() throws IOException {
    Path earlier = Files.writeString(folder.resolve("run-001.png"), "earlier");
    RecordingJob job = new RecordingJob(0.2);
    assertThatThrownBy(() -> frames(job)).isInstanceOf(CancellationException.class);
    assertThat(job.reports()).hasSize(4);
    assertThatThrownBy(
            () ->
                AnimationExporter.writeGif(
                    animation, page, folder.resolve("run.gif"), new RecordingJob(0.2)))
        .isInstanceOf(CancellationException.class);
    assertThat(earlier).hasContent("earlier");
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @Test
  void framesNeverMixWithThoseOfALongerRun() throws IOException {
    Files.createFile(folder.resolve("run-018.png"));
    assertThatThrownBy(() -> frames(Job.UNWATCHED)).hasMessageContaining("run-018.png would pass");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2, 80, 82, 480, 482, 2_000_000})
  void aRunOfAnyLengthIsShownFromEndToEnd(int halfSteps) {
    double[] positions = RunAnimation.positions(halfSteps);
    assertThat(positions)
        .isSorted()
        .doesNotHaveDuplicates()
        .startsWith(0)
        .endsWith(halfSteps)
        .hasSizeLessThan(242);
  }

  private List<Path> frames(Job job) {
    return AnimationExporter.writeFrames(
        animation, page, Optional.of(SCENARIO), folder.resolve("run.png"), job);
  }

  private BufferedImage picture(int index) {
    return page.render(animation.frame(index, Job.UNWATCHED));
  }
}
