package org.groverscope.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groverscope.slide.Document;

/**
 * What the window remembers from one start to the next.
 *
 * @param document what was on screen, with its slides; empty at a first start
 * @param file the file that it belongs to
 * @param edited whether it differs from that file
 * @param window empty until the window has been sized
 * @param recentFiles newest first
 */
public record Preferences(
    Optional<Document> document,
    Optional<Path> file,
    boolean edited,
    Optional<WindowSize> window,
    boolean dark,
    boolean reducedMotion,
    List<Path> recentFiles) {
  public static final Preferences DEFAULT =
      new Preferences(
          Optional.empty(), Optional.empty(), false, Optional.empty(), false, false, List.of());

  /** The size of the window's contents in pixels, as it is when not maximised. */
  public record WindowSize(int width, int height, boolean maximised) {}

  private static final int RECENT_FILES = 8;

  public Preferences {
    recentFiles = List.copyOf(recentFiles);
  }

  /** The recent files after one more was opened or saved. */
  public static List<Path> remembering(Path file, List<Path> recent) {
    return Stream.concat(Stream.of(file.toAbsolutePath().normalize()), recent.stream())
        .distinct()
        .limit(RECENT_FILES)
        .toList();
  }
}
