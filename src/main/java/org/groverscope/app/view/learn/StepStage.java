package org.groverscope.app.view.learn;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.groverscope.app.control.Session;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.model.Results;
import org.groverscope.app.view.hardware.PlatformControls;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.Notice;
import org.groverscope.app.view.kit.ProgressStrip;
import org.groverscope.app.view.run.Desk;
import org.groverscope.app.view.run.ProblemControls;
import org.groverscope.app.view.run.Readouts;
import org.groverscope.app.view.run.RunCards;
import org.groverscope.app.view.run.SettingControls;
import org.groverscope.app.view.run.Transport;
import org.groverscope.lesson.Control;
import org.groverscope.lesson.LessonStep;
import org.groverscope.support.Markup;

/** The views and the controls that a step asks for, over the transport. */
final class StepStage extends BorderPane {
  private final Desk views;

  StepStage(LessonStep step, Session session) {
    views = new Desk(session, new RunCards(session), card -> {});
    VBox desk = Controls.styled(Controls.column(Controls.growing(views)), "desk");
    List<Node> controls =
        step.controls().stream().flatMap(control -> made(control, session.model())).toList();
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
    desk.getChildren()
        .addAll(refusal, new ProgressStrip("Running", session.runner(), session::cancel));
    setCenter(desk);
    Node readouts =
        step.controls().contains(Control.Other.SPEEDUP)
            ? Readouts.brief(results)
            : Readouts.success(results);
    setBottom(
        views.transport(
            step.controls().contains(Control.Other.MEASURE)
                ? new Transport(session, readouts, Transport.measuring(session))
                : new Transport(session, readouts)));
  }

  Desk views() {
    return views;
  }

  private static Stream<Node> made(Control control, AppModel model) {
    if (control instanceof Control.OfSetting named) {
      return named.settings().stream().map(new SettingControls(model)::of);
    }
    return switch ((Control.Other) control) {
      case WEIGHTS -> Stream.of(new ProblemControls(model).weights());
      case PLATFORM -> Stream.of(new PlatformControls(model));
      case MEASURE, SPEEDUP -> Stream.empty();
    };
  }
}
