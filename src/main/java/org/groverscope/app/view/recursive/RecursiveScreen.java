package org.groverscope.app.view.recursive;

import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import org.groverscope.app.control.LayerAnalyser;
import org.groverscope.app.control.Session;
import org.groverscope.app.model.Results;
import org.groverscope.app.view.Screen;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.Tiles;
import org.groverscope.app.view.kit.figure.Card;
import org.groverscope.app.view.kit.figure.FigureView;
import org.groverscope.app.view.kit.figure.ScreenZooms;
import org.groverscope.app.view.run.Readouts;
import org.groverscope.app.view.run.StatusLine;
import org.groverscope.app.view.run.TransportBar;
import org.groverscope.figure.Figure;
import org.groverscope.figure.recursive.RecursiveView;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.recursive.Cost;
import org.groverscope.scenario.recursive.Study;
import org.groverscope.slide.ComputedSlide;
import org.groverscope.slide.ScreenId;
import org.groverscope.support.Job;
import org.groverscope.support.Names;
import org.groverscope.support.Notation;
import org.kordamp.ikonli.feather.Feather;

/** The recursive algorithm layer by layer, beside the standard one, on a scenario of its own. */
public final class RecursiveScreen extends Screen {

  private final Session session;
  private final ScreenZooms zooms;
  private final LayerAnalyser analyser;
  private final StatusLine sentence;

  /**
   * @param explore the session that Explore shows
   */
  public RecursiveScreen(Session explore) {
    super(Optional.of(new Session(explore.model().of(ScreenId.RECURSIVE))));
    session = session().orElseThrow();
    analyser = new LayerAnalyser(session);
    sentence = new StatusLine(session);
    sentence.addProgress("Taking the layers apart", analyser.worker(), analyser::cancel);
    Controls.watch(
        analyser.studyProperty(), study -> sentence.setComment(study.flatMap(Study::verdict)));
    zooms = new ScreenZooms(session.model());
    Button open =
        Controls.explained(
            Controls.button(Feather.EXTERNAL_LINK, "To Explore", () -> openIn(explore)),
            "See this run on the Bloch sphere, and measure it. Undo brings Explore's own picture back.");
    open.setId("open-in-explore");
    Button take =
        Controls.explained(
            Controls.button(
                Feather.LOG_IN, "From Explore", () -> takeProblem(explore.model().scenario())),
            "Run the recursive algorithm on the weights and the target that are open in Explore.");
    take.setId("take-problem");
    take.disableProperty()
        .bind(explore.model().scenarioProperty().map(other -> !other.hasWeights()));
    Node plots =
        Tiles.down()
            .with(1, card(RecursiveView.COMBS))
            .with(
                1,
                Tiles.across()
                    .with(1.35, card(RecursiveView.THINNING))
                    .with(1, seeking(RecursiveView.QUERIES, Cost.QUERIES))
                    .with(1, seeking(RecursiveView.TIME, Cost.TIME)));
    root.setLeft(new LayerPanel(session.model()).node());
    root.setCenter(
        Controls.styled(
            Controls.column(
                Controls.growing(plots), Controls.row(Controls.growing(sentence), take, open)),
            "desk"));
    root.setBottom(new TransportBar(session, readouts()));
  }

  @Override
  public Optional<Figure> figure() {
    return analyser.studyProperty().get().map(RecursiveView.ALL::of).map(zooms::applyTo);
  }

  @Override
  public Optional<Function<ComputedSlide, Figure>> overTime() {
    return Optional.of(overTime(RecursiveView.ALL));
  }

  @Override
  public boolean isAtRest() {
    return session.isAtRest() && !analyser.worker().busyProperty().get();
  }

  @Override
  public void close() {
    analyser.close();
    sentence.close();
    session.close();
  }

  private void takeProblem(Scenario other) {
    Scenario own = session.model().scenario();
    session.showAtBest(
        own.with(s -> s.target(Optional.empty()))
            .withInstance(other.instance())
            .with(s -> s.target(other.target()).goal(other.goal()).seed(other.seed())));
  }

  private void openIn(Session explore) {
    explore.showAtBest(session.model().scenario());
    explore.model().show(ScreenId.EXPLORE);
  }

  private Card card(RecursiveView kind) {
    return card(kind, new FigureView(session.model().appearance()));
  }

  private Card card(RecursiveView kind, FigureView view) {
    Card card = Card.titledBy(zooms.keep(Names.of(kind), view)).animatedBy(overTime(kind));
    card.setId(Names.of(kind));
    Controls.watch(
        analyser.studyProperty(), study -> study.ifPresent(made -> view.show(() -> kind.of(made))));
    return card;
  }

  /** A plot on which a click or a drag moves the run to that cycle. */
  private Card seeking(RecursiveView kind, Cost cost) {
    FigureView view = new FigureView(session.model().appearance());
    view.seeking(
        point ->
            analyser
                .studyProperty()
                .get()
                .map(study -> RecursiveView.race(study).cycleNear(cost, point.x()))
                .ifPresent(cycle -> session.player().jumpTo(cycle)));
    return card(kind, view);
  }

  private static Function<ComputedSlide, Figure> overTime(RecursiveView kind) {
    Study.Maker maker = new Study.Maker();
    return shown -> kind.of(maker.of(shown.moment(), Job.UNWATCHED));
  }

  private Node readouts() {
    Results results = session.model().results();
    return Controls.styled(
        new HBox(
            Readouts.live(
                results,
                "layer",
                "Layer ℓ",
                "Each layer sets m more bits of the imbalance to zero.",
                moment ->
                    moment.run().schedule().layerOf(moment.cycle())
                        + " of "
                        + moment.run().schedule().layers().size()),
            Readouts.success(results),
            Readouts.live(
                results,
                "queries-so-far",
                "Queries",
                "The oracle queries by the end of this cycle. A layer's reflection runs all the"
                    + " earlier layers backwards and forwards again.",
                moment -> Notation.number(Cost.QUERIES.of(moment.run(), moment.cycle()))),
            Readouts.live(
                results,
                "time-so-far",
                "Time × J_{max}",
                "The time of those queries, at 1/γ each as the paper counts it. A real pulse lasts several times that.",
                moment -> Notation.number(Cost.TIME.of(moment.run(), moment.cycle()))),
            Readouts.norm(results)),
        "readouts");
  }
}
