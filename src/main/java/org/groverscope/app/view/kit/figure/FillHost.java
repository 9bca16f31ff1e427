package org.groverscope.app.view.kit.figure;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** The area that a {@link Card} inside it grows to fill. Escape brings the rest back. */
public final class FillHost extends StackPane {
  private Node content;
  private @Nullable Card filling;

  public FillHost(Node content) {
    super(content);
    this.content = content;
    setMinSize(0, 0);
    addEventHandler(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE && filling != null) {
            restore();
            event.consume();
          }
        });
  }

  public void setContent(Node next) {
    restore();
    content = next;
    getChildren().setAll(next);
  }

  /** Puts the card that fills it, if any, back in its place. */
  public void restore() {
    Card card = filling;
    if (card != null) {
      filling = null;
      getChildren().setAll(content);
      card.comeBack();
    }
  }

  public static Optional<FillHost> above(Node node) {
    return Stream.iterate(node.getParent(), Objects::nonNull, Node::getParent)
        .filter(FillHost.class::isInstance)
        .map(FillHost.class::cast)
        .findFirst();
  }

  void fill(Card card, Node body) {
    filling = card;
    getChildren().setAll(body);
  }
}
