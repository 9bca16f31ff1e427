package org.groverscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.groverscope.io.ScenarioFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LessonCommandTest {
  private static final Path FIXTURE = Path.of("src/test/resources/lesson-v1.md");

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @Test
  void aSoundLessonIsListedAndDrawn(@TempDir Path folder) throws IOException {
    Path pictures = folder.resolve("pictures");
    assertThat(run("lesson", FIXTURE.toString(), "--out", pictures.toString(), "--format", "csv"))
        .isZero();
    assertThat(out.toString())
        .startsWith("lesson,step,line,core,claims,ways,title\n1,1,3,false,1,1,One query\n");
    assertThat(err.toString())
        .contains("note: lesson-v1.md. Line 21: this wrong option has no reply");
    assertThat(pictures.toFile().list())
        .containsExactlyInAnyOrder(
            "01-01-before.png", "01-01-after.png", "01-02-before.png", "01-02-after.png");
    assertThat(
            ScenarioFiles.openDocument(pictures.resolve("01-01-before.png"))
                .shown()
                .presentation()
                .position())
        .hasValue(1);
    assertThat(
            ScenarioFiles.openDocument(pictures.resolve("01-01-after.png"))
                .shown()
                .presentation()
                .position())
        .hasValue(2);
  }

  @Test
  void aFalseClaimIsRefusedWithItsLine(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("mine.md"),
            Files.readString(FIXTURE).replace("solutions = 2", "solutions = 4"));
    assertThat(run("lesson", file.toString())).isEqualTo(2);
    assertThat(out.toString()).isEmpty();
    assertThat(err.toString())
        .contains("groverscope: mine.md. Line 15: the claim", "solutions = 2");
  }

  private int run(String... args) {
    return Main.execute(new PrintWriter(out), new PrintWriter(err), args);
  }
}
