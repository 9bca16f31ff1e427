package org.groverscope.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.groverscope.support.InvalidInputException;

/** What the files that the program keeps for itself have in common. */
final class KeptFiles {
  private KeptFiles() {}

  /** Writes the file, and first its folder. */
  static void write(Path file, String text) {
    try {
      Files.createDirectories(file.toAbsolutePath().getParent());
    } catch (IOException e) {
      throw new InvalidInputException("Cannot make the folder of " + file + ".", e);
    }
    AtomicFiles.writeText(file, text);
  }

  /**
   * Moves a file that cannot be used out of the way of the next write, and returns where it now is.
   */
  static Path setAside(Path file) {
    String stem = String.valueOf(file.getFileName()).replaceFirst("\\.json$", "") + "-unread";
    Path kept = file.resolveSibling(stem + ".json");
    for (int copy = 2; Files.exists(kept); copy++) {
      kept = file.resolveSibling(stem + "-" + copy + ".json");
    }
    try {
      return Files.move(file, kept);
    } catch (IOException stuck) {
      return file;
    }
  }
}
