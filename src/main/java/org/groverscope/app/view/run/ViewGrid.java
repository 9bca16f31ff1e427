package org.groverscope.app.view.run;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.groverscope.app.control.Session;
import org.groverscope.app.model.Results;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.Tiles;
import org.groverscope.app.view.kit.figure.Card;
import org.groverscope.app.view.kit.figure.FillHost;
import org.groverscope.figure.Figure;
import org.groverscope.figure.run.Layout;
import org.groverscope.figure.run.Presentation;
import org.groverscope.figure.run.RunView;

/** The cards of a layout, in their places. They fade while they show an earlier scenario's run. */
public final class ViewGrid extends StackPane {
  private static final Duration BEFORE_FADING = Duration.millis(300);
  private static final double FADED = 0.35;

  private final Session session;
  private final RunCards cards;
  private final Map<RunView, Card> made = new EnumMap<>(RunView.class);
  private final FillHost plots = new FillHost(new Region());
  private final PauseTransition patience = new PauseTransition(BEFORE_FADING);
  private final Consumer<Card> onMade;

  /** The consumer hears of each card when it is first made. */
  public ViewGrid(Session session, RunCards cards, Consumer<Card> onMade) {
    this.session = session;
    this.cards = cards;
    this.onMade = onMade;
    setId("desk");
    setMinSize(0, 0);
    getChildren().add(plots);
    Results results = session.model().results();
    plots.setOnRequest(card -> results.present(p -> p.enlarged(card.flatMap(Card::view))));
    Runnable enlarge =
        () ->
            plots.fill(
                results
                    .presentation()
                    .enlarged()
                    .filter(cards.layoutProperty().getValue()::shows)
                    .map(made::get));
    results
        .presentationProperty()
        .map(Presentation::enlarged)
        .subscribe((before, after) -> enlarge.run());
    Controls.watch(
        cards.layoutProperty(),
        layout -> {
          plots.setContent(tiles(layout));
          enlarge.run();
        });
    patience.setOnFinished(event -> plots.setOpacity(isStale() ? FADED : 1));
    session.model().scenarioProperty().subscribe((before, after) -> patience.play());
    session
        .model()
        .runProperty()
        .subscribe(
            (before, after) -> {
              plots.setOpacity(1);
              patience.playFromStart();
            });
  }

  /** All that is on show as one figure. */
  public Optional<Figure> figure() {
    return session
        .model()
        .results()
        .moment()
        .map(moment -> RunView.DASHBOARD.of(moment, cards.context()));
  }

  private boolean isStale() {
    return session
        .model()
        .runProperty()
        .getValue()
        .filter(run -> !run.scenario().equals(session.model().scenario()))
        .isPresent();
  }

  private Node tiles(Layout layout) {
    plots.restore();
    Tiles whole = layout.runsAcross() ? Tiles.across() : Tiles.down();
    for (Layout.Band band : layout.bands()) {
      Tiles part = layout.runsAcross() ? Tiles.down() : Tiles.across();
      band.views()
          .forEach(view -> part.with(layout.shareOf(view), made.computeIfAbsent(view, this::card)));
      whole.with(band.share(), part);
    }
    return whole;
  }

  private Card card(RunView view) {
    Card card = cards.of(view);
    onMade.accept(card);
    return card;
  }
}
