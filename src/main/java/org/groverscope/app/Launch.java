package org.groverscope.app;

import java.nio.file.Path;
import java.util.Optional;
import org.groverscope.slide.Document;
import org.groverscope.slide.ScreenId;

/**
 * How the window is to open.
 *
 * @param document from the command line; empty for the last one, or an example
 * @param file where it came from, or else a lesson to open once the window is up
 * @param edited whether the command line changed what the file holds
 * @param screenshot where to save a picture of the window before exiting; preferences are then
 *     neither read nor written
 */
public record Launch(
    Optional<Document> document,
    Optional<Path> file,
    boolean edited,
    Optional<ScreenId> screen,
    Optional<Size> size,
    boolean dark,
    boolean presentation,
    Optional<Path> screenshot) {
  /** The size of the window's contents, in pixels. */
  public record Size(int width, int height) {}
}
