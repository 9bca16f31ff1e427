package org.groverscope.app.view.shell;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.groverscope.app.model.Appearance;
import org.groverscope.app.model.Deck;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.input.Choice;
import org.groverscope.app.view.kit.input.Field;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.slide.Slide;
import org.groverscope.support.Markup;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/**
 * The deck's slides in a row, with the current one's title. On a projector it is that title alone.
 */
final class SlideBar extends HBox {
  private final SlideShow show;
  private final Deck deck;
  private final HBox numbers = Controls.styled(new HBox(), "slide-numbers");
  private final Choice<Integer> list;
  private final Field title;
  private final RichLabel heading = new RichLabel("", "title");
  private final Label place = Controls.styled(new Label(), "muted");
  private final List<Node> needingASlide;

  /** More slides than this are chosen from the list alone. */
  private static final int MOST_NUMBERS = 10;

  SlideBar(SlideShow show, Appearance appearance) {
    this.show = show;
    deck = show.deck();
    list =
        new Choice<>(
            List.of(),
            index ->
                index < 0 || index >= deck.slides().size()
                    ? ""
                    : (index + 1) + "  " + Markup.plain(show.nameOf(index)),
            show::show);
    Controls.named(list, "Slide");
    list.getStyleClass().add("slide-list");
    title =
        new Field(
            "The slide's title",
            text -> deck.changeCurrent(slide -> slide.withTitle(text.strip())));
    title.setId("slide-title");
    heading.setId("slide-heading");
    place.setMinWidth(USE_PREF_SIZE);
    needingASlide =
        List.of(
            Controls.growing(title),
            icon(
                "slide-earlier",
                Feather.ARROW_LEFT,
                "Move this slide earlier",
                () -> deck.moveCurrent(-1)),
            icon(
                "slide-later",
                Feather.ARROW_RIGHT,
                "Move this slide later",
                () -> deck.moveCurrent(1)),
            icon(
                "slide-update",
                Feather.CAMERA,
                "Replace this slide by the picture on screen",
                () -> show.update(getScene().getWindow())),
            icon(
                "slide-delete",
                Feather.TRASH_2,
                "Delete this slide",
                () -> show.delete(getScene().getWindow())));
    Button present =
        Controls.styled(Controls.button(Feather.PLAY, "Present", show::present), Styles.ACCENT);
    present.setId("present-slides");
    HBox editing =
        Controls.growing(Controls.row(new RichLabel("Slides", "bold").unwrapped(), numbers, list));
    editing.getChildren().addAll(needingASlide);
    editing.getChildren().addAll(title.problem(), present);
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
        appearance.presentationProperty(),
        projected -> {
          Controls.setShown(editing, !projected);
          Controls.setShown(presenting, projected);
        });
    deck.currentProperty().addListener((property, before, after) -> refresh());
    show.barShownProperty().addListener((property, before, after) -> refresh());
    Controls.watch(deck.slidesProperty(), slides -> refresh());
  }

  private void refresh() {
    int count = deck.slides().size();
    int current = deck.current().isPresent() ? deck.currentIndex() : -1;
    Controls.setShown(this, show.takesTheClicker());
    Controls.setShown(numbers, count <= MOST_NUMBERS);
    Controls.setShown(list, count > MOST_NUMBERS);
    numbers
        .getChildren()
        .setAll(
            IntStream.range(0, Math.min(count, MOST_NUMBERS))
                .mapToObj(index -> number(index, index == current))
                .toList());
    list.offer(IntStream.range(0, count).boxed().toList(), current);
    needingASlide.forEach(node -> node.setDisable(current < 0));
    title.show(deck.current().map(Slide::title).orElse(""));
    title.setPromptText(
        current < 0 ? "Choose a slide" : "Title: " + Markup.plain(show.nameOf(current)));
    heading.setText(current < 0 ? "" : show.nameOf(current));
    place.setText(current < 0 ? count + " slides" : (current + 1) + " of " + count);
  }

  private Node number(int index, boolean current) {
    Button button = Controls.button(Integer.toString(index + 1), () -> show.show(index));
    button.setId("slide-" + (index + 1));
    if (current) {
      button.getStyleClass().add(Styles.ACCENT);
    }
    return Controls.explained(button, show.nameOf(index));
  }

  private static Node icon(String id, Ikon icon, String name, Runnable action) {
    Button button = Controls.icon(icon, name, action);
    button.setId(id);
    return button;
  }
}
