package org.groverscope.io.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;

/** Runs the programs of others, which installer/test installs, on what we export. */
public final class Programs {
  private Programs() {}

  /** What it prints on either stream; it must succeed. */
  public static String run(Object... command) {
    try {
      Process process =
          new ProcessBuilder(Stream.of(command).map(String::valueOf).toList())
              .redirectErrorStream(true)
              .start();
      String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertThat(process.waitFor()).as(printed).isZero();
      return printed;
    } catch (IOException | InterruptedException e) {
      throw new AssertionError("Cannot run " + command[0], e);
    }
  }
}
