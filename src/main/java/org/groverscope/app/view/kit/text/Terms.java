package org.groverscope.app.view.kit.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Cursor;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import javafx.scene.shape.PathElement;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.input.SliderMarks;
import org.groverscope.lesson.Glossary;

/**
 * Makes each glossary term in a scene's text open its line. A term is underlined while the pointer
 * is on it.
 */
public final class Terms {
  /** What a flow of text counts in place of a formula or a link. */
  private static final String EMBEDDED = "\ufffc";

  private static final double BELOW_POINTER = 10;

  private final Path underline = underline("under-pointer");
  private Optional<Hit> pointed = Optional.empty();

  private record Hit(TextFlow flow, Glossary.Use use) {}

  private Terms() {}

  public static void install(Scene scene) {
    Terms terms = new Terms();
    scene.addEventFilter(MouseEvent.MOUSE_MOVED, event -> terms.point(under(event)));
    scene.addEventHandler(MouseEvent.MOUSE_EXITED, event -> terms.point(Optional.empty()));
    scene.addEventHandler(
        MouseEvent.MOUSE_CLICKED,
        event ->
            under(event)
                .filter(
                    hit -> event.getButton() == MouseButton.PRIMARY && event.isStillSincePress())
                .ifPresent(
                    hit ->
                        explain(
                            List.of(hit.use().entry()),
                            hit.flow(),
                            event.getScreenX(),
                            event.getScreenY())));
  }

  /** Shows some terms' lines at a point of the screen, until a click elsewhere or Escape. */
  public static void explain(List<Glossary.Entry> entries, Node owner, double x, double y) {
    VBox lines = Controls.styled(new VBox(), "glossary");
    for (Glossary.Entry entry : entries) {
      lines
          .getChildren()
          .add(new VBox(new RichLabel(entry.name(), "bold"), new RichLabel(entry.meaning())));
    }
    if (entries.isEmpty()) {
      lines.getChildren().add(new RichLabel("This picture uses no term of the glossary."));
    }
    Tooltip popup = new Tooltip();
    popup.setGraphic(new Group(lines));
    popup.setAutoHide(true);

    popup.show(owner.getScene().getWindow(), x, y + BELOW_POINTER);
  }

  /** The terms in a flow, by the places of its characters. */
  static List<Glossary.Use> in(TextFlow flow) {
    return Glossary.uses(
        flow.getChildren().stream()
            .filter(Node::isManaged)
            .map(node -> node instanceof Text text ? text.getText() : EMBEDDED)
            .collect(Collectors.joining()));
  }

  /** A line to put into a flow, which takes no part in its layout. */
  static Path underline(String styleClass) {
    Path line = Controls.styled(new Path(), "term-line", styleClass);
    line.setManaged(false);
    line.setMouseTransparent(true);
    return line;
  }

  /** Draws the line under some terms of a flow that has been laid out. */
  static void draw(Path line, TextFlow flow, List<Glossary.Use> uses) {
    List<PathElement> strokes = new ArrayList<>();
    for (Glossary.Use use : uses) {
      PathElement[] boxes = flow.underlineShape(use.start(), use.end());
      // Of each thin box, its upper edge.
      for (int i = 0; i + 1 < boxes.length; i++) {
        if (boxes[i] instanceof MoveTo) {
          strokes.addAll(List.of(boxes[i], boxes[i + 1]));
        }
      }
    }
    line.getElements().setAll(strokes);
    line.setTranslateX(flow.getInsets().getLeft());
    line.setTranslateY(flow.getInsets().getTop() + 1.5);
  }

  private void point(Optional<Hit> hit) {
    if (hit.equals(pointed)) {
      return;
    }
    pointed.ifPresent(
        old -> {
          old.flow().getChildren().remove(underline);
          old.flow().setCursor(null);
        });
    pointed = hit;
    hit.ifPresent(
        now -> {
          draw(underline, now.flow(), List.of(now.use()));
          now.flow().getChildren().add(underline);
          now.flow().setCursor(Cursor.HAND);
        });
  }

  private static Optional<Hit> under(MouseEvent event) {
    if (!(event.getTarget() instanceof Text text && text.getParent() instanceof TextFlow flow)
        || isClickable(flow)) {
      return Optional.empty();
    }
    int index =
        flow.hitTest(
                flow.sceneToLocal(event.getSceneX(), event.getSceneY())
                    .subtract(flow.getInsets().getLeft(), flow.getInsets().getTop()))
            .getCharIndex();
    return in(flow).stream()
        .filter(use -> index >= use.start() && index < use.end())
        .findFirst()
        .map(use -> new Hit(flow, use));
  }

  /** Text that already answers a click keeps it. */
  private static boolean isClickable(Node text) {
    return Stream.iterate(text, Objects::nonNull, Node::getParent)
        .anyMatch(node -> node instanceof ButtonBase || node instanceof SliderMarks);
  }
}
