package org.groverscope.app.view.run;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.geometry.HPos;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.groverscope.app.control.Player;
import org.groverscope.app.control.Session;
import org.groverscope.app.model.Results;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.Wrapping;
import org.groverscope.app.view.kit.figure.FigureView;
import org.groverscope.app.view.kit.input.Choice;
import org.groverscope.figure.Timebase;
import org.groverscope.figure.run.Detail;
import org.groverscope.figure.run.PulseStrip;
import org.groverscope.figure.run.RunView;
import org.groverscope.figure.spins.SpinsState;
import org.groverscope.scenario.spins.LabCycle;
import org.groverscope.slide.ScreenId;
import org.groverscope.slide.time.Timeline;
import org.groverscope.support.Notation;
import org.kordamp.ikonli.feather.Feather;

/** The bar that plays the timeline on show: its buttons, the scrubber, the speed and its tools. */
public final class TransportBar extends StackPane {
  private static final List<Double> SPEEDS = List.of(0.25, 0.5, 1.0, 2.0, 4.0, 8.0);

  private final Session session;
  private final Player player;
  private final FigureView strip;
  private final Slider scrubber = new Slider(0, 1, 0);
  private final Label status = Controls.styled(new Label(), "status");
  private final Button toBest;
  private final HBox tools = new HBox();
  private final TimelineTools offered;
  private boolean following;

  /**
   * @param runTools what stands at its right end while it plays the run, such as {@link Readouts}
   */
  public TransportBar(Session session, Node... runTools) {
    this.session = session;
    player = session.player();
    offered = new TimelineTools(session, runTools);
    Results results = session.model().results();
    strip = Controls.styled(new RunCards(session).live(RunView.PULSES), "pulses");
    strip.setFocusTraversable(false);
    Controls.explained(
        strip,
        "U is the oracle and V the diffusion. Between two π pulses U has the opposite phase: that is the spin echo.");
    toBest =
        Details.shownWith(
            results, Controls.icon(Feather.TARGET, "", player::jumpToBest), Detail.BEST);
    VBox clock =
        Controls.styled(new VBox(buttons(), Controls.identified(status, "status")), "clock");
    VBox timeline =
        Controls.styled(new VBox(Controls.row(Controls.growing(scrubber()), speed())), "timeline");
    getChildren()
        .add(
            Controls.styled(
                new Wrapping(
                    Details.shownWith(results, clock, Detail.CLOCK),
                    Details.shownWith(results, timeline, Detail.CLOCK),
                    tools,
                    HPos.LEFT),
                "transport"));
    Runnable update =
        () -> {
          boolean sequence =
              player.timebase() == Timebase.RUN && results.presentation().shows(Detail.SEQUENCE);
          if (sequence != (strip.getParent() != null)) {
            // Out of the scene, it is not drawn either.
            timeline.getChildren().remove(strip);
            timeline.getChildren().addAll(0, sequence ? List.of(strip) : List.of());
          }
          Controls.setShown(status, sequence || player.timebase() != Timebase.RUN);
          show();
        };
    results.onChange(update);
    session.model().pictureProperty().subscribe((before, after) -> update.run());
    Controls.watch(sceneProperty(), scene -> update.run());
  }

  /** Makes a click on a pulse open that moment on the Spins screen. */
  public TransportBar leadingToSpins() {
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
        MouseEvent.MOUSE_CLICKED, event -> under.apply(event).ifPresent(this::playInLab));
    return this;
  }

  private void playInLab(LabCycle.Segment segment) {
    session
        .model()
        .change(slide -> slide.withSpins(spins -> spins.withStage(SpinsState.Stage.CYCLE)));
    session.model().show(ScreenId.SPINS);
    player.jumpTo(segment.from() / 2);
    player.playTo(segment.to() / 2);
  }

  private Node buttons() {
    Button play =
        Controls.styled(
            Controls.button(Feather.PLAY, "", player::togglePlay), Styles.ACCENT, "play");
    play.setTooltip(new Tooltip("Play or pause (Space)"));
    Controls.watch(
        player.playingProperty(),
        playing -> {
          Controls.setIcon(play, playing ? Feather.PAUSE : Feather.PLAY);
          play.setAccessibleText(playing ? "Pause" : "Play");
        });
    return Controls.styled(
        new HBox(
            Controls.identified(
                Controls.icon(Feather.SKIP_BACK, "Back to the start (Home)", player::jumpToStart),
                "to-start"),
            Controls.identified(
                Controls.icon(Feather.CHEVRON_LEFT, "A little back (←)", () -> player.step(-1)),
                "step-back"),
            Controls.identified(play, "play"),
            Controls.identified(
                Controls.icon(Feather.CHEVRON_RIGHT, "A little on (→)", () -> player.step(1)),
                "step-on"),
            Controls.identified(toBest, "to-best")),
        "buttons");
  }

  private Node speed() {
    Choice<Double> speed =
        new Choice<>(SPEEDS, factor -> Notation.number(factor) + "×", player.speedProperty()::set);
    Controls.watch(player.speedProperty(), factor -> speed.select(factor.doubleValue()));
    speed.setTooltip(new Tooltip("Speed"));
    return Controls.identified(Controls.styled(Controls.named(speed, "Speed"), "speed"), "speed");
  }

  private Slider scrubber() {
    scrubber.setMinWidth(0);
    scrubber
        .valueProperty()
        .subscribe(
            (before, value) -> {
              if (!following) {
                player
                    .timeline()
                    .ifPresent(timeline -> player.jumpTo(timeline.settled(value.doubleValue())));
              }
            });
    return Controls.identified(scrubber, "scrubber");
  }

  private void show() {
    Node own = offered.of(player.timebase());
    if (own.getParent() == null) {
      tools.getChildren().setAll(own);
    }
    if (getScene() == null) {
      return;
    }
    Optional<Timeline> shown = player.timeline();
    offered.update();
    status.setText(shown.map(timeline -> timeline.counter().place()).orElse(""));
    scrubber.setAccessibleText("Position: " + status.getText());
    toBest.setAccessibleText("To " + shown.map(Timeline::restName).orElse("the end") + " (End)");
    toBest.getTooltip().setText(toBest.getAccessibleText());
    shown.ifPresent(
        timeline -> {
          following = true;
          scrubber.setMax(Math.max(Timeline.SLIGHT, timeline.end()));
          scrubber.setBlockIncrement(timeline.stop(0, 1));
          scrubber.setValue(timeline.now());
          following = false;
        });
  }
}
