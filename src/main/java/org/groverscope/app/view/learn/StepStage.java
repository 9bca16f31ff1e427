package org.groverscope.app.view.learn;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.groverscope.app.control.Session;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.model.Results;
import org.groverscope.app.view.hardware.PlatformControls;
import org.groverscope.app.view.kit.Card;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.FillHost;
import org.groverscope.app.view.kit.Notice;
import org.groverscope.app.view.kit.ProgressStrip;
import org.groverscope.app.view.kit.Tiles;
import org.groverscope.app.view.run.ProblemControls;
import org.groverscope.app.view.run.Readouts;
import org.groverscope.app.view.run.RunCards;
import org.groverscope.app.view.run.SearchControls;
import org.groverscope.app.view.run.Transport;
import org.groverscope.figure.run.RunView;
import org.groverscope.lesson.Control;
import org.groverscope.lesson.LessonStep;
import org.groverscope.support.Markup;

/** The views and the controls that a step asks for, over the transport. */
final class StepStage extends BorderPane {
  StepStage(LessonStep step, Session session) {
    RunCards cards = new RunCards(session);
    VBox desk =
        Controls.styled(
            Controls.column(Controls.growing(new FillHost(arranged(step.views(), cards)))), "desk");
    List<Node> controls =
        step.controls().stream()
            .flatMap(control -> made(control, session.model()).stream())
            .toList();
    if (!controls.isEmpty()) {
      FlowPane strip = Controls.styled(new FlowPane(), "panel", "step-controls");
      strip.getChildren().addAll(controls);
      desk.getChildren().add(strip);
    }
    Notice refusal = new Notice();
    Results results = session.model().results();
    Controls.watch(
        results.refusalProperty(),
        reason ->
            reason.ifPresentOrElse(
                words ->
                    refusal.offer(
                        Notice.Tone.ERROR, Markup.literal(words), "Undo", session.model()::undo),
                refusal::hide));
    desk.getChildren().addAll(refusal, new ProgressStrip("Running", session.runner()));
    setCenter(desk);
    Node readouts =
        step.controls().contains(Control.SPEEDUP)
            ? Readouts.brief(results)
            : Readouts.success(results);
    setBottom(
        step.controls().contains(Control.MEASURE)
            ? new Transport(session, readouts, Transport.measuring(session))
            : new Transport(session, readouts));
  }

  /** The first view is the main one. Two plots go one above the other, since plots like width. */
  private static Node arranged(List<RunView> views, RunCards cards) {
    List<Card> made = views.stream().map(cards::of).toList();
    if (made.size() == 1) {
      return made.get(0);
    }
    boolean stacked =
        views.get(0) == RunView.COMPARE
            || (views.size() == 2
                && !views.contains(RunView.BLOCH)
                && !views.contains(RunView.SCALE));
    Tiles rest = stacked ? Tiles.across() : Tiles.down();
    made.stream().skip(1).forEach(card -> rest.with(1, card));
    return (stacked ? Tiles.down() : Tiles.across())
        .with(views.get(0) == RunView.COMPARE ? 1.45 : 1, made.get(0))
        .with(1, rest);
  }

  private static Optional<Node> made(Control control, AppModel model) {
    ProblemControls problem = new ProblemControls(model);
    SearchControls search = new SearchControls(model);
    return Optional.ofNullable(
        switch (control) {
          case WEIGHTS -> problem.weights();
          case N -> problem.size();
          case K -> problem.bitDepth();
          case SEED -> problem.seed();
          case TARGET -> problem.target();
          case GOAL -> problem.goal();
          case SOLUTIONS -> problem.solutions();
          case EPSILON -> problem.epsilon();
          case GAMMA -> search.gamma();
          case ECHO -> search.echo();
          case ERROR -> search.couplingError();
          case RHO -> search.rho();
          case PLATFORM -> new PlatformControls(model);
          case DIFFUSION -> search.diffusion();
          case RECURSIVE -> search.recursive();
          case M -> search.bitsPerLayer();
          case MEASURE, SPEEDUP -> null;
        });
  }
}
