package org.groverscope.bench;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.file.PathUtils;

/** A build of GroverScope, timed as whole processes. */
record Program(String launcher) {
  static Program present() {
    return new Program(System.getProperty("groverscope.launcher"));
  }

  /** The build that {@code installer/benchmark --against} named, if any. */
  static Optional<Program> earlier() {
    return Optional.of(System.getProperty("groverscope.earlier", ""))
        .filter(launcher -> !launcher.isEmpty())
        .map(Program::new);
  }

  /** The median time of a command, from its launcher's start to its end, in an empty folder. */
  double seconds(String line, int repeats) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(launcher));
    command.addAll(List.of(line.split(" ")));
    Path folder = Files.createTempDirectory("groverscope-bench");
    Path errors = folder.resolve("errors");
    double[] seconds = new double[repeats];
    try {
      for (int i = 0; i < repeats; i++) {
        long start = System.nanoTime();
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().put("JAVA_OPTS", "-Xmx1g -Dprism.order=sw");
        int status =
            builder
                .directory(folder.toFile())
                .redirectOutput(Redirect.DISCARD)
                .redirectError(errors.toFile())
                .start()
                .waitFor();
        seconds[i] = (System.nanoTime() - start) / 1e9;
        if (status != 0) {
          throw new IllegalStateException(line + " failed: " + Files.readString(errors));
        }
      }
    } finally {
      PathUtils.deleteDirectory(folder);
    }
    Arrays.sort(seconds);
    return seconds[repeats / 2];
  }
}
