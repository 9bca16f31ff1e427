package org.groverscope.app;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import javafx.stage.Window;
import org.groverscope.app.view.kit.figure.Card;

/** Finds what a user could not see or reach in a window. Call it on the FX thread. */
final class Misfits {
  private static final double SLACK = 1.5;

  /** The least size of a plot, and the least length of a slider, in font sizes. */
  private static final double LEAST_PLOT = 5;

  private static final double LEAST_SLIDER = 5;

  private Misfits() {}

  static List<String> in(Window window, double fontSize) {
    Parent root = window.getScene().getRoot();
    List<Node> parts = parts(root).toList();
    List<String> found = new ArrayList<>();
    for (Node part : parts) {
      if (!holds(room(part), bounds(part))) {
        found.add("clipped: " + name(part));
      }
      if (part instanceof Labeled labeled
          && !labeled.getText().isEmpty()
          && part.lookup(".text") instanceof Text text
          && !text.getText().equals(labeled.getText().replace("_", ""))
          && !text.getText().equals(labeled.getText())) {
        found.add("cut short: " + name(part));
      }
      if (part instanceof Slider slider && slider.getWidth() < LEAST_SLIDER * fontSize) {
        found.add("collapsed: " + name(part));
      }
      parts.stream()
          .takeWhile(other -> !other.equals(part))
          .filter(other -> overlap(seen(part), seen(other)))
          .forEach(other -> found.add("covered: " + name(other) + " by " + name(part)));
    }
    for (Card card : Card.within(root)) {
      Node title = card.lookup(".card-title");
      if (card.title().isBlank() || !title.isVisible() || !holds(bounds(card), bounds(title))) {
        found.add("no title: " + name(card));
      }
      if (card.lookup(".figure-view") instanceof Region view
          && Math.min(view.getWidth(), view.getHeight()) < LEAST_PLOT * fontSize) {
        found.add("squashed: " + card.title());
      }
    }
    return found;
  }

  /** The visible controls and texts, and nothing inside them. */
  private static Stream<Node> parts(Node node) {
    if (!node.isVisible() || node.getOpacity() == 0 || node.isMouseTransparent()) {
      return Stream.empty();
    }
    if (node instanceof ScrollPane pane) {
      return parts(pane.getContent());
    }
    if (node instanceof Control
        || node instanceof TextFlow
        || node.getStyleClass().contains("figure-view")) {
      return bounds(node).getWidth() > 0 && bounds(node).getHeight() > 0
          ? Stream.of(node)
          : Stream.empty();
    }
    return node instanceof Parent parent
        ? parent.getChildrenUnmodifiable().stream().flatMap(Misfits::parts)
        : Stream.empty();
  }

  /** Its card or the window; in a pane that scrolls, that pane's width and any height. */
  private static Bounds room(Node part) {
    for (Node above = part.getParent(); above != null; above = above.getParent()) {
      if (above instanceof ScrollPane) {
        return new BoundingBox(bounds(above).getMinX(), -1e6, bounds(above).getWidth(), 2e6);
      }
      if (above instanceof Card) {
        return bounds(above);
      }
    }
    return new BoundingBox(0, 0, part.getScene().getWidth(), part.getScene().getHeight());
  }

  /** What of it shows through any pane that scrolls it. */
  private static Bounds seen(Node part) {
    Bounds own = bounds(part);
    return Stream.iterate(part.getParent(), Objects::nonNull, Node::getParent)
        .filter(ScrollPane.class::isInstance)
        .findFirst()
        .map(Misfits::bounds)
        .<Bounds>map(
            pane -> {
              double top = Math.max(own.getMinY(), pane.getMinY());
              return new BoundingBox(
                  own.getMinX(),
                  top,
                  own.getWidth(),
                  Math.min(own.getMaxY(), pane.getMaxY()) - top);
            })
        .orElse(own);
  }

  /** Text may spill out of a flow that was given too little height. */
  private static Bounds bounds(Node node) {
    Bounds own = node.getLayoutBounds();
    return node.localToScene(
        node instanceof TextFlow flow
            ? new BoundingBox(
                0, 0, own.getWidth(), Math.max(own.getHeight(), flow.prefHeight(own.getWidth())))
            : own);
  }

  private static boolean holds(Bounds outer, Bounds inner) {
    return inner.getMinX() >= outer.getMinX() - SLACK
        && inner.getMaxX() <= outer.getMaxX() + SLACK
        && inner.getMinY() >= outer.getMinY() - SLACK
        && inner.getMaxY() <= outer.getMaxY() + SLACK;
  }

  private static boolean overlap(Bounds a, Bounds b) {
    return Math.min(a.getMaxX(), b.getMaxX()) - Math.max(a.getMinX(), b.getMinX()) > SLACK
        && Math.min(a.getMaxY(), b.getMaxY()) - Math.max(a.getMinY(), b.getMinY()) > SLACK;
  }

  private static String name(Node node) {
    String words =
        node instanceof Labeled labeled && !labeled.getText().isEmpty()
            ? labeled.getText()
            : String.valueOf(node.getAccessibleText());
    return node.getClass().getSimpleName()
        + "#"
        + node.getId()
        + " "
        + words.substring(0, Math.min(30, words.length()));
  }
}
