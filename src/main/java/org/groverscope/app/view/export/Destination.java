package org.groverscope.app.view.export;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.groverscope.io.export.Format;

/** Asks the user where an export goes. */
@FunctionalInterface
interface Destination {
  /** Empty if the user thinks better of it. */
  Optional<Path> ask(Window owner, Path suggested, Format format);

  /** The system's own dialog, which also asks before a file is replaced. */
  static Optional<Path> chooser(Window owner, Path suggested, Format format) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle("Export");
    chooser.setInitialFileName(String.valueOf(suggested.getFileName()));
    Optional.ofNullable(suggested.getParent())
        .filter(Files::isDirectory)
        .ifPresent(folder -> chooser.setInitialDirectory(folder.toFile()));
    chooser
        .getExtensionFilters()
        .add(new FileChooser.ExtensionFilter(format.name(), "*." + format.extension()));
    return Optional.ofNullable(chooser.showSaveDialog(owner)).map(File::toPath);
  }
}
