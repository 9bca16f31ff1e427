package org.groverscope.io;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Delimited;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.groverscope.figure.Formula;
import org.jspecify.annotations.Nullable;

/** The manual's and the lessons' text: CommonMark with tables, and TeX between dollar signs. */
public final class Markdown {
  private static final Parser PARSER =
      Parser.builder()
          .extensions(List.of(TablesExtension.create()))
          .customInlineContentParserFactory(new Dollars())
          .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
          .build();

  private Markdown() {}

  public static Node parse(String text) {
    return PARSER.parse(text);
  }

  /**
   * The words of a text on one line, without its emphasis, and with each formula between dollar
   * signs.
   */
  public static String typedText(String text) {
    return words(parse(text)).replaceAll("\\s+", " ").strip();
  }

  private static String words(Node node) {
    if (node instanceof Tex tex) {
      return "$" + tex.source() + "$";
    }
    if (node instanceof org.commonmark.node.Text text) {
      return text.getLiteral();
    }
    if (node instanceof Code code) {
      return code.getLiteral();
    }
    boolean inLine = node instanceof Delimited || node instanceof Link;
    return children(node).stream()
        .map(Markdown::words)
        .collect(Collectors.joining("", "", inLine ? "" : " "));
  }

  /** The nodes directly inside another. */
  public static List<Node> children(Node parent) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext).toList();
  }

  /** A formula: {@code $x$} in the line, or {@code $$x$$} on a line of its own. */
  public static final class Tex extends CustomNode {
    private final String source;
    private final boolean display;

    private Tex(String source, boolean display) {
      this.source = source;
      this.display = display;
    }

    /** Bad TeX is refused with the reason. */
    public Formula typeset() {
      return display ? Formula.display(source) : Formula.inline(source);
    }

    public String source() {
      return source;
    }

    public boolean isDisplay() {
      return display;
    }
  }

  private static final class Dollars implements InlineContentParserFactory {
    @Override
    public Set<Character> getTriggerCharacters() {
      return Set.of('$');
    }

    @Override
    public InlineContentParser create() {
      return Dollars::read;
    }

    /** As in prices, a sign with a space on its inner side is only a sign. */
    private static @Nullable ParsedInline read(InlineParserState state) {
      Scanner scanner = state.scanner();
      int signs = scanner.matchMultiple('$');
      Position start = scanner.position();
      if (signs > 2 || scanner.find('$') <= 0) {
        return ParsedInline.none();
      }
      String source = scanner.getSource(start, scanner.position()).getContent();
      if (scanner.matchMultiple('$') != signs || (signs == 1 && !source.equals(source.strip()))) {
        return ParsedInline.none();
      }
      return ParsedInline.of(new Tex(source.strip(), signs == 2), scanner.position());
    }
  }
}
