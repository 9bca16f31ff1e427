package org.groverscope.io.weights;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groverscope.io.TextFiles;
import org.groverscope.io.weights.evidence.ReadOptions;
import org.groverscope.io.weights.text.CleanText;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Notation;

/** Typed or pasted text, or that of a file. */
record WeightsText(String text) implements WeightsSource {
  private static final Pattern DIGITS = Pattern.compile("\\d++");
  private static final Pattern WORD_OR_SIGN = Pattern.compile("[\\p{L}\\d]++|\\S");

  /** Enough for the most numbers with their names, as JSON writes them. */
  private static final int MOST_WORDS = 10 * MOST_NUMBERS;

  private static final int LINES_SHOWN = 100;
  private static final int LONGEST_SHOWN = 300;

  WeightsText {
    checkSize(text);
  }

  static void checkSize(String text) {
    if (text.length() > TextFiles.LARGEST) {
      throw new InvalidInputException("The text is larger than 1 MB: keep only the weights.");
    }
    refuseBeyond(MOST_NUMBERS, DIGITS, "numbers", text);
    refuseBeyond(MOST_WORDS, WORD_OR_SIGN, "words and signs", text);
  }

  @Override
  public Reading read(ReadOptions options) {
    if (options.sheet().isPresent()) {
      throw new InvalidInputException("Only a workbook has sheets, and this is text.");
    }
    return new Judge(CleanText.of(text)).read(options);
  }

  @Override
  public String opening() {
    return numbered(text.lines().toList());
  }

  static String numbered(List<String> lines) {
    return IntStream.range(0, lines.size())
        .filter(i -> !lines.get(i).isBlank())
        .limit(LINES_SHOWN)
        .mapToObj(i -> "%3s │\t%s".formatted(i + 1, shortened(lines.get(i))))
        .collect(Collectors.joining("\n"));
  }

  private static String shortened(String line) {
    return line.length() > LONGEST_SHOWN ? line.substring(0, LONGEST_SHOWN) + "…" : line;
  }

  private static void refuseBeyond(int most, Pattern thing, String things, String text) {
    if (thing.matcher(text).results().skip(most).findAny().isPresent()) {
      throw new InvalidInputException(
          "There are more than %s %s here, far too many for a problem: keep only the weights."
              .formatted(Notation.count(most), things));
    }
  }
}
