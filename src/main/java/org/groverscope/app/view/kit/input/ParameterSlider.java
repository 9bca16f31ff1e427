package org.groverscope.app.view.kit.input;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.model.History;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.scenario.Dial;
import org.groverscope.scenario.Scenario;
import org.groverscope.support.Markup;
import org.groverscope.support.Parameter;

/** A parameter's control: its name, a field with its unit, a slider with marks, and its help. */
public final class ParameterSlider extends VBox {
  /** A drag that comes this near a mark, as a share of the slider, lands on it. */
  private static final double SNAP = 0.008;

  /** Shift makes an arrow key go this many times as far. */
  private static final int STRIDE = 4;

  private final SliderScale scale;
  private final Target target;
  private final Slider slider = new Slider(0, 1, 0);
  private final SliderMarks markRow = new SliderMarks(slider);
  private final Field field;
  private final String spoken;
  private List<Dial.Mark> marks = List.of();
  private DoubleFunction<String> format;
  private Consumer<String> typed;
  private double value = Double.NaN;
  private boolean following;
  private boolean pressed;

  /** Where the values go. It answers with {@link #setValue}. */
  @FunctionalInterface
  public interface Target {
    /** Takes a value, perhaps mid-drag, or refuses it with an {@link InvalidInputException}. */
    void preview(double value);

    /** The drag, the key press or the typing has ended. */
    default void commit() {}
  }

  public ParameterSlider(Parameter parameter, Target target) {
    this.target = target;
    scale = new SliderScale(parameter);
    format = parameter::format;
    typed = text -> set(parameter.parse(text));
    spoken = Markup.plain(parameter.label());
    field = new Field(spoken, text -> typed.accept(text));
    RichLabel label =
        Controls.explained(new RichLabel(parameter.label(), "name"), parameter.help());
    label.setMaxHeight(USE_PREF_SIZE);
    HBox heading = Controls.row(Controls.growing(label), field);
    if (!parameter.unit().isEmpty()) {
      heading.getChildren().add(new RichLabel(parameter.unit(), "muted").unwrapped());
    }
    Controls.explained(slider, parameter.help());

    slider.valueProperty().subscribe((before, after) -> slid(after.doubleValue()));
    slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> pressed = true);
    slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> released());
    slider.addEventFilter(KeyEvent.KEY_PRESSED, this::key);
    getStyleClass().add("parameter");
    getChildren().addAll(heading, slider, markRow, field.problem());
  }

  /** A slider on one number of a model's scenario. A drag is one undo step. */
  public static ParameterSlider of(
      AppModel model,
      Parameter parameter,
      ToDoubleFunction<Scenario> read,
      BiFunction<Scenario, Double, Scenario> write) {
    ParameterSlider control = new ParameterSlider(parameter, editing(model, write));
    Controls.watch(model.scenarioProperty().map(read::applyAsDouble), control::setValue);
    return control;
  }

  /** A target that writes into a model's scenario. */
  public static Target editing(AppModel model, BiFunction<Scenario, Double, Scenario> write) {
    return dragging(model.history(), value -> model.edit(write.apply(model.scenario(), value)));
  }

  /** A target whose edits make one undo step for each drag. */
  public static Target dragging(History history, DoubleConsumer edit) {
    return new Target() {
      @Override
      public void preview(double value) {
        history.beginDrag();
        edit.accept(value);
      }

      @Override
      public void commit() {
        history.endDrag();
      }
    };
  }

  /** Writes values in the field another way, such as with a unit or by a name. */
  public ParameterSlider formattedBy(DoubleFunction<String> writer) {
    format = writer;
    setValue(value);
    return this;
  }

  /** Hands the field's text on as it is, for values that are more than a number. */
  public ParameterSlider typedInto(Consumer<String> taker) {
    typed = taker;
    return this;
  }

  public void setMarks(List<Dial.Mark> next) {
    if (!next.equals(marks)) {
      marks = List.copyOf(next);
      markRow.show(marks, scale, chosen -> field.attempt(() -> set(chosen)));
    }
  }

  public double value() {
    return value;
  }

  /** Shows the model's value; NaN leaves the field empty. */
  public void setValue(double next) {
    value = next;
    field.show(Double.isNaN(next) ? "" : format.apply(next));
    // The slider's own value is only the place of its thumb.
    slider.setAccessibleText(spoken + ", " + field.getText());
    if (!pressed && !Double.isNaN(next)) {
      following = true;
      slider.setValue(scale.share(next));
      following = false;
    }
  }

  public Field field() {
    return field;
  }

  private void set(double next) {
    try {
      target.preview(next);
    } finally {
      target.commit();
    }
  }

  private void slid(double share) {
    if (following) {
      return;
    }
    double next =
        marks.stream()
            .filter(mark -> Math.abs(scale.share(mark.value()) - share) < SNAP)
            .map(Dial.Mark::value)
            .findFirst()
            .orElseGet(() -> scale.value(share));
    field.attempt(pressed ? () -> target.preview(next) : () -> set(next));
  }

  private void released() {
    pressed = false;
    target.commit();
    if (!Double.isNaN(value)) {
      following = true;
      slider.setValue(scale.share(value));
      following = false;
    }
  }

  private void key(KeyEvent event) {
    int steps =
        switch (event.getCode()) {
          case LEFT, DOWN -> -1;
          case RIGHT, UP -> 1;

          default -> 0;
        };
    if (steps != 0 && !Double.isNaN(value)) {
      double next = value;
      for (int i = 0; i < (event.isShiftDown() ? STRIDE : 1); i++) {
        next = scale.next(next, steps);
      }
      double chosen = next;
      field.attempt(() -> set(chosen));
      event.consume();
    }
  }
}
