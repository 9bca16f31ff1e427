package org.groverscope.lesson;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Node;
import org.groverscope.io.Markdown;
import org.groverscope.slide.ComputedSlide;

/**
 * A stretch of a lesson's Markdown, with gaps such as <code>{{peak}}</code> for the engine to fill.
 *
 * @param line where it starts in its file
 */
public record Passage(int line, String source) {
  static final Passage EMPTY = new Passage(1, "");
  private static final Pattern GAP = Pattern.compile("\\{\\{([^{}\\n]*)}}");
  private static final Map<String, String> GREEK =
      Map.of(
          "\\gamma",
          "γ",
          "\\rho",
          "ρ",
          "\\Phi",
          "Φ",
          "\\mu",
          "μ",
          "\\psi",
          "ψ",
          "\\varepsilon",
          "ε",
          "^\\dagger",
          "†");

  public boolean isBlank() {
    return source.isBlank();
  }

  /** The Markdown once the student's own numbers are in it too. One that they lack is a dash. */
  public String about(ComputedSlide made) {
    return filled(term -> Optional.of(term.quantity().write(term.quantity().of(made)))).source();
  }

  /**
   * With the gaps filled that there is a number for. A mistake in a gap is reported with its line.
   */
  Passage filled(Function<Term.Measured, Optional<String>> number) {
    return new Passage(
        line,
        GAP.matcher(source)
            .replaceAll(
                gap ->
                    Matcher.quoteReplacement(
                        Line.at(
                            lineOf(gap.start()),
                            () -> number.apply(Term.measured(gap.group(1))).orElse(gap.group())))));
  }

  /** Refuses a formula that cannot be set, with its line. */
  void typeset() {
    typeset(Markdown.parse(source));
  }

  /** The glossary's terms in it, formulas included. */
  List<Glossary.Entry> terms() {
    String words = GAP.matcher(source).replaceAll(" ");
    for (Map.Entry<String, String> letter : GREEK.entrySet()) {
      words = words.replace(letter.getKey(), letter.getValue());
    }
    // A star is emphasis, unless it is escaped or raised, as in T2*.
    return Glossary.termsOf(
        words.replaceAll("\\\\[A-Za-z]+|\\s|(?<![\\\\^])\\*", " ").replaceAll(" +", " "));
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
