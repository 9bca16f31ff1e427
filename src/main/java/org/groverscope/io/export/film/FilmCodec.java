package org.groverscope.io.export.film;

import java.io.IOException;
import java.io.OutputStream;
import org.groverscope.io.export.page.Page;
import org.groverscope.io.export.page.Preset;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;

/**
 * How a film goes into one file.
 *
 * @param subject what a message calls such a file: "A video"
 * @param frameSeconds the length of its shortest frame
 * @param widest the most pixels across
 * @param usual its size, unless one is given
 */
public record FilmCodec(
    String subject,
    double frameSeconds,
    long mostPixels,
    int widest,
    int highest,
    Preset usual,
    Encoder encoder) {

  /** Writes all the frames. */
  @FunctionalInterface
  public interface Encoder {
    void write(Animation animation, Page page, OutputStream out, Job job) throws IOException;
  }

  /** The page at a lower resolution, if that is what it takes to keep within the limits. */
  public Page fitted(Page page) {
    double inches =
        Math.max(
                Math.max(page.width() / widest, page.height() / highest),
                Math.sqrt(page.width() * page.height() / mostPixels))
            / 72;
    return page.withDpi(Math.min(page.dpi(), Math.floor(1 / inches)));
  }

  /** Refuses a page that such a film cannot have. */
  public void check(Page page) {
    page.checkPixels(mostPixels, subject);
    if (page.pixelWidth() > widest || page.pixelHeight() > highest) {
      throw new InvalidInputException(
          "%s may be %s × %s pixels, and %s × %s is more: lower the size or the resolution."
              .formatted(subject, widest, highest, page.pixelWidth(), page.pixelHeight()));
    }
    if (page.style().transparent()) {
      throw new InvalidInputException(
          subject + " cannot be transparent: keep the background, or export PNG frames.");
    }
  }
}
