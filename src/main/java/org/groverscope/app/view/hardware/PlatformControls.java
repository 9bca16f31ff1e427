package org.groverscope.app.view.hardware;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.VBox;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.Themes;
import org.groverscope.app.view.kit.input.Choice;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.hardware.Assumption;
import org.groverscope.hardware.Assumptions;
import org.groverscope.hardware.OperatingPoint;
import org.groverscope.hardware.Platform;
import org.groverscope.hardware.PlatformType;
import org.groverscope.scenario.Run;
import org.groverscope.slide.ScreenId;
import org.groverscope.support.Notation;

/** The choice of where γ and ρ come from and, under an apparatus, its main constants. */
public final class PlatformControls extends VBox {
  private final RichLabel result = new RichLabel("", "caption");
  private final RichLabel failures = new RichLabel("", "problem");

  public PlatformControls(AppModel model) {
    List<Optional<PlatformType>> sources =
        Stream.concat(
                Stream.of(Optional.<PlatformType>empty()),
                Stream.of(PlatformType.values()).map(Optional::of))
            .toList();
    Choice<Optional<PlatformType>> source =
        new Choice<>(
            sources,
            type -> type.map(PlatformType::shortTitle).orElse("Sliders"),
            type ->
                model.edit(
                    model.scenario().with(s -> s.platform(type.map(model.document()::platform)))));
    source.setId("platform-source");
    Hyperlink all = new Hyperlink("All constants, and the derivation");
    all.setOnAction(event -> model.show(ScreenId.HARDWARE));
    VBox details =
        Controls.styled(
            new VBox(
                new ConstantSliders(model, Platform::mainConstants),
                new ToggleSwitches(model, toggle -> true),
                result,
                failures,
                all),
            "constants");
    getStyleClass().addAll("constants", "platform-controls");
    getStylesheets().add(Themes.sheet("hardware"));
    getChildren().addAll(Controls.labelled("γ and ρ from", source), details);
    Controls.watch(
        model.scenarioProperty(),
        scenario -> {
          source.select(scenario.platform().map(Platform::type));
          Controls.setShown(details, scenario.platform().isPresent());
        });
    Controls.watch(model.runProperty(), run -> run.ifPresent(this::report));
  }

  private void report(Run run) {
    if (run.scenario().platform().isEmpty() || run.problem().isEmpty()) {
      result.setText("");
      Controls.setShown(failures, false);
      return;
    }
    Platform platform = run.scenario().platform().get();
    double sumSquares = run.problem().get().sumSquaredCouplings();
    OperatingPoint point = platform.operate(run.size(), sumSquares);
    result.setText(
        "These give γ = %s, ρ = %s, r = %s."
            .formatted(
                Notation.number(point.gamma()),
                Notation.number(point.rho()),
                Notation.number(point.decay())));
    String failed =
        Assumptions.of(platform, run.size(), sumSquares).stream()
            .filter(each -> each.state() == Assumption.State.FAILS)
            .map(each -> "%s: fails (%s).".formatted(each.name(), each.measure()))
            .collect(Collectors.joining(" "));
    failures.setText(failed);
    Controls.setShown(failures, !failed.isEmpty());
  }
}
