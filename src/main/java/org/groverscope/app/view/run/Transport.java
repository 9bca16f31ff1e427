package org.groverscope.app.view.run;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.groverscope.app.control.Playback;
import org.groverscope.app.control.Session;
import org.groverscope.app.view.kit.Choice;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.FigureView;
import org.groverscope.app.view.kit.Wrapping;
import org.groverscope.figure.run.RunView;
import org.groverscope.scenario.Moment;
import org.groverscope.support.Notation;
import org.kordamp.ikonli.feather.Feather;

/** The bar that plays a session: its buttons, the pulse sequence, the scrubber and the speed. */
public final class Transport extends StackPane {
  private static final List<Double> SPEEDS = List.of(0.25, 0.5, 1.0, 2.0, 4.0, 8.0);

  private final Playback playback;
  private final Slider scrubber = new Slider(0, 1, 0);
  private final Label status = Controls.styled(new Label(), "status");
  private boolean following;

  /**
   * @param extras what stands at its right end, such as {@link Readouts}
   */
  public Transport(Session session, Node... extras) {
    playback = session.playback();
    FigureView strip = Controls.styled(new RunCards(session).live(RunView.PULSES), "pulses");
    strip.setFocusTraversable(false);
    Controls.explained(
        strip,
        "U is the oracle and V the diffusion. Two π pulses round U reverse its phase: that is the spin echo.");
    status.setId("status");
    VBox clock = Controls.styled(new VBox(buttons(), status), "clock");
    VBox timeline =
        Controls.styled(
            new VBox(strip, Controls.row(Controls.growing(scrubber()), speed())), "timeline");
    getChildren()
        .add(
            Controls.styled(
                new Wrapping(
                    clock, timeline, Controls.styled(new HBox(extras), "extras"), HPos.LEFT),
                "transport"));
    Controls.watch(
        session.model().results().momentProperty(), moment -> moment.ifPresent(this::show));
    Controls.watch(
        playback.positionProperty(),
        position -> follow(() -> scrubber.setValue(position.doubleValue())));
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

  private Node buttons() {
    Button play = Controls.button(Feather.PLAY, "", playback::togglePlay);
    play.getStyleClass().addAll(Styles.ACCENT, "play");
    play.setTooltip(new Tooltip("Play or pause (Space)"));
    Controls.watch(
        playback.playingProperty(),
        playing -> {
          Controls.setIcon(play, playing ? Feather.PAUSE : Feather.PLAY);
          play.setAccessibleText(playing ? "Pause" : "Play");
        });
    return Controls.styled(
        new HBox(
            named(
                "to-start",
                Controls.icon(
                    Feather.SKIP_BACK, "Back to the start (Home)", () -> playback.jumpTo(0))),
            named(
                "step-back",
                Controls.icon(
                    Feather.CHEVRON_LEFT, "Half a step back (←)", () -> playback.step(-1))),
            named("play", play),
            named(
                "step-on",
                Controls.icon(Feather.CHEVRON_RIGHT, "Half a step on (→)", () -> playback.step(1))),
            named(
                "to-best",
                Controls.icon(Feather.TARGET, "To the best step (End)", playback::jumpToBest))),
        "buttons");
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

  private Node speed() {
    Choice<Double> speed =
        new Choice<>(
            SPEEDS, factor -> Notation.number(factor) + "×", playback.speedProperty()::set);
    Controls.watch(playback.speedProperty(), factor -> speed.select(factor.doubleValue()));
    speed.setAccessibleText("Speed");
    speed.setTooltip(new Tooltip("Speed"));
    return named("speed", Controls.styled(speed, "speed"));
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

  private static Node named(String id, Node node) {
    node.setId(id);
    return node;
  }
}
