package org.groverscope.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.groverscope.support.InvalidInputException;

/** Reads a user's text file, whatever its encoding, and refuses what is too large or no text. */
public final class TextFiles {
  /** In bytes. */
  public static final int LARGEST = 1 << 20;

  private static final String MARK = "\uFEFF";
  private static final List<Charset> MARKED =
      List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_8, UTF_16LE, UTF_16BE);
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final Pattern NO_PLAIN_TEXT =
      Pattern.compile("\\A(?:%PDF|\\{\\\\rtf)|[\\x00-\\x08]");

  private TextFiles() {}

  public static String read(Path file) {
    return text(file, head(file), "choose another file");
  }

  /** A file's first bytes: all of a text file, and enough of any other to tell what it is. */
  public static byte[] head(Path file) {
    if (Files.isDirectory(file)) {
      throw new InvalidInputException(file + " is a folder: name a file in it.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(LARGEST + 1);
    } catch (NoSuchFileException missing) {
      throw new InvalidInputException("There is no file " + file + ": check its name.", missing);
    } catch (AccessDeniedException denied) {
      throw new InvalidInputException(
          "You may not read " + file + ": check its permissions.", denied);
    } catch (IOException failure) {
      throw new InvalidInputException(
          "Could not read " + file + ": " + InvalidInputException.reason(failure), failure);
    }
  }

  /**
   * The text of a file whose {@link #head} has been read.
   *
   * @param cure what the user should do if it is refused
   */
  public static String text(Path file, byte[] head, String cure) {
    if (head.length > LARGEST) {
      throw new InvalidInputException(file + " is larger than 1 MB: " + cure + ".");
    }
    String text = decode(head);
    if (NO_PLAIN_TEXT.matcher(text).find()) {
      throw new InvalidInputException(file + " is not plain text: " + cure + ".");
    }
    return text;
  }

  /** Without the byte-order mark. */
  static String decode(byte[] bytes) {
    for (Charset charset : MARKED) {
      byte[] mark = MARK.getBytes(charset);
      if (Arrays.equals(bytes, 0, Math.min(bytes.length, mark.length), mark, 0, mark.length)) {
        return new String(bytes, mark.length, bytes.length - mark.length, charset);
      }
    }
    // With no mark, UTF-16 shows itself by the zero half of each digit.
    int[] zeros = new int[2];
    for (int i = 0; i < bytes.length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > bytes.length / 8) {
      return new String(bytes, zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE);
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, WESTERN);
    }
  }
}
