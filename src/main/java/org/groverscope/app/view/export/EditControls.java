package org.groverscope.app.view.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.groverscope.app.control.Worker;
import org.groverscope.app.model.Appearance;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.Dialogs;
import org.groverscope.app.view.kit.Themes;
import org.groverscope.app.view.kit.figure.EditRequest;
import org.groverscope.app.view.kit.input.Choice;
import org.groverscope.app.view.kit.input.Field;
import org.groverscope.app.view.kit.input.Switch;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.figure.TypedText;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.ChartEdit;
import org.groverscope.figure.chart.ChartEdit.AxisId;
import org.groverscope.figure.chart.FigureEdits;
import org.groverscope.support.Markup;
import org.groverscope.support.Names;
import org.groverscope.support.Notation;
import org.groverscope.support.Parameter.Range;
import org.jspecify.annotations.Nullable;

/**
 * The words, ranges, marks and notes of a figure, one part of it at a time. An empty field stands
 * for what is usual.
 */
public final class EditControls extends VBox {
  private final Consumer<FigureEdits> onChange;
  private final Choice<FigureEdits.Part> parts;
  private final VBox rows = Controls.column();

  private final Optional<EditRequest.Spot> spot;
  private FigureEdits edits;

  EditControls(EditRequest request, FigureEdits start, Consumer<FigureEdits> onChange) {
    this.onChange = onChange;
    edits = start;
    spot = request.spot();
    parts =
        Controls.identified(
            Controls.named(
                new Choice<>(List.of(), part -> Markup.plain(part.name()), this::show),
                "The part to edit"),
            "edit-part");
    Controls.setShown(parts, false);
    getStyleClass().addAll("column", "edit-controls");
    getChildren()
        .addAll(
            parts,
            rows,
            new RichLabel(
                "TeX goes between dollar signs. A space alone leaves a label out.", "caption"));
    Worker finder = new Worker("parts");
    finder.submit(
        job -> FigureEdits.partsOf(request.figure()),
        found -> {
          finder.close();
          offer(found);
        },
        reason -> finder.close());
  }

  /** Shows them in a dialog of their own, over the view that they change. */
  public static void show(
      Window owner,
      Appearance appearance,
      EditRequest request,
      FigureEdits start,
      Consumer<FigureEdits> onChange) {
    EditControls controls = new EditControls(request, start, onChange);
    ScrollPane content = Controls.styled(Controls.scrolling(controls), "edit-dialog");
    content.getStylesheets().add(Themes.sheet("dialogs"));
    Button done =
        Controls.button(
            "Done",
            () -> {
              if (controls.submit()) {
                content.getScene().getWindow().hide();
              }
            });
    done.setDefaultButton(true);
    Dialogs.modal(owner, appearance, "Words and marks", content, done).show();
  }

  /** Applies whatever is still being typed, and tells whether every field is accepted. */
  boolean submit() {
    return FieldRows.submit(
        rows.lookupAll("Field").stream().map(Field.class::cast).toArray(Field[]::new));
  }

  private void offer(List<FigureEdits.Part> found) {
    Controls.setShown(parts, found.size() > 1);
    found.stream()
        .filter(part -> part.chart().filter(this::hasSpot).isPresent())
        .findFirst()
        .or(() -> found.stream().findFirst())
        .ifPresent(
            first -> {
              parts.offer(found, first);
              show(first);
            });
  }

  private boolean hasSpot(Chart chart) {
    return spot.filter(at -> at.chart().key().equals(chart.key())).isPresent();
  }

  private void show(FigureEdits.Part part) {
    parts.select(part);
    rows.getChildren().clear();
    if (part.titled()) {
      addRow(
          "Title",
          field(
              "edit-title",
              "Title",
              "",
              edits.titles().get(part.name()),
              text -> set(edits.withTitle(part.name(), text))));
    }
    part.chart().ifPresent(this::addChart);
  }

  private void addChart(Chart chart) {
    ChartEdit now = edits.of(chart);
    chart
        .labels()
        .forEach(
            (axis, usual) -> {
              String name =
                  switch (axis) {
                    case X, Y -> Names.of(axis);
                    case RIGHT -> "Right-hand";
                    case COLOURS -> "Colour";
                  };
              addRow(
                  name + " label",
                  field(
                      "edit-label-" + Names.of(axis),
                      name + " label",
                      Markup.plain(usual),
                      now.labels().get(axis),
                      text -> set(chart, edit -> edit.withLabel(axis, text))));
              if (axis == AxisId.X || axis == AxisId.Y) {
                Optional<Range> typed = axis == AxisId.X ? now.ranges().x() : now.ranges().y();
                addRow(
                    name + " range",
                    field(
                        "edit-range-" + name,
                        name + " range",
                        written(chart.range(axis), 3),
                        typed.map(range -> written(range, 12)).orElse(""),
                        text -> set(chart, edit -> edit.withRange(chart, axis, text))));
              }
            });
    rows.getChildren().add(new RichLabel("Curves and marks", "bold"));
    chart.marks().forEach(mark -> addMark(chart, mark));
    addNotes(chart);
  }

  private void addMark(Chart chart, String mark) {
    boolean playhead = mark.equals(ChartEdit.PLAYHEAD);
    ChartEdit now = edits.of(chart);
    Switch shown =
        new Switch(
            playhead ? "playhead in stills" : mark,
            playhead
                ? "Keeps the dot at the present step in a PDF, SVG or PNG."
                : "Untick it to leave it out.",
            on -> set(chart, edit -> playhead ? edit.withPlayhead(on) : edit.showing(mark, on)));
    shown.setSelected(playhead ? now.playhead() : !now.hidden().contains(mark));
    Field name =
        field(
            "edit-name-" + chart.marks().indexOf(mark),
            "Other words for " + mark,
            "Other words",
            now.names().get(mark),
            text -> set(chart, edit -> edit.withName(mark, text)));
    rows.getChildren().addAll(Controls.row(shown, Controls.spacer(), name), name.problem());
  }

  /** A note is deleted by clearing its words. One for the place that was clicked starts so. */
  private void addNotes(Chart chart) {
    List<ChartEdit.Note> notes = new ArrayList<>(edits.of(chart).notes());
    spot.filter(at -> hasSpot(chart))
        .ifPresent(at -> notes.add(new ChartEdit.Note(at.place(), "")));
    for (int i = 0; i < notes.size(); i++) {
      int index = i;
      Field words =
          field(
              "edit-note-" + i,
              "A note",
              "Its words",
              notes.get(i).text(),
              text -> {
                notes.set(
                    index, new ChartEdit.Note(notes.get(index).place(), TypedText.checked(text)));
                set(
                    chart,
                    edit ->
                        edit.withNotes(
                            notes.stream().filter(note -> !note.text().isBlank()).toList()));
              });
      addRow("Note " + (i + 1), words);
      if (words.getText().isEmpty()) {
        Platform.runLater(words::requestFocus);
      }
    }
  }

  private static String written(Range range, int digits) {
    return Notation.number(range.min(), digits) + " : " + Notation.number(range.max(), digits);
  }

  private void addRow(String name, Field field) {
    rows.getChildren().addAll(Controls.labelled(name, field), field.problem());
  }

  private static Field field(
      String id, String name, String usual, @Nullable String text, Consumer<String> apply) {
    AtomicReference<Field> made = new AtomicReference<>();
    Field field =
        Controls.identified(
            new Field(
                name,
                typed -> {
                  apply.accept(typed);
                  Objects.requireNonNull(made.get()).show(typed);
                }),
            id);
    made.set(field);
    field.setPromptText(usual);
    field.show(Objects.requireNonNullElse(text, ""));
    return field;
  }

  private void set(Chart chart, UnaryOperator<ChartEdit> change) {
    set(edits.with(chart, change));
  }

  private void set(FigureEdits next) {
    edits = next;
    onChange.accept(next);
  }
}
