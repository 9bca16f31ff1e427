package org.groverscope;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import org.junit.jupiter.api.Test;

/** Runs the manual's Java examples in a real jshell, and holds each value against its comment. */
class EnginePageTest {
  private static final Pattern JAVA_FENCE = Pattern.compile("(?ms)^```java$(.*?)^```$");

  @Test
  void everyExampleRunsAndGivesWhatItSays() throws IOException {
    List<String> lines =
        JAVA_FENCE
            .matcher(Files.readString(Path.of("resources/manual/engine.md")))
            .results()
            .flatMap(fence -> fence.group(1).lines())
            .filter(line -> !line.isBlank())
            .toList();
    assertThat(lines).filteredOn(line -> line.contains("//")).hasSizeGreaterThan(8);
    try (JShell shell = JShell.builder().executionEngine("local").build()) {
      shell.addToClasspath(System.getProperty("java.class.path"));
      for (String line : lines) {
        String[] parts = line.split("//", 2);
        SnippetEvent result = shell.eval(parts[0]).get(0);
        assertThat(result.status()).as(line).isEqualTo(Snippet.Status.VALID);
        assertThat(result.exception()).as(line).isNull();
        if (parts.length > 1) {
          assertThat(result.value()).as(line).startsWith(parts[1].strip());
        }
      }
    }
  }
}
