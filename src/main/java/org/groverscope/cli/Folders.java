package org.groverscope.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.groverscope.support.InvalidInputException;

/** The folder that a command is told to fill. */
final class Folders {
  private Folders() {}

  /** Makes it if it is missing, or says why that cannot be done. */
  static Path made(Path folder) {
    try {
      return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
    } catch (IOException e) {
      throw new InvalidInputException(
          "Cannot make the folder %s: %s. Choose another."
              .formatted(
                  folder,
                  Files.exists(folder) ? "a file has that name" : "you may not write there"),
          e);
    }
  }
}
