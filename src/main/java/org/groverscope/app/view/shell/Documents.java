package org.groverscope.app.view.shell;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.input.Clipboard;
import javafx.scene.input.TransferMode;
import javafx.stage.Stage;
import org.groverscope.app.control.Player;
import org.groverscope.app.control.Worker;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.view.files.WeightsImport;
import org.groverscope.app.view.kit.Dialogs;
import org.groverscope.app.view.kit.FilePicker;
import org.groverscope.app.view.kit.input.Entry;
import org.groverscope.app.view.learn.LearnScreen;
import org.groverscope.io.AtomicFiles;
import org.groverscope.io.Preferences;
import org.groverscope.io.ScenarioFiles;
import org.groverscope.io.export.Format;
import org.groverscope.lesson.LessonTemplate;
import org.groverscope.lesson.Lessons;
import org.groverscope.slide.Document;
import org.groverscope.slide.ScreenId;
import org.groverscope.slide.Slide;

/** Opens, saves and remembers the user's files, off the FX thread. A failure changes nothing. */
final class Documents implements AutoCloseable {
  private static final List<String> OPENED_ENDINGS =
      Stream.concat(
              Stream.of(ScenarioFiles.EXTENSION, "json", "md"),
              Stream.of(Format.values()).filter(Format::carriesSlide).map(Format::extension))
          .distinct()
          .toList();

  private final Stage stage;
  private final AppModel model;
  private final Screens screens;

  private final OpenFile file;
  private final Worker reader = new Worker("open");
  private final Worker writer = new Worker("save");

  private List<Path> recent;

  Documents(Stage stage, AppModel model, Screens screens, List<Path> recent) {
    this.stage = stage;
    this.screens = screens;

    this.recent = recent;
    this.model = model;
    file = new OpenFile(model.history());
  }

  OpenFile file() {
    return file;
  }

  List<Path> recent() {
    return recent;
  }

  /** Goes on at once or, where work would be lost, once the user has saved it or let it go. */
  void afterAsking(String doing, Runnable proceed) {
    Entry.submitFocused(stage.getScene());
    if (!file.holdsUnsavedWork()) {
      proceed.run();
      return;
    }
    String what =
        file.pathProperty()
            .get()
            .map(path -> "the changes to " + path.getFileName())
            .orElse(hasNoSlides() ? "your weights and settings" : "your slides");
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
                  found -> showAfterAsking(found, path), () -> openWeights(path)),
          model::refuse);
    }
  }

  /** The answer may be to save into that very file, so it is read again after a question. */
  private void showAfterAsking(Document found, Path path) {
    Entry.submitFocused(stage.getScene());
    Consumer<Document> showing = document -> show(document, Optional.of(path), false);
    if (file.holdsUnsavedWork()) {
      afterAsking(
          "opening " + path.getFileName(),
          () -> reader.submit(job -> ScenarioFiles.openDocument(path), showing, model::refuse));
    } else {
      showing.accept(found);
    }
  }

  /** Shows a document in place of all that is open. An exported figure is never written back to. */
  void show(Document document, Optional<Path> from, boolean edited) {
    model.dismissMessage();
    model.history().restart(document);
    file.settle(
        from.filter(Documents::isDocumentName), edited ? Optional.empty() : Optional.of(document));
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
    Entry.submitFocused(stage.getScene());
    file.pathProperty().get().ifPresentOrElse(path -> write(path, then), () -> saveAs(then));
  }

  void saveAs(Runnable then) {
    String name =
        file.pathProperty()
            .get()
            .map(path -> String.valueOf(path.getFileName()))
            .orElse((hasNoSlides() ? "scenario." : "slides.") + ScenarioFiles.EXTENSION);
    ask("Save", "Scenarios", List.of(ScenarioFiles.EXTENSION), Optional.of(name))
        .ifPresent(typed -> saveUnderName(typed, then));
  }

  /** Writes a lesson that starts from the picture on show, and opens it. */
  void startLesson() {
    Entry.submitFocused(stage.getScene());
    Slide picture = screens.picture();
    if (!picture.runsItsScenario()) {
      model.refuse(
          "A lesson cannot show this screen. Set up its picture in Explore or Spins first.");
      return;
    }
    ask("New lesson", "Lessons", List.of("md"), Optional.of("my-lesson.md"))
        .ifPresent(
            typed ->
                Dialogs.withEnding(
                    stage, model.appearance(), typed, "md", path -> writeLesson(picture, path)));
  }

  private void writeLesson(Slide picture, Path path) {
    reader.submit(
        job -> {
          AtomicFiles.writeText(path, LessonTemplate.of(picture, job));
          return path;
        },
        saved -> {
          open(saved);
          model.notify(
              "Saved %s. Write your lesson there with any text editor, and open it again to see it."
                  .formatted(saved.getFileName()));
        },
        model::refuse);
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
    if (screens.currentId().pictureOwner() != ScreenId.EXPLORE
        || screens.currentId() == ScreenId.LEARN) {
      model.show(ScreenId.EXPLORE);
    }
  }

  private void saveUnderName(Path typed, Runnable then) {
    if (isDocumentName(typed)) {
      write(typed, then);
    } else {
      Dialogs.withEnding(
          stage, model.appearance(), typed, ScenarioFiles.EXTENSION, path -> write(path, then));
    }
  }

  private void write(Path path, Runnable then) {
    Optional<String> refused = Entry.submitFocused(stage.getScene());
    screens.current().player().ifPresent(Player::pause);
    Document document = model.document();
    writer.submit(
        job -> {
          ScenarioFiles.save(document, path);
          return path;
        },
        saved -> {
          file.settle(Optional.of(saved), Optional.of(document));
          recent = Preferences.remembering(saved, recent);
          report(saved, document, refused);
          then.run();
        },
        model::refuse);
  }

  /** Says what was saved, and what a user might take for saved that is not. */
  private void report(Path saved, Document document, Optional<String> refused) {
    String done = "Saved " + saved.getFileName();
    int number = document.deck().present() + 1;
    if (refused.isPresent()) {
      model.refuse(done + ", without the text that was being typed. " + refused.get());
    } else if (document.drift().isOfTheSlide()
        && !model.appearance().presentationProperty().get()) {
      Runnable update =
          () -> {
            model.history().edit(Document::withSlideUpdated);
            write(saved, () -> {});
          };
      model.offer(
          "%s, with the picture on screen. Slide %s itself does not have your changes."
              .formatted(done, number),
          new AppModel.Sequel("Update slide %s and save".formatted(number), update));
    } else {
      model.notify(done + ".");
    }
  }

  private boolean hasNoSlides() {
    return model.document().deck().slides().isEmpty();
  }

  private Optional<Path> ask(
      String title, String kind, List<String> endings, Optional<String> name) {
    Optional<Path> folder =
        recent.stream()
            .map(Path::getParent)
            .filter(parent -> parent != null && Files.isDirectory(parent))
            .findFirst();
    return FilePicker.of(stage)
        .ask(stage, new FilePicker.Question(title, kind, endings, folder, name));
  }

  private static boolean isDocumentName(Path path) {
    String name = path.toString().toLowerCase(Locale.ROOT);
    return name.endsWith("." + ScenarioFiles.EXTENSION) || name.endsWith(".json");
  }
}
