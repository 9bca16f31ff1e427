package org.groverscope.io.export.still;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentInformation;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.groverscope.figure.Recording;
import org.groverscope.figure.Typeface;
import org.groverscope.io.CarriedScenario;
import org.groverscope.io.export.font.EmbeddedFont;
import org.groverscope.io.export.page.Page;

/** Figures as the pages of a PDF, with its fonts inside it. */
public final class Pdf {
  /** One page, with what is drawn on it. */
  public record Sheet(Recording drawing, Page page) {}

  private Pdf() {}

  public static void write(Recording drawing, Page page, Metadata about, OutputStream out)
      throws IOException {
    write(List.of(new Sheet(drawing, page)), about, out);
  }

  public static void write(List<Sheet> sheets, Metadata about, OutputStream out)
      throws IOException {
    try (PDDocument document = new PDDocument()) {
      Map<Typeface, EmbeddedFont> used = new EnumMap<>(Typeface.class);
      sheets.forEach(sheet -> EmbeddedFont.collect(sheet.drawing(), used));
      PdfText text = new PdfText(document, used);
      for (Sheet sheet : sheets) {
        add(sheet, text, document);
      }
      PDDocumentInformation information = document.getDocumentInformation();
      information.setTitle(about.title());
      information.setSubject(about.description());
      information.setCreator(Metadata.CREATOR);
      about
          .scenario()
          .ifPresent(json -> information.setCustomMetadataValue(CarriedScenario.KEY, json));

      // Object streams would make it PDF 1.6, which pdfLaTeX warns about; drawings stay compressed.
      document.save(out, CompressParameters.NO_COMPRESSION);
    }
  }

  private static void add(Sheet sheet, PdfText text, PDDocument document) throws IOException {
    PDRectangle box = new PDRectangle((float) sheet.page().width(), (float) sheet.page().height());
    PdfBoxGraphics2D g = new PdfBoxGraphics2D(document, box);
    g.setFontTextDrawer(text);
    sheet.drawing().draw(g, text::paint);
    g.disposeDanglingChildGraphics();
    g.dispose();
    PDPage page = new PDPage(box);
    document.addPage(page);
    try (PDPageContentStream content = new PDPageContentStream(document, page)) {
      content.drawForm(g.getXFormObject());
    }
  }
}
