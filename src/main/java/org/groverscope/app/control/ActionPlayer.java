package org.groverscope.app.control;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import javafx.animation.AnimationTimer;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.model.Results;
import org.groverscope.figure.Timebase;
import org.groverscope.lesson.Action;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.spins.EchoSequence;

/** Does a lesson's actions in a session, each when the one before has come to rest. */
final class ActionPlayer implements AutoCloseable {
  private final Session session;
  private final Worker balancer = new Worker("balance");
  private final Deque<Action> waiting = new ArrayDeque<>();
  private boolean playing;

  private final AnimationTimer timer =
      new AnimationTimer() {
        @Override
        public void handle(long now) {
          if (!session.isAtRest() || balancer.busyProperty().get()) {
            return;
          }
          if (waiting.isEmpty()) {
            playing = false;
            stop();
          } else {
            session.model().attempt(() -> perform(waiting.remove()));
          }
        }
      };

  ActionPlayer(Session session) {
    this.session = session;
  }

  /** In place of any that are still to come. */
  void play(List<Action> actions) {
    waiting.clear();
    waiting.addAll(actions);
    playing = true;
    timer.start();
  }

  boolean isPlaying() {
    return playing;
  }

  @Override
  public void close() {
    timer.stop();
    balancer.close();
  }

  private void perform(Action action) {
    AppModel model = session.model();
    Results results = model.results();
    SpinClock spins = session.spinClock();
    if (action instanceof Action.Change change) {
      session.showAtBest(change.edit().applyTo(model.scenario()));
    } else if (action instanceof Action.Go go) {
      results
          .runProperty()
          .get()
          .map(go.position()::halfSteps)
          .ifPresent(spins.timebase() == Timebase.LAB ? spins::playTo : session.playback()::playTo);
    } else if (action instanceof Action.Measure measure) {
      session.measure(measure.shots());
    } else if (action instanceof Action.Put put) {
      results.putOnScale(put.subset());
    } else if (action instanceof Action.Precess precess) {
      spins.playTo(precess.time());
    } else if (action instanceof Action.Fire) {
      spins.fire();
    } else if (action instanceof Action.Query query) {
      spins.query(query.place());
    } else if (action instanceof Action.Detune detune) {
      model.arrange(
          p ->
              p.spins(
                  state ->
                      state.withSequence(
                          new EchoSequence(state.sequence().flips(), detune.error()))));
    } else if (action instanceof Action.RunRounds) {
      if (model.appearance().reducedMotionProperty().get()) {
        session.raceClock().jumpToBest();
      } else {
        session.raceClock().play();
      }
    } else if (action instanceof Action.Keep) {
      session.togglePin();
    } else {
      results
          .runProperty()
          .get()
          .flatMap(Run::spectrum)
          .ifPresent(
              levels ->
                  balancer.submit(
                      job -> levels.closestSubset(), results::putOnScale, model::refuse));
    }
  }
}
