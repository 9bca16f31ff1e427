package org.groverscope.app.view.kit.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import javafx.scene.Node;
import javafx.scene.control.Slider;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Line;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.scenario.Dial;

/** The ticks under a slider, at the values that matter. A click on one goes to it. */
public final class SliderMarks extends Pane {
  private static final double TICK = 4;

  private final Slider slider;
  private final List<Placed> placed = new ArrayList<>();

  private record Placed(double share, Line tick, RichLabel label) {}

  SliderMarks(Slider slider) {
    this.slider = slider;
    getStyleClass().add("marks");
  }

  void show(List<Dial.Mark> marks, SliderScale scale, DoubleConsumer choose) {
    placed.clear();
    getChildren().clear();
    for (Dial.Mark mark : marks) {
      Line tick = Controls.styled(new Line(0, 0, 0, TICK), "tick");
      RichLabel label = new RichLabel(mark.label(), "mark");
      label.setOnMouseClicked(event -> choose.accept(mark.value()));
      placed.add(new Placed(scale.share(mark.value()), tick, label));
      getChildren().addAll(tick, label);
    }
    placed.sort(Comparator.comparingDouble(Placed::share));
  }

  @Override
  protected double computePrefWidth(double height) {
    return 0;
  }

  @Override
  protected double computePrefHeight(double width) {
    return placed.stream()
        .mapToDouble(mark -> mark.label().prefHeight(-1) + TICK + 1)
        .max()
        .orElse(0);
  }

  /** Labels that would overlap move apart. */
  @Override
  protected void layoutChildren() {
    Node thumb = slider.lookup(".thumb");
    double inset = thumb == null ? 0 : thumb.prefWidth(-1) / 2;
    double[] lefts = new double[placed.size()];
    double edge = 0;
    for (int i = 0; i < lefts.length; i++) {
      Placed mark = placed.get(i);
      double x = inset + mark.share() * (getWidth() - 2 * inset);
      mark.tick().setLayoutX(Math.floor(x) + 0.5);
      mark.label().autosize();
      double half = mark.label().getWidth() / 2;
      boolean crowded =
          i + 1 < lefts.length
              && (placed.get(i + 1).share() - mark.share()) * getWidth() < 2 * half + TICK;
      lefts[i] = Math.max(edge, crowded ? x - 2 * half : x - half);
      edge = lefts[i] + 2 * half + TICK;
    }
    edge = getWidth();
    for (int i = lefts.length - 1; i >= 0; i--) {
      RichLabel label = placed.get(i).label();
      double left = Math.min(lefts[i], edge - label.getWidth());
      label.relocate(snapPositionX(left), TICK + 1);
      edge = left - TICK;
    }
  }
}
