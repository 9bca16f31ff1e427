package org.groverscope.app.view.run;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.scene.Node;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.input.Segmented;
import org.groverscope.figure.run.Layout;
import org.groverscope.figure.run.RunView;
import org.groverscope.io.Examples;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Parameters;
import org.groverscope.scenario.Scenario;
import org.groverscope.slide.ScreenId;

/** The controls that pose the problem. Each call makes a new one, which follows the model. */
public final class ProblemControls {
  private static final int USUAL_BIT_DEPTH = 10;
  private static final String FIRST_MARKED = "110";

  private final AppModel model;

  /** Where the problem comes from. */
  private enum Source {
    TYPED("Typed"),
    RANDOM("Random"),
    TEXTBOOK("Textbook");

    private final String label;

    Source(String label) {
      this.label = label;
    }

    static Source of(Instance instance) {
      return instance instanceof Instance.Typed
          ? TYPED
          : instance instanceof Instance.Drawn ? RANDOM : TEXTBOOK;
    }
  }

  public ProblemControls(AppModel model) {
    this.model = model;
  }

  public Node source() {
    Segmented<Source> choice =
        new Segmented<>(List.of(Source.values()), source -> source.label, this::choose);
    Controls.watch(
        model.scenarioProperty(), scenario -> choice.setValue(Source.of(scenario.instance())));
    choice.setId("source");
    return Controls.explained(
        choice,
        "Your own weights, random ones, or the textbook's search for marked bit strings. With a phase error ε, that is the paper's two-phase model.");
  }

  /** The way on from a view that needs weights. It shows only while there are none. */
  public Node backToWeights() {
    return Edits.shownWhen(
        model,
        scenario -> !scenario.hasWeights(),
        Controls.button(
            "use-weights",
            "Use weights",
            "The textbook problem has no weights, and so no spins. This brings your own weights back.",
            () -> choose(Source.TYPED)));
  }

  public Node weights() {
    return new WeightsField(model).node();
  }

  /** k of typed weights, which is the least that fits unless it is given. */
  public Node typedBitDepth() {
    return Edits.shownWhen(
        model,
        scenario -> scenario.instance() instanceof Instance.Typed,
        Edits.labelledField(
            model,
            "typed-bit-depth",
            Parameters.TYPED_BIT_DEPTH.label(),
            Parameters.TYPED_BIT_DEPTH.help(),
            "least",
            scenario ->
                scenario.instance() instanceof Instance.Typed typed && typed.bitDepth().isPresent()
                    ? Integer.toString(typed.bitDepth().getAsInt())
                    : "",
            (scenario, text) ->
                scenario.instance() instanceof Instance.Typed typed
                    ? scenario.withInstance(
                        new Instance.Typed(
                            typed.weights(),
                            text.isBlank()
                                ? OptionalInt.empty()
                                : OptionalInt.of((int) Parameters.TYPED_BIT_DEPTH.parse(text))))
                    : scenario));
  }

  /** The textbook problem comes with its own views, unless one of them is on show. */
  private void choose(Source source) {
    Layout layout = model.results().presentation().layout();
    if (source == Source.TEXTBOOK
        && model.scenario().hasWeights()
        && model.picture().screen() == ScreenId.EXPLORE
        && !layout.shows(RunView.PLANE)
        && !layout.shows(RunView.CIRCUIT)) {
      model.take(
          model
              .picture()
              .edited(from(source, model.scenario()))
              .with(p -> p.layout(Layout.Preset.TEXTBOOK.layout()).enlarged(Optional.empty())));
    } else {
      Edits.apply(model, scenario -> from(source, scenario));
    }
  }

  /**
   * The weights that were typed before, or the nearest thing to the present problem that the source
   * can give.
   */
  private Scenario from(Source source, Scenario scenario) {
    if (source == Source.of(scenario.instance())) {
      return scenario;
    }
    Optional<Scenario> typed =
        model.document().setAside().typed().filter(last -> source == Source.TYPED);
    if (typed.isPresent()) {
      Scenario last = typed.get();
      return scenario
          .with(s -> s.target(Optional.empty()))
          .withInstance(last.instance())
          .with(
              s ->
                  s.target(last.target())
                      .couplingError(last.couplingError())
                      .echo(scenario.hasWeights() ? scenario.echo() : last.echo()));
    }
    int size = scenario.instance().size();
    // Textbooks have no echo, and weights have it unless it is switched off.
    boolean echo = source != Source.TEXTBOOK && (scenario.echo() || !scenario.hasWeights());
    return scenario
        .with(s -> s.echo(echo))
        .withInstance(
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
                          scenario.bitDepth().orElse(Math.min(size, USUAL_BIT_DEPTH))));
              case TEXTBOOK -> Instance.TwoPhase.marking(FIRST_MARKED, 0);
            });
  }
}
