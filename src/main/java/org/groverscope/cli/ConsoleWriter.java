package org.groverscope.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes text in a console's encoding, and spells out what that lacks: γ as gamma, 2⁻⁸ as 2^-8. */
final class ConsoleWriter extends Writer {
  private static final Pattern GREEK = Pattern.compile("GREEK (SMALL|CAPITAL) LETTER (\\w+)");
  private static final Pattern PIECE = Pattern.compile("[⁺⁻⁰¹²³⁴-⁹ⁿ]++|[^\\x00-\\x7F]");

  /** None has a quotation mark or a backslash, so JSON stays JSON. */
  private static final Map<String, String> SIGNS =
      Stream.of(
              "−-", "–-", "—-", "─-", "×x", "·*", "≈~", "≤<=", "≥>=", "≠!=", "±+/-", "…...", "→->",
              "▸>", "∞inf", "√sqrt", "⟨<", "⟩>", "†+", "°deg", "‘'", "’'", "“'", "”'", "ħhbar",
              "∑sum", "⁄/", "µu")
          .collect(Collectors.toMap(pair -> pair.substring(0, 1), pair -> pair.substring(1)));

  private final Writer out;
  private final CharsetEncoder encoder;

  private ConsoleWriter(OutputStream stream, Charset charset) {
    out = new OutputStreamWriter(stream, charset);
    encoder = charset.newEncoder();
  }

  static PrintWriter on(OutputStream stream, Charset charset) {
    Writer writer =
        charset.equals(StandardCharsets.UTF_8)
            ? new OutputStreamWriter(stream, charset)
            : new ConsoleWriter(stream, charset);
    return new PrintWriter(new BufferedWriter(writer), true);
  }

  @Override
  public void write(char[] text, int offset, int length) throws IOException {
    out.write(
        PIECE
            .matcher(CharBuffer.wrap(text, offset, length))
            .replaceAll(piece -> Matcher.quoteReplacement(spelt(piece.group()))));
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }

  private String spelt(String piece) {
    if (encoder.canEncode(piece) || SIGNS.containsKey(piece)) {
      return encoder.canEncode(piece) ? piece : SIGNS.getOrDefault(piece, piece);
    }
    String name = String.valueOf(Character.getName(piece.codePointAt(0)));
    Matcher greek = GREEK.matcher(name);
    if (greek.matches()) {
      String word = greek.group(2).replace("LAMDA", "LAMBDA");
      int capitals = greek.group(1).equals("CAPITAL") ? 1 : 0;
      return word.substring(0, capitals) + word.substring(capitals).toLowerCase(Locale.ROOT);
    }
    String plain =
        Normalizer.normalize(piece, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .replace('−', '-')
            .replace('⁄', '/')
            .replaceAll("[\"\\\\]", "?");
    return (name.startsWith("SUPERSCRIPT") ? "^" : name.contains("SUBSCRIPT") ? "_" : "") + plain;
  }
}
