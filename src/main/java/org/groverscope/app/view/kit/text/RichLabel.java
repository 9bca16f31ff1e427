package org.groverscope.app.view.kit.text;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.groverscope.figure.TypedText;
import org.groverscope.support.Markup;

/** Text in {@link Markup}, with real subscripts and superscripts. It wraps. */
public final class RichLabel extends TextFlow {
  private static final double SUBSCRIPT_DROP = 0.28;
  private static final double SUPERSCRIPT_RISE = -0.48;

  private String markup = "";
  private boolean formulas;

  public RichLabel(String markup, String... styleClasses) {
    getStyleClass().add("rich");
    getStyleClass().addAll(styleClasses);
    setAccessibleRole(AccessibleRole.TEXT);
    setText(markup);
  }

  /** The pieces of marked-up text, for a flow of text. */
  public static List<Text> texts(String markup) {
    return Markup.runs(markup).stream().map(RichLabel::text).toList();
  }

  public String getText() {
    return markup;
  }

  public void setText(String next) {
    if (next.equals(markup)) {
      return;
    }
    List<Markup.Run> before = Markup.runs(markup);
    List<Markup.Run> after = Markup.runs(next);
    markup = next;
    setAccessibleText(Markup.plain(next));
    // A readout changes on every frame; keeping its nodes spares them the style sheet.
    if (formulas && (next.contains("$") || getChildren().size() != before.size())) {
      getChildren().setAll(after.stream().flatMap(RichLabel::typeset).toList());
    } else if (levels(before).equals(levels(after))) {
      for (int i = 0; i < after.size(); i++) {
        ((Text) getChildren().get(i)).setText(after.get(i).text());
      }
    } else {
      getChildren().setAll(texts(next));
    }
  }

  /** For a user's own words, which may have TeX between dollar signs. */
  public RichLabel withFormulas() {
    formulas = true;
    return this;
  }

  /** Keeps the text on one line, however little room there is. */
  public RichLabel unwrapped() {
    setMinWidth(USE_PREF_SIZE);
    setMaxHeight(USE_PREF_SIZE);
    return this;
  }

  private static Stream<Node> typeset(Markup.Run run) {
    return TypedText.pieces(run.text()).stream()
        .map(
            piece ->
                piece
                    .formula()
                    .<Node>map(formula -> new FormulaView(formula, piece.text()))
                    .orElseGet(() -> text(new Markup.Run(piece.text(), run.level()))));
  }

  private static List<Markup.Level> levels(List<Markup.Run> runs) {
    return runs.stream().map(Markup.Run::level).toList();
  }

  private static Text text(Markup.Run run) {
    Text text = new Text(run.text());
    text.getStyleClass().add("run");
    if (run.level() != Markup.Level.BASE) {
      double shift = run.level() == Markup.Level.SUBSCRIPT ? SUBSCRIPT_DROP : SUPERSCRIPT_RISE;
      text.getStyleClass().add("script");
      text.translateYProperty()
          .bind(text.fontProperty().map(font -> Math.rint(shift * font.getSize())));
    }
    return text;
  }
}
