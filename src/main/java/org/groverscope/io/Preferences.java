package org.groverscope.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groverscope.scenario.Scenario;

/**
 * What the window remembers from one start to the next.
 *
 * @param scenario the last one; empty at a first start
 * @param screen the name of the last screen
 * @param recentFiles newest first
 */
public record Preferences(
    Optional<Scenario> scenario,
    String screen,
    boolean dark,
    boolean reducedMotion,
    List<Path> recentFiles) {
  public static final Preferences DEFAULT =
      new Preferences(Optional.empty(), "explore", false, false, List.of());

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
