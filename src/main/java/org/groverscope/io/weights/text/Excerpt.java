package org.groverscope.io.weights.text;

import java.util.List;
import java.util.stream.Collectors;
import org.groverscope.support.Names;

/** A part of a text that a message can name: "column 2", "the comment on line 3". */
public record Excerpt(String name, List<Token> tokens) {
  private static final int LINES_NAMED = 5;

  /** Named by where it is, with the noun for one line and that for several. */
  public static Excerpt located(String one, String several, List<Token> tokens) {
    return new Excerpt((tokens.size() == 1 ? one : several) + " on " + lines(tokens), tokens);
  }

  /** Named by its words and its line. */
  public static Excerpt quoted(List<Token> tokens) {
    return new Excerpt(Token.words(tokens.get(0).line(), Token.joined(tokens)).placed(), tokens);
  }

  /** "line 3", "lines 2 to 9", or "lines 3, 4, 9" with no more than the first few. */
  public static String lines(List<Token> tokens) {
    List<Integer> lines = tokens.stream().map(Token::line).distinct().sorted().toList();
    int count = lines.size();
    if (count > 2 && lines.get(count - 1) - lines.get(0) == count - 1) {
      return "lines " + lines.get(0) + " to " + lines.get(count - 1);
    }
    return lines.stream()
        .limit(LINES_NAMED)
        .map(String::valueOf)
        .collect(
            Collectors.joining(
                ", ", count == 1 ? "line " : "lines ", count > LINES_NAMED ? " and more" : ""));
  }

  /** The name, to start a sentence. */
  public String title() {
    return Names.capitalised(name);
  }
}
