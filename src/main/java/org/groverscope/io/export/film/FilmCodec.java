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
 * @param usual its size, unless one is given
 */
public record FilmCodec(
    String subject, double frameSeconds, long mostPixels, Preset usual, Encoder encoder) {

  /** Writes all the frames. */
  @FunctionalInterface
  public interface Encoder {
    void write(Animation animation, Page page, OutputStream out, Job job) throws IOException;
  }

  /** Refuses a page that such a film cannot have. */
  public void check(Page page) {
    page.checkPixels(mostPixels, subject);
    if (page.style().transparent()) {
      throw new InvalidInputException(
          subject + " cannot be transparent: keep the background, or export PNG frames.");
    }
  }
}
