package org.groverscope.app.view;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import org.groverscope.app.control.Player;
import org.groverscope.app.control.Session;
import org.groverscope.app.view.kit.ProgressStrip;
import org.groverscope.app.view.kit.figure.Card;
import org.groverscope.app.view.kit.text.Notice;
import org.groverscope.figure.Figure;
import org.groverscope.slide.ComputedSlide;

/**
 * One tab of the window. It is built when first shown. All that it shows is in the document, so
 * Undo, Save, Export and slides work on every screen alike.
 */
public abstract class Screen implements AutoCloseable {
  protected final BorderPane root = new BorderPane();
  private final Optional<Session> session;
  private final Deque<Runnable> toRestore = new ArrayDeque<>();

  protected Screen(Optional<Session> session) {
    this.session = session;
  }

  public final Node node() {
    return root;
  }

  /**
   * Takes away all but the views and the word of any progress or trouble, or brings the rest back.
   */
  public final void setBare(boolean bare) {
    while (!toRestore.isEmpty()) {
      toRestore.pop().run();
    }
    if (bare && root.lookup(".desk") instanceof Pane desk) {
      Node bottom = root.getBottom();
      root.setBottom(null);
      toRestore.push(() -> root.setBottom(bottom));
      for (Node part : List.copyOf(desk.getChildren())) {
        if (Card.within(part).isEmpty()
            && !(part instanceof ProgressStrip
                || part instanceof Notice
                || VBox.getVgrow(part) != null)) {
          int place = desk.getChildren().indexOf(part);
          desk.getChildren().remove(part);
          toRestore.push(() -> desk.getChildren().add(place, part));
        }
      }
    }
  }

  /** What File ▸ Export takes for the screen as a whole. */
  public abstract Optional<Figure> figure();

  /** The session of its picture, if it runs a scenario. */
  public Optional<Session> session() {
    return session;
  }

  /** What the playback keys act on. */
  public Optional<Player> player() {
    return session().map(Session::player);
  }

  /** What a clicker does here, forwards at +1 and backwards at −1. */
  public void advance(int direction) {
    player().ifPresent(player -> player.step(direction));
  }

  public void shown() {}

  /** Stop here whatever nobody is watching. */
  public void hidden() {
    session().map(Session::player).ifPresent(Player::stopMoving);
  }

  /** The screen as a whole at any time, if it can be exported as an animation. */
  public Optional<Function<ComputedSlide, Figure>> overTime() {
    return session().map(any -> ComputedSlide::figure);
  }

  /** Whether the screen has finished computing what it is to show. */
  public boolean isAtRest() {
    return session().map(Session::isAtRest).orElse(true);
  }

  /** Reset All: forgets whatever is no part of the document. */
  public void reset() {
    session().ifPresent(session -> session.player().speedProperty().set(1));
  }

  @Override
  public void close() {}
}
