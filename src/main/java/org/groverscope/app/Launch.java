package org.groverscope.app;

import java.nio.file.Path;
import java.util.Optional;
import org.groverscope.app.model.ScreenId;
import org.groverscope.scenario.Scenario;

/**
 * How the window is to open.
 *
 * @param scenario from the command line; empty for the last one, or an example
 * @param file a lesson to open once the window is up
 * @param screenshot where to save a picture of the window before exiting; preferences are then
 *     neither read nor written
 */
public record Launch(
    Optional<Scenario> scenario,
    Optional<Path> file,
    Optional<ScreenId> screen,
    Optional<Size> size,
    boolean dark,
    boolean presentation,
    Optional<Path> screenshot) {
  /** The size of the window's contents, in pixels. */
  public record Size(int width, int height) {}
}
