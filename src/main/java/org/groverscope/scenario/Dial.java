package org.groverscope.scenario;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.groverscope.support.Parameter;

/**
 * A setting as a number that can be turned: by a slider, along a scan, or across a map.
 *
 * @param read its value in a scenario where it applies
 * @param turn the scenario at another value
 * @param marks the values that matter in a scenario
 */
public record Dial(
    Parameter parameter,
    ToDoubleFunction<Scenario> read,
    BiFunction<Scenario, Double, Scenario> turn,
    Function<Scenario, List<Mark>> marks) {

  /** A value that matters, with its name in markup. */
  public record Mark(double value, String label) {}

  /** A step width, which on a mark takes the mark's name, and from then on follows the problem. */
  static Dial ofStepWidth() {
    return new Dial(
        Parameters.GAMMA,
        scenario -> widthOf(scenario.stepWidth(), scenario),
        (scenario, gamma) ->
            scenario.withStepWidth(
                Stream.<StepWidth>of(StepWidth.Named.LSB, StepWidth.Named.CRITICAL)
                    .filter(named -> widthOf(named, scenario) == gamma)
                    .findFirst()
                    .orElseGet(() -> new StepWidth.Fixed(gamma))),
        scenario -> {
          double lsb = widthOf(StepWidth.Named.LSB, scenario);
          double critical = widthOf(StepWidth.Named.CRITICAL, scenario);
          return lsb == critical
              ? List.of(new Mark(lsb, "2^{−k} = γ_c"))
              : List.of(new Mark(lsb, "2^{−k}"), new Mark(critical, "γ_c"));
        });
  }

  /** The recursive algorithm's step width, which on its mark follows m. */
  static Dial ofLayerWidth() {
    ToDoubleFunction<Scenario> usual =
        scenario -> Math.scalb(1.0, -scenario.recursion().bitsPerLayer() - 1);
    return new Dial(
        Parameters.GAMMA.withSlider(new Parameter.Range(0x1p-12, 1)),
        scenario -> widthOf(scenario.recursion().stepWidth(), scenario),
        (scenario, gamma) ->
            Settings.LAYER_GAMMA.with(
                scenario,
                gamma == usual.applyAsDouble(scenario)
                    ? Optional.empty()
                    : Optional.of(new StepWidth.Fixed(gamma))),
        scenario -> List.of(new Mark(usual.applyAsDouble(scenario), "2^{−m−1}")));
  }

  Dial marked(Function<Scenario, List<Mark>> value) {
    return new Dial(parameter, read, turn, value);
  }

  private static double widthOf(StepWidth width, Scenario scenario) {
    return width.of(scenario.instance().size(), scenario.bitDepth().orElse(1));
  }
}
