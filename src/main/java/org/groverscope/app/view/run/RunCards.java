package org.groverscope.app.view.run;

import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;
import org.groverscope.app.control.Session;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.model.Appearance;
import org.groverscope.app.model.Results;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.Tiles;
import org.groverscope.app.view.kit.figure.Card;
import org.groverscope.app.view.kit.figure.FigureView;
import org.groverscope.app.view.kit.input.Segmented;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.app.view.sphere.SphereView;
import org.groverscope.app.view.sphere.TurnGestures;
import org.groverscope.figure.Timebase;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.run.BlochScenes;
import org.groverscope.figure.run.Detail;
import org.groverscope.figure.run.Layout;
import org.groverscope.figure.run.Presentation;
import org.groverscope.figure.run.RunView;
import org.groverscope.figure.run.SuccessChart;
import org.groverscope.figure.run.ViewContext;
import org.groverscope.figure.sphere.Camera;
import org.groverscope.figure.spins.AncillaScenes;
import org.groverscope.lesson.Action;
import org.groverscope.quantum.Zoom;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Run;
import org.groverscope.support.Names;
import org.kordamp.ikonli.feather.Feather;

/** Makes the cards that show a session's run, each of which then keeps itself up to date. */
public final class RunCards {
  private final Session session;
  private final AppModel model;
  private final Appearance appearance;
  private final Results results;
  private final ObservableValue<Layout> layout;

  /** For cards in the layout of the session's own presentation. */
  public RunCards(Session session) {
    this(session, session.model().results().presentationProperty().map(Presentation::layout));
  }

  /** For cards in another layout. */
  public RunCards(Session session, ObservableValue<Layout> layout) {
    this.session = session;
    this.layout = layout;
    model = session.model();
    appearance = model.appearance();
    results = model.results();
  }

  /** A new card; its id is the view's name. */
  public Card of(RunView view) {
    SpinCards spins = new SpinCards(session, this);
    Card card =
        switch (view) {
          case BLOCH -> sphere();
          case COMPARE -> spheres();
          case HISTOGRAM -> plain(view).withTools(offered(zoomChoice()));
          case SUCCESS -> new Card(view.title(), live(view).seeking(this::seek));
          case SCALE -> scale();
          case AMPLITUDES, PHASORS -> plain(view).withTools(offered(formChoice(view)));
          case SCAN -> new ScanCard(session, live(view)).card();
          case FAN -> spins.sphere(view, AncillaScenes::fan);
          case ANCILLA -> spins.sphere(view, AncillaScenes::query);
          case ENVELOPE -> plain(view);
          case SIGNAL -> spins.signal();
          case STAR -> spins.star();
          case RETURNED -> spins.returned();
          case CYCLE -> spins.cycle();
          case WIGNER -> wigner();
          case RACE -> plain(view).withTools(offered(raceChoice()));
          case PHASE, PLANE, CIRCUIT, ROUNDS, PULSES, LEVELS, DRIVE, ECHO, DASHBOARD -> plain(view);
        };
    card.setId(Names.of(view));
    card.holding(view);
    if (view.showsSpins() || view == RunView.SCALE) {
      card.withTools(new ProblemControls(model).backToWeights());
    }
    return view == RunView.SCALE || view == RunView.SCAN
        ? card
        : card.animatedBy(shown -> view.of(shown.moment(), shown.context()));
  }

  public ObservableValue<Layout> layoutProperty() {
    return layout;
  }

  /** The look, in the layout that these cards stand in. */
  public ViewContext context() {
    return results.context().with(p -> p.layout(layout.getValue()));
  }

  /** A bare view that follows the run. */
  FigureView live(RunView which) {
    FigureView view = new FigureView(appearance);
    results.link(
        view.viewportProperty(),
        shown -> shown.viewport(which),
        (p, viewport) -> p.viewport(which, viewport));
    follow(view, which, (moment, context) -> view.show(() -> which.of(moment, context)));
    return view;
  }

  /** Shows each new picture of a view, while its node is in the window. */
  void follow(Node node, RunView view, BiConsumer<Moment, ViewContext> show) {
    AtomicReference<List<?>> shown = new AtomicReference<>(List.of());
    Runnable update =
        () ->
            results
                .moment()
                .filter(moment -> node.getScene() != null)
                .ifPresent(
                    moment -> {
                      ViewContext context = context();
                      List<?> inputs = view.inputs(moment, context);
                      if (!inputs.equals(shown.getAndSet(inputs))) {
                        show.accept(moment, context);
                      }
                    });
    results.onChange(update);
    node.sceneProperty().subscribe((before, after) -> update.run());
  }

  private Node offered(Node choice) {
    return Details.shownWith(results, new Group(choice), Detail.CHOICES);
  }

  private Card plain(RunView view) {
    return new Card(view.title(), live(view));
  }

  SphereView turnable(
      Camera usual,
      Function<Presentation, Camera> read,
      BiFunction<Presentation.Builder, Camera, Presentation.Builder> write) {
    ObjectProperty<Camera> camera = new SimpleObjectProperty<>(usual);
    results.link(camera, read, write);
    return new SphereView(appearance, camera, usual);
  }

  private SphereView turnable() {
    return turnable(Camera.DEFAULT, Presentation::camera, Presentation.Builder::camera);
  }

  private Card sphere() {
    SphereView sphere = turnable();
    follow(
        sphere,
        RunView.BLOCH,
        (moment, context) ->
            sphere.show(BlochScenes.of(RunView.BLOCH.shown(moment, context), context)));
    return new Card(RunView.BLOCH.title(), sphere, sphere::figure).withTools(resetting(sphere));
  }

  /** It turns together with the Bloch sphere. */
  private Card wigner() {
    ObjectProperty<Camera> camera = new SimpleObjectProperty<>(Camera.DEFAULT);
    results.link(camera, Presentation::camera, Presentation.Builder::camera);
    FigureView view = live(RunView.WIGNER);
    view.setAccessibleHelp("The arrow keys turn the sphere.");
    new TurnGestures(camera).install(view);
    return new Card(RunView.WIGNER.title(), view)
        .withTools(
            Controls.icon(Feather.ROTATE_CCW, "Reset the angle", () -> camera.set(Camera.DEFAULT)));
  }

  private Card spheres() {
    Tiles row = Tiles.across();
    for (BlochScenes.Variant variant : BlochScenes.Variant.values()) {
      SphereView sphere = turnable();
      RichLabel heading = new RichLabel(variant.title(), "bold");
      heading.setTextAlignment(TextAlignment.CENTER);
      follow(
          sphere,
          RunView.COMPARE,
          (moment, context) -> sphere.show(BlochScenes.of(moment, variant, context)));
      row.with(1, new VBox(heading, Controls.growing(sphere)));
    }
    return new Card(
            "Three searches on one clock",
            row,
            () -> results.moment().map(moment -> RunView.COMPARE.of(moment, context())))
        .withTools(resetting((SphereView) row.lookup(".sphere-view")));
  }

  static Button resetting(SphereView sphere) {
    return Controls.icon(Feather.ROTATE_CCW, "Reset the angle and the zoom", sphere::reset);
  }

  private Node zoomChoice() {
    Segmented<Zoom> choice =
        new Segmented<>(
            List.of(Zoom.values()),
            zoom ->
                switch (zoom) {
                  case WHOLE -> "All";
                  case CAPTURE -> "Near 0";
                  case SYMLOG -> "Log";
                },
            zoom -> results.present(p -> p.zoom(zoom)));
    choice.setId("zoom");
    Controls.watch(results.presentationProperty().map(Presentation::zoom), choice::setValue);
    Controls.watch(
        results.runProperty(),
        run -> Controls.setShown(choice, run.flatMap(Run::problem).isPresent()));
    return Controls.explained(
        choice,
        "The S_z axis here and under the phase step: its whole range, the capture range around the step, or symmetric-log.");
  }

  private Node raceChoice() {
    Segmented<Boolean> choice =
        new Segmented<>(
            List.of(false, true),
            adaptive -> adaptive ? "Narrowing γ" : "Fixed γ",
            adaptive -> model.arrange(p -> p.race(race -> race.adapting(adaptive))));
    Controls.watch(
        results.presentationProperty().map(shown -> shown.race().adaptive()), choice::setValue);
    return Controls.explained(
        Controls.identified(choice, "race-rule"),
        "With a fixed γ the race ends at a solution. With a narrowing γ it looks for the best split: each round sets γ to the least |S_z| seen so far.");
  }

  private void seek(Chart.Point place) {
    results
        .runProperty()
        .get()
        .ifPresent(run -> session.player().jumpToStep(SuccessChart.cycleAt(run, place.x())));
  }

  private Card scale() {
    // While one query is on show, each new split is queried.
    ScaleView scale = new ScaleView(appearance, results, this::context, this::queryTheScale);
    Button clear =
        Controls.icon(
            Feather.ROTATE_CCW,
            "Clear the scale and the shots",
            () -> {
              results.clearShots();
              results.putOnScale(0);
            });
    return new Card(RunView.SCALE.title(), scale, scale::figure).withTools(clear);
  }

  private void queryTheScale() {
    if (session.player().timebase() == Timebase.PULSE) {
      session.perform(new Action.Query(OptionalDouble.empty()));
    }
  }

  /** Puts the other form of the amplitudes in this one's place, unless both are on show. */
  private Node formChoice(RunView form) {
    Segmented<RunView> choice =
        new Segmented<>(
            List.of(RunView.AMPLITUDES, RunView.PHASORS),
            each -> each == RunView.PHASORS ? "Phasors" : "Bars",
            other -> model.arrange(p -> p.layout(layout.getValue().swapping(form, other))));
    choice.setValue(form);
    Controls.watch(
        layout,
        now ->
            Controls.setShown(
                choice,
                now.equals(results.presentation().layout())
                    && !(now.shows(RunView.AMPLITUDES) && now.shows(RunView.PHASORS))));
    return Controls.explained(
        choice,
        "Bars show each amplitude's real part, and dots its imaginary part. Phasors show both, as arrows.");
  }
}
