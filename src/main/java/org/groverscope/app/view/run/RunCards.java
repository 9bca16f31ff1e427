package org.groverscope.app.view.run;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;
import org.groverscope.app.control.Session;
import org.groverscope.app.model.Appearance;
import org.groverscope.app.model.Results;
import org.groverscope.app.view.kit.Card;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.FigureView;
import org.groverscope.app.view.kit.RichLabel;
import org.groverscope.app.view.kit.Segmented;
import org.groverscope.app.view.kit.Tiles;
import org.groverscope.app.view.sphere.SphereView;
import org.groverscope.figure.Figure;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.run.BlochScenes;
import org.groverscope.figure.run.Look;
import org.groverscope.figure.run.RunView;
import org.groverscope.figure.run.SuccessChart;
import org.groverscope.quantum.Zoom;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Run;
import org.groverscope.support.Names;
import org.kordamp.ikonli.feather.Feather;

/** Makes the cards that show a session's run, each of which then keeps itself up to date. */
public final class RunCards {
  private final Session session;
  private final Appearance appearance;
  private final Results results;

  public RunCards(Session session) {
    this.session = session;
    appearance = session.model().appearance();
    results = session.model().results();
  }

  /** A new card; its id is the view's name. */
  public Card of(RunView view) {
    Card card =
        switch (view) {
          case BLOCH -> sphere();
          case COMPARE -> spheres();
          case HISTOGRAM -> new Card(view.title(), live(() -> view)).withTools(zoomChoice());
          case SUCCESS -> new Card(view.title(), live(() -> view).seeking(this::seek));
          case SCALE -> scale();
          case AMPLITUDES, PHASORS -> amplitudes(view);
          case PHASE, PULSES, DASHBOARD -> new Card(view.title(), live(() -> view));
        };
    card.setId(Names.of(view));
    return view == RunView.SCALE || view == RunView.AMPLITUDES || view == RunView.PHASORS
        ? card
        : card.animatedBy(() -> overTime(view));
  }

  /** A bare view that follows the run. */
  FigureView live(Supplier<RunView> which) {
    FigureView view = new FigureView(appearance);
    AtomicReference<List<?>> shown = new AtomicReference<>(List.of());
    follow(
        moment -> {
          RunView chosen = which.get();
          Look look = results.look();
          List<?> inputs = inputs(chosen, moment, look);
          if (!inputs.equals(shown.getAndSet(inputs))) {
            view.show(() -> chosen.of(moment, look));
          }
        });
    return view;
  }

  /** What a view depends on: it is not drawn again until one of these changes. */
  private static List<?> inputs(RunView view, Moment moment, Look look) {
    return switch (view) {
      case PHASE ->
          List.of(
              moment.run(),
              moment.isAdjoint(),
              moment.run().schedule().layerOf(moment.cycle()),
              look.zoom(),
              look.pinned());
      case PULSES -> List.of(moment.run().schedule(), moment.after().position());
      default -> List.of(view, moment, look);
    };
  }

  private void follow(Consumer<Moment> show) {
    Runnable update = () -> results.moment().ifPresent(show);
    results.onChange(update);
    update.run();
  }

  /** A view at any moment, as the user is looking at it now. */
  public Function<Moment, Figure> overTime(RunView view) {
    Look look = results.look().timeless();
    return moment -> view.of(moment, look);
  }

  private Card sphere() {
    SphereView sphere = new SphereView(appearance, results.cameraProperty());
    follow(moment -> sphere.show(BlochScenes.of(moment, results.look())));
    return new Card(RunView.BLOCH.title(), sphere, sphere::figure).withTools(resetCamera());
  }

  private Card spheres() {
    Tiles row = Tiles.across();
    for (BlochScenes.Variant variant : BlochScenes.Variant.values()) {
      SphereView sphere = new SphereView(appearance, results.cameraProperty());
      RichLabel heading = new RichLabel(variant.title(), "bold");
      heading.setTextAlignment(TextAlignment.CENTER);
      follow(
          moment -> {
            if (results.comparingProperty().get()) {
              sphere.show(BlochScenes.of(moment, variant, results.look()));
            }
          });
      row.with(1, new VBox(heading, Controls.growing(sphere)));
    }
    return new Card(
            "Three searches on one clock",
            row,
            () -> results.moment().map(moment -> RunView.COMPARE.of(moment, results.look())))
        .withTools(resetCamera());
  }

  private Button resetCamera() {
    return Controls.icon(
        Feather.ROTATE_CCW,
        "Reset the angle and the zoom",
        () -> results.cameraProperty().set(Look.DEFAULT.camera()));
  }

  private Node zoomChoice() {
    Segmented<Zoom> choice =
        Segmented.of(
            List.of(Zoom.values()),
            zoom ->
                switch (zoom) {
                  case WHOLE -> "All";
                  case CAPTURE -> "Step";
                  case SYMLOG -> "Log";
                },
            results.zoomProperty());
    choice.setId("zoom");
    Controls.watch(
        results.runProperty(),
        run -> Controls.setShown(choice, run.flatMap(Run::problem).isPresent()));
    return Controls.explained(
        choice,
        "The S_z axis here and under the phase step: its whole range, the capture range around the step, or symmetric-log.");
  }

  private void seek(Chart.Point place) {
    results
        .runProperty()
        .get()
        .ifPresent(run -> session.playback().jumpTo(2 * SuccessChart.cycleAt(run, place.x())));
  }

  private Card scale() {
    ScaleView scale = new ScaleView(appearance, results);
    Button clear =
        Controls.icon(
            Feather.ROTATE_CCW,
            "Clear the scale and the shots",
            () -> {
              results.clearShots();
              results.onScaleProperty().set(0);
            });
    return new Card(RunView.SCALE.title(), scale, scale::figure).withTools(clear);
  }

  private Card amplitudes(RunView first) {
    ObjectProperty<RunView> form = new SimpleObjectProperty<>(first);
    FigureView view = live(form::get);
    form.addListener(
        (property, before, after) ->
            results
                .moment()
                .ifPresent(
                    moment -> {
                      Look look = results.look();
                      view.show(() -> after.of(moment, look));
                    }));
    Segmented<RunView> choice =
        Segmented.of(
            List.of(RunView.AMPLITUDES, RunView.PHASORS),
            each -> each == RunView.PHASORS ? "Phasors" : "Bars",
            form);
    Controls.explained(
        choice,
        "Bars show each amplitude's real part, and dots its imaginary part. Phasors show both, as arrows.");
    Card card = new Card("", view).withTools(choice).animatedBy(() -> overTime(form.get()));
    Controls.watch(form.map(RunView::title), card::setTitle);
    return card;
  }
}
