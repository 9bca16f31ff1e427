package org.groverscope.app.view.run;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Function;
import javafx.event.EventHandler;
import javafx.scene.Cursor;
import javafx.scene.input.MouseEvent;
import org.groverscope.app.control.Session;
import org.groverscope.app.model.Results;
import org.groverscope.app.view.kit.figure.Card;
import org.groverscope.app.view.kit.figure.FigureView;
import org.groverscope.app.view.sphere.SphereView;
import org.groverscope.figure.run.RunView;
import org.groverscope.figure.sphere.AncillaScene;
import org.groverscope.figure.spins.CycleFigure;
import org.groverscope.figure.spins.SpinsMoment;
import org.groverscope.figure.spins.SpinsState;
import org.groverscope.figure.spins.StarFigure;
import org.groverscope.lesson.Action;

/** The cards of the spins' views, with what a click on each does. */
record SpinCards(Session session, RunCards cards) {
  Card sphere(RunView view, Function<Optional<SpinsMoment>, AncillaScene> scene) {
    SphereView sphere =
        cards.turnable(
            SpinsState.DEFAULT.camera(),
            shown -> shown.spins().camera(),
            (p, camera) -> p.spins(spins -> spins.withCamera(camera)));
    cards.follow(sphere, view, (moment, look) -> sphere.show(scene.apply(look.spins(moment))));
    return new Card(view.title(), sphere, sphere::figure).withTools(RunCards.resetting(sphere));
  }

  /** A click or a drag moves the echo's clock. */
  Card signal() {
    return new Card(
        RunView.SIGNAL.title(),
        cards
            .live(RunView.SIGNAL)
            .seeking(
                place -> {
                  session.player().pause();
                  results().present(p -> p.spins(spins -> spins.withTime(Math.max(0, place.x()))));
                }));
  }

  /** A click queries that place. */
  Card returned() {
    return new Card(
        RunView.RETURNED.title(),
        cards
            .live(RunView.RETURNED)
            .seeking(place -> session.perform(new Action.Query(OptionalDouble.of(place.x())))));
  }

  /** A click turns one spin over, which moves its weight on the scale. */
  Card star() {
    FigureView view = cards.live(RunView.STAR);
    Function<MouseEvent, OptionalLong> flipped =
        event ->
            view.figure().orElse(null) instanceof StarFigure star
                ? star.spinAt(event.getX(), event.getY(), view.area(), view.figureStyle()).stream()
                    .mapToLong(spin -> star.now().subset() ^ 1L << spin)
                    .findFirst()
                : OptionalLong.empty();
    view.addEventHandler(
        MouseEvent.MOUSE_MOVED,
        event -> view.setCursor(flipped.apply(event).isPresent() ? Cursor.HAND : Cursor.DEFAULT));
    view.addEventHandler(
        MouseEvent.MOUSE_PRESSED,
        event -> {
          if (event.isPrimaryButtonDown()) {
            flipped.apply(event).ifPresent(results()::putOnScale);
          }
        });
    return new Card(RunView.STAR.title(), view);
  }

  /** A click or a drag moves the run to that point of the time line. */
  Card cycle() {
    FigureView view = cards.live(RunView.CYCLE);
    EventHandler<MouseEvent> seek =
        event -> {
          if (event.isPrimaryButtonDown()
              && view.figure().orElse(null) instanceof CycleFigure figure) {
            session
                .player()
                .jumpToStep(figure.positionAt(event.getX(), view.area(), view.figureStyle()) / 2);
          }
        };
    view.addEventHandler(MouseEvent.MOUSE_PRESSED, seek);
    view.addEventHandler(MouseEvent.MOUSE_DRAGGED, seek);
    view.setCursor(Cursor.HAND);
    return new Card(RunView.CYCLE.title(), view);
  }

  private Results results() {
    return session.model().results();
  }
}
