package org.groverscope.app.view.shell;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.Scene;
import javafx.scene.input.Clipboard;
import javafx.scene.input.TransferMode;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.groverscope.app.control.Session;
import org.groverscope.app.control.Worker;
import org.groverscope.app.model.ScreenId;
import org.groverscope.app.view.files.WeightsImport;
import org.groverscope.app.view.learn.LearnScreen;
import org.groverscope.io.Preferences;
import org.groverscope.io.ScenarioFiles;
import org.groverscope.lesson.Lessons;
import org.groverscope.scenario.Scenario;

/** Opens, saves and remembers the user's files, off the FX thread. A failure changes nothing. */
final class Documents implements AutoCloseable {
  private static final List<String> SCENARIO_ENDINGS =
      List.of(ScenarioFiles.EXTENSION, "json", "svg", "pdf", "png");

  private final Stage stage;
  private final Session session;
  private final Screens screens;
  private final Worker reader = new Worker("open");
  private final Worker writer = new Worker("save");
  private final ReadOnlyObjectWrapper<Optional<Path>> file =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private List<Path> recent;

  Documents(Stage stage, Session session, Screens screens, List<Path> recent) {
    this.stage = stage;
    this.session = session;
    this.screens = screens;
    this.recent = recent;
  }

  /** The scenario file that Save writes to. */
  ReadOnlyObjectProperty<Optional<Path>> fileProperty() {
    return file.getReadOnlyProperty();
  }

  List<Path> recent() {
    return recent;
  }

  /** The scenario on show no longer comes from a file. */
  void forgetFile() {
    file.set(Optional.empty());
  }

  void chooseAndOpen() {
    FileChooser chooser = chooser("Open");
    chooser
        .getExtensionFilters()
        .addAll(
            new FileChooser.ExtensionFilter(
                "Scenarios, exported figures and lessons",
                Stream.concat(SCENARIO_ENDINGS.stream(), Stream.of("md"))
                    .map(ending -> "*." + ending)
                    .toList()),
            new FileChooser.ExtensionFilter("All files", "*"));
    Optional.ofNullable(chooser.showOpenDialog(stage)).ifPresent(chosen -> open(chosen.toPath()));
  }

  void chooseWeights() {
    Optional.ofNullable(chooser("Open weights").showOpenDialog(stage))
        .ifPresent(chosen -> openWeights(chosen.toPath()));
  }

  /** What is no lesson and no scenario is taken for weights. */
  void open(Path path) {
    if (Lessons.isLesson(path)) {
      session.model().show(ScreenId.LEARN);
      if (screens.current() instanceof LearnScreen learn) {
        learn.open(path);
        recent = Preferences.remembering(path, recent);
      }
    } else {
      reader.submit(
          job ->
              Optional.of(path).filter(ScenarioFiles::looksLikeScenario).map(ScenarioFiles::open),
          scenario ->
              scenario.ifPresentOrElse(found -> opened(path, found), () -> openWeights(path)),
          session.model()::refuse);
    }
  }

  /** Takes the clipboard's file, or the weights in its text. */
  void paste() {
    Clipboard clipboard = Clipboard.getSystemClipboard();
    if (clipboard.hasFiles() && !clipboard.getFiles().isEmpty()) {
      open(clipboard.getFiles().get(0).toPath());
    } else {
      WeightsImport.fromText(
          stage,
          session.model(),
          Objects.requireNonNullElse(clipboard.getString(), ""),
          this::showShared);
    }
  }

  void save() {
    file.get().filter(path -> isShared()).ifPresentOrElse(this::save, this::saveAs);
  }

  void saveAs() {
    FileChooser chooser = chooser("Save the scenario");
    chooser
        .getExtensionFilters()
        .add(new FileChooser.ExtensionFilter("Scenarios", "*." + ScenarioFiles.EXTENSION));
    chooser.setInitialFileName(
        file.get()
            .map(path -> String.valueOf(path.getFileName()))
            .orElse("scenario." + ScenarioFiles.EXTENSION));
    Optional.ofNullable(chooser.showSaveDialog(stage))
        .map(File::toPath)
        .ifPresent(this::saveUnderName);
  }

  void acceptDrops(Scene scene) {
    scene.setOnDragOver(
        event -> {
          if (event.getDragboard().hasFiles()) {
            event.acceptTransferModes(TransferMode.COPY);
          }
        });
    scene.setOnDragDropped(
        event -> {
          List<File> files = event.getDragboard().getFiles();
          event.setDropCompleted(!files.isEmpty());
          files.stream()
              .findFirst()
              .ifPresent(dropped -> Platform.runLater(() -> open(dropped.toPath())));
        });
  }

  boolean isAtRest() {
    return WeightsImport.isAtRest() && !reader.busyProperty().get() && !writer.busyProperty().get();
  }

  @Override
  public void close() {
    reader.close();
    writer.close();
  }

  private void openWeights(Path path) {
    WeightsImport.fromFile(stage, session.model(), path, this::showShared);
  }

  private void showShared() {
    if (!isShared()) {
      session.model().show(ScreenId.EXPLORE);
    }
  }

  private void opened(Path path, Scenario scenario) {
    session.model().dismissMessage();
    session.showAtBest(scenario);
    showShared();
    file.set(Optional.of(path).filter(opened -> endsIn(opened, ScenarioFiles.EXTENSION)));
    recent = Preferences.remembering(path, recent);
  }

  /** The chooser asked about replacing the name as typed, and not about it with an ending added. */
  private void saveUnderName(Path typed) {
    boolean complete = endsIn(typed, ScenarioFiles.EXTENSION) || endsIn(typed, "json");
    Path path =
        complete
            ? typed
            : typed.resolveSibling(typed.getFileName() + "." + ScenarioFiles.EXTENSION);
    if (!complete && Files.exists(path)) {
      session
          .model()
          .refuse(
              path.getFileName()
                  + " already exists. To replace it, save again and choose it by its full name.");
    } else {
      save(path);
    }
  }

  private void save(Path path) {
    boolean shared = isShared();
    Scenario scenario = screens.current().session().orElse(session).model().scenario();
    writer.submit(
        job -> {
          ScenarioFiles.save(scenario, path);
          return path;
        },
        saved -> {
          if (shared) {
            file.set(Optional.of(saved));
          }
          recent = Preferences.remembering(saved, recent);
          session.model().notify("Saved " + saved.getFileName() + ".");
        },
        session.model()::refuse);
  }

  /** Whether the present screen shows the shared scenario, and not one of its own. */
  private boolean isShared() {
    return screens.current().session().filter(session::equals).isPresent();
  }

  private FileChooser chooser(String title) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(title);
    recent.stream()
        .map(Path::getParent)
        .filter(folder -> folder != null && Files.isDirectory(folder))
        .findFirst()
        .ifPresent(folder -> chooser.setInitialDirectory(folder.toFile()));
    return chooser;
  }

  private static boolean endsIn(Path path, String ending) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith("." + ending);
  }
}
