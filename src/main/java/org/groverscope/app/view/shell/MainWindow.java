package org.groverscope.app.view.shell;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.MenuBar;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.groverscope.app.control.Session;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.model.Appearance;
import org.groverscope.app.model.ScreenId;
import org.groverscope.app.view.Screen;
import org.groverscope.app.view.help.AppIcon;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.ExportRequest;
import org.groverscope.app.view.kit.FillHost;
import org.groverscope.app.view.kit.Segmented;
import org.groverscope.app.view.kit.Settling;
import org.groverscope.app.view.kit.Themes;
import org.groverscope.app.view.learn.LearnScreen;
import org.kordamp.ikonli.feather.Feather;

/** The window: menus and tabs over the present screen. */
public final class MainWindow implements AutoCloseable {
  private static final double MIN_WIDTH = 1100;
  private static final double MIN_HEIGHT = 640;

  private final Stage stage;
  private final Session session;
  private final Screens screens;
  private final Documents documents;
  private final FillHost body = new FillHost(new Region());

  /** Fills a stage, which the caller then shows. */
  public MainWindow(
      Stage stage, Session session, List<Path> recentFiles, double width, double height) {
    this.stage = stage;
    this.session = session;
    AppModel model = session.model();
    screens = new Screens(session);
    documents = new Documents(stage, session, screens, recentFiles);
    Commands commands = new Commands(stage, session, screens, documents, body);
    BorderPane root = new BorderPane(new StackPane(body, new Toast(model)));
    root.setTop(topBar(commands, new Menus(commands, session, documents).bar()));
    root.setPrefSize(width, height);
    root.setMinSize(0, 0);
    Scene scene = Themes.scene(root, model.appearance());
    scene.getStylesheets().add(Themes.sheet("window"));
    new Keys(commands).install(scene);
    documents.acceptDrops(scene);
    scene.addEventHandler(ExportRequest.SAVE, commands::export);
    scene.addEventHandler(ExportRequest.COPY, commands::copy);
    stage.setScene(scene);
    stage.getIcons().setAll(AppIcon.all());
    stage.setMinWidth(Math.min(width, MIN_WIDTH));
    stage.setMinHeight(Math.min(height, MIN_HEIGHT));
    stage
        .titleProperty()
        .bind(
            documents
                .fileProperty()
                .map(
                    file ->
                        file.map(path -> path.getFileName() + " – ").orElse("") + "GroverScope"));
    model.screenProperty().addListener((property, before, after) -> screens.get(before).hidden());
    Controls.watch(model.screenProperty(), id -> show(screens.get(id)));
    model
        .appearance()
        .sidePanelProperty()
        .addListener((property, before, after) -> showSidePanel());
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
    screens.close();
    documents.close();
    session.close();
  }

  private void show(Screen screen) {
    body.setContent(screen.node());
    showSidePanel();
    screen.shown();
    // The keys must play at once, and not go to whichever field comes first.
    body.requestFocus();
  }

  /** A lesson's panel holds its text, and always stays. */
  private void showSidePanel() {
    boolean wanted = session.model().appearance().sidePanelProperty().get();
    screen()
        .node()
        .lookupAll(".side-panel")
        .forEach(panel -> Controls.setShown(panel, wanted || screen() instanceof LearnScreen));
  }

  private Node topBar(Commands commands, MenuBar menus) {
    AppModel model = session.model();
    Segmented<ScreenId> tabs =
        Controls.styled(
            new Segmented<>(List.of(ScreenId.values()), ScreenId::title, model::show), "tabs");
    tabs.setId("tabs");
    Controls.watch(model.screenProperty(), tabs::setValue);
    Button theme = Controls.icon(Feather.MOON, "Light or dark", Shortcut.DARK.action(commands));
    Controls.watch(
        model.appearance().darkProperty(),
        dark -> Controls.setIcon(theme, dark ? Feather.SUN : Feather.MOON));
    Button present =
        Controls.icon(Feather.MONITOR, "Presentation mode (F5)", Shortcut.PRESENT.action(commands));
    Button reset =
        Controls.styled(
            Controls.button(Feather.REFRESH_CCW, "Reset All", commands::resetAll),
            Styles.FLAT,
            "reset-all");
    reset.setId("reset-all");
    menus.setMinWidth(Region.USE_PREF_SIZE);
    return Controls.styled(
        new HBox(menus, Controls.spacer(), tabs, Controls.spacer(), theme, present, reset),
        "top-bar");
  }

  private void followPresentation(Appearance appearance) {
    stage.setFullScreenExitHint("");
    stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
    appearance
        .presentationProperty()
        .addListener((property, before, after) -> stage.setFullScreen(after));
  }
}
