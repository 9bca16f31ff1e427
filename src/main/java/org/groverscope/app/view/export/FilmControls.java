package org.groverscope.app.view.export;

import java.util.OptionalDouble;
import javafx.scene.Node;
import javafx.scene.control.Separator;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.input.Field;
import org.groverscope.app.view.kit.input.Switch;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.io.export.Exportable;
import org.groverscope.io.export.Format;
import org.groverscope.io.export.film.FilmSetup;
import org.groverscope.slide.time.Timeline;
import org.groverscope.support.Notation;
import org.groverscope.support.Numbers;

/** The range, speed, turn and counter of an animation. */
final class FilmControls extends VBox {
  private final Timeline timeline;
  private final Field from;
  private final Field to;
  private final Field speed;
  private final Field turn;
  private final Switch counter;
  private final Switch pause;
  private final Runnable onChange;
  private FilmSetup setup;

  /** The range starts afresh, since the one before was another run's. */
  FilmControls(Exportable exportable, FilmSetup start, Runnable onChange) {
    this.onChange = onChange;
    timeline = exportable.timed().orElseThrow().timeline();
    setup =
        start.withRange(0, OptionalDouble.empty()).withTurn(exportable.turns() ? start.turn() : 0);
    from =
        new Field("First " + timeline.noun(), text -> set(setup.withRange(step(text), setup.to())));
    to =
        new Field(
            "Last " + timeline.noun(),
            text ->
                set(
                    setup.withRange(
                        setup.from(),
                        text.isBlank() ? OptionalDouble.empty() : OptionalDouble.of(step(text)))));
    speed = new Field("Speed", text -> set(setup.withSpeed(FilmSetup.SPEED.parse(text))));
    turn = new Field("Turn", text -> set(setup.withTurn(FilmSetup.TURN.parse(text))));
    counter =
        new Switch(
            "Counter",
            "A line over the picture says how far it has come.",
            on -> set(setup.withCounter(on)));
    pause =
        new Switch(
            "Pause at " + timeline.restName(),
            "Rests there for a moment.",
            on -> set(setup.withPause(on)));
    from.setId("export-from");
    to.setId("export-to");
    speed.setId("export-speed");
    turn.setId("export-turn");

    String range =
        "Any %s from 0 to %s.".formatted(timeline.noun(), Notation.number(timeline.end(), 7));
    HBox steps =
        Controls.row(
            Controls.growing(Controls.explained(from, range)),
            new RichLabel("to").unwrapped(),
            Controls.growing(Controls.explained(to, range)));
    Node turning = FieldRows.of("Turn, degrees", turn, FilmSetup.TURN.help());
    Controls.setShown(turning, exportable.turns());
    getStyleClass().add("column");
    getChildren()
        .addAll(
            new Separator(),
            Controls.labelled("From " + timeline.noun(), Controls.styled(steps, "range")),
            from.problem(),
            to.problem(),
            FieldRows.of("Speed", speed, FilmSetup.SPEED.help()),
            turning,
            Controls.styled(new FlowPane(counter, pause), "switches"));
    show();
  }

  FilmSetup setup() {
    return setup;
  }

  /** Numbered pictures have no timing, and so no pause. */
  void showFor(Format format) {
    Controls.setShown(this, format.moves());
    Controls.setShown(pause, format.kind() != Format.Kind.FRAMES);
  }

  boolean submit() {
    return FieldRows.submit(from, to, speed, turn);
  }

  private double step(String text) {
    return timeline.check(Numbers.parse(text, timeline.noun()));
  }

  private void set(FilmSetup changed) {
    setup = changed;
    show();
    onChange.run();
  }

  private void show() {
    from.show(Notation.number(setup.from(), 7));
    to.show(
        Notation.number(
            setup.last(timeline), setup.to().isPresent() || timeline.end() > 100 ? 7 : 3));
    speed.show(FilmSetup.SPEED.format(setup.speed()));
    turn.show(FilmSetup.TURN.format(setup.turn()));
    counter.setSelected(setup.counter());
    pause.setSelected(setup.pause());
  }
}
