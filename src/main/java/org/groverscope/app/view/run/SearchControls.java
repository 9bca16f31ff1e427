package org.groverscope.app.view.run;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.view.kit.Choice;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.ParameterSlider;
import org.groverscope.quantum.Diffusion;
import org.groverscope.scenario.Algorithm;
import org.groverscope.scenario.DiffusionKind;
import org.groverscope.scenario.Parameters;
import org.groverscope.scenario.Recursion;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.StepWidth;

/**
 * The controls of the oracle and the algorithm. Each call makes a new one, which follows the model.
 */
public final class SearchControls {
  private final AppModel model;

  public SearchControls(AppModel model) {
    this.model = model;
  }

  public Node gamma() {
    ParameterSlider slider =
        Edits.slider(
            model, "gamma", Parameters.GAMMA, SearchControls::width, SearchControls::withWidth);
    slider
        .typedInto(text -> model.edit(model.scenario().withStepWidth(StepWidth.parse(text))))
        .formattedBy(gamma -> gamma == 0 ? "ideal" : Parameters.GAMMA.format(gamma));
    Controls.watch(model.scenarioProperty(), scenario -> slider.setMarks(widthMarks(scenario)));
    return Edits.shownWhen(model, SearchControls::isSetBySliders, slider);
  }

  public Node ideal() {
    return Edits.shownWhen(
        model,
        SearchControls::isSetBySliders,
        Edits.toggle(
            model,
            "ideal",
            "Ideal oracle",
            "A step of no width, which marks the solutions and nothing else. No apparatus can do this.",
            scenario -> scenario.stepWidth() == StepWidth.Named.IDEAL,
            (scenario, ideal) ->
                scenario.withStepWidth(
                    ideal
                        ? StepWidth.Named.IDEAL
                        : scenario.isRecursive()
                            ? Recursion.DEFAULT.stepWidth()
                            : StepWidth.Named.LSB)));
  }

  public Node echo() {
    return Edits.toggle(
        model,
        "echo",
        "Spin echo",
        "π pulses round every second query reverse its phase, so that errors cancel in pairs.",
        Scenario::echo,
        (scenario, echo) -> scenario.with(s -> s.echo(echo)));
  }

  public Node couplingError() {
    return Edits.shownWhen(
        model,
        Scenario::hasWeights,
        Edits.slider(
            model,
            "coupling-error",
            Parameters.COUPLING_ERROR,
            scenario -> scenario.couplingError().rms(),
            (scenario, rms) ->
                scenario.with(s -> s.couplingError(scenario.couplingError().scaledTo(rms)))));
  }

  /** The slider's far end is no decay at all. */
  public Node rho() {
    double never = Double.POSITIVE_INFINITY;
    ParameterSlider slider =
        Edits.slider(
            model,
            "rho",
            Parameters.RHO,
            Scenario::rho,
            (scenario, rho) ->
                scenario.with(s -> s.rho(rho >= Parameters.RHO.slider().max() ? never : rho)));
    slider.typedInto(
        text ->
            model.edit(
                model
                    .scenario()
                    .with(s -> s.rho(text.isBlank() ? never : Parameters.RHO.parse(text)))));
    slider.setMarks(
        List.of(
            new ParameterSlider.Mark(1e2, "10^2"),
            new ParameterSlider.Mark(1e4, "10^4"),
            new ParameterSlider.Mark(never, "no decay")));
    Controls.watch(
        model.scenarioProperty(),
        scenario -> slider.setDisable(scenario.stepWidth() == StepWidth.Named.IDEAL));
    return Edits.shownWhen(model, SearchControls::isSetBySliders, slider);
  }

  public Node diffusion() {
    Choice<DiffusionKind> choice =
        new Choice<>(
            List.of(DiffusionKind.values()),
            kind ->
                switch (kind) {
                  case IDEAL -> "Ideal";
                  case GENERALIZED -> "Generalized";
                  case TRANSVERSE -> "Transverse field";
                },
            kind ->
                Edits.apply(
                    model,
                    scenario -> scenario.with(s -> s.diffusion(kind.with(Optional.empty())))));
    Controls.watch(
        model.scenarioProperty(),
        scenario -> choice.select(DiffusionKind.of(scenario.diffusion())));
    choice.setId("diffusion");
    return Edits.shownWhen(
        model,
        scenario -> scenario.hasWeights() && !scenario.isRecursive(),
        Controls.explained(
            Controls.labelled("Diffusion", choice),
            "The ideal inversion about the mean, one built from a second phase step, or a global field."));
  }

  public Node diffusionGamma() {
    return Edits.shownWhen(
        model,
        scenario -> scenario.hasWeights() && scenario.diffusion() instanceof Diffusion.Generalized,
        Edits.slider(
            model,
            "diffusion-gamma",
            Parameters.DIFFUSION_GAMMA,
            scenario ->
                scenario.diffusion() instanceof Diffusion.Generalized built
                    ? built.gamma()
                    : DiffusionKind.DEFAULT_GAMMA,
            (scenario, gamma) ->
                scenario.with(s -> s.diffusion(new Diffusion.Generalized(gamma)))));
  }

  public Node recursive() {
    return Edits.shownWhen(
        model,
        Scenario::hasWeights,
        Edits.toggle(
            model,
            "recursive",
            "Recursive algorithm",
            "Zero the imbalance a few bits at a time, with a step that stays wide.",
            Scenario::isRecursive,
            (scenario, on) ->
                scenario.with(s -> s.algorithm(on ? Algorithm.RECURSIVE : Algorithm.STANDARD))));
  }

  public Node bitsPerLayer() {
    return Edits.shownWhen(
        model,
        Scenario::isRecursive,
        Edits.slider(
            model,
            "bits-per-layer",
            Parameters.BITS_PER_LAYER,
            scenario -> scenario.recursion().bitsPerLayer(),
            (scenario, bits) ->
                scenario.with(
                    s ->
                        s.recursion(new Recursion(bits.intValue(), Optional.empty(), List.of())))));
  }

  public Node steps() {
    return Edits.shownWhen(
        model,
        scenario -> !scenario.isRecursive(),
        Edits.optional(
            model,
            "steps",
            Parameters.STEPS,
            "auto",
            Scenario::steps,
            (scenario, steps) -> scenario.with(s -> s.steps(steps))));
  }

  private static boolean isSetBySliders(Scenario scenario) {
    return scenario.hasWeights() && scenario.platform().isEmpty();
  }

  private static double width(Scenario scenario) {
    return widthOf(scenario.stepWidth(), scenario);
  }

  private static double widthOf(StepWidth width, Scenario scenario) {
    return width.of(scenario.instance().size(), scenario.bitDepth().orElse(1));
  }

  /** On a mark the width takes its name, and then follows the problem. */
  private static Scenario withWidth(Scenario scenario, double gamma) {
    return scenario.withStepWidth(
        Stream.<StepWidth>of(StepWidth.Named.LSB, StepWidth.Named.CRITICAL)
            .filter(named -> widthOf(named, scenario) == gamma)
            .findFirst()
            .orElseGet(() -> new StepWidth.Fixed(gamma)));
  }

  private static List<ParameterSlider.Mark> widthMarks(Scenario scenario) {
    double lsb = widthOf(StepWidth.Named.LSB, scenario);
    double critical = widthOf(StepWidth.Named.CRITICAL, scenario);
    Stream<ParameterSlider.Mark> marks =
        lsb == critical
            ? Stream.of(new ParameterSlider.Mark(lsb, "2^{−k} = γ_c"))
            : Stream.of(
                new ParameterSlider.Mark(lsb, "2^{−k}"), new ParameterSlider.Mark(critical, "γ_c"));
    return marks.filter(mark -> Parameters.GAMMA.slider().contains(mark.value())).toList();
  }
}
