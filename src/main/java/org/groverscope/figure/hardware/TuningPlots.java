package org.groverscope.figure.hardware;

import static org.groverscope.support.Notation.number;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Marker;
import org.groverscope.figure.chart.Axis;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.ChartBuilder;
import org.groverscope.figure.chart.Pen;
import org.groverscope.scenario.lab.Forecast;
import org.groverscope.support.Notation;
import org.groverscope.theory.OneCycle;

/**
 * What turning the pulse width or the detuning does to an experiment.
 *
 * @param present the operating point
 * @param scan forecasts in order of γ; there may be none yet
 */
public record TuningPlots(Forecast present, List<Forecast> scan) {

  private static final Pen OPERATING = Pen.of(Ink.CAPTURE).marker(Marker.DIAMOND);

  public TuningPlots {
    scan = List.copyOf(scan);
  }

  /** The speedup with every known loss and, where that differs, the paper's. */
  public Figure speedup() {
    String peak =
        scan.stream()
            .max(Comparator.comparingDouble(Forecast::merit))
            .map(top -> " It peaks at %s near γ = %s.".formatted(merit(top), width(top)))
            .orElse("");
    ChartBuilder chart =
        chart("Speedup against step width", Axis.linear("Speedup Q").from(0).including(1.2))
            .horizontalRule(1, "guessing", Pen.of(Ink.REFERENCE).dotted());
    if (present.experiment().platform().isPulsed()) {
      chart.line(
          "paper's model", widths(), along(Forecast::speedup), Pen.of(Ink.REFERENCE).dashed());
    }
    return chart
        .line("full forecast", widths(), along(Forecast::merit), Pen.of(Ink.STATE))
        .point(present.point().gamma(), present.merit(), "now", OPERATING)
        .description(
            "The speedup is %s at the operating point, γ = %s.%s"
                .formatted(merit(present), width(present), peak))
        .build();
  }

  /** The closed formula for a large partition problem, beside the simulated instance. */
  public Figure gain() {
    String quality = present.experiment().platform().quality(present.point());
    boolean simulated = !Double.isNaN(present.oneCycleGain());
    double gain = simulated ? present.oneCycleGain() : theory(present);
    ChartBuilder chart =
        chart(
                "One-cycle gain at "
                    + quality
                    + (present.experiment().platform().isPulsed() ? ", by the paper's model" : ""),
                Axis.linear("Gain P_1/P_0").range(0, OneCycle.LARGEST_GAIN + 1.8))
            .line(
                "lossless",
                widths(),
                along(each -> theory(each, 0)),
                Pen.of(Ink.REFERENCE).dotted())
            .line("large n", widths(), along(TuningPlots::theory), Pen.of(Ink.REFERENCE).dashed());
    if (simulated) {
      chart.line("this instance", widths(), along(Forecast::oneCycleGain), Pen.of(Ink.STATE));
    }
    return chart
        .point(present.point().gamma(), gain, "now", OPERATING)
        .description(
            "At %s and γ = %s, one cycle multiplies the success probability by %s."
                .formatted(quality, width(present), number(gain)))
        .build();
  }

  private ChartBuilder chart(String title, Axis y) {
    double collapse = present.experiment().collapsedWidth();
    return Chart.builder(title, Axis.log10("Step width γ").including(collapse / 2), y)
        .verticalSpan(Double.MIN_NORMAL, collapse, "r > 1", Pen.of(Ink.LOSS).opacity(0.6));
  }

  private static double theory(Forecast forecast) {
    return theory(forecast, forecast.point().decay());
  }

  private static double theory(Forecast forecast, double decay) {
    double sumSquares = forecast.experiment().sumSquaredWeights();
    return OneCycle.solutionGain(OneCycle.spread(sumSquares, forecast.point().gamma()), decay);
  }

  private static String merit(Forecast forecast) {
    return Verdict.digits(forecast.full(), forecast.merit(), Notation::number);
  }

  private static String width(Forecast forecast) {
    return number(forecast.point().gamma());
  }

  private double[] widths() {
    return along(each -> each.point().gamma());
  }

  private double[] along(ToDoubleFunction<Forecast> value) {
    return scan.stream().mapToDouble(value).toArray();
  }
}
