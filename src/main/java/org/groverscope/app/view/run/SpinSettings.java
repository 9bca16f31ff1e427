package org.groverscope.app.view.run;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.input.ParameterSlider;
import org.groverscope.app.view.kit.input.Segmented;
import org.groverscope.figure.spins.SpinsState;
import org.groverscope.scenario.Dial;
import org.groverscope.scenario.StepWidth;
import org.groverscope.scenario.spins.EchoSequence;
import org.groverscope.scenario.spins.PulseTrain;
import org.groverscope.scenario.spins.QueryPath;
import org.groverscope.support.Names;
import org.groverscope.support.Parameter;

/** The controls that only the spins' views need. */
public final class SpinSettings {
  private SpinSettings() {}

  public static Node driveError(AppModel model) {
    return slider(
        model,
        "drive-error",
        EchoSequence.DRIVE_ERROR,
        EchoSequence::driveError,
        (spins, error) -> spins.withEcho(echo -> echo.withDriveError(error)));
  }

  public static Node spinFlips(AppModel model) {
    ParameterSlider slider =
        slider(
            model,
            "spin-flips",
            EchoSequence.SPIN_FLIPS,
            EchoSequence::spinFlips,
            (spins, rate) -> spins.withEcho(echo -> echo.withSpinFlips(rate)));
    slider.setMarks(
        List.of(new Dial.Mark(0, "none"), new Dial.Mark(0.05, "slow"), new Dial.Mark(10, "fast")));
    return slider;
  }

  public static Node pulseOn(AppModel model) {
    Segmented<EchoSequence.PulseOn> choice =
        new Segmented<>(
            List.of(EchoSequence.PulseOn.values()),
            Names::title,
            target ->
                model.change(
                    slide ->
                        slide.withSpins(
                            spins -> spins.withEcho(echo -> echo.withPulseOn(target)))));
    choice.setId("pulse-on");
    Controls.watch(sequence(model).map(EchoSequence::pulseOn), choice::setValue);
    return Controls.explained(
        Controls.labelled("π pulses on", choice),
        "The paper turns over the system spins. NMR turns over the precessing spin, which here is the ancilla. Only that undoes a drive error too.");
  }

  /** The count and the spacing. Pulses that were fired by hand leave the spacing blank. */
  public static List<Node> train(AppModel model) {
    Parameter count = PulseTrain.COUNT;
    Parameter.Range orNone = new Parameter.Range(0, EchoSequence.MAX_FLIPS);
    return List.of(
        slider(
            model,
            "pulse-count",
            new Parameter(count.name(), "", "", count.scale(), orNone, orNone, count.help()),
            echo -> (double) echo.flips().size(),
            (spins, value) ->
                value == 0 ? spins.withoutPulses() : spins.withCount(value.intValue())),
        slider(
            model,
            "pulse-spacing",
            PulseTrain.SPACING,
            echo ->
                echo.flips().isEmpty()
                    ? SpinsState.FIRST_TRAIN.spacing()
                    : echo.train().map(PulseTrain::spacing).orElse(Double.NaN),
            SpinsState::withSpacing));
  }

  /** The count of a train whose last echo stays where it is. */
  public static Node pulsesInTheSameTime(AppModel model) {
    return slider(
        model,
        "pulse-count",
        PulseTrain.COUNT,
        echo -> (double) echo.flips().size(),
        (spins, count) -> spins.dividedBy(count.intValue()));
  }

  public static ObservableValue<EchoSequence> sequence(AppModel model) {
    return model.results().presentationProperty().map(shown -> shown.spins().sequence());
  }

  /** The step width once more, as the time that it costs. */
  public static Node pulseLength(AppModel model) {
    ParameterSlider slider =
        ParameterSlider.of(
            model,
            QueryPath.LENGTH,
            scenario -> {
              double gamma =
                  scenario
                      .stepWidth()
                      .of(scenario.instance().size(), scenario.bitDepth().orElse(1));
              return gamma > 0 ? QueryPath.duration(gamma) : Double.NaN;
            },
            (scenario, length) ->
                scenario.withStepWidth(new StepWidth.Fixed(QueryPath.widthOf(length))));
    slider.setId("pulse-length");
    return Edits.shownWhen(
        model, scenario -> scenario.hasWeights() && scenario.platform().isEmpty(), slider);
  }

  private static ParameterSlider slider(
      AppModel model,
      String id,
      Parameter parameter,
      Function<EchoSequence, Double> read,
      BiFunction<SpinsState, Double, SpinsState> write) {
    ParameterSlider slider =
        new ParameterSlider(
            parameter,
            ParameterSlider.dragging(
                model.history(),
                value ->
                    model.change(slide -> slide.withSpins(spins -> write.apply(spins, value)))));
    slider.setId(id);
    Controls.watch(sequence(model).map(read), slider::setValue);
    return slider;
  }
}
