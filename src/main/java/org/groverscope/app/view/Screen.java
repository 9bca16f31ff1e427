package org.groverscope.app.view;

import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Node;
import org.groverscope.app.control.Session;
import org.groverscope.figure.Figure;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Scenario;

/** One tab of the window. It is built when first shown. */
public interface Screen extends AutoCloseable {
  Node node();

  default void shown() {}

  /** Stop here whatever nobody is watching. */
  default void hidden() {
    session().ifPresent(own -> own.playback().pause());
  }

  /** What File ▸ Export takes for the screen as a whole. */
  Optional<Figure> figure();

  /** The screen as a whole at any moment of its run, if it can be exported as an animation. */
  default Optional<Function<Moment, Figure>> overTime() {
    return Optional.empty();
  }

  /** The run on show, which the playback keys, the exports and undo then act on. */
  default Optional<Session> session() {
    return Optional.empty();
  }

  /** The settings that a figure exported from this screen carries. */
  default Optional<Scenario> scenario() {
    return session().map(shown -> shown.model().scenario());
  }

  /** Whether the screen has finished computing what it is to show. */
  default boolean isAtRest() {
    return session().map(Session::isAtRest).orElse(true);
  }

  /** Reset All: back to how the screen first opens, apart from the shared scenario. */
  default void reset() {}

  @Override
  default void close() {}
}
