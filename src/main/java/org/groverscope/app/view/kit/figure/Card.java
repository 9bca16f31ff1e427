package org.groverscope.app.view.kit.figure;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.event.EventType;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.groverscope.app.control.Worker;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.Wrapping;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.app.view.kit.text.Terms;
import org.groverscope.figure.Figure;
import org.groverscope.figure.chart.FigureEdits;
import org.groverscope.figure.run.RunView;
import org.groverscope.lesson.Glossary;
import org.groverscope.slide.ComputedSlide;
import org.kordamp.ikonli.feather.Feather;

/** A view under its title, with buttons to export it and to let it fill the window. */
public final class Card extends StackPane {
  private final Supplier<Optional<Figure>> figure;
  private final RichLabel title = new RichLabel("", "card-title").withFormulas();
  private final ObservableValue<FigureEdits> edits = EditRequest.shownAt(title);
  private String usualTitle = "";
  private final HBox tools = Controls.styled(new HBox(), "tools");
  private final Button fill =
      Controls.icon(Feather.MAXIMIZE_2, "Fill the window", this::toggleFill);
  private final VBox body;
  private final Region header;
  private Optional<RunView> view = Optional.empty();
  private Supplier<List<MenuItem>> extraItems = List::of;
  private Optional<Function<ComputedSlide, Figure>> overTime = Optional.empty();

  public Card(String title, FigureView view) {
    this(title, view, view::figure);
  }

  /**
   * @param figure what an export of the content holds
   */
  public Card(String title, Node content, Supplier<Optional<Figure>> figure) {
    this.figure = figure;
    setTitle(title);
    edits.subscribe((before, after) -> setTitle(usualTitle));
    Button export = Controls.icon(Feather.DOWNLOAD, "Export…", () -> request(ExportRequest.SAVE));
    export.getStyleClass().add("export");
    fill.getStyleClass().add("fill");
    tools.setMaxWidth(USE_PREF_SIZE);
    header =
        Controls.styled(
            new Wrapping(this.title, tools, new HBox(export, fill), HPos.RIGHT), "card-header");
    body = Controls.styled(new VBox(header, Controls.growing(content)), "card-body");
    // The body leaves its card while it fills the window, and must still lead back to it.
    body.setUserData(this);
    body.setMinSize(0, 0);
    setMinSize(0, 0);
    getChildren().add(body);
    body.setOnContextMenuRequested(
        event -> menu(event).show(content, event.getScreenX(), event.getScreenY()));
  }

  /** A card whose title is that of the figure on show. */
  public static Card titledBy(FigureView view) {
    Card card = new Card("", view);
    Controls.watch(
        view.figureProperty(), shown -> shown.map(Figure::title).ifPresent(card::setTitle));
    return card;
  }

  /** Adds small controls to the header. */
  public Card withTools(Node... controls) {
    tools.getChildren().addAll(controls);
    return this;
  }

  /** Says which view of the run it holds, so that an export of it reopens as that view. */
  public Card holding(RunView held) {
    view = Optional.of(held);
    return this;
  }

  public Optional<RunView> view() {
    return view;
  }

  /** Adds to its context menu. */
  public void offer(Supplier<List<MenuItem>> items) {
    extraItems = items;
  }

  /** Where it can be picked up. */
  public Node header() {
    return header;
  }

  /** Lets the view be exported as an animation of the run. */
  public Card animatedBy(Function<ComputedSlide, Figure> view) {
    overTime = Optional.of(view);
    return this;
  }

  public String title() {
    return title.getText();
  }

  public void setTitle(String markup) {
    usualTitle = markup;
    title.setText(edits.getValue().title(markup));
  }

  /** Asks the window to export or copy the view. */
  public void request(EventType<ExportRequest> type) {
    figure.get().ifPresent(shown -> body.fireEvent(new ExportRequest(type, shown, overTime, view)));
  }

  /** The cards that can be seen from a node down, in reading order. */
  public static List<Card> within(Node root) {
    if (!root.isVisible()) {
      return List.of();
    }
    if (root.getUserData() instanceof Card card) {
      return List.of(card);
    }
    return root instanceof Parent parent
        ? parent.getChildrenUnmodifiable().stream()
            .flatMap(child -> within(child).stream())
            .toList()
        : List.of();
  }

  /** Gives up its body, to fill the window with. */
  Node leave() {
    Controls.setIcon(fill, Feather.MINIMIZE_2);
    return body;
  }

  void comeBack() {
    getChildren().setAll(body);
    Controls.setIcon(fill, Feather.MAXIMIZE_2);
  }

  void focusFill() {
    fill.requestFocus();
  }

  private void toggleFill() {
    FillHost.above(body)
        .ifPresent(
            host -> host.request(getChildren().isEmpty() ? Optional.empty() : Optional.of(this)));
  }

  private void explainTerms(double x, double y) {
    List<Glossary.Entry> ofTitle = Glossary.termsOf(title());
    Optional<Figure> shown = figure.get();
    Worker reader = new Worker("terms");
    reader.submit(
        job ->
            Stream.concat(ofTitle.stream(), shown.map(Glossary::termsOf).orElse(List.of()).stream())
                .distinct()
                .toList(),
        terms -> {
          reader.close();
          if (body.getScene() != null) {
            Terms.explain(terms, body, x, y);
          }
        },
        reason -> reader.close());
  }

  private MenuItem editing(String words, Optional<EditRequest.Spot> spot) {
    MenuItem item = new MenuItem(words);
    item.setOnAction(
        event -> figure.get().ifPresent(shown -> body.fireEvent(new EditRequest(shown, spot))));
    return item;
  }

  private ContextMenu menu(ContextMenuEvent click) {
    MenuItem save = new MenuItem("Export…");
    save.setOnAction(event -> request(ExportRequest.SAVE));
    MenuItem copy = new MenuItem("Copy as a picture");
    copy.setOnAction(event -> request(ExportRequest.COPY));
    MenuItem terms = new MenuItem("Explain its terms");
    ContextMenu menu =
        new ContextMenu(save, copy, terms, editing("Edit its words and marks…", Optional.empty()));
    if (body.lookup("FigureView") instanceof FigureView plot) {
      plot.spotAt(click.getScreenX(), click.getScreenY())
          .ifPresent(spot -> menu.getItems().add(editing("Add a note here…", Optional.of(spot))));
    }
    terms.setOnAction(event -> explainTerms(menu.getAnchorX(), menu.getAnchorY()));
    menu.getItems().addAll(extraItems.get());
    return menu;
  }
}
