package org.groverscope.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import org.groverscope.support.Host;
import org.groverscope.support.InvalidInputException;

/** Writes a file whole or not at all: a failed or cancelled write leaves any earlier file. */
public final class AtomicFiles {
  private static final long FIRST_PAUSE_MILLIS = 10;
  private static final long LAST_PAUSE_MILLIS = 640;

  private AtomicFiles() {}

  /** Produces a file's bytes. It need not close the stream. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  public static void writeText(Path file, String text) {
    write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  /** Writes beside the file and then renames; an I/O failure becomes a message for the user. */
  public static void write(Path file, Content content) {
    writeAll(List.of(file), index -> content);
  }

  /** Like {@link #write}; no file is replaced until all of them are ready. */
  public static void writeAll(List<Path> files, IntFunction<Content> contents) {
    List<Draft> drafts = new ArrayList<>();
    try {
      for (Path file : files) {
        attempt(file, () -> drafts.add(Draft.beside(file)));
      }
      for (int i = 0; i < drafts.size(); i++) {
        Draft draft = drafts.get(i);
        Content content = contents.apply(i);
        attempt(draft.named(), () -> writeDraft(draft.path(), content));
      }
      for (Draft draft : drafts) {
        attempt(draft.named(), draft::publish);
      }
    } finally {
      drafts.forEach(Draft::discard);
    }
  }

  /** Refuses now a file that could not be written, ahead of long work for it. */
  public static void checkWritable(Path file) {
    attempt(file, () -> Files.delete(Files.createFile(Draft.beside(file).path())));
  }

  /**
   * A virus scanner or a sync client holds a new file for a moment; a viewer, until it is closed.
   */
  static void replace(Host host, Path target, Action move) throws IOException {
    for (long pause = FIRST_PAUSE_MILLIS; ; pause *= 2) {
      try {
        move.run();
        return;
      } catch (FileSystemException refused) {
        boolean mayBeHeld =
            refused instanceof AccessDeniedException
                || refused.getClass() == FileSystemException.class;
        if (!host.locksOpenFiles() || !mayBeHeld) {
          throw refused;
        }
        if (pause > LAST_PAUSE_MILLIS) {
          throw new InvalidInputException(
              "Cannot write %s: another program seems to have it open. Close it there, or choose another name."
                  .formatted(target),
              refused);
        }
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pause));
      }
    }
  }

  interface Action {
    void run() throws IOException;
  }

  private static void attempt(Path file, Action action) {
    try {
      action.run();
    } catch (IOException e) {
      throw new InvalidInputException("Cannot write " + file + ": " + explain(e), e);
    }
  }

  /** A hidden file at {@code path} that will become {@code target}, which the user has named. */
  private record Draft(Path named, Path target, Path path) {
    static Draft beside(Path file) throws IOException {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        throw new InvalidInputException(
            "Cannot write %s: it is a %s. Name a file."
                .formatted(file, Files.isDirectory(file) ? "folder" : "device or a pipe"));
      }
      if (Files.exists(file) && !Files.isWritable(file)) {
        throw new AccessDeniedException(file.toString());
      }
      // Through a link, replace the file that it points to and keep the link.
      Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      Path path = target.resolveSibling(".groverscope-" + UUID.randomUUID() + ".tmp");
      // For a program that is closed or interrupted in the middle of a write.
      path.toFile().deleteOnExit();
      return new Draft(file, target, path);
    }

    void publish() throws IOException {
      PosixFileAttributeView earlier =
          Files.getFileAttributeView(target, PosixFileAttributeView.class);
      if (earlier != null && Files.exists(target)) {
        try {
          Files.setPosixFilePermissions(path, earlier.readAttributes().permissions());
        } catch (FileSystemException unsupported) {
          // A memory stick or a network share may have no permissions to keep.
        }
      }
      replace(
          Host.current(), target, () -> Files.move(path, target, StandardCopyOption.ATOMIC_MOVE));
    }

    void discard() {
      try {
        Files.deleteIfExists(path);
      } catch (IOException stuck) {
        // The user needs to hear why the write failed, and this would hide it.
      }
    }
  }

  private static void writeDraft(Path draft, Content content) throws IOException {
    try (FileChannel channel =
        FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      OutputStream out =
          new BufferedOutputStream(Channels.newOutputStream(channel)) {
            @Override
            public void close() throws IOException {
              flush();
            }
          };
      content.writeTo(out);
      out.flush();
      channel.force(false);
    }
  }

  private static String explain(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "its folder does not exist. Create it, or choose another.";
    }
    if (failure instanceof AccessDeniedException) {
      return "you may not write there. Choose another folder.";
    }
    String reason =
        failure instanceof FileSystemException system && system.getReason() != null
            ? system.getReason()
            : InvalidInputException.reason(failure);
    return reason + ". Choose another place.";
  }
}
