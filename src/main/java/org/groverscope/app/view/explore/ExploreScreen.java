package org.groverscope.app.view.explore;

import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.groverscope.app.control.Session;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.view.Screen;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.run.MarkedControls;
import org.groverscope.app.view.run.Readouts;
import org.groverscope.app.view.run.RunCards;
import org.groverscope.app.view.run.StatusLine;
import org.groverscope.app.view.run.TimelineTools;
import org.groverscope.app.view.run.TransportBar;
import org.groverscope.app.view.run.ViewGrid;
import org.groverscope.figure.Figure;
import org.groverscope.slide.Slide;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Any views of one run, beside every control of it. */
public final class ExploreScreen extends Screen {
  private final Session session;
  private final ViewGrid grid;
  private final StatusLine sentence;

  public ExploreScreen(Session session) {
    super(Optional.of(session));
    this.session = session;
    AppModel model = session.model();
    LayoutControls layouts = new LayoutControls(model);
    grid =
        new ViewGrid(
            session,
            new RunCards(session),
            card -> {
              layouts.makeMovable(card);
              new MarkedControls(model).offerOn(card);
            });
    sentence = new StatusLine(session);
    Controls.watch(
        model
            .pictureProperty()
            .map(slide -> slide.layout().showsRace() && slide.presentation().race().adaptive()),
        narrowing ->
            sentence.setComment(
                narrowing
                    ? Optional.of(
                        "This race sets γ itself, round by round. The slider for γ does not act on it.")
                    : Optional.empty()));
    HBox head =
        Controls.row(Controls.growing(new ProblemHeading(model)), layouts.menu(), pin(), ahead());
    head.setMinHeight(Region.USE_PREF_SIZE);
    root.setLeft(new SidePanel(model).node());
    root.setCenter(
        Controls.styled(
            Controls.column(head, new PinChips(session), Controls.growing(grid), sentence),
            "desk"));
    root.setBottom(
        new TransportBar(session, Readouts.all(model.results()), TimelineTools.measuring(session))
            .leadingToSpins());
  }

  @Override
  public Optional<Figure> figure() {
    return grid.figure();
  }

  @Override
  public void close() {
    sentence.close();
  }

  private Node pin() {
    ToggleButton pin =
        toggle(
            "pin",
            Feather.MAP_PIN,
            "Pin",
            "Keep this run, and draw it over the ones that follow (P). Up to six can be pinned.");
    Runnable follow =
        () ->
            pin.setSelected(
                session
                    .model()
                    .results()
                    .presentation()
                    .pins()
                    .contains(session.model().scenario()));
    pin.setOnAction(
        event -> {
          session.togglePin();
          follow.run();
        });
    Controls.watch(session.model().pictureProperty().map(Slide::content), content -> follow.run());
    return pin;
  }

  private Node ahead() {
    ToggleButton hide =
        toggle(
            "hide-ahead",
            Feather.EYE_OFF,
            "Predict",
            "Hide what lies ahead, so that a class can predict it first (H).");
    session
        .model()
        .results()
        .link(hide.selectedProperty(), shown -> !shown.ahead(), (p, hidden) -> p.ahead(!hidden));
    return hide;
  }

  private static ToggleButton toggle(String id, Ikon icon, String name, String help) {
    ToggleButton button = new ToggleButton(name, new FontIcon(icon));
    button.setId(id);
    button.setMinWidth(Region.USE_PREF_SIZE);
    return Controls.explained(button, help);
  }
}
