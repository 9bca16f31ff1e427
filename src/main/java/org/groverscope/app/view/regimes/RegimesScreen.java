package org.groverscope.app.view.regimes;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.groverscope.app.control.MapRunner;
import org.groverscope.app.control.Session;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.model.Appearance;
import org.groverscope.app.view.Screen;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.ProgressStrip;
import org.groverscope.app.view.kit.Themes;
import org.groverscope.app.view.kit.Tiles;
import org.groverscope.app.view.kit.figure.Card;
import org.groverscope.app.view.kit.figure.FigureView;
import org.groverscope.app.view.kit.figure.ScreenZooms;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.ensemble.map.Cell;
import org.groverscope.ensemble.map.Cut;
import org.groverscope.ensemble.map.MapChoice;
import org.groverscope.ensemble.map.MapPlan;
import org.groverscope.ensemble.map.Plane;
import org.groverscope.ensemble.map.Quantity;
import org.groverscope.ensemble.map.RegimeMap;
import org.groverscope.figure.Figure;
import org.groverscope.figure.regimes.CutFigure;
import org.groverscope.figure.regimes.MapFigure;
import org.groverscope.figure.regimes.RegimeFigure;
import org.groverscope.figure.regimes.RivalsFigure;
import org.groverscope.slide.ScreenId;

/** Where the search does well and where it fails, over ensembles of random problems. */
public final class RegimesScreen extends Screen {
  private final Session session;
  private final ObjectProperty<MapChoice> choice = new SimpleObjectProperty<>(MapChoice.DEFAULT);
  private final MapRunner mapRunner;
  private final ScreenZooms zooms;
  private final MapView map;
  private final Card mapCard;
  private final Plot across;
  private final Plot up;
  private final Plot rivals;
  private final CellReadouts readouts;
  private final RichLabel status = new RichLabel("", "caption");
  private final Button resume;

  /** A card whose title follows its figure. */
  private record Plot(Card card, FigureView view) {
    static Plot of(String id, Appearance appearance, ScreenZooms zooms) {
      FigureView view = zooms.keep(id, new FigureView(appearance));
      Card card = Card.titledBy(view);
      card.setId(id);
      return new Plot(card, view);
    }
  }

  /** A click on a cell opens its typical instance in the session. */
  public RegimesScreen(Session session) {
    super(Optional.empty());
    this.session = session;
    Appearance appearance = session.model().appearance();
    AppModel model = session.model().of(ScreenId.REGIMES);
    model.keep(choice, MapChoice::toText, MapChoice::fromText);
    mapRunner = new MapRunner(choice.map(MapChoice::plan), model::refuse);
    zooms = new ScreenZooms(model);
    map =
        new MapView(
            zooms.keep("map", new FigureView(appearance)),
            mapRunner.mapProperty().get(),
            this::open);
    readouts = new CellReadouts(() -> open(map.cursorCellProperty().get()));
    resume = Controls.button("Resume", mapRunner::resume);
    VBox mapContent = new VBox(Controls.growing(map), footer());
    // It leaves the screen's root when it fills the window, so it carries the style sheet too.
    mapContent.getStylesheets().add(Themes.sheet("regimes"));
    mapCard = new Card("", mapContent, map::figure);
    mapCard.setId("regime-map");
    across = Plot.of("cut-across", appearance, zooms);
    up = Plot.of("cut-up", appearance, zooms);
    rivals = Plot.of("rivals", appearance, zooms);
    Tiles desk =
        Tiles.across()
            .with(1.2, Controls.column(Controls.growing(mapCard), readouts))
            .with(
                1,
                Tiles.down().with(1, across.card()).with(1, up.card()).with(1.25, rivals.card()));
    root.setLeft(MapControls.of(choice, model.history()));
    root.setCenter(Controls.styled(desk, "desk"));
    root.getStyleClass().add("regimes");
    root.getStylesheets().add(Themes.sheet("regimes"));
    map.cursorCellProperty().subscribe((before, after) -> showCell());
    choice.map(MapChoice::quantity).subscribe((before, after) -> showMap());
    mapRunner.worker().busyProperty().subscribe((before, after) -> showStatus());
    Controls.watch(mapRunner.mapProperty(), next -> showMap());
  }

  @Override
  public void advance(int direction) {
    MapPlan plan = choice.get().plan();
    choice.set(
        new MapChoice(
            plan.withPlane(Controls.neighbour(List.of(Plane.values()), plan.plane(), direction)),
            choice.get().quantity()));
  }

  @Override
  public void shown() {
    mapRunner.setWatched(true);
  }

  @Override
  public void hidden() {
    mapRunner.setWatched(false);
  }

  @Override
  public Optional<Figure> figure() {
    return Optional.of(
        zooms.applyTo(
            RegimeFigure.of(map.map(), choice.get().quantity(), map.cursorCellProperty().get())));
  }

  @Override
  public boolean isAtRest() {
    return !mapRunner.worker().busyProperty().get();
  }

  @Override
  public void reset() {

    mapRunner.resume();
    map.reset();
  }

  @Override
  public void close() {
    mapRunner.close();
  }

  /** Progress takes the place of the status, so that nothing moves when it appears. */
  private Node footer() {
    ProgressStrip progress = new ProgressStrip("Refining", mapRunner.worker(), mapRunner::cancel);
    status.setId("map-status");
    status.setMaxHeight(Region.USE_PREF_SIZE);
    HBox idle = Controls.row(Controls.growing(status), resume);
    idle.visibleProperty().bind(progress.visibleProperty().not());
    return Controls.styled(new StackPane(idle, progress), "map-footer");
  }

  private void showMap() {
    RegimeMap next = mapRunner.mapProperty().get();
    Quantity quantity = choice.get().quantity();
    map.show(next, quantity);
    mapCard.setTitle(MapFigure.heading(next.plan(), quantity));
    showCell();
    showStatus();
  }

  private void showCell() {
    RegimeMap shown = map.map();
    Quantity quantity = choice.get().quantity();
    Cell cell = map.cursorCellProperty().get();
    across.view().show(() -> CutFigure.of(shown, quantity, Cut.across(shown.plan(), cell), cell));
    up.view().show(() -> CutFigure.of(shown, quantity, Cut.up(shown.plan(), cell), cell));
    rivals.view().show(() -> RivalsFigure.of(shown, cell));
    readouts.show(shown, cell);
  }

  private void showStatus() {
    RegimeMap shown = map.map();
    boolean stopped = isAtRest() && !shown.isComplete();
    Controls.setShown(resume, stopped);
    if (!stopped) {
      status.setText(
          "Medians of %s instances. Click to open a typical one; Shift-click to hold the cuts."
              .formatted(shown.plan().instances()));
    } else if (shown.leastInstances() == 0) {
      status.setText("Stopped before every cell was computed.");
    } else {
      status.setText(
          "Stopped at %s of %s instances a cell."
              .formatted(shown.leastInstances(), shown.plan().instances()));
    }
  }

  private void open(Cell cell) {
    map.map()
        .at(cell)
        .flatMap(finding -> finding.search().typical())
        .ifPresentOrElse(
            scenario -> {
              session.showAtBest(scenario);
              session.model().show(ScreenId.EXPLORE);
              session
                  .model()
                  .notify(
                      "This is the cell's problem with the median Q. Its other numbers need not be the medians.");
            },
            () -> session.model().notify("That cell is not computed yet."));
  }
}
