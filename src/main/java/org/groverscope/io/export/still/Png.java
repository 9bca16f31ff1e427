package org.groverscope.io.export.still;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.groverscope.io.CarriedScenario;

/** A picture as PNG, with its resolution and its metadata. */
public final class Png {
  private static final String TREE = "javax_imageio_png_1.0";
  private static final double INCHES_IN_A_METRE = 1 / 0.0254;

  private Png() {}

  public static void write(BufferedImage image, double dpi, Metadata about, OutputStream out)
      throws IOException {
    IIOMetadataNode root = new IIOMetadataNode(TREE);
    String density = Long.toString(Math.round(dpi * INCHES_IN_A_METRE));
    ImageTrees.add(
        root,
        "pHYs",
        Map.of(
            "pixelsPerUnitXAxis",
            density,
            "pixelsPerUnitYAxis",
            density,
            "unitSpecifier",
            "meter"));
    IIOMetadataNode texts = ImageTrees.add(root, "iTXt", Map.of());
    addText(texts, "Title", about.title());
    addText(texts, "Description", about.description());
    addText(texts, "Software", Metadata.CREATOR);
    about.scenario().ifPresent(json -> addText(texts, CarriedScenario.KEY, json));

    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
      metadata.mergeTree(TREE, root);
      writer.setOutput(stream);
      writer.write(new IIOImage(image, null, metadata));
    } finally {
      writer.dispose();
    }
  }

  private static void addText(IIOMetadataNode texts, String keyword, String text) {
    ImageTrees.add(
        texts,
        "iTXtEntry",
        Map.of(
            "keyword", keyword,
            "text", text,
            "compressionFlag", "FALSE",
            "compressionMethod", "0",
            "languageTag", "",
            "translatedKeyword", ""));
  }
}
