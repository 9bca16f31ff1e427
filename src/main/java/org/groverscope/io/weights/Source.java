package org.groverscope.io.weights;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text without what only dresses it: comments, the brackets of a list, odd spaces and dashes.
 * Every line keeps its number.
 *
 * @param bracketed whether the numbers stood in brackets, which makes them one list
 */
record Source(List<String> lines, boolean bracketed) {
  private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\x1A]");
  private static final Pattern FULL_WIDTH = Pattern.compile("[！-～]+");
  // A spreadsheet's #N/A or #### is a missing weight, and "box #2" is a label.
  private static final String HASH = "#(?!N/[AV]|[A-Z/0]{3,8}[!?]|#{3,}+\\s*+$)";
  private static final Pattern WHOLE_LINE =
      Pattern.compile(" *+(?:\"?" + HASH + "|//|%|sep=.$|```)|[-=_*+|:\\s]{3,}+$");
  private static final Pattern TRAILING =
      Pattern.compile("(?<=[\\s\\d,;\\])])(?:" + HASH + "(?![\\d,;\\t])|//)|(?<=\\s)% \\p{L}");
  private static final Pattern LIST =
      Pattern.compile(
          "[\\[({]([-+\\d\\s.,;eE\"'_]++)[\\])}](?:, ?dtype=[\\w.]++)?[\\])}\\s;]*+\\z");
  private static final Pattern LINE_OF_DATA = Pattern.compile("(?m)^[ \\t\\[({\"]*+[-+.]?\\d");
  private static final Pattern NAME_OF_LIST =
      Pattern.compile("(?:\\A|[\\n=:\\[({]|<-|\\w\\z) *\\z");

  static Source of(String text) {
    String plain =
        INVISIBLE
            .matcher(FULL_WIDTH.matcher(text).replaceAll(Source::narrowed))
            .replaceAll("")
            .replaceAll("\\R", "\n")
            .replaceAll("\\p{Zs}", " ")
            .replaceAll("[−–]", "-")
            .replaceAll("、", ",");
    List<String> lines = plain.lines().map(Source::withoutComment).toList();
    String bare = String.join("\n", lines);
    Matcher list = LIST.matcher(bare);
    if (list.find()) {
      String before = bare.substring(0, list.start());
      if (!LINE_OF_DATA.matcher(before).find() && opensList(before)) {
        String numbers = before.replaceAll("[^\\n]", "") + list.group(1).replaceAll("[\"']", "");
        return new Source(numbers.lines().toList(), true);
      }
    }
    return new Source(lines, false);
  }

  /** East Asian keyboards type wide forms of the digits and signs. */
  private static String narrowed(MatchResult wide) {
    return Matcher.quoteReplacement(Normalizer.normalize(wide.group(), Normalizer.Form.NFKC));
  }

  private static boolean opensList(String before) {
    return NAME_OF_LIST.matcher(before).find();
  }

  private static String withoutComment(String line) {
    if (WHOLE_LINE.matcher(line).lookingAt()) {
      return "";
    }
    Matcher comment = TRAILING.matcher(line);
    int quotes = 0;
    int counted = 0;
    while (comment.find()) {
      for (; counted < comment.start(); counted++) {
        quotes += line.charAt(counted) == '"' ? 1 : 0;
      }
      if (quotes % 2 == 0) {
        return line.substring(0, comment.start());
      }
    }
    return line;
  }
}
