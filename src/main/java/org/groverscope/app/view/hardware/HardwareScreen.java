package org.groverscope.app.view.hardware;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.groverscope.app.control.Forecaster;
import org.groverscope.app.control.Player;
import org.groverscope.app.control.Session;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.view.Screen;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.ProgressStrip;
import org.groverscope.app.view.kit.Themes;
import org.groverscope.app.view.kit.Wrapping;
import org.groverscope.app.view.kit.text.Notice;
import org.groverscope.app.view.kit.text.Notice.Tone;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.figure.Figure;
import org.groverscope.figure.hardware.HardwarePage;
import org.groverscope.figure.hardware.Verdict;
import org.groverscope.hardware.Rydberg;
import org.groverscope.hardware.internal.Uncounted;
import org.groverscope.quantum.Diffusion;
import org.groverscope.scenario.lab.Assessment;
import org.groverscope.scenario.lab.Experiment;
import org.groverscope.scenario.lab.Forecast;
import org.groverscope.slide.ComputedSlide;
import org.groverscope.support.Markup;
import org.kordamp.ikonli.javafx.FontIcon;

/** What the search would do on an apparatus, for the problem that is open in Explore. */
public final class HardwareScreen extends Screen {
  private static final double EMS_FOR_BOTH = 58;

  private final AppModel model;
  private final Forecaster forecaster;
  private final ConstantsPanel constants;
  private final Pages pages;
  private final Headline headline = new Headline();
  private final Notice notice = new Notice();
  private final FontIcon verdictIcon = new FontIcon();
  private final Button verdict;
  private final RichLabel uncounted = new RichLabel("", "caption").unwrapped();
  private final VBox judgement;

  public HardwareScreen(Session session) {
    super(Optional.of(session));

    model = session.model();
    forecaster = new Forecaster(model);
    constants = new ConstantsPanel(model, forecaster);
    pages = new Pages(model);
    verdict = Controls.button("", () -> pages.pageProperty().set(HardwarePage.DERIVATION));
    verdict.setGraphic(verdictIcon);
    verdict.getStyleClass().addAll(Styles.FLAT, "verdict");
    judgement = Controls.styled(new VBox(verdict, uncounted), "judgement");

    VBox desk =
        Controls.column(
            headline,
            new Wrapping(
                pages.tabs(),
                Controls.row(Controls.growing(progress()), judgement),
                new Region(),
                HPos.RIGHT),
            notice,
            Controls.growing(pages));
    desk.getStyleClass().add("desk");
    desk.setMinWidth(0);
    root.setCenter(Controls.styled(new HBox(constants.node(), Controls.growing(desk)), "hardware"));
    root.getStylesheets().add(Themes.sheet("hardware"));

    Controls.watch(forecaster.assessmentProperty(), assessment -> assessment.ifPresent(this::show));
    Controls.watch(forecaster.troubleProperty(), trouble -> advise());
  }

  @Override
  public Optional<Player> player() {
    return Optional.empty();
  }

  @Override
  public Optional<Function<ComputedSlide, Figure>> overTime() {
    return Optional.empty();
  }

  @Override
  public void advance(int direction) {
    pages.advance(direction);
  }

  @Override
  public void shown() {
    forecaster.setWatched(true);
  }

  @Override
  public void hidden() {
    forecaster.setWatched(false);
  }

  @Override
  public Optional<Figure> figure() {
    return forecaster.assessmentProperty().get().map(pages::figure);
  }

  @Override
  public boolean isAtRest() {
    return forecaster.isAtRest();
  }

  @Override
  public void close() {
    forecaster.close();
  }

  /** Progress stands in the slack of the row of tabs, so that nothing moves when it appears. */
  private Node progress() {
    ProgressStrip optimising = new ProgressStrip("Optimising", forecaster.optimiser());
    ProgressStrip scan =
        new ProgressStrip("Scanning γ", forecaster.forecaster(), forecaster::cancel);
    StackPane scanning = new StackPane(scan);
    // A narrow row has room for the progress or for the verdict.
    Runnable makeRoom =
        () -> {
          boolean busy = optimising.isVisible() || scan.isVisible();
          Controls.setShown(
              judgement, !busy || pages.getWidth() > model.appearance().style().em(EMS_FOR_BOTH));
        };
    Stream.of(optimising, scan)
        .forEach(strip -> Controls.watch(strip.visibleProperty(), shown -> makeRoom.run()));
    scanning.visibleProperty().bind(optimising.visibleProperty().not());
    StackPane both = new StackPane(scanning, optimising);
    both.setMinWidth(0);
    return both;
  }

  private void show(Assessment assessment) {
    headline.show(assessment.forecast());
    pages.show(assessment);
    constants.mark(assessment.experiment());
    judge(assessment.forecast());
    advise();
  }

  private void judge(Forecast forecast) {
    Verdict found = Verdict.of(forecast);
    AssumptionList.dress(verdict, verdictIcon, found.state());
    verdict.setText(found.words());
    uncounted.setText(Uncounted.summary(forecast.experiment().platform()));
  }

  private void advise() {
    Optional<String> trouble = forecaster.troubleProperty().get();
    Optional<Experiment> shown = forecaster.assessmentProperty().get().map(Assessment::experiment);
    if (trouble.equals(Optional.of(Forecaster.STOPPED))) {
      notice.offer(Tone.WARNING, Forecaster.STOPPED, "Resume", forecaster::refresh);
    } else if (trouble.isPresent()) {
      notice.offer(Tone.ERROR, Markup.literal(trouble.get()), "Undo", model::undo);
    } else if (!model.scenario().hasWeights()) {
      notice.show(
          Tone.INFO, "The textbook problem has no weights, so a random problem stands in for it.");
    } else if (shown.filter(Experiment::settlesForClosest).isPresent()) {
      notice.show(Tone.INFO, Experiment.CLOSEST_NOTICE);
    } else if (model.scenario().hasLayers()) {
      notice.show(
          Tone.INFO,
          "The forecast is for the recursive algorithm. The programme is that of its last layer.");
    } else if (!model.scenario().diffusion().equals(Diffusion.IDEAL)
        && model.document().platform() instanceof Rydberg) {
      notice.show(
          Tone.INFO,
          "The paper's forecast has Explore's diffusion. The full forecast has the ideal one.");
    } else {
      notice.hide();
    }
  }
}
