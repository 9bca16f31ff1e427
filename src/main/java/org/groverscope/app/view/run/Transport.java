package org.groverscope.app.view.run;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.function.Function;
import javafx.geometry.HPos;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.groverscope.app.control.Playback;
import org.groverscope.app.control.Session;
import org.groverscope.app.model.Results;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.Wrapping;
import org.groverscope.app.view.kit.figure.FigureView;
import org.groverscope.figure.run.Detail;
import org.groverscope.figure.run.PulseStrip;
import org.groverscope.figure.run.RunView;
import org.groverscope.figure.spins.SpinsState;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.spins.LabCycle;
import org.groverscope.slide.ScreenId;

/** The bar that plays a session: its buttons, the pulse sequence, the scrubber and the speed. */
public final class Transport extends StackPane {

  private final Session session;
  private final Playback playback;
  private final FigureView strip;
  private final Slider scrubber = new Slider(0, 1, 0);
  private final Label status = Controls.styled(new Label(), "status");
  private boolean following;

  /**
   * @param extras what stands at its right end, such as {@link Readouts}
   */
  public Transport(Session session, Node... extras) {
    playback = session.playback();
    this.session = session;
    strip = Controls.styled(new RunCards(session).live(RunView.PULSES), "pulses");
    strip.setFocusTraversable(false);
    Controls.explained(
        strip,
        "U is the oracle and V the diffusion. Between two π pulses U has the opposite phase: that is the spin echo.");
    status.setId("status");
    Results results = session.model().results();
    Details.shownWith(results, strip, Detail.SEQUENCE);
    Details.shownWith(results, status, Detail.SEQUENCE);
    VBox clock =
        Controls.styled(
            new VBox(PlayButtons.of(playback, results, "Half a step", "To the best step"), status),
            "clock");
    VBox timeline =
        Controls.styled(
            new VBox(
                strip, Controls.row(Controls.growing(scrubber()), PlayButtons.speed(playback))),
            "timeline");
    getChildren()
        .add(
            Controls.styled(
                new Wrapping(
                    Details.shownWith(results, clock, Detail.CLOCK),
                    Details.shownWith(results, timeline, Detail.CLOCK),
                    Controls.styled(new HBox(extras), "extras"),
                    HPos.LEFT),
                "transport"));
    Controls.watch(results.momentProperty(), moment -> moment.ifPresent(this::show));
    Controls.watch(
        playback.positionProperty(),
        position -> follow(() -> scrubber.setValue(position.doubleValue())));
  }

  /** Makes a click on a pulse open that moment on the Spins screen. */
  public Transport leadingToSpins() {
    Function<MouseEvent, Optional<LabCycle.Segment>> under =
        event ->
            strip.figure().orElse(null) instanceof PulseStrip shown
                    && shown.moment().run().scenario().hasWeights()
                ? shown.segmentAt(event.getX(), strip.area(), strip.figureStyle())
                : Optional.empty();
    strip.addEventHandler(
        MouseEvent.MOUSE_MOVED,
        event -> strip.setCursor(under.apply(event).isPresent() ? Cursor.HAND : Cursor.DEFAULT));
    strip.addEventHandler(
        MouseEvent.MOUSE_CLICKED,
        event ->
            under
                .apply(event)
                .ifPresent(
                    segment -> {
                      session
                          .model()
                          .results()
                          .present(p -> p.spins(spins -> spins.withStage(SpinsState.Stage.CYCLE)));
                      session.model().show(ScreenId.SPINS);
                      session.spinClock().jumpTo(segment.from());
                      session.spinClock().playTo(segment.to());
                    }));
    return this;
  }

  /** The buttons that measure the state on show, once or many times. */
  public static Node measuring(Session session) {
    Button once =
        Controls.styled(Controls.button("Measure", () -> session.measure(1)), Styles.SUCCESS);
    Button many = Controls.button("100 shots", () -> session.measure(100));
    once.setId("measure");
    many.setId("measure-many");
    once.setMaxWidth(Double.MAX_VALUE);
    many.setMaxWidth(Double.MAX_VALUE);
    Controls.explained(once, "Draw one outcome from the present state, and put it on the scale.");
    Controls.explained(many, "Measure a hundred copies of the present state.");
    return Controls.styled(new VBox(once, many), "measuring");
  }

  private Slider scrubber() {
    scrubber.setId("scrubber");
    scrubber.setMinWidth(0);
    scrubber.setBlockIncrement(1);
    scrubber
        .valueProperty()
        .addListener(
            (property, before, value) -> {
              if (!following) {
                playback.jumpTo(Math.rint(value.doubleValue()));
              }
            });
    return scrubber;
  }

  private void show(Moment moment) {
    status.setText("T = " + moment.cycle() + ", " + moment.stage());
    scrubber.setAccessibleText("Position: " + status.getText());
    follow(
        () -> {
          scrubber.setMax(Math.max(1, moment.run().lastPosition()));
          scrubber.setValue(playback.position());
        });
  }

  private void follow(Runnable change) {
    following = true;
    change.run();
    following = false;
  }
}
