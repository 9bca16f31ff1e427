package org.groverscope.io.weights.text;

import java.text.Normalizer;
import java.text.Normalizer.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A text with its comments set aside, and without odd spaces, dashes and bullets. Every line keeps
 * its number.
 *
 * @param aside what else was taken out, as a workbook's totals are
 * @param fromProgram whether a program wrote the numbers, so that a point is a decimal point
 */
public record CleanText(
    List<String> lines, List<Token> comments, List<Excerpt> aside, boolean fromProgram) {
  private static final Pattern FULL_WIDTH = Pattern.compile("[！-～]+");
  private static final Pattern BULLET = Pattern.compile("^ *+[-*•] ++(?=\\S)");
  // A spreadsheet's #N/A or #### is a missing weight, and "box #2" is a label.
  private static final String HASH = "#(?!N/[AV]|[A-Z/0]{3,8}[!?]|#{3,}+\\s*+$)";
  // In "half = 970 // 2" it divides.
  private static final String SLASHES = "(?<!= ?\\d{1,20} ?)//|//(?! ?\\d++ *+$)";

  /** What SQL, pandas and MATLAB print around their numbers. */
  private static final String PRINTED =
      "[\\[(]?\\d++ rows?\\b|Columns? \\d++(?: (?:through|and) \\d++)?:? *+$";

  private static final Pattern WHOLE_LINE =
      Pattern.compile(" *+(?:\"?" + HASH + "|//|%|sep=.$|```|" + PRINTED + ")|[-=_*+|:\\s]{3,}+$");

  /** R starts each line with the place of its first number. */
  private static final Pattern PLACE = Pattern.compile(" *+\\[\\d++\\](?= ++[-\\d])");

  private static final Pattern TRAILING =
      Pattern.compile(
          "(?<=[\\s\\d,;\\])])(?:"
              + HASH
              + "(?![\\d,;\\t])|"
              + SLASHES
              + ")|(?<=\\s)% \\p{L}|(?<=; {0,80})%");

  public static CleanText of(String text) {
    List<Token> comments = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    for (String line : withoutBlockComments(plain(text), comments).lines().toList()) {
      Matcher place = PLACE.matcher(line);
      int from = place.lookingAt() ? place.end() : 0;
      int to = Math.max(from, commentStart(line));
      String comment = line.substring(0, from) + line.substring(to);
      if (!comment.isEmpty()) {
        comments.add(Token.words(lines.size() + 1, comment));
      }
      lines.add(BULLET.matcher(line.substring(from, to)).replaceFirst(""));
    }
    return new CleanText(lines, comments, List.of(), false);
  }

  /** With one kind of space, dash and line ending. */
  public static String plain(String text) {
    // East Asian keyboards type wide forms of the digits and signs.
    return FULL_WIDTH
        .matcher(text)
        .replaceAll(wide -> Matcher.quoteReplacement(Normalizer.normalize(wide.group(), Form.NFKC)))
        .replaceAll("[\\p{Cf}\\x1A]", "")
        .replaceAll("\\R", "\n")
        .replaceAll("\\p{Zs}", " ")
        .replaceAll("[−–]", "-")
        .replace('、', ',');
  }

  private static String withoutBlockComments(String text, List<Token> comments) {
    StringBuilder kept = new StringBuilder();
    int line = 1;
    int from = 0;
    while (true) {
      int start = text.indexOf("/*", from);
      int end = start < 0 ? -1 : text.indexOf("*/", start + 2);
      if (end < 0) {
        return kept.append(text, from, text.length()).toString();
      }
      kept.append(text, from, start).append(' ');
      line += (int) text.substring(from, start).chars().filter(sign -> sign == '\n').count();
      String[] parts = text.substring(start + 2, end).split("\n", -1);
      for (int i = 0; i < parts.length; i++) {
        comments.add(Token.words(line + i, parts[i]));
      }
      kept.append("\n".repeat(parts.length - 1));
      line += parts.length - 1;
      from = end + 2;
    }
  }

  /** The line's length if it has no comment. */
  private static int commentStart(String line) {
    if (WHOLE_LINE.matcher(line).lookingAt()) {
      return 0;
    }
    Matcher comment = TRAILING.matcher(line);
    int quotes = 0;
    int counted = 0;
    while (comment.find()) {
      for (; counted < comment.start(); counted++) {
        quotes += line.charAt(counted) == '"' ? 1 : 0;
      }
      if (quotes % 2 == 0) {
        return comment.start();
      }
    }
    return line.length();
  }
}
