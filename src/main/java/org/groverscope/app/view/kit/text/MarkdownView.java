package org.groverscope.app.view.kit.text;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Path;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.ThematicBreak;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.io.Markdown;
import org.groverscope.lesson.Glossary;
import org.groverscope.support.Markup;

/** Shows {@link Markdown}. HTML stays text, and no picture is ever fetched. */
public final class MarkdownView extends VBox {
  /** A script on a lone letter or a number, as in N_A, T_opt or 2^{−k}; file_name has none. */
  private static final Pattern SCRIPT =
      Pattern.compile(
          "(?<=(?<![\\p{L}\\d_])\\p{L}|\\d)([_^])(?:\\{([^{}]+)}|(−?[\\p{L}\\d⅓½]{1,3})(?![\\p{L}\\d_]))");

  private Optional<Consumer<String>> onLink = Optional.empty();

  private boolean marksTerms;
  private final Set<Glossary.Entry> marked = new HashSet<>();

  public MarkdownView() {
    getStyleClass().add("markdown");
  }

  /** Makes links live; the action takes a link's destination. Without it they are plain text. */
  public MarkdownView followingLinks(Consumer<String> action) {
    onLink = Optional.of(action);
    return this;
  }

  /**
   * Underlines the first use of each glossary term, so that a newcomer sees that it can be clicked.
   */
  public MarkdownView markingTerms() {
    marksTerms = true;
    return this;
  }

  public void setText(String markdown) {
    marked.clear();
    getChildren().setAll(blocks(Markdown.parse(markdown)));
  }

  private List<Region> blocks(Node parent) {
    return Markdown.children(parent).stream().map(this::block).toList();
  }

  private Region block(Node node) {
    if (node instanceof Heading heading) {
      return Controls.styled(flow(node), "heading", "level-" + heading.getLevel());
    } else if (node instanceof FencedCodeBlock code) {
      return code(code.getLiteral());
    } else if (node instanceof IndentedCodeBlock code) {
      return code(code.getLiteral());
    } else if (node instanceof HtmlBlock html) {
      return new RichLabel(Markup.literal(html.getLiteral()));
    } else if (node instanceof ListBlock list) {
      return list(list);
    } else if (node instanceof TableBlock) {
      return table(node);
    } else if (node instanceof BlockQuote) {
      return Controls.styled(stack(node), "quote");
    } else if (node instanceof ThematicBreak) {
      return new Separator();
    } else if (node.getFirstChild() instanceof Markdown.Tex tex
        && tex.isDisplay()
        && tex.getNext() == null) {
      return new StackPane(new FormulaView(tex.typeset(), tex.source()));
    }
    return flow(node);
  }

  private VBox stack(Node parent) {
    VBox stack = Controls.styled(new VBox(), "blocks");
    stack.getChildren().addAll(blocks(parent));
    return stack;
  }

  private static Region code(String text) {
    return new RichLabel(Markup.literal(text.stripTrailing()), "code-block");
  }

  private Region list(ListBlock list) {
    VBox items = Controls.styled(new VBox(), "blocks");
    for (Node item : Markdown.children(list)) {
      Label bullet =
          new Label(list instanceof OrderedList ? (items.getChildren().size() + 1) + "." : "•");
      items
          .getChildren()
          .add(new HBox(Controls.styled(bullet, "bullet"), Controls.growing(stack(item))));
    }
    return items;
  }

  private Region table(Node table) {
    GridPane grid = Controls.styled(new GridPane(), "table");
    List<Node> rows =
        Markdown.children(table).stream()
            .flatMap(part -> Markdown.children(part).stream())
            .toList();
    for (int row = 0; row < rows.size(); row++) {
      for (Node cell : Markdown.children(rows.get(row))) {
        TextFlow flow = Controls.styled(flow(cell), row == 0 ? "head" : "entry");
        flow.getStyleClass().add("table-entry");
        grid.addRow(row, flow);
      }
    }
    return grid;
  }

  private TextFlow flow(Node parent) {
    Words flow = Controls.styled(new Words(), "rich");
    inline(parent, List.of(), flow);
    if (marksTerms) {
      flow.mark(Terms.in(flow).stream().filter(use -> marked.add(use.entry())).toList());
    }
    return flow;
  }

  private void inline(Node parent, List<String> styles, TextFlow flow) {
    for (Node node : Markdown.children(parent)) {
      if (node instanceof org.commonmark.node.Text text) {
        // An equation stays on one line.
        add(withScripts(text.getLiteral()).replace(" = ", "\u00a0=\u00a0"), styles, flow);
      } else if (node instanceof Code code) {
        add(Markup.literal(code.getLiteral()), List.of("code"), flow);
      } else if (node instanceof HtmlInline html) {
        add(Markup.literal(html.getLiteral()), styles, flow);
      } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
        add(node instanceof SoftLineBreak ? " " : "\n", styles, flow);
      } else if (node instanceof Markdown.Tex tex) {
        flow.getChildren().add(new FormulaView(tex.typeset(), tex.source()));
      } else if (node instanceof Link link && onLink.isPresent()) {
        Hyperlink live = new Hyperlink(null, flow(link));
        live.setAccessibleText(link.getDestination());
        live.setOnAction(event -> onLink.ifPresent(action -> action.accept(link.getDestination())));
        flow.getChildren().add(live);
      } else {
        String style =
            node instanceof StrongEmphasis
                ? "strong"
                : node instanceof Emphasis ? "emphasis" : "plain";
        inline(node, Stream.concat(styles.stream(), Stream.of(style)).toList(), flow);
      }
    }
  }

  private static void add(String markup, List<String> styles, TextFlow flow) {
    for (Text text : RichLabel.texts(markup)) {
      text.getStyleClass().addAll(styles);
      flow.getChildren().add(text);
    }
  }

  private static String withScripts(String text) {
    StringBuilder markup = new StringBuilder();
    Matcher script = SCRIPT.matcher(text);
    int end = 0;
    while (script.find()) {
      markup.append(Markup.literal(text.substring(end, script.start())));
      markup
          .append(script.group(1))
          .append('{')
          .append(script.group(script.group(2) == null ? 3 : 2))
          .append('}');
      end = script.end();
    }
    return markup.append(Markup.literal(text.substring(end))).toString();
  }

  /** In a table, short entries keep their line and long ones give way. */
  private static final class Words extends TextFlow {
    private static final double SHORT = 110;

    private final Path underline = Terms.underline("first-use");
    private List<Glossary.Use> terms = List.of();

    void mark(List<Glossary.Use> uses) {
      terms = uses;
      getChildren().add(underline);
    }

    @Override
    protected void layoutChildren() {
      super.layoutChildren();
      Terms.draw(underline, this, terms);
    }

    @Override
    protected double computeMinWidth(double height) {
      // A link, a formula or a word of code must not be broken across lines.

      double link =
          getChildren().stream()
              .filter(
                  child ->
                      child instanceof Hyperlink
                          || child instanceof FormulaView
                          || (child instanceof Text text
                              && text.getStyleClass().contains("code")
                              && !text.getText().contains(" ")))
              .mapToDouble(child -> child.prefWidth(-1))
              .max()
              .orElse(0);
      return Math.min(Math.max(SHORT, link + snappedRightInset()), computePrefWidth(-1));
    }
  }
}
