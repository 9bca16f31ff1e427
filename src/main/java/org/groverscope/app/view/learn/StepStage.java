package org.groverscope.app.view.learn;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import org.groverscope.app.control.Attempt;
import org.groverscope.app.control.Session;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.model.Results;
import org.groverscope.app.view.hardware.PlatformControls;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.ProgressStrip;
import org.groverscope.app.view.kit.figure.FigureView;
import org.groverscope.app.view.kit.text.Notice;
import org.groverscope.app.view.run.MarkedControls;
import org.groverscope.app.view.run.ProblemControls;
import org.groverscope.app.view.run.Readouts;
import org.groverscope.app.view.run.RunCards;
import org.groverscope.app.view.run.SettingControls;
import org.groverscope.app.view.run.SpinSettings;
import org.groverscope.app.view.run.TimelineTools;
import org.groverscope.app.view.run.TransportBar;
import org.groverscope.app.view.run.ViewGrid;
import org.groverscope.app.view.sphere.SphereView;
import org.groverscope.figure.Timebase;
import org.groverscope.figure.run.Detail;
import org.groverscope.figure.run.Layout;
import org.groverscope.lesson.Control;
import org.groverscope.lesson.Staging;
import org.groverscope.support.Markup;

/**
 * The views and the controls that a step asks for, over the transport. They wait for the
 * prediction.
 */
final class StepStage extends BorderPane {
  /** In a room less wide than this, against its height, views go one above another. */
  private static final double NARROW = 1.15;

  private final ViewGrid views;

  StepStage(Attempt attempt) {
    Staging staging = attempt.step().staging();
    Session session = attempt.session();
    Results results = session.model().results();
    Layout wide = Layout.ledBy(staging.views());
    Layout tall =
        wide.arranged(
            staging.views().size() > 3 ? Layout.Arrangement.GRID : Layout.Arrangement.TOP);
    ObservableValue<Layout.Arrangement> fitting =
        layoutBoundsProperty()
            .map(room -> (room.getWidth() < NARROW * room.getHeight() ? tall : wide).arrangement());
    getStyleClass().add("step-stage");
    views =
        new ViewGrid(
            session,
            new RunCards(session, fitting.map(wide::arranged)),
            card -> {
              if (staging.controls().contains(Control.Other.MARKED)) {
                new MarkedControls(session.model()).offerOn(card);
              }
            });

    views.addEventFilter(
        InputEvent.ANY,
        event -> {
          if (attempt.standingProperty().get() == Attempt.Standing.PREDICT
              && actsOnAFigure(event)) {
            event.consume();
          }
        });

    FlowPane strip = Controls.styled(new FlowPane(), "panel", "step-controls");
    staging.controls().stream()
        .flatMap(control -> made(control, session.model()))
        .forEach(strip.getChildren()::add);
    Controls.setShown(strip, !strip.getChildren().isEmpty());
    Notice refusal = new Notice();
    Controls.watch(
        results.refusalProperty(),
        reason ->
            reason.ifPresentOrElse(
                words ->
                    refusal.offer(
                        Notice.Tone.ERROR, Markup.literal(words), "Undo", session.model()::undo),
                refusal::hide));
    setCenter(
        Controls.styled(
            Controls.column(
                Controls.growing(views),
                strip,
                refusal,
                new ProgressStrip("Running", session.runner(), session::cancel)),
            "desk"));

    Node transport =
        new TransportBar(
            session,
            staging.controls().contains(Control.Other.MEASURE)
                ? new Node[] {readouts(staging, results), TimelineTools.measuring(session)}
                : new Node[] {readouts(staging, results)});
    setBottom(transport);
    Controls.watch(
        results.presentationProperty(),
        shown -> {
          boolean reads =
              shown.shows(wide.timebase() == Timebase.ECHO ? Detail.SIGNAL : Detail.CHANCE)
                  && wide.timebase() != Timebase.PULSE;
          Controls.setShown(
              transport,
              reads
                  || shown.shows(Detail.CLOCK)
                  || staging.controls().contains(Control.Other.MEASURE));
        });
    Controls.watch(
        attempt.standingProperty().map(Attempt.Standing.PREDICT::equals),
        waiting -> {
          strip.setDisable(waiting);
          Stream.of(".button", ".slider")
              .flatMap(kind -> transport.lookupAll(kind).stream())
              .forEach(control -> control.setDisable(waiting));
        });
  }

  ViewGrid views() {
    return views;
  }

  /** Turning a sphere, exporting and reading the labels give nothing away. */
  private static boolean actsOnAFigure(InputEvent event) {
    boolean acts =
        event instanceof MouseEvent mouse
            ? mouse.getButton() == MouseButton.PRIMARY
            : event instanceof KeyEvent key && key.getCode() == KeyCode.ENTER;
    List<Node> above =
        Stream.iterate((Node) event.getTarget(), Objects::nonNull, Node::getParent).toList();
    return acts
        && above.stream().anyMatch(FigureView.class::isInstance)
        && above.stream().noneMatch(SphereView.class::isInstance);
  }

  private static Node readouts(Staging staging, Results results) {
    HBox row =
        Controls.styled(
            new HBox(
                staging.controls().contains(Control.Other.SPEEDUP)
                    ? Readouts.brief(results)
                    : Readouts.success(results)),
            "readouts");
    if (staging.controls().contains(Control.Other.NORM)) {
      row.getChildren().add(Readouts.norm(results));
    }
    if (staging.controls().contains(Control.Other.COST)) {
      row.getChildren().add(Readouts.queries(results));
    }
    return row;
  }

  private static Stream<Node> made(Control control, AppModel model) {
    if (control instanceof Control.OfSetting named) {
      return named.settings().stream().map(new SettingControls(model)::of);
    }
    return switch ((Control.Other) control) {
      case WEIGHTS -> Stream.of(new ProblemControls(model).weights());
      case MARKED -> Stream.of(new MarkedControls(model).field());
      case PLATFORM -> Stream.of(new PlatformControls(model));
      case DRIVE -> Stream.of(SpinSettings.driveError(model));
      case PULSEON -> Stream.of(SpinSettings.pulseOn(model));
      case SPINFLIPS -> Stream.of(SpinSettings.spinFlips(model));
      case TRAIN -> SpinSettings.train(model).stream();
      case PULSES -> Stream.of(SpinSettings.pulsesInTheSameTime(model));
      case DURATION -> Stream.of(SpinSettings.pulseLength(model));
      case MEASURE, SPEEDUP, COST, NORM -> Stream.empty();
    };
  }
}
