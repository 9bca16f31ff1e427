package org.groverscope.io.export.film;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Lettering;
import org.groverscope.figure.run.RunView;
import org.groverscope.figure.run.ViewContext;
import org.groverscope.io.ScenarioFiles;
import org.groverscope.io.export.Format;
import org.groverscope.io.export.Pictures;
import org.groverscope.io.export.Programs;
import org.groverscope.io.export.TimedFigure;
import org.groverscope.io.export.page.Page;
import org.groverscope.io.export.page.PageSetup;
import org.groverscope.io.export.page.Preset;
import org.groverscope.io.export.page.Size;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.slide.ComputedSlide;
import org.groverscope.slide.Slide;
import org.groverscope.support.Job;
import org.groverscope.support.Notation;
import org.groverscope.support.RecordingJob;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnimationExporterTest {
  private static final Scenario SCENARIO =
      Scenario.of(Instance.Typed.of(19, 17, 13, 9, 6)).with(s -> s.steps(OptionalInt.of(1)));

  private static final TimedFigure FOOTAGE =
      new TimedFigure(
          new ComputedSlide(
              Moment.best(new Simulator().run(SCENARIO, Job.UNWATCHED), Job.UNWATCHED),
              ViewContext.DEFAULT),
          shown -> RunView.BLOCH.of(shown.moment(), shown.context()));

  private final Animation animation = new Animation(FOOTAGE, FilmSetup.USUAL, Format.GIF);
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
    AnimationExporter.write(animation, page, file, job);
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
    assertThat(ScenarioFiles.openDocument(files.get(5)).shown())
        .isEqualTo(Slide.of(SCENARIO).with(p -> p.position(OptionalDouble.of(5 / 8.0))));
  }

  @Test
  void cancellingLeavesOnlyWhatWasThere() throws IOException {
    Path earlier = Files.writeString(folder.resolve("run-001.png"), "earlier");
    RecordingJob job = new RecordingJob(0.2);
    assertThatThrownBy(() -> frames(job)).isInstanceOf(CancellationException.class);
    assertThat(job.reports()).hasSize(4);
    for (String name : List.of("run.gif", "run.mp4")) {
      assertThatThrownBy(
              () ->
                  AnimationExporter.write(
                      animation, page, folder.resolve(name), new RecordingJob(0.2)))
          .isInstanceOf(CancellationException.class);
    }
    assertThat(earlier).hasContent("earlier");
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @Test
  void framesNeverMixWithThoseOfALongerRun() throws IOException {
    Files.createFile(folder.resolve("run-018.png"));
    assertThatThrownBy(() -> frames(Job.UNWATCHED)).hasMessageContaining("run-018.png would pass");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aGifRestsAtItsStartAndLongerAtTheBestStep() {
    Path file = folder.resolve("run.gif");
    AnimationExporter.write(animation, page, file, Job.UNWATCHED);
    assertThat(
            Programs.run(
                    "ffprobe",
                    "-v",
                    "warning",
                    "-show_entries",
                    "packet=duration",
                    "-of",
                    "csv=p=0",
                    file)
                .lines())
        .hasSize(17)
        .startsWith("100", "6")
        .endsWith("6", "250");
  }

  @Test
  void theCounterNamesTheStep() {
    assertThat(words(animation, 0)).contains("T = 0");
    assertThat(words(animation, 8)).contains("T = 1", "after the oracle");
    assertThat(words(animation, 16))
        .contains(
            "the best step", "P = " + Notation.probability(FOOTAGE.shown().moment().success()));
    assertThat(words(new Animation(FOOTAGE, FilmSetup.USUAL.withCounter(false), Format.GIF), 8))
        .isNotEmpty()
        .doesNotContain("T = 1");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  @EnabledOnOs(OS.LINUX)
  void ffmpegPlaysAVideoFrameForFrame(boolean dark) throws IOException {
    Animation film = new Animation(FOOTAGE, FilmSetup.USUAL, Format.MP4);
    Page odd =
        PageSetup.of(Preset.WEB)
            .withSize(Size.parse("479x361"))
            .page(film.frame(0, Job.UNWATCHED))
            .withDark(dark);
    Path file = folder.resolve("run.mp4");
    AnimationExporter.write(film, odd, file, Job.UNWATCHED);
    assertThat(
            Programs.run(
                    "ffprobe",
                    "-v",
                    "warning",
                    "-show_entries",
                    "stream=codec_name,profile,width,height,pix_fmt,avg_frame_rate",
                    "-of",
                    "csv=p=0",
                    file)
                .strip())
        .isEqualTo("h264,Constrained Baseline,480,362,yuv420p,25/1");
    assertThat(
            Programs.run(
                "ffmpeg",
                "-v",
                "warning",
                "-i",
                file,
                "-sws_flags",
                "accurate_rnd+full_chroma_int",
                folder.resolve("%d.bmp")))
        .isEmpty();

    int number = 0;
    for (int index = 0; index < film.frames(); index++) {
      number += film.ticks(index, 25);
      BufferedImage played = ImageIO.read(folder.resolve(number + ".bmp").toFile());
      BufferedImage drawn = odd.render(film.frame(index, Job.UNWATCHED));
      assertThat(Pictures.difference(played, drawn)).as("frame %s", index).isLessThan(1.2);
      if (!dark) {
        assertThat(played.getRGB(470, 180))
            .as("white stays white")
            .isEqualTo(drawn.getRGB(470, 180));
      }
    }
    assertThat(number / 25.0).isCloseTo(film.seconds(), within(0.04));
    assertThat(folder.resolve(number + 1 + ".bmp")).doesNotExist();
  }

  private List<String> words(Animation film, int index) {
    Figure frame = film.frame(index, Job.UNWATCHED);
    return Preset.WEB.page(frame).drawing(frame).letterings().stream()
        .map(Lettering::markup)
        .toList();
  }

  private List<Path> frames(Job job) {
    return AnimationExporter.writeFrames(
        animation, page, Optional.of(Slide.of(SCENARIO)), folder.resolve("run.png"), job);
  }

  private BufferedImage picture(int index) {
    return page.render(animation.frame(index, Job.UNWATCHED));
  }
}
