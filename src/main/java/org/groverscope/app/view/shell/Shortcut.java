package org.groverscope.app.view.shell;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.scene.input.KeyCombination;
import org.groverscope.app.control.Player;
import org.groverscope.app.control.Session;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.model.Appearance;
import org.groverscope.app.model.Results;
import org.groverscope.app.view.kit.figure.ExportRequest;
import org.groverscope.figure.Timebase;
import org.groverscope.lesson.Action;
import org.groverscope.slide.ScreenId;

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
  FIRE("Fire a π pulse, in the echo", "F"),
  PREDICT("Hide or reveal what lies ahead", "H"),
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
  ADD_SLIDE("Add this picture as a slide", "Shortcut+N"),
  PRESENT_SLIDES("Present the slides", "Shift+F5"),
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
    return !keys.startsWith("Shortcut") && !keys.matches(".*F\\d");
  }

  Runnable action(Commands commands) {
    Appearance appearance = commands.appearance();
    return switch (this) {
      case PLAY -> commands.onPlayer(Player::togglePlay);
      case STEP_ON -> commands.onPlayer(player -> player.step(1));
      case STEP_BACK -> commands.onPlayer(player -> player.step(-1));
      case TO_START -> commands.onPlayer(Player::jumpToStart);
      case TO_BEST -> commands.onPlayer(Player::jumpToBest);
      case MEASURE -> commands.onSession(session -> session.measure(1));
      case MEASURE_MANY -> commands.onSession(session -> session.measure(100));
      case ECHO -> commands.onSession(session -> switchEcho(session.model()));
      case PIN -> commands.onSession(Session::togglePin);
      case FIRE -> commands.onSession(Shortcut::fire);
      case PREDICT -> commands.onSession(session -> switchAhead(session.model().results()));
      case COMPARE -> commands::toggleComparison;
      case UNDO -> commands::undo;
      case REDO -> () -> commands.history().redo();
      case PASTE -> commands.documents()::paste;
      case ADD_SLIDE -> commands.slides()::add;
      case PRESENT_SLIDES -> commands.slides()::present;
      case RESET -> commands::resetAll;
      case OPEN -> commands.documents()::chooseAndOpen;
      case SAVE -> () -> commands.documents().save(() -> {});
      case SAVE_AS -> () -> commands.documents().saveAs(() -> {});
      case EXPORT -> () -> commands.exportScreen(ExportRequest.SAVE);
      case COPY -> () -> commands.exportScreen(ExportRequest.COPY);
      case PRESENT -> () -> flip(appearance.presentationProperty());
      case SIDE_PANEL -> () -> flip(appearance.sidePanelProperty());
      case DARK -> () -> flip(appearance.darkProperty());
      case MANUAL -> commands::showManual;
      case KEYS -> commands::showShortcuts;
      case QUIT -> commands::quit;
    };
  }

  private static void fire(Session session) {
    if (session.player().timebase() == Timebase.ECHO) {
      session.perform(new Action.Fire());
    }
  }

  private static void switchEcho(AppModel model) {
    model.edit(model.scenario().with(s -> s.echo(!model.scenario().echo())));
  }

  private static void switchAhead(Results results) {
    results.present(p -> p.ahead(!results.presentation().ahead()));
  }

  private static void flip(BooleanProperty setting) {
    setting.set(!setting.get());
  }
}
