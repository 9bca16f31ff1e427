package org.groverscope.app.view.shell;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.input.Choice;
import org.groverscope.app.view.kit.input.Field;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.slide.Deck;
import org.groverscope.slide.Document;
import org.groverscope.slide.ScreenId;
import org.groverscope.slide.Slide;
import org.groverscope.support.Markup;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/**
 * The deck's slides in a row, with the present one's title, and what to do once the picture differs
 * from it. On a projector it is that title alone.
 */
final class SlideBar extends HBox {
  /** More slides than this are chosen from the list alone. */
  private static final int MOST_NUMBERS = 10;

  private final SlideShow show;
  private final HBox numbers = Controls.styled(new HBox(), "slide-numbers");
  private final Choice<Integer> list;
  private final Field title;
  private final RichLabel heading =
      Controls.identified(new RichLabel("", "title"), "slide-heading");
  private final Label place = Controls.styled(new Label(), "muted");
  private final HBox tools;

  SlideBar(SlideShow show, AppModel model) {
    this.show = show;
    list = new Choice<>(List.of(), this::listed, this::choose);
    Controls.styled(Controls.named(list, "Slide"), "slide-list");
    title =
        new Field(
            "The slide's title",
            text -> show.edit(deck -> deck.withPresent(slide -> slide.withTitle(text.strip()))));
    title.setMinWidth(0);
    place.setMinWidth(USE_PREF_SIZE);
    tools =
        Controls.row(
            Controls.growing(Controls.identified(title, "slide-title")),
            icon(
                "slide-earlier",
                Feather.ARROW_LEFT,
                "Move this slide earlier",
                () -> show.edit(deck -> deck.moving(-1))),
            icon(
                "slide-later",
                Feather.ARROW_RIGHT,
                "Move this slide later",
                () -> show.edit(deck -> deck.moving(1))),
            icon("slide-delete", Feather.TRASH_2, "Delete this slide", show::delete));
    HBox drift =
        Controls.styled(
            Controls.row(
                new RichLabel("The picture differs").unwrapped(),
                Controls.button(
                    "slide-update",
                    "Update",
                    "Put the picture on screen in this slide's place.",
                    show::update),
                Controls.button(
                    "slide-add",
                    "Add new",
                    "Add the picture on screen as the next slide.",
                    show::add),
                Controls.button(
                    "slide-revert", "Go back", "Show this slide as it was made.", show::goBack)),
            "drift");
    drift.setMinWidth(USE_PREF_SIZE);
    Button present =
        Controls.styled(Controls.button(Feather.PLAY, "Present", show::present), Styles.ACCENT);
    HBox editing =
        Controls.growing(
            Controls.row(
                new RichLabel("Slides", "bold").unwrapped(),
                numbers,
                list,
                Controls.growing(tools),
                title.problem(),
                Controls.identified(drift, "slide-drift"),
                Controls.identified(present, "present-slides")));
    HBox presenting =
        Controls.growing(
            Controls.row(
                Controls.growing(heading),
                icon(
                    "slide-back",
                    Feather.CHEVRON_LEFT,
                    "The slide before (Page Up)",
                    () -> show.advance(-1)),
                place,
                icon(
                    "slide-on",
                    Feather.CHEVRON_RIGHT,
                    "The next slide (Page Down)",
                    () -> show.advance(1))));
    setId("slide-bar");
    getStyleClass().add("slide-bar");
    getChildren().addAll(editing, presenting);
    Controls.watch(
        model.appearance().presentationProperty(),
        projected -> {
          Controls.setShown(editing, !projected);
          Controls.setShown(presenting, projected);
        });
    ObservableValue<Document> document = model.history().documentProperty();
    Controls.watch(
        document.map(now -> now.drift() != Document.Drift.NONE && now.screen() != ScreenId.LEARN),
        differs -> Controls.setShown(drift, differs));
    show.barShownProperty().subscribe((before, after) -> refresh());
    Controls.watch(document.map(Document::deck), deck -> refresh());
  }

  private void refresh() {
    Deck deck = show.deck();
    int count = deck.slides().size();
    int present = deck.present();
    Controls.setShown(this, show.takesTheClicker());
    Controls.setShown(numbers, count <= MOST_NUMBERS);
    Controls.setShown(list, count > MOST_NUMBERS);
    // The buttons stay, since leaving the title for one of them changes the deck in mid-click.
    while (numbers.getChildren().size() < Math.min(count, MOST_NUMBERS)) {
      int index = numbers.getChildren().size();
      numbers
          .getChildren()
          .add(
              Controls.identified(
                  Controls.button(Integer.toString(index + 1), () -> show.show(index)),
                  "slide-" + (index + 1)));
    }
    numbers.getChildren().remove(Math.min(count, MOST_NUMBERS), numbers.getChildren().size());
    for (int index = 0; index < numbers.getChildren().size(); index++) {
      Button number = (Button) numbers.getChildren().get(index);
      number.getStyleClass().remove(Styles.ACCENT);
      number.getStyleClass().addAll(index == present ? List.of(Styles.ACCENT) : List.of());
      number.setTooltip(new Tooltip(Markup.plain(deck.nameOf(index))));
    }
    list.offer(IntStream.range(0, count).boxed().toList(), present);
    tools.setDisable(present < 0);
    title.show(deck.presentSlide().map(Slide::title).orElse(""));
    title.setPromptText(
        present < 0 ? "Choose a slide" : "Title: " + Markup.plain(deck.nameOf(present)));
    heading.setText(present < 0 ? "" : deck.nameOf(present));
    place.setText(present < 0 ? count + " slides" : (present + 1) + " of " + count);
  }

  /** The list goes back to the present slide while a question about it is open. */
  private void choose(int index) {
    show.show(index);
    Platform.runLater(this::refresh);
  }

  private String listed(int index) {
    return index < 0 || index >= show.deck().slides().size()
        ? ""
        : (index + 1) + "  " + Markup.plain(show.deck().nameOf(index));
  }

  private static Node icon(String id, Ikon icon, String name, Runnable action) {
    return Controls.identified(Controls.icon(icon, name, action), id);
  }
}
