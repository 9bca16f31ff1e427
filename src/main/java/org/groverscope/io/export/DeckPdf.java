package org.groverscope.io.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.groverscope.figure.CaptionedFigure;
import org.groverscope.figure.Figure;
import org.groverscope.io.AtomicFiles;
import org.groverscope.io.DocumentJson;
import org.groverscope.io.export.page.Page;
import org.groverscope.io.export.page.PageSetup;
import org.groverscope.io.export.still.Metadata;
import org.groverscope.io.export.still.Pdf;
import org.groverscope.slide.Deck;
import org.groverscope.slide.Document;
import org.groverscope.slide.Slide;
import org.groverscope.support.Job;

/** Slides as one vector PDF, with a page for each. */
public final class DeckPdf {
  private DeckPdf() {}

  /** A slide as it is printed. This computes it. */
  public static Figure figure(Slide slide, Job job) {
    Exportable shown = SlideFigures.of(slide, job);
    return CaptionedFigure.asSlide(shown.figure(), shown.title(), shown.caption());
  }

  /** Opening the file brings the deck back. A job that is cancelled leaves no file. */
  public static void write(String title, List<Slide> slides, PageSetup setup, Path file, Job job) {
    AtomicFiles.checkWritable(file);
    List<Pdf.Sheet> sheets = new ArrayList<>();
    double count = slides.size();
    for (Slide slide : slides) {
      Figure figure = figure(slide, job.part(sheets.size() / count, (sheets.size() + 1) / count));
      Page page = setup.page(figure);
      sheets.add(new Pdf.Sheet(page.drawing(figure), page));
    }
    Metadata about =
        new Metadata(
            Metadata.printable(title.isBlank() ? "Slides" : title),
            "",
            Optional.of(
                DocumentJson.write(
                    Document.of(slides.get(0)).withDeck(new Deck(slides, 0)).atPresentSlide())));
    AtomicFiles.write(
        file,
        out -> {
          Pdf.write(sheets, about, out);
          job.checkCancelled();
        });
  }
}
