package org.groverscope.app.view.shell;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.input.Clipboard;
import javafx.scene.input.TransferMode;
import javafx.stage.Stage;
import org.groverscope.app.control.Session;
import org.groverscope.app.control.Worker;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.model.Deck;
import org.groverscope.app.view.files.WeightsImport;
import org.groverscope.app.view.kit.Dialogs;
import org.groverscope.app.view.learn.LearnScreen;
import org.groverscope.io.Preferences;
import org.groverscope.io.ScenarioFiles;
import org.groverscope.lesson.Lessons;
import org.groverscope.slide.Document;
import org.groverscope.slide.ScreenId;

/** Opens, saves and remembers the user's files, off the FX thread. A failure changes nothing. */
final class Documents implements AutoCloseable {
  private static final List<String> OPENED_ENDINGS =
      List.of(ScenarioFiles.EXTENSION, "json", "svg", "pdf", "png", "md");

  private final Stage stage;
  private final AppModel model;
  private final Screens screens;
  private final Deck deck;
  private final OpenFile file;
  private final Worker reader = new Worker("open");
  private final Worker writer = new Worker("save");
  private FilePicker picker = FilePicker.SYSTEM;
  private List<Path> recent;

  Documents(Stage stage, Session session, Screens screens, Deck deck, List<Path> recent) {
    this.stage = stage;
    this.screens = screens;
    this.deck = deck;
    this.recent = recent;
    model = session.model();
    file = new OpenFile(session, screens, deck);
  }

  OpenFile file() {
    return file;
  }

  List<Path> recent() {
    return recent;
  }

  void pickWith(FilePicker value) {
    picker = value;
  }

  /** Goes on at once or, where work would be lost, once the user has saved it or let it go. */
  void afterAsking(String doing, Runnable proceed) {
    if (!file.holdsUnsavedWork()) {
      proceed.run();
      return;
    }
    String what =
        file.pathProperty()
            .get()
            .map(path -> "the changes to " + path.getFileName())
            .orElse(deck.slides().isEmpty() ? "your weights and settings" : "your slides");
    Dialogs.ask(
        stage,
        model.appearance(),
        "Unsaved changes",
        "Save %s before %s?".formatted(what, doing),
        new Dialogs.Answer("Don't save", proceed),
        new Dialogs.Answer("Save", () -> save(proceed)));
  }

  void chooseAndOpen() {
    ask("Open", "Scenarios, exported figures and lessons", OPENED_ENDINGS, Optional.empty())
        .ifPresent(this::open);
  }

  void chooseWeights() {
    ask("Open weights", "", List.of(), Optional.empty()).ifPresent(this::openWeights);
  }

  /** What is no lesson and no scenario is taken for weights. */
  void open(Path path) {
    if (Lessons.isLesson(path)) {
      model.show(ScreenId.LEARN);
      if (screens.current() instanceof LearnScreen learn) {
        learn.open(path);
        recent = Preferences.remembering(path, recent);
      }
    } else {
      reader.submit(
          job ->
              Optional.of(path)
                  .filter(ScenarioFiles::looksLikeScenario)
                  .map(ScenarioFiles::openDocument),
          document ->
              document.ifPresentOrElse(
                  found ->
                      afterAsking(
                          "opening " + path.getFileName(),
                          () -> show(found, Optional.of(path), false)),
                  () -> openWeights(path)),
          model::refuse);
    }
  }

  /** Shows a document in place of all that is open. An exported figure is never written back to. */
  void show(Document document, Optional<Path> from, boolean edited) {
    model.dismissMessage();
    deck.replaceAll(document.slides());
    screens.show(document);
    file.settle(from.filter(Documents::isDocumentName), edited);
    from.ifPresent(path -> recent = Preferences.remembering(path, recent));
  }

  /** Takes the clipboard's file, or the weights in its text. */
  void paste() {
    taking(Clipboard.getSystemClipboard()).run();
  }

  /** Reads a clipboard now, since that of a drop does not last. */
  private Runnable taking(Clipboard clipboard) {
    if (clipboard.hasFiles() && !clipboard.getFiles().isEmpty()) {
      Path first = clipboard.getFiles().get(0).toPath();
      return () -> open(first);
    }
    String text = Objects.requireNonNullElse(clipboard.getString(), "");
    return () -> WeightsImport.fromText(stage, model, text, this::showShared);
  }

  void save(Runnable then) {
    file.pathProperty().get().ifPresentOrElse(path -> write(path, then), () -> saveAs(then));
  }

  void saveAs(Runnable then) {
    String name =
        file.pathProperty()
            .get()
            .map(path -> String.valueOf(path.getFileName()))
            .orElse((deck.slides().isEmpty() ? "scenario." : "slides.") + ScenarioFiles.EXTENSION);
    ask("Save", "Scenarios", List.of(ScenarioFiles.EXTENSION), Optional.of(name))
        .ifPresent(typed -> saveUnderName(typed, then));
  }

  void acceptDrops(Scene scene) {
    scene.setOnDragOver(
        event -> {
          boolean textFromOutside =
              event.getGestureSource() == null && event.getDragboard().hasString();
          if (event.getDragboard().hasFiles() || textFromOutside) {
            event.acceptTransferModes(TransferMode.COPY);
          }
        });
    scene.setOnDragDropped(
        event -> {
          event.setDropCompleted(true);
          Platform.runLater(taking(event.getDragboard()));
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
    WeightsImport.fromFile(stage, model, path, this::showShared);
  }

  private void showShared() {
    if (!screens.isShared(screens.currentId())) {
      model.show(ScreenId.EXPLORE);
    }
  }

  /**
   * The system's dialog asked about replacing the name as typed, and not about it with an ending
   * added.
   */
  private void saveUnderName(Path typed, Runnable then) {
    Path path =
        isDocumentName(typed)
            ? typed
            : typed.resolveSibling(typed.getFileName() + "." + ScenarioFiles.EXTENSION);
    if (!path.equals(typed) && Files.exists(path)) {
      Dialogs.ask(
          stage,
          model.appearance(),
          "Replace the file",
          path.getFileName() + " already exists. Replace it?",
          new Dialogs.Answer("Replace", () -> write(path, then)));
    } else {
      write(path, then);
    }
  }

  private void write(Path path, Runnable then) {
    Document document = screens.document(deck.slides());
    ScreenId screen = screens.currentId();
    OpenFile.Contents contents = file.contents(screen);
    writer.submit(
        job -> {
          ScenarioFiles.save(document, path);
          return path;
        },
        saved -> {
          file.settle(Optional.of(saved), screen, contents);
          recent = Preferences.remembering(saved, recent);
          model.notify("Saved " + saved.getFileName() + ".");
          then.run();
        },
        model::refuse);
  }

  private Optional<Path> ask(
      String title, String kind, List<String> endings, Optional<String> name) {
    Optional<Path> folder =
        recent.stream()
            .map(Path::getParent)
            .filter(parent -> parent != null && Files.isDirectory(parent))
            .findFirst();
    return picker.ask(stage, new FilePicker.Question(title, kind, endings, folder, name));
  }

  private static boolean isDocumentName(Path path) {
    String name = path.toString().toLowerCase(Locale.ROOT);
    return name.endsWith("." + ScenarioFiles.EXTENSION) || name.endsWith(".json");
  }
}
