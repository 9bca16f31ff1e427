package org.groverscope.app.view.run;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.groverscope.app.control.Session;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.text.Readout;
import org.groverscope.figure.Timebase;
import org.groverscope.figure.race.RaceState;
import org.groverscope.figure.race.Racing;
import org.groverscope.figure.run.Detail;
import org.groverscope.figure.run.DrawnState;
import org.groverscope.figure.spins.SpinsMoment;
import org.groverscope.figure.spins.SpinsState;
import org.groverscope.lesson.Action;
import org.groverscope.slide.ComputedSlide;
import org.groverscope.support.Notation;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The numbers and the buttons that stand at the end of the transport bar, for each timeline. */
public final class TimelineTools {
  private final Session session;
  private final AppModel model;
  private final Node[] ofTheRun;
  private final Map<Timebase, Node> made = new EnumMap<>(Timebase.class);
  private final List<Runnable> readouts = new ArrayList<>();

  TimelineTools(Session session, Node[] ofTheRun) {
    this.session = session;
    this.ofTheRun = ofTheRun;
    model = session.model();
  }

  /** The buttons that measure the state on show, once or many times. */
  public static Node measuring(Session session) {
    Button once =
        Controls.button(
            "measure",
            "Measure",
            "Draw one outcome from the present state, and put it on the scale.",
            () -> session.measure(1));
    Button many =
        Controls.button(
            "measure-many",
            "100 shots",
            "Measure a hundred copies of the present state.",
            () -> session.measure(100));
    once.setMaxWidth(Double.MAX_VALUE);
    many.setMaxWidth(Double.MAX_VALUE);
    return Controls.styled(new VBox(Controls.styled(once, Styles.SUCCESS), many), "measuring");
  }

  Node of(Timebase timebase) {
    return made.computeIfAbsent(
        timebase,
        wanted ->
            switch (wanted) {
              case RUN -> group(ofTheRun);
              case LAB -> group(lab());
              case ECHO -> echo();
              case PULSE ->
                  group(Details.shownWith(model.results(), pulse(), Detail.DETUNING, Detail.CLOCK));
              case ROUNDS -> race();
            });
  }

  /** Brings the numbers on show up to date. */
  void update() {
    readouts.forEach(Runnable::run);
  }

  private Node lab() {
    Readout success =
        readout(
            "success-now",
            "Success P",
            "The chance that a measurement gives a solution. The diffusion's pulse changes it.",
            shown ->
                Optional.of(
                    Notation.probability(
                        DrawnState.of(shown.context().stateOf(shown.moment())).success())));
    return Details.shownWith(model.results(), Controls.styled(success, "success"), Detail.CHANCE);
  }

  private Node echo() {
    Readout signal =
        readout(
            "signal-now",
            "Signal C",
            "The mean of all the arrows, along x.",
            shown ->
                shown
                    .spins()
                    .map(
                        now ->
                            Notation.fixed(
                                now.spins().coherence(now.sequence(), now.time()).getReal(), 3)));
    Button fire =
        Controls.button(
            "fire",
            "Fire a π pulse",
            "Turn the system spins over now, or the ancilla if that is chosen (F).",
            () -> session.perform(new Action.Fire()));
    fire.setGraphic(new FontIcon(Feather.ZAP));
    Button clear =
        Controls.button(
            "clear-pulses",
            "Clear",
            "Take the π pulses away, and go back to the start.",
            () -> clear(SpinsState::withoutPulses));
    return group(
        Details.shownWith(model.results(), signal, Detail.SIGNAL),
        Details.shownWith(
            model.results(), Controls.styled(fire, "fire"), Detail.FLIP, Detail.CLOCK),
        Details.shownWith(model.results(), clear, Detail.FLIP, Detail.CLOCK));
  }

  private Node pulse() {
    return group(
        readout(
            "detuning",
            "Detuning μ",
            "μ = 2S_z/γ: how far this split puts the ancilla off resonance, in half-widths of the step.",
            shown ->
                shown
                    .spins()
                    .flatMap(SpinsMoment::path)
                    .map(path -> Notation.number(Math.abs(path.mu()) < 1e-9 ? 0 : path.mu(), 2))),
        Controls.button(
            "query-balance",
            "Try resonance",
            "Query S_z = 0, where the ancilla is on resonance.",
            () -> session.perform(new Action.Query(OptionalDouble.of(0)))),
        Controls.button(
            "clear-tried",
            "Clear",
            "Forget the phases that have come back.",
            () -> clear(SpinsState::untried)));
  }

  private Node race() {
    Runnable again =
        () -> {
          model.arrange(p -> p.race(RaceState::next));
          session.player().play();
        };
    return group(
        count(
            "race-queries", "Queries", "The oracle queries of the rounds so far.", Racing::queries),
        count(
            "race-checks",
            "Checks",
            "Each round ends by checking the subset that it measured.",
            race -> race.finished().size()),
        count(
            "race-guesses",
            "Guesses",
            "The guesser tries one subset for each of Grover's queries and checks, until the race is decided.",
            race -> (long) race.guesses()),
        Controls.styled(
            Controls.button(
                "new-race", "New race", "Search the same problem again, with other luck.", again),
            Styles.SUCCESS));
  }

  private void clear(UnaryOperator<SpinsState> change) {
    session.player().pause();
    model.arrange(p -> p.spins(change));
  }

  private Readout count(String id, String name, String help, ToLongFunction<Racing> value) {
    return readout(
        id,
        name,
        help,
        shown -> shown.context().racing().map(race -> Notation.count(value.applyAsLong(race))));
  }

  private Readout readout(
      String id, String name, String help, Function<ComputedSlide, Optional<String>> value) {
    Readout readout = Controls.identified(Controls.styled(new Readout(name, help), "steady"), id);
    readouts.add(
        () -> {
          if (readout.getScene() != null) {
            readout.setValue(model.computed().flatMap(value).orElse(Readout.NONE));
          }
        });
    return readout;
  }

  private static Node group(Node... nodes) {
    return Controls.styled(new HBox(nodes), "extras");
  }
}
