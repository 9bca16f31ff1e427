package org.groverscope.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProgressFileTest {
  private static final Progress.Place MARK = new Progress.Place("Mark and invert", "Mark");

  @Test
  void whatIsSavedComesBack(@TempDir Path folder) {
    Progress progress =
        Progress.NONE
            .at(MARK)
            .on(CoursePath.CORE)
            .with(MARK, new Progress.Answer(Optional.of("\"π\" \\ {{peak}}"), true))
            .with(MARK, new Progress.Answer(Optional.of("A second try"), true))
            .with(new Progress.Place("Mine", "One"), new Progress.Answer(Optional.empty(), true));
    ProgressFile file = new ProgressFile(folder.resolve("new/progress.json"));
    assertThat(file.load().progress()).isEqualTo(Progress.NONE);
    file.save(progress);
    assertThat(file.load()).isEqualTo(new ProgressFile.Loaded(progress, Optional.empty()));
  }

  @Test
  void clearingKeepsThePath() {
    assertThat(
            Progress.NONE
                .at(MARK)
                .on(CoursePath.CORE)
                .with(MARK, new Progress.Answer(Optional.empty(), true))
                .cleared())
        .isEqualTo(Progress.NONE.on(CoursePath.CORE));
  }

  @Test
  void versionOneOpensWhole(@TempDir Path folder) throws IOException {
    Path file =
        Files.copy(Path.of("src/test/resources/progress-v1.json"), folder.resolve("progress.json"));
    assertThat(new ProgressFile(file).load().progress())
        .isEqualTo(
            Progress.NONE
                .at(MARK)
                .on(CoursePath.CORE)
                .with(MARK, new Progress.Answer(Optional.of("It rises"), true)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{",
        "",
        "{\"format\": \"groverscope-progress\", \"version\": 3}",
        "{\"format\": \"groverscope-progress\", \"version\": 1, \"answers\": [{}]}"
      })
  void aFileThatCannotBeUsedIsSetAside(String text, @TempDir Path folder) throws IOException {
    ProgressFile.Loaded loaded =
        new ProgressFile(Files.writeString(folder.resolve("progress.json"), text)).load();
    assertThat(loaded.progress()).isEqualTo(Progress.NONE);
    assertThat(loaded.notice().orElseThrow()).contains("progress-unread.json");
    assertThat(folder.resolve("progress-unread.json")).hasContent(text);
  }
}
