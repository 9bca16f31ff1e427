package org.groverscope.app.view.explore;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.Cursor;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.Region;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.figure.Card;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.figure.run.Layout;
import org.groverscope.figure.run.RunView;
import org.groverscope.support.Markup;
import org.groverscope.support.Names;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The ways to choose and arrange Explore's views: a menu, each card's own menu, and dragging. */
final class LayoutControls {
  private static final PseudoClass DROP_TARGET = PseudoClass.getPseudoClass("drop-target");

  private final AppModel model;
  private Optional<RunView> carried = Optional.empty();

  LayoutControls(AppModel model) {
    this.model = model;
  }

  /** The ready layouts, then a list of the views, and the arrangements. */
  Node menu() {
    MenuButton button = new MenuButton("Views", new FontIcon(Feather.LAYOUT));
    button.setId("views");
    button.setMinWidth(Region.USE_PREF_SIZE);
    for (Layout.Preset preset : Layout.Preset.values()) {
      RadioMenuItem item = new RadioMenuItem(preset.title());
      item.setOnAction(event -> change(old -> preset.layout()));
      button.addEventHandler(
          MenuButton.ON_SHOWING, event -> item.setSelected(layout().equals(preset.layout())));
      button.getItems().add(item);
    }
    Menu views = new Menu("Views of the search");
    Menu spins = new Menu("Views of the spins");
    for (RunView view : RunView.placeable()) {
      CheckBox box = new CheckBox();
      box.setId("show-" + Names.of(view));
      box.setGraphic(new Group(new RichLabel(view.title())));
      box.setAccessibleText(Markup.plain(view.title()));
      box.setOnAction(
          event -> {
            change(old -> old.toggling(view));
            box.setSelected(layout().shows(view));
          });
      Controls.watch(
          model.results().presentationProperty(),
          shown -> box.setSelected(shown.layout().shows(view)));
      // It stays open, so that several views can be ticked in one visit.
      CustomMenuItem item = new CustomMenuItem(box, false);
      (view.showsSpins() ? spins : views).getItems().add(item);
    }
    Menu arrangements = new Menu("Arrange");
    for (Layout.Arrangement arrangement : Layout.Arrangement.values()) {
      RadioMenuItem item = new RadioMenuItem(arrangement.title());
      item.setOnAction(event -> change(old -> old.arranged(arrangement)));
      button.addEventHandler(
          MenuButton.ON_SHOWING, event -> item.setSelected(layout().arrangement() == arrangement));
      arrangements.getItems().add(item);
    }
    MenuItem hint = new MenuItem("Drag a title to move its view");
    hint.setDisable(true);
    button.getItems().addAll(new SeparatorMenuItem(), views, spins, arrangements, hint);
    return button;
  }

  /** Lets a card be dragged by its header onto another, whose place it takes. */
  void makeMovable(Card card) {
    RunView view = card.view().orElseThrow();
    card.header().setCursor(Cursor.OPEN_HAND);
    card.header()
        .setOnDragDetected(
            event -> {
              carried = Optional.of(view);
              card.header().startFullDrag();
            });
    card.setOnMouseDragEntered(
        event ->
            card.pseudoClassStateChanged(
                DROP_TARGET, carried.filter(other -> other != view).isPresent()));
    card.setOnMouseDragExited(event -> card.pseudoClassStateChanged(DROP_TARGET, false));
    card.setOnMouseDragReleased(
        event -> {
          card.pseudoClassStateChanged(DROP_TARGET, false);
          carried.ifPresent(
              other -> Platform.runLater(() -> change(old -> old.swapping(view, other))));
        });
    card.header().setOnMouseReleased(event -> Platform.runLater(() -> carried = Optional.empty()));
    card.offer(
        () ->
            List.of(
                new SeparatorMenuItem(),
                moving(view, -1, "Move earlier"),
                moving(view, 1, "Move later"),
                item("Remove this view", layout().views().size() > 1, old -> old.toggling(view))));
  }

  private MenuItem moving(RunView view, int direction, String label) {
    List<RunView> views = layout().views();
    int to = views.indexOf(view) + direction;
    return item(label, to >= 0 && to < views.size(), old -> old.swapping(view, views.get(to)));
  }

  private MenuItem item(String label, boolean possible, UnaryOperator<Layout> change) {
    MenuItem item = new MenuItem(label);
    item.setDisable(!possible);
    item.setOnAction(event -> change(change));
    return item;
  }

  private Layout layout() {
    return model.results().presentation().layout();
  }

  private void change(UnaryOperator<Layout> change) {
    model.attempt(
        () -> model.arrange(p -> p.layout(change.apply(layout())).enlarged(Optional.empty())));
  }
}
