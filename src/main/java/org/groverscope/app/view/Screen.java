package org.groverscope.app.view;

import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Node;
import org.groverscope.app.control.Player;
import org.groverscope.app.control.Session;
import org.groverscope.figure.Figure;
import org.groverscope.slide.ComputedSlide;

/**
 * One tab of the window. It is built when first shown. All that it shows is in the document, so
 * Undo, Save, Export and slides work on every screen alike.
 */
public interface Screen extends AutoCloseable {
  Node node();

  /** What File ▸ Export takes for the screen as a whole. */
  Optional<Figure> figure();

  /** The session of its picture, if it runs a scenario. */
  default Optional<Session> session() {
    return Optional.empty();
  }

  /** What the playback keys act on. */
  default Optional<Player> player() {
    return session().map(Session::player);
  }

  /** What a clicker does here, forwards at +1 and backwards at −1. */
  default void advance(int direction) {
    player().ifPresent(player -> player.step(direction));
  }

  default void shown() {}

  /** Stop here whatever nobody is watching. */
  default void hidden() {
    session().map(Session::player).ifPresent(Player::pause);
  }

  /** The screen as a whole at any time, if it can be exported as an animation. */
  default Optional<Function<ComputedSlide, Figure>> overTime() {
    return session().map(any -> ComputedSlide::figure);
  }

  /** Whether the screen has finished computing what it is to show. */
  default boolean isAtRest() {
    return session().map(Session::isAtRest).orElse(true);
  }

  /** Reset All: forgets whatever is no part of the document. */
  default void reset() {
    session().ifPresent(session -> session.player().speedProperty().set(1));
  }

  @Override
  default void close() {}
}
