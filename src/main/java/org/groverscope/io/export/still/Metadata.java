package org.groverscope.io.export.still;

import java.util.Optional;
import org.groverscope.figure.Figure;
import org.groverscope.io.DocumentJson;
import org.groverscope.slide.Slide;
import org.groverscope.support.Markup;

/**
 * What a file says about the figure in it.
 *
 * @param scenario the JSON of the slide that it shows
 */
public record Metadata(String title, String description, Optional<String> scenario) {
  public static final String CREATOR = "GroverScope";

  public static Metadata of(Figure figure, Optional<Slide> slide) {
    return new Metadata(
        printable(Markup.plain(figure.title())),
        printable(figure.description()),
        slide.map(DocumentJson::write));
  }

  /** XML has no way to write these characters. */
  public static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ");
  }
}
