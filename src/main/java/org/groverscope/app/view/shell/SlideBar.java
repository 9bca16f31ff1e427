package org.groverscope.app.view.shell;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.model.Appearance;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.input.Field;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.figure.TypedText;
import org.groverscope.slide.Deck;
import org.groverscope.slide.Document;
import org.groverscope.slide.ScreenId;
import org.groverscope.slide.Slide;
import org.groverscope.support.Markup;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/**
 * The deck's slides as thumbnails, with the present one's title and caption, and what to do once
 * the picture differs from it. On a projector it is that title alone.
 */
final class SlideBar extends HBox {
  private static final double THUMBNAIL_EMS = 3.5;

  private final SlideShow show;
  private final HBox numbers = Controls.styled(new HBox(), "slide-numbers");
  private final ScrollPane strip =
      Controls.styled(
          new ScrollPane(numbers) {
            // A binding to the thumbnails' width would widen the strip only one layout later.
            @Override
            protected double computeMinWidth(double height) {
              return Math.min(numbers.prefWidth(-1) + 2, getMaxWidth());
            }
          },
          "slide-strip");
  private final Thumbnails thumbnails;
  private final Appearance appearance;
  private final Field caption;
  private final Field title;
  private final RichLabel heading =
      Controls.identified(new RichLabel("", "title").withFormulas(), "slide-heading");

  private final HBox tools;

  SlideBar(SlideShow show, AppModel model, Thumbnails thumbnails) {
    this.show = show;
    this.thumbnails = thumbnails;
    appearance = model.appearance();
    strip.setFitToHeight(true);
    strip.setVbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    strip.maxWidthProperty().bind(widthProperty().multiply(0.42));

    caption =
        new Field(
            "The slide's caption",
            text ->
                show.edit(
                    deck ->
                        deck.withPresent(
                            slide -> slide.withCaption(TypedText.checked(text.strip())))));
    caption.setPromptText("Caption, with TeX between dollar signs");
    title =
        new Field(
            "The slide's title",
            text ->
                show.edit(
                    deck ->
                        deck.withPresent(
                            slide -> slide.withTitle(TypedText.checked(text.strip())))));
    title.setMinWidth(0);
    caption.setMinWidth(0);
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
                strip,
                Controls.growing(
                    Controls.styled(
                        new VBox(
                            Controls.row(
                                Controls.growing(tools),
                                Controls.identified(present, "present-slides")),
                            Controls.row(
                                Controls.growing(Controls.identified(caption, "slide-caption")),
                                Controls.identified(drift, "slide-drift")),
                            title.problem(),
                            caption.problem()),
                        "slide-fields"))));
    HBox turning = Controls.identified(turning(show, model), "slide-turning");
    HBox presenting = Controls.growing(Controls.row(Controls.growing(heading), turning));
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
    Controls.watch(
        show.bareProperty(),
        bare -> {
          Controls.setShown(turning, !bare);
          refresh();
        });
    thumbnails.onChange(this::refresh);
    numbers.widthProperty().subscribe((before, after) -> scrollToPresent());
    show.barShownProperty().subscribe((before, after) -> refresh());
    Controls.watch(
        document.map(Document::deck),
        deck -> {
          showWords(deck);
          refresh();
          scrollToPresent();
        });
  }

  /** The buttons that turn the slides, around the number of the present one. */
  static HBox turning(SlideShow show, AppModel model) {
    Label place = Controls.styled(new Label(), "muted");
    place.setMinWidth(USE_PREF_SIZE);
    place
        .textProperty()
        .bind(
            model
                .history()
                .documentProperty()
                .map(Document::deck)
                .map(
                    deck ->
                        deck.present() < 0
                            ? deck.slides().size() + " slides"
                            : (deck.present() + 1) + " of " + deck.slides().size()));
    return Controls.row(
        Controls.styled(
            Controls.icon(
                Feather.CHEVRON_LEFT, "The slide before (Page Up)", () -> show.advance(-1)),
            "slide-back"),
        place,
        Controls.styled(
            Controls.icon(
                Feather.CHEVRON_RIGHT, "The next slide (Page Down)", () -> show.advance(1)),
            "slide-on"));
  }

  private void refresh() {
    Deck deck = show.deck();
    int count = deck.slides().size();
    Controls.setShown(
        this,
        show.takesTheClicker() && !(show.bareProperty().getValue() && heading.getText().isBlank()));
    // The buttons stay, since leaving the title for one of them changes the deck in mid-click.
    while (numbers.getChildren().size() < count) {
      numbers.getChildren().add(thumbnail(numbers.getChildren().size()));
    }
    numbers.getChildren().remove(count, numbers.getChildren().size());
    for (int index = 0; index < count; index++) {
      Button button = (Button) numbers.getChildren().get(index);
      Slide slide = deck.slides().get(index);
      button.pseudoClassStateChanged(
          PseudoClass.getPseudoClass("present"), index == deck.present());
      List<Node> layers = ((StackPane) button.getGraphic()).getChildren();
      ((Label) layers.get(0)).setText(slide.screen().title());
      ((ImageView) layers.get(1)).setImage(thumbnails.of(slide).orElse(null));
    }
  }

  private void showWords(Deck deck) {
    int present = deck.present();
    tools.setDisable(present < 0);
    caption.setDisable(present < 0);
    title.show(deck.presentSlide().map(Slide::title).orElse(""));
    caption.show(deck.presentSlide().map(Slide::caption).orElse(""));
    title.setPromptText(present < 0 ? "Choose a slide" : "Title");
    heading.setText(Markup.literal(title.getText()));
  }

  private Button thumbnail(int index) {
    ImageView picture = new ImageView();
    picture
        .fitHeightProperty()
        .bind(appearance.styleProperty().map(style -> style.em(THUMBNAIL_EMS)));
    picture.fitWidthProperty().bind(picture.fitHeightProperty().multiply(16.0 / 9));
    Label number = Controls.styled(new Label(Integer.toString(index + 1)), "slide-number");
    StackPane.setAlignment(number, Pos.BOTTOM_LEFT);
    Button button =
        Controls.identified(Controls.button("", () -> show.show(index)), "slide-" + (index + 1));
    button.setGraphic(new StackPane(Controls.styled(new Label(), "muted"), picture, number));
    button.setAccessibleText("Slide " + (index + 1));
    Tooltip name = new Tooltip();
    name.setOnShowing(event -> name.setText(Markup.plain(show.deck().nameOf(index))));
    button.setTooltip(name);
    return button;
  }

  /** At this share of its travel, the strip has the present slide in view. */
  private void scrollToPresent() {
    strip.setHvalue(
        Math.max(0, show.deck().present()) / Math.max(1.0, show.deck().slides().size() - 1));
  }

  private static Node icon(String id, Ikon icon, String name, Runnable action) {
    return Controls.identified(Controls.icon(icon, name, action), id);
  }
}
