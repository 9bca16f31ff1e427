package org.groverscope.io.export.still;

import de.rototor.pdfbox.graphics2d.IPdfBoxGraphics2DFontTextDrawer;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.text.AttributedCharacterIterator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;
import org.groverscope.figure.Imprint;
import org.groverscope.figure.Lettering;
import org.groverscope.figure.Typeface;
import org.groverscope.io.export.font.EmbeddedFont;
import org.groverscope.io.export.font.TrueType;
import org.jspecify.annotations.Nullable;

/** Writes the words of a recording into a PDF as text, kerned as on screen. */
final class PdfText extends PdfBoxGraphics2DFontTextDrawer {
  /** Held here, since a logger that nobody holds forgets its level. */
  private static final Logger NAMES_LOG =
      Logger.getLogger("org.apache.fontbox.ttf.PostScriptTable");

  static {
    // Our fonts name no glyphs, as TrueType allows, and the reader would warn of that.
    NAMES_LOG.setLevel(Level.SEVERE);
  }

  private final Map<Typeface, EmbeddedFont> used;
  private final Map<Typeface, PDType0Font> fonts = new EnumMap<>(Typeface.class);

  /** The line that the graphics were last asked for: their own strings cannot carry one. */
  private @Nullable Lettering pending;

  PdfText(PDDocument document, Map<Typeface, EmbeddedFont> used) throws IOException {
    this.used = used;
    for (EmbeddedFont font : used.values()) {
      fonts.put(font.face(), subset(document, TrueType.of(font)));
    }
  }

  /**
   * ISO 32000 names each subset by six capitals of its own. PDFBox's would follow from the number
   * of glyphs alone.
   */
  private static PDType0Font subset(PDDocument document, byte[] file) throws IOException {
    PDType0Font font = PDType0Font.load(document, new ByteArrayInputStream(file), false);
    StringBuilder name = new StringBuilder();
    new Random(Arrays.hashCode(file)).ints(6, 'A', 'Z' + 1).forEach(name::appendCodePoint);
    name.append('+').append(font.getName());
    font.getCOSObject().setName(COSName.BASE_FONT, name.toString());
    font.getDescendantFont().getCOSObject().setName(COSName.BASE_FONT, name.toString());
    font.getFontDescriptor().setFontName(name.toString());
    return font;
  }

  void paint(Imprint imprint, Graphics2D g) {
    if (!(imprint instanceof Imprint.Words words)) {
      imprint.draw(g);
      return;
    }
    Lettering line = words.lettering();
    words.rim().ifPresent(rim -> rim.draw(g));
    g.setColor(words.color());
    pending = line;
    if (!line.spans().isEmpty()) {
      g.drawString(line.markup(), 0f, 0f);
    }
    if (line.hasMarks()) {
      g.fill(line.marks());
    }
  }

  @Override
  public boolean canDrawText(
      AttributedCharacterIterator text,
      IPdfBoxGraphics2DFontTextDrawer.IFontTextDrawerEnv surroundings) {
    return true;
  }

  @Override
  public void drawText(
      AttributedCharacterIterator text,
      IPdfBoxGraphics2DFontTextDrawer.IFontTextDrawerEnv surroundings)
      throws IOException {
    Lettering line = Objects.requireNonNull(pending);
    PDType0Font font = Objects.requireNonNull(fonts.get(line.face()));
    PDPageContentStream content = surroundings.getContentStream();
    surroundings.applyPaint(surroundings.getPaint(), null);
    content.beginText();
    for (Lettering.Span span : line.spans()) {
      // The size is the font's and not the matrix's, since that is where a journal's checks look.
      AffineTransform place = new AffineTransform(line.place());
      place.translate(line.start() + span.x(), span.drop());
      place.scale(1 / line.size(), -1 / line.size());
      content.setFont(font, (float) (line.size() * span.size()));
      content.setTextMatrix(new Matrix(place));
      content.showTextWithPositioning(kerned(Metadata.printable(span.text()), line.face()));
    }
    content.endText();
  }

  /** Stretches of characters, between which stand steps back in thousandths of the font size. */
  private Object[] kerned(String text, Typeface face) {
    EmbeddedFont font = Objects.requireNonNull(used.get(face));
    List<Object> parts = new ArrayList<>();
    int[] points = text.codePoints().toArray();
    int from = 0;
    for (int i = 1; i <= points.length; i++) {
      float back =
          i == points.length ? 0 : Math.round(-1000 * font.kerning(points[i - 1], points[i]));
      if (back != 0 || i == points.length) {
        parts.add(new String(points, from, i - from));
        parts.add(back);
        from = i;
      }
    }
    return parts.toArray();
  }
}
