package org.groverscope.app.view.kit;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.groverscope.support.Host;

/**
 * Asks the user for a file. Tests answer in place of the system's dialog, which they cannot see
 * into.
 */
public interface FilePicker {
  FilePicker SYSTEM =
      (owner, question) -> {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(question.title());
        question.folder().ifPresent(folder -> chooser.setInitialDirectory(folder.toFile()));
        question.suggestedName().ifPresent(chooser::setInitialFileName);
        chooser.getExtensionFilters().addAll(question.filters(Host.current()));
        return Optional.ofNullable(
                question.suggestedName().isPresent()
                    ? chooser.showSaveDialog(owner)
                    : chooser.showOpenDialog(owner))
            .map(File::toPath);
      };

  /** The one that every part of a window asks with. */
  static FilePicker of(Window window) {
    return window.getProperties().get(FilePicker.class) instanceof FilePicker own ? own : SYSTEM;
  }

  /**
   * What is wanted.
   *
   * @param kind what the files with these endings are called
   * @param suggestedName present for a file to write, and empty for one to open
   */
  record Question(
      String title,
      String kind,
      List<String> endings,
      Optional<Path> folder,
      Optional<String> suggestedName) {
    List<FileChooser.ExtensionFilter> filters(Host host) {
      return endings.isEmpty()
          ? List.of()
          : List.of(
              new FileChooser.ExtensionFilter(
                  kind,
                  endings.stream().flatMap(ending -> host.filePatterns(ending).stream()).toList()),
              new FileChooser.ExtensionFilter("All files", host.anyFilePattern()));
    }
  }

  /** Empty if the user thinks better of it. */
  Optional<Path> ask(Window owner, Question question);
}
