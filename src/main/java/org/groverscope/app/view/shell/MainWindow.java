package org.groverscope.app.view.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.groverscope.app.control.Session;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.model.Appearance;
import org.groverscope.app.view.Screen;
import org.groverscope.app.view.help.AppIcon;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.FilePicker;
import org.groverscope.app.view.kit.Settling;
import org.groverscope.app.view.kit.Themes;
import org.groverscope.app.view.kit.WindowFit;
import org.groverscope.app.view.kit.figure.EditRequest;
import org.groverscope.app.view.kit.figure.ExportRequest;
import org.groverscope.app.view.kit.figure.FillHost;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.app.view.learn.LearnScreen;
import org.groverscope.figure.chart.FigureEdits;
import org.groverscope.slide.Document;
import org.groverscope.slide.ScreenId;
import org.groverscope.slide.Slide;
import org.groverscope.support.Markup;

/** The window: menus and tabs over the present screen. */
public final class MainWindow implements AutoCloseable {
  private static final double MIN_WIDTH = 960;
  private static final double MIN_HEIGHT = 620;

  private final Stage stage;
  private final Session session;
  private final Screens screens;
  private final Documents documents;
  private final Thumbnails thumbnails;
  private final FillHost body = new FillHost(new Region());

  /** Fills a stage, which the caller then shows. */
  public MainWindow(
      Stage stage, Session session, List<Path> recentFiles, double width, double height) {
    this.stage = stage;
    this.session = session;
    AppModel model = session.model();
    screens = new Screens(session);
    documents = new Documents(stage, model, screens, recentFiles);
    SlideShow slides = new SlideShow(stage, screens, model);
    Commands commands = new Commands(stage, session, screens, documents, slides, body);

    thumbnails = new Thumbnails(model, screens);
    Region top = TopBar.of(commands, new Menus(commands, session, documents).bar());
    Projector root =
        new Projector(
            commands,
            new VBox(
                top,
                new SlideBar(slides, model, thumbnails),
                Controls.growing(body),
                caption(model),
                new MessageBar(model)));
    body.setPrefSize(0, 0);
    root.setPrefSize(width, height);
    root.setMinSize(0, 0);
    root.layoutBoundsProperty()
        .subscribe((before, size) -> model.appearance().fitTo(size.getWidth(), size.getHeight()));
    model.appearance().fitTo(width, height);
    Scene scene = Themes.scene(root, model.appearance());
    scene.getStylesheets().add(Themes.sheet("window"));
    new Keys(commands, root).install(scene);
    EditRequest.showIn(
        scene,
        model
            .history()
            .documentProperty()
            .map(
                now ->
                    now.screen() == ScreenId.LEARN
                        ? FigureEdits.NONE
                        : now.picture(now.screen()).edits()));
    scene.addEventHandler(EditRequest.EDIT, commands::edit);
    documents.acceptDrops(scene);
    scene.addEventHandler(ExportRequest.SAVE, commands::export);
    scene.addEventHandler(ExportRequest.COPY, commands::copy);
    stage.setScene(scene);
    stage.getIcons().setAll(AppIcon.all());
    stage.setMinWidth(Math.min(width, MIN_WIDTH));
    stage.setMinHeight(Math.min(height, MIN_HEIGHT));
    WindowFit.atOpening(stage);
    stage.setOnCloseRequest(
        event -> {
          event.consume();
          commands.quit();
        });
    OpenFile file = documents.file();

    stage
        .titleProperty()
        .bind(
            Bindings.createStringBinding(
                file::title,
                file.pathProperty(),
                file.editedProperty(),
                model.history().documentProperty()));
    model.screenProperty().subscribe((before, after) -> screens.get(before).hidden());
    Controls.watch(model.screenProperty(), id -> show(screens.get(id)));
    model.appearance().sidePanelProperty().subscribe((before, after) -> showSidePanel());
    Runnable strip =
        () -> {
          boolean bare = slides.bareProperty().getValue();
          Controls.setShown(top, !bare);
          screen().setBare(bare && screens.currentId() != ScreenId.LEARN);
        };
    slides.bareProperty().subscribe((before, after) -> strip.run());
    model.screenProperty().subscribe((before, after) -> strip.run());
    followPresentation(model.appearance());
  }

  public Stage stage() {
    return stage;
  }

  /** The shared scenario's session; a screen may show one of its own. */
  public Session session() {
    return session;
  }

  public Screen screen() {
    return screens.current();
  }

  public List<Path> recentFiles() {
    return documents.recent();
  }

  public OpenFile file() {
    return documents.file();
  }

  /** All that Save would write. */
  public Document document() {
    return session.model().document();
  }

  /** Shows a document in place of all that is open, with no question asked. */
  public void show(Document document, Optional<Path> from, boolean edited) {
    documents.show(document, from, edited);
  }

  public void pickFilesWith(FilePicker picker) {
    stage.getProperties().put(FilePicker.class, picker);
  }

  /** Opens a scenario, an exported figure, a lesson or a list of weights. */
  public void open(Path file) {
    documents.open(file);
  }

  /** Whether all work is done and every view has drawn it. */
  public boolean isAtRest() {
    Parent root = stage.getScene().getRoot();
    return documents.isAtRest()
        && screen().isAtRest()
        && !root.isNeedsLayout()
        && Settling.isAllAtRest(root);
  }

  /** Stops all work. */
  @Override
  public void close() {
    thumbnails.close();
    screens.close();
    documents.close();
    session.close();
  }

  private static Region caption(AppModel model) {
    RichLabel caption = Controls.identified(new RichLabel("").withFormulas(), "caption");
    caption.setMinHeight(Region.USE_PREF_SIZE);
    Controls.watch(
        model
            .history()
            .documentProperty()
            .map(
                now ->
                    now.deck()
                        .presentSlide()
                        .filter(slide -> slide.screen() == now.screen())
                        .map(Slide::caption)
                        .orElse("")),
        text -> {
          caption.setText(Markup.literal(text));
          Controls.setShown(caption, !text.isBlank());
        });
    return caption;
  }

  private void show(Screen screen) {
    // The keys must play at once. Leaving a field while it is still on show also enters its text.
    body.requestFocus();
    body.setContent(screen.node());
    showSidePanel();
    screen.shown();
  }

  /** A lesson's panel holds its text, and always stays. */
  private void showSidePanel() {
    boolean wanted = session.model().appearance().sidePanelProperty().get();
    screen()
        .node()
        .lookupAll(".side-panel")
        .forEach(panel -> Controls.setShown(panel, wanted || screen() instanceof LearnScreen));
  }

  private void followPresentation(Appearance appearance) {
    stage.setFullScreenExitHint("");
    stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
    appearance
        .presentationProperty()
        .subscribe((before, after) -> WindowFit.setFullScreen(stage, after));
  }
}
