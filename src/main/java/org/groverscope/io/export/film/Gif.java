package org.groverscope.io.export.film;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.groverscope.io.export.page.Page;
import org.groverscope.io.export.page.Preset;
import org.groverscope.io.export.still.ImageTrees;
import org.groverscope.support.Job;

/** An animation as a looping GIF. Each frame holds only the pixels that changed. */
public final class Gif {
  private static final String TREE = "javax_imageio_gif_image_1.0";

  /** A GIF keeps each frame's changes whole, so it has fewer frames than a video. */
  static final double SHORTEST_SECONDS = 0.06;

  public static final FilmCodec CODEC =
      new FilmCodec("A GIF", SHORTEST_SECONDS, 5_000_000, 65_535, 65_535, Preset.WEB, Gif::write);

  private Gif() {}

  static void write(Animation animation, Page page, OutputStream out, Job job) throws IOException {
    int last = animation.frames() - 1;
    Palette palette =
        Palette.of(
            IntStream.of(0, last / 3, 2 * last / 3, last)
                .distinct()
                .mapToObj(index -> pixels(animation, index, page, job)));
    ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
    ImageWriteParam plain = writer.getDefaultWriteParam();
    plain.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
    byte[] shown = new byte[page.pixelWidth() * page.pixelHeight()];
    Arrays.fill(shown, Palette.CLEAR);
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      writer.setOutput(stream);
      writer.prepareWriteSequence(null);
      for (int index = 0; index <= last; index++) {
        BufferedImage frame = changes(pixels(animation, index, page, job), shown, palette, page);
        IIOMetadata timing = writer.getDefaultImageMetadata(new ImageTypeSpecifier(frame), plain);
        timing.mergeTree(TREE, timing(index, animation.ticks(index, 100)));
        writer.writeToSequence(new IIOImage(frame, null, timing), plain);
        job.progress((index + 1.0) / (last + 1));
      }
      writer.endWriteSequence();
      job.checkCancelled();
    } finally {
      writer.dispose();
    }
  }

  private static int[] pixels(Animation animation, int index, Page page, Job job) {
    BufferedImage image = page.render(animation.frame(index, job));
    return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }

  /** The frame that turns what is shown into the pixels; {@code shown} is brought up to date. */
  private static BufferedImage changes(int[] pixels, byte[] shown, Palette palette, Page page) {
    BufferedImage frame =
        new BufferedImage(
            page.pixelWidth(),
            page.pixelHeight(),
            BufferedImage.TYPE_BYTE_INDEXED,
            palette.model());
    byte[] indices = ((DataBufferByte) frame.getRaster().getDataBuffer()).getData();
    byte colour = 0;
    for (int i = 0; i < pixels.length; i++) {
      if (i == 0 || pixels[i] != pixels[i - 1]) {
        colour = palette.nearest(pixels[i]);
      }
      indices[i] = colour == shown[i] ? Palette.CLEAR : colour;
      shown[i] = colour;
    }
    return frame;
  }

  private static IIOMetadataNode timing(int index, int hundredths) {
    IIOMetadataNode root = new IIOMetadataNode(TREE);
    ImageTrees.add(
        root,
        "GraphicControlExtension",
        Map.of(
            "disposalMethod",
            "doNotDispose",
            "userInputFlag",
            "FALSE",
            "transparentColorFlag",
            index == 0 ? "FALSE" : "TRUE",
            "transparentColorIndex",
            Integer.toString(Byte.toUnsignedInt(Palette.CLEAR)),
            "delayTime",
            Integer.toString(hundredths)));
    if (index == 0) {
      // This extension, with a count of 0, asks for an endless loop.
      ImageTrees.add(
              ImageTrees.add(root, "ApplicationExtensions", Map.of()),
              "ApplicationExtension",
              Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"))
          .setUserObject(new byte[] {1, 0, 0});
    }
    return root;
  }
}
