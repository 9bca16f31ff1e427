package org.groverscope.app.view.export;

import atlantafx.base.theme.Styles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.groverscope.app.control.Worker;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.Dialogs;
import org.groverscope.app.view.kit.FilePicker;
import org.groverscope.app.view.kit.ProgressStrip;
import org.groverscope.app.view.kit.Section;
import org.groverscope.app.view.kit.Themes;
import org.groverscope.app.view.kit.figure.EditRequest;
import org.groverscope.app.view.kit.figure.FigureView;
import org.groverscope.app.view.kit.input.Segmented;
import org.groverscope.app.view.kit.text.Notice;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Panels;
import org.groverscope.figure.Table;
import org.groverscope.figure.chart.FigureEdits;
import org.groverscope.io.export.Exporter;
import org.groverscope.io.export.Format;
import org.groverscope.io.export.film.AnimationExporter;
import org.groverscope.io.export.film.FilmSetup;
import org.groverscope.io.export.page.PageSetup;
import org.groverscope.io.export.still.Csv;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;
import org.groverscope.support.Markup;
import org.groverscope.support.Notation;
import org.kordamp.ikonli.feather.Feather;

/** Shows a figure as it will be exported, and saves or copies it. */
public final class ExportDialog {
  private static final int ROWS_PREVIEWED = 200;

  private final Window owner;
  private final AppModel model;

  private final FilePicker picker;
  private final Worker writer = new Worker("export");
  private final Worker previewer = new Worker("export-preview");
  private final FigureView picture;
  private final TextArea numbers = Controls.styled(new TextArea(), "verbatim");
  private final Segmented<Format> formats;
  private final RichLabel about = new RichLabel("", "muted", "purpose");
  private final RichLabel summary = new RichLabel("", "muted");
  private final Notice notice = new Notice();
  private final Button save = Controls.button(Feather.DOWNLOAD, "Save…", this::save);
  private final Button copy = Controls.button(Feather.COPY, "Copy", this::copy);
  private final PageControls controls;
  private final Optional<FilmControls> film;
  private final WebControls web;
  private final Stage stage;
  private final Optional<EditControls> editing;
  private ExportSource source;
  private Format format;
  private Path folder;

  /** What the owner keeps of one export for the next. */
  private record Last(Format format, PageSetup setup, FilmSetup film, Shape shape, Path folder) {}

  /** A page that suited one export suits the next only if that has the same shape. */
  private enum Shape {
    PLOT,
    PANELS,
    DECK;

    static Shape of(ExportSource source) {
      return !source.deck().isEmpty()
          ? DECK
          : source.unedited().figure() instanceof Panels ? PANELS : PLOT;
    }
  }

  private record Preview(PagePreview picture, Optional<String> caution) {}

  private ExportDialog(
      Window owner,
      AppModel model,
      ExportSource source,
      FilePicker picker,
      Consumer<FigureEdits> onEdit) {
    this.owner = owner;
    this.model = model;
    this.source = source;
    this.picker = picker;
    Figure figure = source.figure();
    Optional<Last> last = Optional.ofNullable((Last) owner.getProperties().get(Last.class));
    format =
        last.map(Last::format).filter(source.formats()::contains).orElse(source.formats().get(0));
    folder = last.map(Last::folder).orElse(Path.of(""));
    PageSetup start =
        last.filter(kept -> kept.format() == format && kept.shape() == Shape.of(source))
            .map(Last::setup)
            .filter(setup -> makesPage(setup, figure))
            .orElseGet(() -> PageSetup.of(source.usualPreset(format)));
    picture = new FigureView(model.appearance());
    controls = new PageControls(figure, start, this::refresh);
    FilmSetup usual = last.map(Last::film).orElse(FilmSetup.USUAL);
    film =
        source
            .exportable()
            .timed()
            .map(timed -> new FilmControls(source.exportable(), usual, this::refresh));
    web = new WebControls(source.variable(), this::refresh);
    editing =
        source
            .slide()
            .map(
                slide ->
                    new EditControls(
                        new EditRequest(source.unedited().figure(), Optional.empty()),
                        slide.edits(),
                        edits -> {
                          this.source = this.source.withEdits(edits);
                          onEdit.accept(edits);
                          refresh();
                        }));
    formats = new Segmented<>(source.formats(), Format::label, this::choose);
    stage =
        Dialogs.modal(
            owner,
            model.appearance(),
            "Export: " + Markup.plain(figure.title()),
            content(),
            copy,
            Dialogs.closing("Close"),
            save);
    stage.setOnHidden(event -> closed());
    refresh();
  }

  /** The consumer hears of each change to the figure's words and marks. */
  public static void show(
      Window owner,
      AppModel model,
      ExportSource source,
      FilePicker picker,
      Consumer<FigureEdits> onEdit) {
    Stage stage = new ExportDialog(owner, model, source, picker, onEdit).stage;
    stage.show();
    stage.setMinWidth(0.8 * stage.getWidth());
    stage.setMinHeight(0.8 * stage.getHeight());
  }

  private Node content() {
    numbers.setEditable(false);
    Controls.named(numbers, "The first rows");
    picture.setFocusTraversable(false);
    save.getStyleClass().add(Styles.ACCENT);
    summary.setId("export-summary");
    VBox settings = Controls.column(web, controls);
    film.ifPresent(settings.getChildren()::add);
    editing.ifPresent(
        edits ->
            settings
                .getChildren()
                .add(
                    Controls.identified(
                        new Section("Words and marks", edits).folded(), "export-edits")));
    for (Node choices : List.of(formats, settings)) {
      choices.disableProperty().bind(writer.busyProperty());
    }
    writer.busyProperty().subscribe((before, busy) -> save.setDisable(busy));
    VBox preview =
        Controls.column(
            Controls.growing(Controls.styled(new StackPane(picture, numbers), "page")),
            summary,
            notice,
            new ProgressStrip("Exporting", writer));
    ScrollPane side = Controls.styled(Controls.scrolling(settings), "settings");
    side.visibleProperty().bind(controls.visibleProperty());
    side.managedProperty().bind(controls.visibleProperty());
    HBox body =
        Controls.styled(
            new HBox(Controls.growing(Controls.styled(preview, "preview")), side), "body");
    VBox content = new VBox(formats, about, Controls.growing(body));
    content.getStylesheets().add(Themes.sheet("dialogs"));
    return Controls.styled(content, "export");
  }

  /** A print size is far too large for an animation, so an untouched size follows the output. */
  private void choose(Format chosen) {
    PageSetup setup = controls.setup();
    boolean untouched = setup.equals(setup.withPreset(source.usualPreset(format)));
    format = chosen;
    controls.set(untouched ? setup.withPreset(source.usualPreset(chosen)) : setup);
  }

  private static boolean makesPage(PageSetup setup, Figure figure) {
    try {
      setup.page(figure);
      return true;
    } catch (InvalidInputException tooLargeForThisShape) {
      return false;
    }
  }

  private FilmSetup filmSetup() {
    return film.map(FilmControls::setup).orElse(FilmSetup.USUAL);
  }

  private ExportPlan plan() {
    return new ExportPlan(
        source,
        format,
        controls.effective(),
        filmSetup(),
        web.title(),
        format.kind() == Format.Kind.WEB_PAGE ? source.webSlides(web.variation()) : List.of());
  }

  private void refresh() {
    boolean table = format.kind() == Format.Kind.TABLE;
    formats.setValue(format);
    Controls.setShown(formats, source.formats().size() > 1);
    Controls.setShown(copy, format.kind() != Format.Kind.WEB_PAGE && source.deck().isEmpty());
    about.setText(format.about());
    picture.setVisible(!table);
    numbers.setVisible(table);
    controls.showFor(format);
    film.ifPresent(shown -> shown.showFor(format));
    Controls.setShown(web, format.kind() == Format.Kind.WEB_PAGE);
    notice.hide();
    save.setDisable(false);
    summary.setText("");
    previewer.cancel();
    try {
      ExportPlan plan = plan();
      summary.setText(plan.summary());
      if (format == Format.QASM) {
        numbers.clear();
        previewer.submit(job -> Format.qasm(source.figure()), numbers::setText, this::forbid);
      } else if (table) {
        previewer.submit(job -> listing(source.figure().data()), this::showListing, this::forbid);
      } else {
        previewer.submit(job -> preview(plan, job), this::showPreview, this::forbid);
      }
      plan.check();
    } catch (InvalidInputException impossible) {
      forbid(InvalidInputException.reason(impossible));
    }
  }

  private static Preview preview(ExportPlan plan, Job job) {
    PagePreview picture = plan.preview(job);
    return new Preview(
        picture,
        plan.format().hasPage() ? picture.page().caution(picture.figure()) : Optional.empty());
  }

  private void showPreview(Preview preview) {
    picture.show(preview.picture());
    if (notice.getText().isEmpty()) {
      preview.caution().ifPresent(caution -> notice.show(Notice.Tone.WARNING, caution));
    }
  }

  private record Listing(int rows, String start) {}

  private static Listing listing(Table table) {
    List<Table.Row> first = table.rows().stream().limit(ROWS_PREVIEWED).toList();
    return new Listing(table.rows().size(), Csv.text(new Table(table.columns(), first), ','));
  }

  private void showListing(Listing listing) {
    numbers.setText(listing.start() + (listing.rows() > ROWS_PREVIEWED ? "…" : ""));
    summary.setText(Notation.count(listing.rows()) + (listing.rows() == 1 ? " row." : " rows."));
  }

  /** Applies whatever is still being typed, and tells whether all of it can be used. */
  private boolean submit() {
    return controls.submit()
        && editing.map(EditControls::submit).orElse(true)
        && (!format.moves() || film.orElseThrow().submit())
        && (format.kind() != Format.Kind.WEB_PAGE || web.submit());
  }

  private void save() {
    if (!submit() || save.isDisabled()) {
      return;
    }
    String name = Exporter.fileName(source.figure()) + "." + format.extension();
    picker
        .ask(
            stage,
            new FilePicker.Question(
                "Export",
                format.label(),
                List.of(format.extension()),
                Optional.of(folder.toAbsolutePath()).filter(Files::isDirectory),
                Optional.of(name)))
        .ifPresent(this::saveAs);
  }

  private void saveAs(Path chosen) {
    Path file =
        format.isEndingOf(chosen)
            ? chosen
            : chosen.resolveSibling(chosen.getFileName() + "." + format.extension());
    folder = file.toAbsolutePath().resolveSibling("");
    // The chooser has asked about replacing the name as typed, and about no other.
    Path first = format.kind() == Format.Kind.FRAMES ? AnimationExporter.frameFile(file, 0) : file;
    if (!first.equals(chosen) && Files.exists(first)) {
      notice.offer(
          Notice.Tone.WARNING,
          Markup.literal(first.getFileName() + " already exists."),
          "Replace",
          () -> write(file));
    } else {
      write(file);
    }
  }

  private void write(Path file) {
    ExportPlan plan = plan();
    notice.hide();
    writer.submit(
        job -> plan.write(file, job),
        done -> {
          stage.close();
          model.notify(done);
        },
        this::refuse);
  }

  private void copy() {
    Consumer<String> tell = done -> notice.show(Notice.Tone.GOOD, done);
    if (format == Format.QASM) {
      Copier.text(() -> Format.qasm(source.figure()), "the circuit", tell, this::refuse);
    } else if (format.kind() == Format.Kind.TABLE) {
      Copier.text(() -> Csv.text(source.figure().data(), '\t'), "the numbers", tell, this::refuse);
    } else if (controls.submit()) {
      Copier.picture(source.figure(), plan().page(), tell, this::refuse);
    }
  }

  private void refuse(String reason) {
    notice.show(Notice.Tone.ERROR, Markup.literal(reason));
  }

  private void forbid(String reason) {
    refuse(reason);
    save.setDisable(true);
  }

  private void closed() {
    writer.close();
    previewer.close();
    owner
        .getProperties()
        .put(Last.class, new Last(format, controls.setup(), filmSetup(), Shape.of(source), folder));
  }
}
