package org.groverscope.lesson;

import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Node;
import org.groverscope.io.Markdown;

/**
 * A stretch of a lesson's Markdown, with gaps such as <code>{{peak}}</code> for the engine to fill.
 *
 * @param line where it starts in its file
 */
public record Passage(int line, String source) {
  static final Passage EMPTY = new Passage(1, "");

  private static final Pattern GAP = Pattern.compile("\\{\\{([^{}\\n]*)}}");

  /** The Markdown with its numbers. A mistake in a gap or a formula is reported with its line. */
  String filled(Function<Term.Measured, String> number) {
    String text =
        GAP.matcher(source)
            .replaceAll(
                gap ->
                    Matcher.quoteReplacement(
                        Line.at(
                            lineOf(gap.start()), () -> number.apply(Term.measured(gap.group(1))))));
    typeset(Markdown.parse(text));
    return text;
  }

  private int lineOf(int offset) {
    return line + (int) source.chars().limit(offset).filter(c -> c == '\n').count();
  }

  private void typeset(Node node) {
    if (node instanceof Markdown.Tex tex) {
      Line.at(line + node.getSourceSpans().get(0).getLineIndex(), tex::typeset);
    }
    Markdown.children(node).forEach(this::typeset);
  }
}
