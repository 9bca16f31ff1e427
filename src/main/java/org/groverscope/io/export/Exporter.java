package org.groverscope.io.export;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.groverscope.figure.Figure;
import org.groverscope.io.AtomicFiles;
import org.groverscope.io.export.page.Page;
import org.groverscope.io.export.still.Metadata;
import org.groverscope.slide.Slide;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;
import org.groverscope.support.Markup;

/**
 * Writes a figure to a file, whole or not at all.
 *
 * <pre>{@code
 * Exporter.write(figure, Preset.COLUMN.page(figure), Optional.of(slide), Path.of("echo.pdf"));
 * }</pre>
 */
public final class Exporter {
  private Exporter() {}

  /** In the format that the file's ending names. SVG, PDF and PNG carry the slide. */
  public static void write(Figure figure, Page page, Optional<Slide> slide, Path file) {
    write(figure, page, slide, file, Job.UNWATCHED);
  }

  /** A job that is cancelled before the last byte leaves no file. */
  public static void write(Figure figure, Page page, Optional<Slide> slide, Path file, Job job) {
    Format format = Format.of(file);
    Format.StillWriter writer =
        format
            .still()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "A still picture makes no %s: choose SVG, PDF or PNG.".formatted(format)));
    AtomicFiles.write(
        file,
        out -> {
          writer.write(figure, page, Metadata.of(figure, slide), out);
          job.checkCancelled();
        });
  }

  /** A name for the figure's file, without an ending: "bloch-sphere". */
  public static String fileName(Figure figure) {
    String name =
        Markup.plain(figure.title())
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^\\p{L}\\d]+", "-")
            .replaceAll("^-|-$", "");
    return name.isEmpty() ? "figure" : name;
  }
}
