package org.groverscope.app.view.run;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.Field;
import org.groverscope.app.view.kit.ParameterSlider;
import org.groverscope.app.view.kit.RichLabel;
import org.groverscope.app.view.kit.Segmented;
import org.groverscope.io.Examples;
import org.groverscope.problem.Goal;
import org.groverscope.scenario.CouplingError;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Parameters;
import org.groverscope.scenario.Scenario;
import org.groverscope.support.Numbers;
import org.groverscope.support.Parameter;
import org.groverscope.theory.PhaseTransition;
import org.kordamp.ikonli.feather.Feather;

/** The controls that pose the problem. Each call makes a new one, which follows the model. */
public final class ProblemControls {
  private static final int TWO_PHASE_SIZE = 10;
  private static final double TWO_PHASE_ERROR = 0.25;

  private final AppModel model;

  /** Where the problem comes from. */
  private enum Source {
    TYPED("Typed"),
    RANDOM("Random"),
    TWO_PHASE("Two-phase");

    private final String label;

    Source(String label) {
      this.label = label;
    }

    static Source of(Instance instance) {
      return instance instanceof Instance.Typed
          ? TYPED
          : instance instanceof Instance.Drawn ? RANDOM : TWO_PHASE;
    }
  }

  public ProblemControls(AppModel model) {
    this.model = model;
  }

  public Node source() {
    Segmented<Source> choice =
        new Segmented<>(
            List.of(Source.values()),
            source -> source.label,
            source -> Edits.apply(model, scenario -> from(source, scenario)));
    Controls.watch(
        model.scenarioProperty(), scenario -> choice.setValue(Source.of(scenario.instance())));
    choice.setId("source");
    return Controls.explained(
        choice,
        "Your own weights, random ones, or the paper's two-phase model, which has no weights and one phase error ε.");
  }

  public Node weights() {
    return new WeightsField(model).node();
  }

  public Node size() {
    Node weights =
        Edits.shownWhen(
            model,
            scenario -> scenario.instance() instanceof Instance.Drawn,
            Edits.slider(
                model,
                "size",
                Parameters.SIZE,
                scenario -> scenario.instance().size(),
                (scenario, size) ->
                    scenario.withInstance(
                        new Instance.Drawn(
                            size.intValue(), scenario.bitDepth().orElse(size.intValue())))));
    Node qubits =
        twoPhase(
            "qubits",
            Parameters.QUBITS,
            Instance.TwoPhase::size,
            (old, size) ->
                new Instance.TwoPhase(
                    size.intValue(),
                    Math.min(old.solutions(), 1L << size.intValue()),
                    old.epsilon()));
    return Edits.shownWhen(
        model,
        scenario -> !(scenario.instance() instanceof Instance.Typed),
        new VBox(weights, qubits));
  }

  public Node bitDepth() {
    ParameterSlider slider =
        Edits.slider(
            model,
            "bit-depth",
            Parameters.BIT_DEPTH,
            scenario -> scenario.instance() instanceof Instance.Drawn drawn ? drawn.bitDepth() : 1,
            (scenario, bits) ->
                scenario.withInstance(
                    new Instance.Drawn(scenario.instance().size(), bits.intValue())));
    Controls.watch(
        model.scenarioProperty(),
        scenario ->
            slider.setMarks(
                List.of(
                    new ParameterSlider.Mark(
                        Math.max(
                            1,
                            Math.rint(
                                PhaseTransition.criticalBitDepth(scenario.instance().size()))),
                        "k_c"))));
    return Edits.shownWhen(
        model, scenario -> scenario.instance() instanceof Instance.Drawn, slider);
  }

  /** k of typed weights, which is the least that fits unless it is given. */
  public Node typedBitDepth() {
    return Edits.shownWhen(
        model,
        scenario -> scenario.instance() instanceof Instance.Typed,
        Edits.optional(
            model,
            "typed-bit-depth",
            Parameters.TYPED_BIT_DEPTH,
            "least",
            scenario ->
                scenario.instance() instanceof Instance.Typed typed
                    ? typed.bitDepth()
                    : OptionalInt.empty(),
            (scenario, bits) ->
                scenario.instance() instanceof Instance.Typed typed
                    ? scenario.withInstance(new Instance.Typed(typed.weights(), bits))
                    : scenario));
  }

  public Node seed() {
    Field field =
        Edits.field(
            model,
            "seed",
            "Seed",
            scenario -> Long.toString(scenario.seed()),
            (scenario, text) -> scenario.with(s -> s.seed((long) Parameters.SEED.parse(text))));
    Button again =
        Controls.button(
            Feather.SHUFFLE,
            "Draw again",
            () ->
                Edits.apply(
                    model,
                    scenario ->
                        scenario.with(
                            s ->
                                s.seed(
                                    (scenario.seed() + 1)
                                        % (long) Parameters.SEED.allowed().max()))));
    again.setId("draw-again");
    HBox row =
        Controls.row(
            Controls.explained(new RichLabel("Seed").unwrapped(), Parameters.SEED.help()),
            Controls.spacer(),
            again,
            field);
    return Edits.shownWhen(
        model,
        scenario ->
            scenario.instance() instanceof Instance.Drawn
                || (scenario.hasWeights()
                    && scenario.couplingError() instanceof CouplingError.Gaussian error
                    && error.rms() > 0),
        new VBox(row, field.problem()));
  }

  public Node target() {
    Field field =
        Edits.field(
            model,
            "target",
            "Target weight",
            scenario -> scenario.target().map(BigDecimal::toPlainString).orElse(""),
            (scenario, text) ->
                scenario.with(
                    s ->
                        s.target(
                            text.isBlank()
                                ? Optional.empty()
                                : Optional.of(Numbers.parseExactly(text, "target")))));
    field.setPromptText("half");
    Node row =
        Controls.explained(
            Controls.labelled("Target weight W*", field),
            "Left empty, the weights are split in half: a partition. With a target, it is a subset sum.");
    return Edits.shownWhen(model, Scenario::hasWeights, new VBox(row, field.problem()));
  }

  public Node goal() {
    Segmented<Goal> choice =
        new Segmented<>(
            List.of(Goal.values()),
            goal -> goal == Goal.EXACT ? "Exact" : "Best",
            goal -> Edits.apply(model, scenario -> scenario.with(s -> s.goal(goal))));
    Controls.watch(model.scenarioProperty(), scenario -> choice.setValue(scenario.goal()));
    choice.setId("goal");
    return Edits.shownWhen(
        model,
        Scenario::hasWeights,
        Controls.explained(
            Controls.labelled("Goal", choice),
            "What counts as a solution: a perfect balance, or the closest that these weights allow."));
  }

  public Node solutions() {
    return twoPhase(
        "marked",
        Parameters.SOLUTIONS,
        old -> (double) old.solutions(),
        (old, count) -> new Instance.TwoPhase(old.size(), count.longValue(), old.epsilon()));
  }

  public Node epsilon() {
    return twoPhase(
        "epsilon",
        Parameters.EPSILON,
        Instance.TwoPhase::epsilon,
        (old, epsilon) -> new Instance.TwoPhase(old.size(), old.solutions(), epsilon));
  }

  private Node twoPhase(
      String id,
      Parameter parameter,
      ToDoubleFunction<Instance.TwoPhase> read,
      BiFunction<Instance.TwoPhase, Double, Instance> write) {
    return Edits.shownWhen(
        model,
        scenario -> !scenario.hasWeights(),
        Edits.slider(
            model,
            id,
            parameter,
            scenario ->
                scenario.instance() instanceof Instance.TwoPhase old
                    ? read.applyAsDouble(old)
                    : Double.NaN,
            (scenario, value) ->
                scenario.instance() instanceof Instance.TwoPhase old
                    ? scenario.withInstance(write.apply(old, value))
                    : scenario));
  }

  /** The nearest thing to the present problem that the source can give. */
  private Scenario from(Source source, Scenario scenario) {
    if (source == Source.of(scenario.instance())) {
      return scenario;
    }
    int size = scenario.instance().size();
    return scenario.withInstance(
        switch (source) {
          case TYPED ->
              new WeightsField(model)
                  .drawnWeights()
                  .<Instance>map(weights -> new Instance.Typed(weights, OptionalInt.empty()))
                  .orElseGet(() -> Examples.opening().instance());
          case RANDOM ->
              new Instance.Drawn(
                  size,
                  Math.min(
                      (int) Parameters.BIT_DEPTH.slider().max(),
                      scenario.bitDepth().orElse(Math.min(size, TWO_PHASE_SIZE))));
          case TWO_PHASE -> new Instance.TwoPhase(TWO_PHASE_SIZE, 1, TWO_PHASE_ERROR);
        });
  }
}
