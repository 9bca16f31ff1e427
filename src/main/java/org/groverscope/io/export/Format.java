package org.groverscope.io.export;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Names;

/** A kind of exported file. */
public enum Format {
  SVG,
  PDF,
  PNG,
  CSV,
  GIF,
  MP4,
  HTML;

  public String extension() {
    return Names.of(this);
  }

  /** The format that a file's ending names. */
  public static Format of(Path file) {
    return Stream.of(values())
        .filter(format -> format.isEndingOf(file))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "Cannot tell a format from the name %s: end it in .svg, .pdf, .png, .csv, .gif, .mp4 or .html."
                        .formatted(file)));
  }

  public boolean isEndingOf(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith("." + extension());
  }
}
