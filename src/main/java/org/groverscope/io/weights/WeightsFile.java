package org.groverscope.io.weights;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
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
import java.util.List;
import java.util.regex.Pattern;
import org.groverscope.support.InvalidInputException;

/** Turns a file into text, whatever its encoding, and refuses what is no plain text. */
final class WeightsFile {
  private static final List<Charset> MARKED =
      List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_8, UTF_16LE, UTF_16BE);
  private static final Charset WESTERN = Charset.forName("windows-1252");
  // Zip holds .xlsx, .ods and .numbers; the other signature is that of .xls.
  private static final Pattern WORKBOOK = Pattern.compile("PK\\x03\\x04|\\xD0\\xCF\\x11\\xE0");
  private static final Pattern NO_PLAIN_TEXT =
      Pattern.compile("\\A(?:%PDF|\\{\\\\rtf)|[\\x00-\\x08]");

  private WeightsFile() {}

  static String text(Path file) {
    byte[] bytes = bytes(file);
    if (WORKBOOK.matcher(new String(bytes, ISO_8859_1)).lookingAt()) {
      throw new InvalidInputException(
          file + " is a workbook: save its sheet as CSV, or copy the cells and paste them.");
    }
    if (bytes.length > WeightsReader.LARGEST_INPUT) {
      throw new InvalidInputException(
          file + " is larger than 1 MB: keep only the weights, or paste them.");
    }
    String text = decode(bytes);
    if (NO_PLAIN_TEXT.matcher(text).find()) {
      throw new InvalidInputException(
          file + " is not plain text: save the weights as text or CSV, or paste them.");
    }
    return text;
  }

  private static byte[] bytes(Path file) {
    if (Files.isDirectory(file)) {
      throw new InvalidInputException(file + " is a folder: name the file of weights in it.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(WeightsReader.LARGEST_INPUT + 1);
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

  private static String decode(byte[] bytes) {
    for (Charset charset : MARKED) {
      if (new String(bytes, 0, Math.min(bytes.length, 4), charset).startsWith("\uFEFF")) {
        return new String(bytes, charset);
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
