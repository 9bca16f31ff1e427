package org.groverscope.app.view.shell;

import java.util.List;
import javafx.geometry.HPos;
import javafx.scene.control.Button;
import javafx.scene.control.MenuBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.Wrapping;
import org.groverscope.app.view.kit.input.Segmented;
import org.groverscope.slide.ScreenId;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** The menus, the screens' tabs, and the few buttons that are always wanted. */
final class TopBar {
  private TopBar() {}

  static Region of(Commands commands, MenuBar menus) {
    AppModel model = commands.shared().model();
    Segmented<ScreenId> tabs =
        Controls.styled(
            new Segmented<>(List.of(ScreenId.values()), ScreenId::title, model::show), "tabs");
    tabs.setId("tabs");
    tabs.setMaxWidth(Region.USE_PREF_SIZE);
    Controls.watch(model.screenProperty(), tabs::setValue);
    Button theme = button(commands, "theme", Feather.MOON, Shortcut.DARK);
    Controls.watch(
        model.appearance().darkProperty(),
        dark -> Controls.setIcon(theme, dark ? Feather.SUN : Feather.MOON));
    Button add = button(commands, "add-slide", Feather.PLUS_SQUARE, Shortcut.ADD_SLIDE);
    Button reset = button(commands, "reset-all", Feather.REFRESH_CCW, Shortcut.RESET);
    // On a projector the room is the plots', and these two are still in the menus.
    Controls.watch(
        model.appearance().presentationProperty(),
        projected -> List.of(add, reset).forEach(button -> Controls.setShown(button, !projected)));
    HBox buttons =
        new HBox(
            add, button(commands, "presentation", Feather.MONITOR, Shortcut.PRESENT), theme, reset);
    menus.setMinWidth(Region.USE_PREF_SIZE);
    return Controls.styled(new Wrapping(menus, tabs, buttons, HPos.CENTER), "top-bar");
  }

  private static Button button(Commands commands, String id, Ikon icon, Shortcut shortcut) {
    return Controls.identified(
        Controls.icon(
            icon,
            shortcut.label() + " (" + shortcut.keys().getDisplayText() + ")",
            shortcut.action(commands)),
        id);
  }
}
