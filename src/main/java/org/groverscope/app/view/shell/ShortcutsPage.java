package org.groverscope.app.view.shell;

import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.groverscope.app.model.Appearance;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.Dialogs;
import org.groverscope.slide.ScreenId;

/** Lists the keys. */
final class ShortcutsPage {
  private ShortcutsPage() {}

  static void show(Window owner, Appearance appearance) {
    GridPane run = table("The run");
    GridPane window = table("The window");
    for (Shortcut shortcut : Shortcut.values()) {
      add(
          shortcut.isBare() ? run : window,
          shortcut == Shortcut.PLAY ? "Space" : named(shortcut.keys()),
          shortcut.label().replace("…", ""));
    }
    add(run, "Page Down, Page Up", "A clicker: the next slide, or else step");
    add(run, "B, Full stop", "Blank the screen, in presentation mode");
    ScreenId[] screens = ScreenId.values();
    add(window, named(Shortcut.of(screens[0])) + " to " + screens.length, "The screens");
    GridPane focus = table("The control in focus");
    add(focus, "Tab, Shift+Tab", "The next control, the one before");
    add(focus, "Arrows", "Move a slider (Shift: faster), or a sphere");
    add(focus, "+, −, 0", "Zoom the sphere or a chart, or reset it");
    add(focus, "Shift+Arrows", "Pan a zoomed chart");
    add(focus, "Comma, Full stop", "Read a chart point by point");
    add(focus, "←, →, Enter", "Pick a weight, and move it");
    add(focus, "Enter", "Apply what is typed");
    add(focus, "Esc", "Take it back, or leave a full view");

    HBox page =
        Controls.styled(
            new HBox(Controls.styled(new VBox(run, focus), "key-tables"), window), "key-tables");
    Dialogs.beside(
            owner,
            appearance,
            "Keyboard shortcuts",
            Controls.scrolling(page),
            Dialogs.closing("Close"))
        .show();
  }

  private static String named(KeyCombination keys) {
    return keys instanceof KeyCodeCombination code
            && (code.getCode() == KeyCode.HOME || code.getCode() == KeyCode.END)
        ? code.getCode().getName()
        : keys.getDisplayText();
  }

  private static GridPane table(String heading) {
    GridPane table = Controls.styled(new GridPane(), "key-table");
    table.add(Controls.styled(new Label(heading), "bold"), 0, 0, 2, 1);
    return table;
  }

  private static void add(GridPane table, String keys, String meaning) {
    Label key = Controls.styled(new Label(keys), "key");
    key.setMinWidth(Region.USE_PREF_SIZE);
    Label words = new Label(meaning);
    words.setWrapText(true);
    words.setMinHeight(Region.USE_PREF_SIZE);
    table.addRow(table.getRowCount(), key, words);
  }
}
