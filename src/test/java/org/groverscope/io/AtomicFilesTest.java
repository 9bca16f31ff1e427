package org.groverscope.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.groverscope.support.Hosts;
import org.groverscope.support.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
  @TempDir Path folder;

  @Test
  void aFailedWriteLeavesEveryEarlierFileAndNoDraft() throws IOException {
    Path first = Files.writeString(folder.resolve("first"), "earlier");
    assertThatThrownBy(
            () ->
                AtomicFiles.writeAll(
                    List.of(first, folder.resolve("second")),
                    index ->
                        out -> {
                          out.write(new byte[100_000]);
                          if (index == 1) {
                            throw new IOException("No space left on device");
                          }
                        }))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("second", "No space left on device");
    assertThat(first).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("first");
  }

  @Test
  void aPlaceThatCannotHoldAFileIsExplained() {
    assertThatThrownBy(() -> AtomicFiles.writeText(folder, ""))
        .hasMessageContaining("it is a folder");
    assertThatThrownBy(() -> AtomicFiles.writeText(folder.resolve("no/file"), ""))
        .hasMessageContaining("its folder does not exist");
  }

  @Test
  void onWindowsAFileThatIsHeldIsWaitedForAndThenExplained() throws IOException {
    Path file = folder.resolve("figure.pdf");
    AtomicInteger tries = new AtomicInteger();
    AtomicFiles.replace(
        Hosts.WINDOWS,
        file,
        () -> {
          if (tries.incrementAndGet() < 3) {
            throw new FileSystemException(
                "figure.pdf", null, "It is being used by another process.");
          }
        });
    assertThat(tries).hasValue(3);
    AtomicFiles.Action denied =
        () -> {
          throw new AccessDeniedException("figure.pdf");
        };
    assertThatThrownBy(() -> AtomicFiles.replace(Hosts.WINDOWS, file, denied))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("figure.pdf", "another program seems to have it open");
    assertThatThrownBy(() -> AtomicFiles.replace(Hosts.LINUX, file, denied))
        .isInstanceOf(AccessDeniedException.class);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkAndThePermissionsAreKept() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "earlier");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    AtomicFiles.writeText(link, "later");
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("later");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }
}
