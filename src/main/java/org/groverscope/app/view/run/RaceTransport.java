package org.groverscope.app.view.run;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.geometry.HPos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.groverscope.app.control.RaceClock;
import org.groverscope.app.control.Session;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.ProgressStrip;
import org.groverscope.app.view.kit.Wrapping;
import org.groverscope.app.view.kit.text.Readout;
import org.groverscope.figure.race.RaceMoment;
import org.groverscope.support.Notation;

/** The bar that plays a race round by round. */
final class RaceTransport extends StackPane {
  private final RaceClock clock;
  private final Label status = Controls.styled(new Label(), "status");
  private final Readout queries =
      readout("race-queries", "Queries", "The oracle queries of the rounds so far.");
  private final Readout checks =
      readout("race-checks", "Checks", "Each round ends by checking the subset that it measured.");
  private final Readout guesses =
      readout(
          "race-guesses",
          "Guesses",
          "The guesser tries one subset for each of Grover's queries and checks, until it has a solution.");

  RaceTransport(Session session) {
    clock = session.raceClock();
    status.setId("status");
    Button again = Controls.styled(Controls.button("New race", clock::again), Styles.SUCCESS);
    again.setId("new-race");
    Controls.explained(again, "Search the same problem again, with other luck.");
    VBox buttons =
        Controls.styled(
            new VBox(
                PlayButtons.of(clock, session.model().results(), "A round", "To the end"), status),
            "clock");
    HBox middle =
        Controls.styled(
            Controls.row(
                PlayButtons.speed(clock),
                Controls.growing(
                    new ProgressStrip("Preparing the race", clock.worker(), clock::cancel))),
            "timeline");
    getChildren()
        .add(
            Controls.styled(
                new Wrapping(
                    buttons,
                    middle,
                    Controls.styled(new HBox(queries, checks, guesses, again), "extras"),
                    HPos.LEFT),
                "transport"));
    session.model().results().onChange(this::show);
    sceneProperty().addListener((property, before, after) -> show());
  }

  private void show() {
    if (getScene() != null) {
      Optional<RaceMoment> now = clock.now();
      status.setText(
          now.map(
                  shown ->
                      shown.position() == 0
                          ? "The start"
                          : "Round " + (int) Math.ceil(shown.position()))
              .orElse(""));
      queries.setValue(now.map(shown -> Notation.count(shown.queries())).orElse(Readout.NONE));
      checks.setValue(
          now.map(shown -> Notation.count(shown.finished().size())).orElse(Readout.NONE));
      guesses.setValue(
          now.map(shown -> Notation.count((long) Math.min(shown.tries(), shown.race().guesses())))
              .orElse(Readout.NONE));
    }
  }

  private static Readout readout(String id, String name, String help) {
    Readout readout = Controls.styled(new Readout(name, help), "steady");
    readout.setId(id);
    return readout;
  }
}
