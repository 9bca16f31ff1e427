package org.groverscope.app.view.run;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import javafx.animation.Interpolator;
import javafx.animation.KeyFrame;
import javafx.animation.KeyValue;
import javafx.animation.Timeline;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.Cursor;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.groverscope.app.model.Appearance;
import org.groverscope.app.model.Results;
import org.groverscope.app.view.kit.figure.FigureView;
import org.groverscope.figure.Figure;
import org.groverscope.figure.run.RunView;
import org.groverscope.figure.run.ScaleFigure;
import org.groverscope.figure.run.ViewContext;
import org.groverscope.problem.Problem;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Run;

/** The balance. A click on a weight moves it to the other side, as do the arrow keys and Enter. */
final class ScaleView extends StackPane {
  private static final Duration SWING = Duration.millis(450);

  private final Appearance appearance;
  private final Results results;
  private final FigureView view;
  private final DoubleProperty tilt = new SimpleDoubleProperty();
  private final Timeline swing = new Timeline();
  private Optional<ScaleFigure> resting = Optional.empty();
  private List<?> inputs = List.of();
  private int picked;

  private final Runnable onMoved;

  private final Supplier<ViewContext> contexts;

  ScaleView(
      Appearance appearance, Results results, Supplier<ViewContext> contexts, Runnable onMoved) {
    this.contexts = contexts;
    this.onMoved = onMoved;
    this.appearance = appearance;
    this.results = results;
    view = new FigureView(appearance);
    view.setAccessibleHelp("The left and right arrow keys pick a weight, and Enter moves it.");
    getChildren().add(view);
    setMinSize(0, 0);
    tilt.subscribe((before, after) -> draw());
    view.focusVisibleProperty().subscribe((before, after) -> draw());
    view.setOnMouseMoved(
        event ->
            view.setCursor(
                contexts.get().bypassesScale() || weightAt(event).isPresent()
                    ? Cursor.HAND
                    : Cursor.DEFAULT));
    view.setOnMousePressed(
        event -> {
          if (event.getButton() == MouseButton.PRIMARY) {
            weightAt(event).ifPresentOrElse(this::move, this::takeUp);
          }
        });
    view.setOnKeyPressed(this::key);
    results.onChange(this::update);
    update();
  }

  Optional<Figure> figure() {
    return resting.map(Figure.class::cast);
  }

  private void update() {
    results.moment().ifPresent(this::update);
  }

  private void update(Moment moment) {
    ViewContext context = contexts.get();
    List<?> now = RunView.SCALE.inputs(moment, context);
    if (now.equals(inputs)) {
      return;
    }
    inputs = now;
    Optional<ScaleFigure> before = resting;
    ScaleFigure figure = new ScaleFigure(moment, context);
    resting = Optional.of(figure);
    if (before.isEmpty() || appearance.reducedMotionProperty().get()) {
      tilt.set(figure.tilt());
    } else if (before.get().tilt() != figure.tilt()) {
      swing.stop();
      swing
          .getKeyFrames()
          .setAll(new KeyFrame(SWING, new KeyValue(tilt, figure.tilt(), Interpolator.EASE_OUT)));
      swing.playFromStart();
    }
    draw();
  }

  private void draw() {
    OptionalInt mark = view.isFocusVisible() ? OptionalInt.of(picked) : OptionalInt.empty();
    resting.ifPresent(figure -> view.show(figure.inUse(tilt.get(), mark)));
  }

  private OptionalInt weightAt(MouseEvent event) {
    return view.figure().orElse(null) instanceof ScaleFigure shown
        ? shown.weightAt(event.getX(), event.getY(), view.area(), view.figureStyle())
        : OptionalInt.empty();
  }

  private void move(int weight) {
    picked = weight;
    if (!contexts.get().bypassesScale()) {
      results.moveWeight(weight);
    }
    onMoved.run();
  }

  private void takeUp() {
    if (contexts.get().bypassesScale()) {
      onMoved.run();
    }
  }

  private void key(KeyEvent event) {
    int count = results.runProperty().get().flatMap(Run::problem).map(Problem::size).orElse(0);
    if (count == 0) {
      return;
    }
    switch (event.getCode()) {
      case LEFT -> picked = Math.floorMod(picked - 1, count);
      case RIGHT -> picked = (picked + 1) % count;
      case ENTER -> move(picked % count);
      default -> {
        return;
      }
    }
    draw();
    event.consume();
  }
}
