package org.groverscope.app.view.shell;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.scene.input.KeyCombination;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.model.Appearance;
import org.groverscope.app.model.Results;
import org.groverscope.app.model.ScreenId;
import org.groverscope.app.view.kit.ExportRequest;

/** Every key of the window. The menus, the key handler and the page of shortcuts all read this. */
enum Shortcut {
  PLAY("Play or pause", "Space"),
  STEP_ON("Half a step on", "Right"),
  STEP_BACK("Half a step back", "Left"),
  TO_START("Back to the start", "Home"),
  TO_BEST("To the best step", "End"),
  MEASURE("Measure", "M"),
  MEASURE_MANY("Measure 100 shots", "Shift+M"),
  ECHO("Spin echo on or off", "E"),
  PIN("Pin or unpin the run", "P"),
  COMPARE("Compare three searches", "C"),
  UNDO("Undo", "Shortcut+Z"),
  REDO("Redo", "Shortcut+Shift+Z"),
  PASTE("Paste weights", "Shortcut+V"),
  RESET("Reset All", "Shortcut+R"),
  OPEN("Open…", "Shortcut+O"),
  SAVE("Save", "Shortcut+S"),
  SAVE_AS("Save as…", "Shortcut+Shift+S"),
  EXPORT("Export the whole screen…", "Shortcut+E"),
  COPY("Copy the whole screen", "Shortcut+Shift+C"),
  PRESENT("Presentation mode", "F5"),
  SIDE_PANEL("Side panel", "Shortcut+B"),
  DARK("Dark theme", "Shortcut+D"),
  MANUAL("Manual", "F1"),
  KEYS("Keyboard shortcuts", "F2"),
  QUIT("Quit", "Shortcut+Q");

  private final String label;
  private final String keys;

  Shortcut(String label, String keys) {
    this.label = label;
    this.keys = keys;
  }

  static KeyCombination of(ScreenId screen) {
    return KeyCombination.valueOf("Shortcut+" + (List.of(ScreenId.values()).indexOf(screen) + 1));
  }

  String label() {
    return label;
  }

  KeyCombination keys() {
    return KeyCombination.valueOf(keys);
  }

  /** Whether it is a key that a focused control might want for itself. */
  boolean isBare() {
    return compareTo(COMPARE) <= 0;
  }

  Runnable action(Commands commands) {
    Appearance appearance = commands.appearance();
    return switch (this) {
      case PLAY -> commands.onSession(session -> session.playback().togglePlay());
      case STEP_ON -> commands.onSession(session -> session.playback().step(1));
      case STEP_BACK -> commands.onSession(session -> session.playback().step(-1));
      case TO_START -> commands.onSession(session -> session.playback().jumpTo(0));
      case TO_BEST -> commands.onSession(session -> session.playback().jumpToBest());
      case MEASURE -> commands.onSession(session -> session.measure(1));
      case MEASURE_MANY -> commands.onSession(session -> session.measure(100));
      case ECHO -> commands.onSession(session -> switchEcho(session.model()));
      case PIN -> commands.onSession(session -> switchPin(session.model().results()));
      case COMPARE -> () -> flip(commands.shared().model().results().comparingProperty());
      case UNDO -> commands.onSession(session -> session.model().undo());
      case REDO -> commands.onSession(session -> session.model().redo());
      case PASTE -> commands::pasteWeights;
      case RESET -> commands::resetAll;
      case OPEN -> commands.documents()::chooseAndOpen;
      case SAVE -> commands.documents()::save;
      case SAVE_AS -> commands.documents()::saveAs;
      case EXPORT -> () -> commands.exportScreen(ExportRequest.SAVE);
      case COPY -> () -> commands.exportScreen(ExportRequest.COPY);
      case PRESENT -> () -> flip(appearance.presentationProperty());
      case SIDE_PANEL -> () -> flip(appearance.sidePanelProperty());
      case DARK -> () -> flip(appearance.darkProperty());
      case MANUAL -> commands::showManual;
      case KEYS -> commands::showShortcuts;
      case QUIT -> commands.stage()::close;
    };
  }

  private static void switchEcho(AppModel model) {
    model.edit(model.scenario().with(s -> s.echo(!model.scenario().echo())));
  }

  private static void switchPin(Results results) {
    results.setPinned(results.pinnedProperty().get().isEmpty());
  }

  private static void flip(BooleanProperty setting) {
    setting.set(!setting.get());
  }
}
