package org.groverscope.app.view.kit.figure;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;

/** The area that a {@link Card} inside it grows to fill. Escape brings the rest back. */
public final class FillHost extends StackPane {
  private Node content;
  private Optional<Card> filling = Optional.empty();
  private Consumer<Optional<Card>> onRequest = this::fill;

  public FillHost(Node content) {
    super(content);
    this.content = content;
    setMinSize(0, 0);
    addEventHandler(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE && filling.isPresent()) {
            request(Optional.empty());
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
    fill(Optional.empty());
  }

  /** Lets a card fill it, or none. */
  public void fill(Optional<Card> card) {
    Optional<Card> before = filling;
    if (!card.equals(before)) {
      filling = card;
      getChildren().setAll(card.map(Card::leave).orElse(content));
      before.ifPresent(Card::comeBack);
    }
  }

  /** Hands the user's wish to an owner, who answers with {@link #fill}. */
  public void setOnRequest(Consumer<Optional<Card>> owner) {
    onRequest = owner;
  }

  public static Optional<FillHost> above(Node node) {
    return Stream.iterate(node.getParent(), Objects::nonNull, Node::getParent)
        .filter(FillHost.class::isInstance)
        .map(FillHost.class::cast)
        .findFirst();
  }

  void request(Optional<Card> card) {
    Optional<Card> touched = card.or(() -> filling);
    onRequest.accept(card);
    touched.ifPresent(Card::focusFill);
  }
}
