package org.groverscope.app.view.export;

import java.awt.image.BufferedImage;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.input.DataFormat;
import org.groverscope.app.control.Worker;
import org.groverscope.app.model.AppModel;
import org.groverscope.figure.Figure;
import org.groverscope.io.export.page.Page;
import org.groverscope.io.export.page.Preset;

/** Puts a figure on the clipboard, drawn off the FX thread. */
public final class Copier {
  /** Enough for any slide or page; a larger picture makes the receiving program slow. */
  private static final double MOST_PIXELS_ACROSS = 3000;

  private static final Worker WORKER = new Worker("copy");

  private Copier() {}

  /** As a picture for a slide or a message, in the window's colours. */
  public static void copy(Figure figure, AppModel model) {
    Page page = Preset.WEB.page(figure);
    picture(
        figure,
        page.withDpi(2 * page.dpi()).withDark(model.appearance().darkProperty().get()),
        model::notify,
        model::refuse);
  }

  static void picture(
      Figure figure, Page page, Consumer<String> onDone, Consumer<String> onRefusal) {
    double most = Math.floor(72 * MOST_PIXELS_ACROSS / Math.max(page.width(), page.height()));
    WORKER.submit(
        job -> image(page.withDpi(Math.min(page.dpi(), most)).render(figure)),
        image -> {
          ClipboardContent content = new ClipboardContent();
          content.putImage(image);
          Clipboard.getSystemClipboard().setContent(content);
          onDone.accept("Copied the picture.");
        },
        onRefusal);
  }

  static void text(
      Supplier<String> source, String what, Consumer<String> onDone, Consumer<String> onRefusal) {
    WORKER.submit(
        job -> source.get(),
        text -> {
          Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
          onDone.accept("Copied " + what + ".");
        },
        onRefusal);
  }

  public static WritableImage image(BufferedImage drawn) {
    int width = drawn.getWidth();
    int height = drawn.getHeight();
    int[] pixels = drawn.getRGB(0, 0, width, height, null, 0, width);
    WritableImage image = new WritableImage(width, height);
    image
        .getPixelWriter()
        .setPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
    return image;
  }
}
