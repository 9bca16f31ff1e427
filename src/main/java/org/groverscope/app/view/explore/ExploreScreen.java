package org.groverscope.app.view.explore;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.groverscope.app.control.Session;
import org.groverscope.app.model.Results;
import org.groverscope.app.view.Screen;
import org.groverscope.app.view.kit.Card;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.FillHost;
import org.groverscope.app.view.kit.Tiles;
import org.groverscope.app.view.run.Readouts;
import org.groverscope.app.view.run.RunCards;
import org.groverscope.app.view.run.Sentence;
import org.groverscope.app.view.run.Transport;
import org.groverscope.figure.Figure;
import org.groverscope.figure.run.RunView;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Run;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Every view of one run, beside every control of it. */
public final class ExploreScreen implements Screen {
  private final Session session;
  private final Results results;
  private final RunCards cards;
  private final Map<RunView, Card> made = new EnumMap<>(RunView.class);
  private final FillHost plots = new FillHost(new Region());
  private final Sentence sentence;
  private final BorderPane root = new BorderPane();

  /** Without weights there is no S_z, and the phasors, which show the error, take its place. */
  private record Layout(boolean comparing, boolean hasWeights) {
    RunView middle() {
      return hasWeights ? RunView.HISTOGRAM : RunView.PHASORS;
    }
  }

  public ExploreScreen(Session session) {
    this.session = session;
    results = session.model().results();
    cards = new RunCards(session);
    sentence = new Sentence(session);
    Controls.watch(
        results
            .comparingProperty()
            .flatMap(
                comparing ->
                    results
                        .runProperty()
                        .map(
                            run ->
                                new Layout(
                                    comparing,
                                    run.map(Run::scenario)
                                        .orElse(session.model().scenario())
                                        .hasWeights()))),
        layout ->
            plots.setContent(
                layout.comparing() ? compared(layout.middle()) : single(layout.middle())));
    HBox foot = Controls.row(Controls.growing(sentence), comparisons());
    root.setLeft(new SidePanel(session.model()).node());
    root.setCenter(Controls.styled(Controls.column(Controls.growing(plots), foot), "desk"));
    root.setBottom(new Transport(session, Readouts.all(results), Transport.measuring(session)));
  }

  @Override
  public Node node() {
    return root;
  }

  @Override
  public Optional<Figure> figure() {
    return results.moment().map(moment -> RunView.DASHBOARD.of(moment, results.look()));
  }

  @Override
  public Optional<Function<Moment, Figure>> overTime() {
    return Optional.of(cards.overTime(RunView.DASHBOARD));
  }

  @Override
  public Optional<Session> session() {
    return Optional.of(session);
  }

  @Override
  public void reset() {
    plots.restore();
  }

  @Override
  public void close() {
    sentence.close();
  }

  private Node single(RunView middle) {
    return Tiles.across()
        .with(1.28, Tiles.down().with(1.62, card(RunView.BLOCH)).with(1, card(RunView.SUCCESS)))
        .with(1.06, Tiles.down().with(1, card(middle)).with(1, card(RunView.PHASE)))
        .with(1, Tiles.down().with(1, card(RunView.AMPLITUDES)).with(1, card(RunView.SCALE)));
  }

  private Node compared(RunView middle) {
    return Tiles.down()
        .with(1.5, card(RunView.COMPARE))
        .with(
            1,
            Tiles.across()
                .with(1, card(RunView.SUCCESS))
                .with(1, card(middle))
                .with(1, card(RunView.AMPLITUDES)));
  }

  private Card card(RunView view) {
    return made.computeIfAbsent(view, cards::of);
  }

  private Node comparisons() {
    ToggleButton pin =
        toggle(
            "pin",
            Feather.MAP_PIN,
            "Pin",
            "Keep this run, and draw it over the ones that follow (P).");
    pin.setOnAction(event -> results.setPinned(pin.isSelected()));
    Controls.watch(results.pinnedProperty(), pinned -> pin.setSelected(pinned.isPresent()));
    ToggleButton compare =
        toggle(
            "compare-toggle",
            Feather.COLUMNS,
            "Compare",
            "Play the ideal search, and this one without and with echo, side by side (C).");
    compare.selectedProperty().bindBidirectional(results.comparingProperty());
    return Controls.row(pin, compare);
  }

  private static ToggleButton toggle(String id, Ikon icon, String name, String help) {
    ToggleButton button = new ToggleButton(name, new FontIcon(icon));
    button.setId(id);
    button.setMinWidth(Region.USE_PREF_SIZE);
    return Controls.explained(button, help);
  }
}
