package org.groverscope.app.view;

import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Node;
import org.groverscope.app.control.Player;
import org.groverscope.app.control.Session;
import org.groverscope.app.model.AppModel;
import org.groverscope.figure.Figure;
import org.groverscope.scenario.Moment;
import org.groverscope.slide.ScreenId;
import org.groverscope.slide.Slide;

/**
 * One tab of the window. It is built when first shown. All that it shows is in its model, so Undo,
 * Save, Export and slides work on every screen alike.
 */
public interface Screen extends AutoCloseable {
  Node node();

  /** What Undo acts on: Explore's model, or one of the screen's own. */
  AppModel model();

  /** What File ▸ Export takes for the screen as a whole. */
  Optional<Figure> figure();

  /** The session of its model, if it runs that model's scenario. */
  Optional<Session> session();

  /** The clock on show, which the playback keys act on. */
  default Optional<Player> player() {
    return session().map(Session::player);
  }

  /** What a clicker does here, forwards at +1 and backwards at −1. */
  default void advance(int direction) {
    player().ifPresent(player -> player.step(direction));
  }

  /** The picture on show, as a screen of this name would show it again. */
  default Slide picture(ScreenId id) {
    return session().map(Session::picture).orElseGet(model()::picture).on(id);
  }

  /** Shows a picture again, as one undo step. */
  default void show(Slide slide) {
    session().ifPresentOrElse(session -> session.show(slide), () -> model().take(slide));
  }

  default void shown() {}

  /** Stop here whatever nobody is watching. */
  default void hidden() {
    session().ifPresent(Session::pause);
  }

  /** The screen as a whole at any moment of its run, if it can be exported as an animation. */
  default Optional<Function<Moment, Figure>> overTime() {
    return Optional.empty();
  }

  /** Whether the screen has finished computing what it is to show. */
  default boolean isAtRest() {
    return session().map(Session::isAtRest).orElse(true);
  }

  /** Reset All: back to how the screen first opens, apart from Explore's picture. */
  default void reset() {}

  @Override
  default void close() {}
}
