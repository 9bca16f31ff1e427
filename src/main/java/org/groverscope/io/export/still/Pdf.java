package org.groverscope.io.export.still;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentInformation;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.groverscope.figure.Recording;
import org.groverscope.io.CarriedScenario;
import org.groverscope.io.export.page.Page;

/** A figure as a PDF of one page: with its fonts inside it. */
public final class Pdf {
  private Pdf() {}

  public static void write(Recording drawing, Page page, Metadata about, OutputStream out)
      throws IOException {
    try (PDDocument document = new PDDocument()) {
      PDRectangle box = new PDRectangle((float) page.width(), (float) page.height());
      PdfBoxGraphics2D g = new PdfBoxGraphics2D(document, box);
      PdfText text = new PdfText(document, drawing);
      g.setFontTextDrawer(text);
      drawing.draw(g, text::paint);
      g.disposeDanglingChildGraphics();
      g.dispose();
      PDPage sheet = new PDPage(box);
      document.addPage(sheet);
      try (PDPageContentStream content = new PDPageContentStream(document, sheet)) {
        content.drawForm(g.getXFormObject());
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
}
