package org.groverscope.io.export.film;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.groverscope.figure.Figure;
import org.groverscope.io.AtomicFiles;
import org.groverscope.io.export.Format;
import org.groverscope.io.export.page.Page;
import org.groverscope.io.export.still.Metadata;
import org.groverscope.io.export.still.Png;
import org.groverscope.slide.Slide;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;

/** Writes an animation. One that fails or is cancelled leaves earlier files as they were. */
public final class AnimationExporter {

  private AnimationExporter() {}

  /** In the film format that the file's ending names. */
  public static void write(Animation animation, Page page, Path file, Job job) {
    FilmCodec codec = Format.of(file).codec().orElseThrow();
    codec.check(page);
    AtomicFiles.write(file, out -> codec.encoder().write(animation, page, out, job));
  }

  /** For run.png, writes run-001.png, run-002.png and so on, and returns them. */
  public static List<Path> writeFrames(
      Animation animation, Page page, Optional<Slide> slide, Path file, Job job) {
    page.checkPixels();
    List<Path> files =
        IntStream.range(0, animation.frames()).mapToObj(i -> frameFile(file, i)).toList();
    Path next = frameFile(file, files.size());
    if (Files.exists(next)) {
      throw new InvalidInputException(
          next
              + " would pass for a frame of this run: remove the earlier frames, or choose another name.");
    }
    AtomicFiles.writeAll(
        files,
        index ->
            out -> {
              Figure figure = animation.frame(index, job);
              Png.write(
                  page.render(figure),
                  page.dpi(),
                  Metadata.of(figure, slide.map(whole -> animation.slideAt(index, whole))),
                  out);
              job.progress((index + 1.0) / files.size());
              job.checkCancelled();
            });
    return files;
  }

  /** The file of a frame, counted from 0. */
  public static Path frameFile(Path file, int index) {
    String stem = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.png$", "");
    return file.resolveSibling(String.format(Locale.ROOT, "%s-%03d.png", stem, index + 1));
  }
}
