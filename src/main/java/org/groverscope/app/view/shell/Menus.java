package org.groverscope.app.view.shell;

import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.groverscope.app.control.Session;
import org.groverscope.app.model.Appearance;
import org.groverscope.app.view.kit.figure.ExportRequest;
import org.groverscope.io.Examples;
import org.groverscope.slide.ScreenId;
import org.groverscope.support.Markup;

/** The menu bar. Menus that depend on the screen are filled as they open. */
record Menus(Commands commands, Session shared, Documents documents) {
  MenuBar bar() {
    return new MenuBar(file(), edit(), view(), slides(), examples(), help());
  }

  private Menu file() {
    Menu recent = new Menu("Open recent");
    Menu export = new Menu("Export one view");
    Menu menu =
        new Menu(
            "_File",
            null,
            item(Shortcut.OPEN),
            recent,
            item("Open weights…", documents::chooseWeights),
            new SeparatorMenuItem(),
            item(Shortcut.SAVE),
            item(Shortcut.SAVE_AS),
            item("New lesson from this picture…", documents::startLesson),
            new SeparatorMenuItem(),
            export,
            item(Shortcut.EXPORT),
            item(Shortcut.COPY),
            new SeparatorMenuItem(),
            item(Shortcut.QUIT));
    menu.setOnShowing(
        event -> {
          fill(
              recent,
              documents.recent().stream()
                  .map(
                      path ->
                          item(String.valueOf(path.getFileName()), () -> documents.open(path))));
          fill(
              export,
              commands.cards().stream()
                  .map(
                      card ->
                          item(
                              Markup.plain(card.title()) + "…",
                              () -> card.request(ExportRequest.SAVE))));
        });
    return menu;
  }

  private Menu edit() {
    MenuItem undo = item(Shortcut.UNDO);
    MenuItem redo = item(Shortcut.REDO);
    Menu menu =
        new Menu(
            "_Edit",
            null,
            undo,
            redo,
            new SeparatorMenuItem(),
            item(Shortcut.PASTE),
            item(Shortcut.RESET));
    // Greyed only while the menu is open, since a grey item would not hear its key.
    menu.showingProperty()
        .subscribe(
            (before, open) -> {
              undo.setDisable(open && commands.history().previous().isEmpty());
              redo.setDisable(open && !commands.history().canRedo());
            });
    return menu;
  }

  private Menu view() {
    Menu menu = new Menu("_View");
    for (ScreenId screen : ScreenId.values()) {
      MenuItem item = item(screen.title(), () -> shared.model().show(screen));
      item.setAccelerator(Shortcut.of(screen));
      menu.getItems().add(item);
    }
    Appearance appearance = commands.appearance();
    menu.getItems()
        .addAll(
            new SeparatorMenuItem(),
            check(Shortcut.PRESENT, appearance.presentationProperty()),
            check(Shortcut.SIDE_PANEL, appearance.sidePanelProperty()),
            check(Shortcut.DARK, appearance.darkProperty()),
            check("Reduced motion", appearance.reducedMotionProperty()));
    return menu;
  }

  private Menu slides() {
    return new Menu(
        "_Slides",
        null,
        item(Shortcut.ADD_SLIDE),
        item(Shortcut.PRESENT_SLIDES),
        item("Export the slides…", commands::exportSlides),
        new SeparatorMenuItem(),
        check(
            "Show the slides, and turn them with the clicker",
            commands.slides().barShownProperty()));
  }

  /** All groups but the first are submenus, so that the menu fits a small screen. */
  private Menu examples() {
    Menu menu = new Menu("E_xamples");
    menu.setId("examples");
    Menu into = menu;
    String group = Examples.all().get(0).group();
    for (Examples.Example example : Examples.all()) {
      if (!example.group().equals(group)) {
        group = example.group();
        into = new Menu(group);
        menu.getItems().add(into);
      }
      into.getItems().add(item(example.title(), () -> commands.showExample(example)));
    }
    return menu;
  }

  private Menu help() {
    return new Menu(
        "_Help",
        null,
        item(Shortcut.MANUAL),
        item(Shortcut.KEYS),
        new SeparatorMenuItem(),
        item("About GroverScope", commands::showAbout));
  }

  private static void fill(Menu menu, Stream<MenuItem> items) {
    menu.getItems().setAll(items.toList());
    menu.setDisable(menu.getItems().isEmpty());
  }

  private MenuItem item(Shortcut shortcut) {
    MenuItem item = item(shortcut.label(), shortcut.action(commands));
    item.setAccelerator(shortcut.keys());
    return item;
  }

  private static MenuItem item(String label, Runnable action) {
    MenuItem item = new MenuItem(label);
    item.setMnemonicParsing(false);
    item.setOnAction(event -> action.run());
    return item;
  }

  private static MenuItem check(Shortcut shortcut, BooleanProperty setting) {
    MenuItem item = check(shortcut.label(), setting);
    item.setAccelerator(shortcut.keys());
    return item;
  }

  private static MenuItem check(String label, BooleanProperty setting) {
    CheckMenuItem item = new CheckMenuItem(label);
    item.selectedProperty().bindBidirectional(setting);
    return item;
  }
}
