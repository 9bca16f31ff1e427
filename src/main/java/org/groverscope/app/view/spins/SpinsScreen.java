package org.groverscope.app.view.spins;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;
import org.groverscope.app.control.Session;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.model.Results;
import org.groverscope.app.view.Screen;
import org.groverscope.app.view.hardware.PlatformControls;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.Section;
import org.groverscope.app.view.kit.input.Segmented;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.app.view.run.NarrationLine;
import org.groverscope.app.view.run.ProblemControls;
import org.groverscope.app.view.run.RunCards;
import org.groverscope.app.view.run.SettingControls;
import org.groverscope.app.view.run.SpinSettings;
import org.groverscope.app.view.run.TransportBar;
import org.groverscope.app.view.run.ViewGrid;
import org.groverscope.figure.Figure;
import org.groverscope.figure.run.Layout;
import org.groverscope.figure.spins.SpinsState;
import org.groverscope.figure.spins.SpinsState.Stage;
import org.groverscope.io.Examples;
import org.groverscope.lesson.Action;
import org.groverscope.scenario.ProblemSettings;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Settings;
import org.groverscope.scenario.spins.EchoSequence;
import org.groverscope.slide.ScreenId;
import org.groverscope.slide.Slide;

/** Three experiments on the spins behind the oracle, for the problem that is open in Explore. */
public final class SpinsScreen extends Screen {
  private final Session session;
  private final Results results;
  private final ObservableValue<Stage> stage;
  private final ViewGrid grid;

  public SpinsScreen(Session session) {
    super(Optional.of(session));
    this.session = session;
    results = session.model().results();
    stage = results.presentationProperty().map(shown -> shown.spins().stage());
    grid =
        new ViewGrid(
            session,
            new RunCards(
                session, results.presentationProperty().map(shown -> Layout.of(shown.spins()))),
            card -> {});
    Segmented<Stage> stages =
        Controls.styled(
            new Segmented<>(List.of(Stage.values()), SpinsScreen::name, this::choose), "stages");
    stages.setId("stages");
    Controls.watch(stage, stages::setValue);
    RichLabel question = new RichLabel("", "quest");
    question.setMaxHeight(Region.USE_PREF_SIZE);
    Controls.watch(session.model().pictureProperty().map(SpinsScreen::question), question::setText);
    HBox head = Controls.row(stages, Controls.growing(question));
    head.setMinHeight(Region.USE_PREF_SIZE);
    stage.subscribe((before, after) -> balanceAnEmptyScale());
    root.setLeft(side());
    root.setBottom(new TransportBar(session));
    root.setCenter(
        withOrWithoutSpins(
            root.getBottom(),
            Controls.styled(
                Controls.column(head, Controls.growing(grid), new NarrationLine(session)),
                "desk")));

    results
        .runProperty()
        .map(run -> run.flatMap(Run::problem))
        .subscribe((before, after) -> balanceAnEmptyScale());
  }

  @Override
  public Optional<Figure> figure() {
    return grid.figure();
  }

  @Override
  public void shown() {
    balanceAnEmptyScale();
  }

  private void choose(Stage chosen) {
    session.player().pause();
    results.present(p -> p.enlarged(Optional.empty()).spins(spins -> spins.withStage(chosen)));
    if (chosen == Stage.CYCLE) {
      session.player().jumpToStart();
    }
  }

  /** The first query to see is that of a solution. */
  private void balanceAnEmptyScale() {
    if (stage.getValue() == Stage.QUERY
        && results.presentation().onScale() == 0
        && results.presentation().spins().tried().isEmpty()
        && session.model().document().screen() == ScreenId.SPINS) {
      results
          .runProperty()
          .get()
          .filter(run -> run.scenario().posesSameProblem(session.model().scenario()))
          .flatMap(Run::spectrum)
          .ifPresent(
              spectrum -> {
                session.perform(new Action.Balance());
                // Coupling errors take even that split off resonance, and the great circle should
                // come first.
                if (spectrum.hasErrors()) {
                  results.present(p -> p.spins(spins -> spins.querying(OptionalDouble.of(0))));
                }
              });
    }
  }

  /** Without weights, one sentence and the way on stand in for all the views. */
  private Node withOrWithoutSpins(Node transport, Node views) {
    AppModel model = session.model();
    RichLabel reason =
        new RichLabel("The textbook problem has no weights, and so no spins.", "quest");
    reason.setTextAlignment(TextAlignment.CENTER);
    VBox none = Controls.column(reason, new ProblemControls(model).backToWeights());
    none.setId("no-spins");
    none.setAlignment(Pos.CENTER);
    Controls.watch(
        model.scenarioProperty(),
        scenario -> {
          Controls.setShown(views, scenario.hasWeights());
          Controls.setShown(none, !scenario.hasWeights());
          transport.setDisable(!scenario.hasWeights());
        });
    return new StackPane(views, none);
  }

  private Node side() {
    AppModel model = session.model();
    ProblemControls problem = new ProblemControls(model);
    SettingControls settings = new SettingControls(model);
    return Controls.sidePanel(
        new Section(
            "Problem",
            problem.source(),
            problem.weights(),
            settings.of(ProblemSettings.SIZE),
            settings.of(ProblemSettings.BIT_DEPTH),
            settings.of(Settings.TARGET)),
        during(
            Set.of(Stage.QUERY),
            new Section("The pulse", SpinSettings.pulseLength(model), settings.of(Settings.GAMMA))),
        during(
            Set.of(Stage.CYCLE),
            new Section(
                "The cycle",
                settings.of(Settings.ECHO),
                settings.of(Settings.ECHO_PERIOD),
                settings.of(Settings.DIFFUSION))),
        new Section(
            "What can go wrong",
            settings.of(Settings.COUPLING_ERROR),
            during(Set.of(Stage.ECHO), SpinSettings.driveError(model)),
            settings.of(Settings.RHO),
            new PlatformControls(model)),
        during(Set.of(Stage.ECHO), pulsesAndFlips(model)));
  }

  /** It is folded until an example, a file or a slide makes use of it. */
  private static Node pulsesAndFlips(AppModel model) {
    List<Node> train = SpinSettings.train(model);
    Section section =
        new Section(
                "Pulse trains and T2",
                SpinSettings.pulseOn(model),
                train.get(0),
                train.get(1),
                SpinSettings.spinFlips(model))
            .folded();
    Controls.watch(
        SpinSettings.sequence(model)
            .map(echo -> echo.spinFlips() > 0 || echo.pulseOn() != EchoSequence.FREE.pulseOn()),
        used -> section.openProperty().set(used || section.openProperty().get()));
    return section;
  }

  private Node during(Set<Stage> stages, Node node) {
    Controls.watch(stage, shown -> Controls.setShown(node, stages.contains(shown)));
    return node;
  }

  private static String name(Stage stage) {
    return switch (stage) {
      case ECHO -> "The echo";
      case QUERY -> "One query";
      case CYCLE -> "One cycle";
    };
  }

  private static String question(Slide slide) {
    SpinsState spins = slide.presentation().spins();
    return switch (spins.stage()) {
      case ECHO ->
          Examples.all().stream()
              .filter(
                  example ->
                      example.slide().screen() == ScreenId.SPINS
                          && example.scenario().equals(slide.scenario())
                          && example
                              .slide()
                              .presentation()
                              .spins()
                              .sequence()
                              .equals(spins.sequence()))
              .map(Examples.Example::about)
              .findFirst()
              .orElse("Can a signal that has died away come back?");
      case QUERY -> "How does a pulse on one spin mark a solution?";
      case CYCLE -> "What does the laboratory do in each step?";
    };
  }
}
