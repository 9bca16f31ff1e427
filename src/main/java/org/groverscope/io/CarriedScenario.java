package org.groverscope.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.groverscope.support.InvalidInputException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Finds the scenario's JSON in an exported figure. */
public final class CarriedScenario {
  /** The keyword of a PNG's text chunk, and the key in a PDF's document information. */
  public static final String KEY = "GroverScopeScenario";

  /** The element in an SVG's metadata. */
  public static final QName ELEMENT = new QName("urn:groverscope", "scenario");

  private static final long LARGEST = 100L << 20;
  private static final Pattern FIGURE =
      Pattern.compile("\\x89PNG|%PDF|GIF8[79]a|(?:\\xEF\\xBB\\xBF)?\\s*+<(?:\\?xml|svg|!)");

  /** Held here, since a logger that nobody holds forgets its level. */
  private static final Logger PDF_LOG = Logger.getLogger("org.apache.pdfbox");

  static {
    // A damaged PDF gets one message of ours, and not a page of the parser's.
    PDF_LOG.setLevel(Level.OFF);
  }

  private CarriedScenario() {}

  static boolean isFigure(byte[] head) {
    return FIGURE.matcher(new String(head, StandardCharsets.ISO_8859_1)).lookingAt();
  }

  /** Empty if the file is no figure; a figure without a scenario is refused. */
  static Optional<String> in(Path file, byte[] head) {
    if (!isFigure(head)) {
      return Optional.empty();
    }
    try {
      if (Files.size(file) > LARGEST) {
        throw new InvalidInputException(file + " is larger than 100 MB: open a smaller export.");
      }
      Optional<String> json =
          switch (head[0]) {
            case (byte) 0x89 -> inPng(file);
            case '%' -> inPdf(file);
            case 'G' -> Optional.empty();
            default -> inSvg(file);
          };
      if (json.isEmpty()) {
        throw new InvalidInputException(
            file + " carries no scenario: open an SVG, PDF or PNG that was exported from a run.");
      }
      return json;
    } catch (IOException | XMLStreamException damaged) {
      throw new InvalidInputException(file + " is damaged: export the figure again.", damaged);
    }
  }

  private static Optional<String> inPng(Path file) throws IOException {
    ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      reader.setInput(in);
      // The standard tree lists text chunks of every kind, so a picture may have been recompressed.
      NodeList texts =
          ((IIOMetadataNode) reader.getImageMetadata(0).getAsTree("javax_imageio_1.0"))
              .getElementsByTagName("TextEntry");
      return IntStream.range(0, texts.getLength())
          .mapToObj(i -> (Element) texts.item(i))
          .filter(text -> text.getAttribute("keyword").equals(KEY))
          .map(text -> text.getAttribute("value"))
          .findFirst();
    } finally {
      reader.dispose();
    }
  }

  private static Optional<String> inPdf(Path file) throws IOException {
    try (PDDocument document = Loader.loadPDF(file.toFile())) {
      return Optional.ofNullable(document.getDocumentInformation().getCustomMetadataValue(KEY));
    }
  }

  private static Optional<String> inSvg(Path file) throws IOException, XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    // A document type may name other files and addresses, and none is ever opened.
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try (InputStream bytes = new BufferedInputStream(Files.newInputStream(file))) {
      bytes.mark(1);
      if (bytes.read() == 0xEF) {
        bytes.skipNBytes(2);
      } else {
        bytes.reset();
      }
      // Given bytes, the parser would print its own complaint about any that are not UTF-8.
      XMLStreamReader xml =
          factory.createXMLStreamReader(new InputStreamReader(bytes, StandardCharsets.UTF_8));
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamReader.START_ELEMENT && xml.getName().equals(ELEMENT)) {
          return Optional.of(xml.getElementText());
        }
      }
      return Optional.empty();
    }
  }
}
