package org.groverscope.app.view.figures;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.groverscope.app.control.Session;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.view.Screen;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.ProgressStrip;
import org.groverscope.app.view.kit.Section;
import org.groverscope.app.view.kit.Themes;
import org.groverscope.app.view.kit.figure.Card;
import org.groverscope.app.view.kit.figure.FigureView;
import org.groverscope.app.view.kit.figure.ScreenZooms;
import org.groverscope.app.view.kit.input.Segmented;
import org.groverscope.app.view.kit.text.Notice;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.figure.Figure;
import org.groverscope.figure.paper.FigureLink;
import org.groverscope.figure.paper.PaperFigure;
import org.groverscope.figure.paper.PaperFigures;
import org.groverscope.figure.paper.Quality;
import org.groverscope.slide.ScreenId;
import org.groverscope.slide.Slide;
import org.groverscope.support.Names;

/** The paper's figures: a list, the chosen one with its caption, and ways on from it. */
public final class FiguresScreen extends Screen {
  private final Session session;
  private final Gallery gallery;
  private final ScreenZooms zooms;
  private final FigureView view;
  private final Card card;
  private final Label placeholder = Controls.styled(new Label(), "muted");
  private final RichLabel caption = new RichLabel("");
  private final VBox facts = Controls.styled(new VBox(), "facts");
  private final FlowPane ways = Controls.styled(new FlowPane(), "ways");
  private final RichLabel reduction = new RichLabel("", "caption");
  private final Notice stopped = new Notice();

  /**
   * @param session Explore's, which takes up a figure's scenario
   */
  public FiguresScreen(Session session) {
    super(Optional.empty());
    this.session = session;
    gallery = new Gallery(session.model()::refuse);
    AppModel model = session.model().of(ScreenId.FIGURES);
    model.keep(
        gallery.chosenProperty(),
        // Another figure starts unzoomed.
        paper ->
            Map.of("figure", Integer.toString(paper.number()), Slide.ZOOM_PREFIX + "figure", ""),
        PaperFigures::chosenIn);
    model.keep(
        gallery.qualityProperty(),
        quality -> Map.of("quality", Names.of(quality)),
        texts -> Names.parse(Quality.class, texts.getOrDefault("quality", "quick"), "quality"));
    zooms = new ScreenZooms(model);
    view = zooms.keep("figure", new FigureView(session.model().appearance()));
    card = new Card("", new StackPane(view, placeholder), this::figure);
    caption.setId("figure-caption");
    reduction.setId("figure-reduction");
    root.getStylesheets().add(Themes.sheet("figures"));
    root.getStyleClass().add("figures");
    root.setLeft(side());
    root.setCenter(desk());

    Controls.watch(gallery.chosenProperty(), this::describe);
    Controls.watch(gallery.shownProperty(), shown -> refresh());
    gallery.qualityProperty().subscribe((before, after) -> refresh());
    gallery.worker().busyProperty().subscribe((before, after) -> refresh());
    // A new figure stays hidden until it is drawn, so that no caption stands under another's.
    view.figureProperty().subscribe((before, after) -> refresh());
  }

  @Override
  public Optional<Figure> figure() {
    return computed().map(figure -> view.isShowing(figure) ? view.figure().orElse(figure) : figure);
  }

  private Optional<Figure> computed() {
    return gallery.shownProperty().get().map(Gallery.Print::figure);
  }

  @Override
  public void advance(int direction) {
    gallery
        .chosenProperty()
        .set(Controls.neighbour(PaperFigures.ALL, gallery.chosenProperty().get(), direction));
  }

  @Override
  public boolean isAtRest() {
    return !gallery.worker().busyProperty().get() && view.isAtRest();
  }

  @Override
  public void close() {
    gallery.close();
  }

  private Node side() {
    Segmented<Quality> quality =
        Segmented.of(
            List.of(Quality.values()),
            each -> each == Quality.QUICK ? "Quick" : "Full",
            gallery.qualityProperty());
    return Controls.sidePanel(
        new FigureList(session.model().appearance(), gallery.chosenProperty()),
        Controls.labelled("Quality", quality),
        reduction,
        new Section("Parameters", facts));
  }

  private Node desk() {
    VBox words = Controls.styled(Controls.column(caption, ways), "panel");
    words.setMinHeight(Region.USE_PREF_SIZE);
    return Controls.styled(
        Controls.column(
            Controls.growing(card),
            new ProgressStrip("Simulating", gallery.worker()),
            stopped,
            words),
        "desk");
  }

  private void describe(PaperFigure paper) {

    card.setTitle(paper.heading());
    caption.setText(paper.caption());
    ways.getChildren().setAll(paper.links().stream().map(this::button).toList());
    refresh();
  }

  private Button button(FigureLink way) {
    String words = (way instanceof FigureLink.Explore ? "Explore: " : "Regimes: ") + way.label();
    return Controls.button(words, () -> follow(way));
  }

  private void follow(FigureLink way) {
    if (way instanceof FigureLink.Explore run) {
      session.showAtBest(run.scenario());
      session.model().show(ScreenId.EXPLORE);
    } else if (way instanceof FigureLink.Regimes regimes) {
      session.model().chooseMap(regimes.map());
      session.model().show(ScreenId.REGIMES);
    }
  }

  private void refresh() {
    PaperFigure paper = gallery.chosenProperty().get();
    Optional<Figure> figure = computed();
    boolean drawn = figure.filter(view::isShowing).isPresent();
    if (!drawn) {
      figure.ifPresent(view::show);
    }
    boolean busy = gallery.worker().busyProperty().get();
    view.setOpacity(drawn ? 1 : 0);
    placeholder.setText(figure.isPresent() ? "" : busy ? "Simulating…" : "Not computed");
    if (busy || gallery.isComplete()) {
      stopped.hide();
    } else {
      String left = figure.isPresent() ? "Stopped. This is the quick version." : "Stopped.";
      stopped.offer(Notice.Tone.WARNING, left, "Start again", gallery::compute);
    }

    Quality quality =
        gallery
            .shownProperty()
            .get()
            .map(Gallery.Print::quality)
            .orElse(gallery.qualityProperty().get());
    reduction.setText(
        paper
            .reduction()
            .map(
                how ->
                    quality == Quality.QUICK
                        ? "Reduced for speed. " + how
                        : "The paper's ensemble sizes.")
            .orElse("This figure needs no ensemble, so both qualities give the same."));
    facts
        .getChildren()
        .setAll(
            paper.parameters(quality).stream()
                .map(
                    fact ->
                        new VBox(
                            new RichLabel(fact.name(), "caption"), new RichLabel(fact.value())))
                .toList());
  }
}
