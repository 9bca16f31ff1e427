package org.groverscope.app.view.export;

import java.nio.file.Path;
import java.util.List;
import org.groverscope.figure.Figure;
import org.groverscope.io.export.DeckPdf;
import org.groverscope.io.export.Exporter;
import org.groverscope.io.export.Format;
import org.groverscope.io.export.film.Animation;
import org.groverscope.io.export.film.AnimationExporter;
import org.groverscope.io.export.film.FilmSetup;
import org.groverscope.io.export.page.Page;
import org.groverscope.io.export.page.PageSetup;
import org.groverscope.io.export.page.Preset;
import org.groverscope.io.export.page.Size;
import org.groverscope.io.export.web.WebPage;
import org.groverscope.io.export.web.WebSlide;
import org.groverscope.support.Job;
import org.groverscope.support.Notation;

/** An export with everything chosen but its place. */
record ExportPlan(
    ExportSource source,
    Format format,
    PageSetup setup,
    FilmSetup film,
    String title,
    List<WebSlide> slides) {
  Page page() {
    return format.page(setup, source.figure());
  }

  /** Refuses what could not be written. */
  void check() {
    WebPage.check(slides);
    format.check(page());
  }

  /**
   * What the preview shows: of a film its last frame, and of a web page its first picture. This is
   * work.
   */
  PagePreview preview(Job job) {
    if (format.kind() == Format.Kind.WEB_PAGE) {
      WebSlide first = slides.get(0);
      Figure figure = first.takes().get(first.opening()).exportable().apply(job).figure();
      return new PagePreview(figure, setup.withPreset(Preset.WEB).page(figure));
    }
    if (isDeck()) {
      Figure first = DeckPdf.figure(source.deck().get(0), job);
      return new PagePreview(first, setup.page(first));
    }
    return new PagePreview(
        format.moves() ? animation().frame(animation().frames() - 1, job) : source.figure(),
        page());
  }

  /** Its size and length, in a sentence or two. */
  String summary() {
    String reopens =
        format.carriesSlide() && source.slide().isPresent()
            ? " Opening the file here brings this picture back."
            : "";
    return switch (format.kind()) {
      case DRAWING ->
          isDeck()
              ? "A page for each slide; the preview shows the first. Opening the file here brings the slides back."
              : millimetres() + "." + reopens;
      case BITMAP -> millimetres() + ", " + pixels() + "." + reopens;
      case FILM ->
          pixels()
              + ", "
              + Notation.fixed(animation().seconds(), 1)
              + " seconds. The preview shows the end.";
      case FRAMES ->
          pixels() + ", " + animation().frames() + " frames. The preview shows the last.";
      case WEB_PAGE -> webSummary();
      case TABLE -> "";
    };
  }

  /** Writes the file or files, and returns a sentence on what was written. */
  String write(Path file, Job job) {
    return switch (format.kind()) {
      case DRAWING, BITMAP, TABLE ->
          isDeck()
              ? saved(file, () -> DeckPdf.write("", source.deck(), setup, file, job))
              : saved(
                  file, () -> Exporter.write(source.figure(), page(), source.slide(), file, job));
      case FILM -> saved(file, () -> AnimationExporter.write(animation(), page(), file, job));
      case WEB_PAGE ->
          saved(file, () -> WebPage.write(title, slides, setup, source.document(), file, job));
      case FRAMES -> {
        List<Path> files =
            AnimationExporter.writeFrames(animation(), page(), source.slide(), file, job);
        yield "Saved %s to %s."
            .formatted(files.get(0).getFileName(), files.get(files.size() - 1).getFileName());
      }
    };
  }

  private boolean isDeck() {
    return !source.deck().isEmpty();
  }

  private static String saved(Path file, Runnable writing) {
    writing.run();
    return "Saved " + file.getFileName() + ".";
  }

  private Animation animation() {
    return new Animation(source.exportable().captioned().timed().orElseThrow(), film, format);
  }

  private String webSummary() {
    int values = slides.stream().mapToInt(slide -> slide.takes().size()).max().orElse(1);
    return (slides.size() > 1 ? slides.size() + " slides; the preview shows the first. " : "")
        + (values > 1 ? "The slider has " + values + " values. " : "")
        + "The page fits itself to each screen.";
  }

  private String millimetres() {
    Page page = page();
    double mm = Size.Unit.MM.points(page.dpi());
    return "%s × %s mm"
        .formatted(Notation.number(page.width() / mm), Notation.number(page.height() / mm));
  }

  private String pixels() {
    return "%s × %s pixels".formatted(page().pixelWidth(), page().pixelHeight());
  }
}
