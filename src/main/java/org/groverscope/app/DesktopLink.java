package org.groverscope.app;

import com.sun.glass.ui.Application;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import org.groverscope.support.Host;

/**
 * What the desktop needs of the program, and JavaFX has no public way to give: its name, and an ear
 * for files that are opened with it. Call it on the FX thread.
 */
final class DesktopLink {
  /** The window's WM_CLASS on Linux, by which the desktop file finds it. */
  static final String NAME = "GroverScope";

  private DesktopLink() {}

  /** It must come before the first window. */
  static void introduce() {
    withGlass(() -> Application.GetApplication().setName(NAME));
  }

  /**
   * Passes on the files that the system asks to open, also one that started the program.
   *
   * @param arguments those of the command line, which macOS sends as files too
   */
  static void listen(Host host, List<String> arguments, Consumer<Path> open) {
    if (host.sendsOpenEvents()) {
      withGlass(
          () -> {
            Application glass = Application.GetApplication();
            glass.setEventHandler(new OpenFiles(glass.getEventHandler(), arguments, open));
          });
    }
  }

  private static void withGlass(Runnable action) {
    try {
      action.run();
    } catch (IllegalAccessError closed) {
      // A JDK with JavaFX built in keeps the package to itself. The window does without.
    }
  }

  /** JavaFX's own handler must go on hearing of Quit and of a change of theme. */
  private static final class OpenFiles extends Application.EventHandler {
    private final Application.EventHandler usual;
    private final List<String> arguments;
    private final Consumer<Path> open;

    OpenFiles(Application.EventHandler usual, List<String> arguments, Consumer<Path> open) {
      this.usual = usual;
      this.arguments = new ArrayList<>(arguments);
      this.open = open;
    }

    @Override
    public void handleOpenFilesAction(Application glass, long time, String[] files) {
      List<String> asked = new ArrayList<>(List.of(files));
      asked.removeIf(arguments::remove);
      asked.stream()
          .map(Path::of)
          .filter(Files::isRegularFile)
          .findFirst()
          .ifPresent(file -> Platform.runLater(() -> open.accept(file)));
    }

    @Override
    public void handleQuitAction(Application glass, long time) {
      usual.handleQuitAction(glass, time);
    }

    @Override
    public boolean handleThemeChanged(String theme) {
      return usual.handleThemeChanged(theme);
    }
  }
}
