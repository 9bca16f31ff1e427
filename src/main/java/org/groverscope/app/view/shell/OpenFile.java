package org.groverscope.app.view.shell;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.groverscope.app.model.History;
import org.groverscope.hardware.PlatformType;
import org.groverscope.io.Examples;
import org.groverscope.scenario.Instance;
import org.groverscope.slide.Document;
import org.groverscope.slide.ScreenId;

/** Which file the window's document belongs to, and whether it differs from that file. */
public final class OpenFile {
  private final History history;
  private final ReadOnlyObjectWrapper<Optional<Path>> path =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ReadOnlyBooleanWrapper edited = new ReadOnlyBooleanWrapper();
  private Optional<Document> saved;

  OpenFile(History history) {
    this.history = history;
    saved = Optional.of(history.document());
    history.documentProperty().subscribe((before, after) -> compare());
  }

  /** The file that Save writes to. */
  public ReadOnlyObjectProperty<Optional<Path>> pathProperty() {
    return path.getReadOnlyProperty();
  }

  public ReadOnlyBooleanProperty editedProperty() {
    return edited.getReadOnlyProperty();
  }

  /** Names the file, if there is one, and what it holds, if that is known. */
  void settle(Optional<Path> file, Optional<Document> contents) {
    path.set(file);
    saved = contents;
    compare();
  }

  /** The window's title. */
  String title() {
    String name =
        path.get()
            .map(file -> String.valueOf(file.getFileName()))
            .orElse(holdsUnsavedWork() ? "Untitled" : "");
    return name.isEmpty()
        ? "GroverScope"
        : name + (edited.get() ? " (edited)" : "") + " – " + "GroverScope";
  }

  /** Whether there is an edited file, or slides, weights or constants that are in no file. */
  boolean holdsUnsavedWork() {
    Document document = history.document();
    return edited.get()
        && (path.get().isPresent()
            || !document.deck().slides().isEmpty()
            || hasOwnWeights(document)
            || hasOwnConstants(document));
  }

  private static boolean hasOwnWeights(Document document) {
    Instance weights =
        document
            .setAside()
            .typed()
            .orElse(document.picture(ScreenId.EXPLORE).scenario())
            .instance();
    return weights instanceof Instance.Typed
        && Examples.all().stream()
            .noneMatch(example -> example.scenario().instance().equals(weights));
  }

  private static boolean hasOwnConstants(Document document) {
    return Stream.of(PlatformType.values())
        .map(document::platform)
        .anyMatch(
            platform ->
                !platform.equals(platform.type().preset())
                    && Examples.all().stream()
                        .noneMatch(
                            example ->
                                example.scenario().platform().equals(Optional.of(platform))));
  }

  private void compare() {
    edited.set(saved.filter(history.document()::isSavedIn).isEmpty());
  }
}
