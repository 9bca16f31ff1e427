package org.groverscope.app.view.run;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.groverscope.app.control.Session;
import org.groverscope.app.control.SpinClock;
import org.groverscope.app.model.Results;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.Wrapping;
import org.groverscope.app.view.kit.text.Readout;
import org.groverscope.figure.Timebase;
import org.groverscope.figure.run.Detail;
import org.groverscope.figure.spins.SpinsMoment;
import org.groverscope.support.Notation;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The bar that plays the spins' views, with what can be done to the spins. */
public final class SpinTransport extends StackPane {
  private final SpinClock clock;
  private final Slider scrubber = new Slider(0, 1, 0);
  private final Label status = Controls.styled(new Label(), "status");
  private final Map<Timebase, Node> extras = new EnumMap<>(Timebase.class);
  private final List<Consumer<Optional<SpinsMoment>>> readouts = new ArrayList<>();
  private boolean following;

  public SpinTransport(Session session) {
    clock = session.spinClock();
    Results results = session.model().results();
    status.setId("status");
    scrubber.setId("scrubber");
    scrubber.setMinWidth(0);
    scrubber
        .valueProperty()
        .addListener(
            (property, before, value) -> {
              if (!following) {
                clock.jumpTo(value.doubleValue());
              }
            });
    Button fire =
        Controls.styled(
            button("fire", "Fire a π pulse", "Turn every system spin over, now (F).", clock::fire),
            "fire");
    fire.setGraphic(new FontIcon(Feather.ZAP));
    extras.put(
        Timebase.ECHO,
        group(
            Details.shownWith(
                results,
                readout(
                    Timebase.ECHO,
                    "signal-now",
                    "Signal C",
                    "The mean of all the arrows, along x.",
                    now ->
                        Notation.fixed(
                            now.spins().coherence(now.sequence(), now.time()).getReal(), 3)),
                Detail.SIGNAL),
            Details.shownWith(results, fire, Detail.FLIP, Detail.CLOCK),
            Details.shownWith(
                results,
                button(
                    "clear-pulses",
                    "Clear",
                    "Take the π pulses away, and go back to the start.",
                    clock::clearPulses),
                Detail.FLIP,
                Detail.CLOCK)));
    extras.put(
        Timebase.PULSE,
        group(
            Details.shownWith(
                results,
                group(
                    readout(
                        Timebase.PULSE,
                        "detuning",
                        "Detuning μ",
                        "μ = 2S_z/γ: how far this split puts the ancilla off resonance, in half-widths of the step.",
                        now ->
                            now.path()
                                .map(
                                    path ->
                                        Notation.number(
                                            Math.abs(path.mu()) < 1e-9 ? 0 : path.mu(), 2))
                                .orElse(Readout.NONE)),
                    button(
                        "query-balance",
                        "Try resonance",
                        "Query S_z = 0, where the ancilla is on resonance.",
                        () -> clock.query(OptionalDouble.of(0))),
                    button(
                        "clear-tried",
                        "Clear",
                        "Forget the phases that have come back.",
                        clock::clearTried)),
                Detail.DETUNING,
                Detail.CLOCK)));
    extras.put(
        Timebase.LAB,
        group(
            Details.shownWith(
                results,
                Controls.styled(
                    readout(
                        Timebase.LAB,
                        "success-now",
                        "Success P",
                        "The chance that a measurement gives a solution. The diffusion's pulse changes it.",
                        now -> now.success().map(Notation::probability).orElse("…")),
                    "success"),
                Detail.CHANCE)));
    HBox timeline =
        Controls.styled(
            Controls.row(Controls.growing(scrubber), PlayButtons.speed(clock)), "timeline");
    VBox buttons =
        Controls.styled(
            new VBox(PlayButtons.of(clock, results, "A little", "To the echo, or the end"), status),
            "clock");
    getChildren()
        .add(
            Controls.styled(
                new Wrapping(
                    Details.shownWith(results, buttons, Detail.CLOCK),
                    Details.shownWith(results, timeline, Detail.CLOCK),
                    new HBox(extras.values().toArray(Node[]::new)),
                    HPos.LEFT),
                "transport"));
    results.onChange(this::show);
    session.playback().positionProperty().addListener((property, before, after) -> show());
    sceneProperty().addListener((property, before, after) -> show());
  }

  private void show() {
    if (getScene() == null) {
      return;
    }
    Optional<SpinsMoment> now = clock.now();
    extras.forEach((timebase, node) -> Controls.setShown(node, timebase == clock.timebase()));
    readouts.forEach(readout -> readout.accept(now));
    status.setText(now.map(SpinTransport::place).orElse(""));
    following = true;
    scrubber.setMax(Math.max(1e-9, clock.end()));
    scrubber.setBlockIncrement(clock.end() / 40);
    scrubber.setValue(clock.position());
    following = false;
    scrubber.setAccessibleText("Position: " + status.getText());
  }

  private static String place(SpinsMoment now) {
    return switch (now.timebase()) {
      case ECHO -> "t = " + Notation.fixed(now.time(), 2);
      case PULSE -> Math.round(100 * now.state().pulse()) + "% of the pulse";
      case RUN, LAB, ROUNDS ->
          now.position() == 0 ? "The start" : "Cycle " + (int) Math.ceil(now.position() / 2);
    };
  }

  private Readout readout(
      Timebase timebase, String id, String name, String help, Function<SpinsMoment, String> value) {
    Readout readout = Controls.styled(new Readout(name, help), "steady");
    readout.setId(id);
    readouts.add(
        now ->
            readout.setValue(
                now.filter(shown -> shown.timebase() == timebase).map(value).orElse(Readout.NONE)));
    return readout;
  }

  private static Button button(String id, String text, String help, Runnable action) {
    Button button = Controls.explained(Controls.button(text, action), help);
    button.setId(id);
    return button;
  }

  private static Node group(Node... nodes) {
    return Controls.styled(new HBox(nodes), "extras");
  }
}
