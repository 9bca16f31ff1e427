package org.groverscope.app.control;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import javafx.animation.AnimationTimer;
import org.groverscope.lesson.Action;

/** Does a lesson's actions in a session, each when the one before has come to rest. */
final class ActionPlayer extends AnimationTimer {
  private final Session session;
  private final Deque<Action> waiting = new ArrayDeque<>();
  private boolean playing;

  ActionPlayer(Session session) {
    this.session = session;
  }

  /** In place of any that are still to come. */
  void play(List<Action> actions) {
    waiting.clear();
    waiting.addAll(actions);
    playing = true;
    start();
  }

  boolean isPlaying() {
    return playing;
  }

  @Override
  public void handle(long now) {
    if (session.isAtRest() && waiting.isEmpty()) {
      playing = false;
      stop();
    } else if (session.isAtRest()) {
      session.perform(waiting.remove());
    }
  }
}
