package org.groverscope.figure.run;

import java.util.List;
import org.groverscope.figure.Ink;
import org.groverscope.figure.chart.Axis;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.ChartBuilder;
import org.groverscope.figure.chart.Pen;
import org.groverscope.quantum.Histogram;
import org.groverscope.quantum.Oracle;
import org.groverscope.quantum.Zoom;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Run;

/** What the histogram and the phase step share, so that one can be read over the other. */
final class ImbalanceAxis {
  /** The two-phase model has only these two places. */
  static final double[] TWO_PLACES = {0, 1};

  private static final double LEFT_MARGIN = 4.2;
  private static final double RIGHT_MARGIN = 0.9;
  private static final double SECOND_AXIS_MARGIN = 3.5;

  private ImbalanceAxis() {}

  static ChartBuilder chart(RunView view, Run run, Histogram bins, Zoom zoom, Axis y) {
    Axis x =
        zoom == Zoom.SYMLOG ? Axis.symmetricLog("S_z", bins.linearWithin()) : Axis.linear("S_z");
    double pitch = run.spectrum().orElseThrow().pitch();
    double finest = Math.min(pitch, run.step().map(Oracle.Generalized::gamma).orElse(pitch)) / 2;
    return Chart.builder(view.title(), x.range(bins.low(), bins.high()).resolving(finest), y)
        .margins(LEFT_MARGIN, run.oracle().isLossless() ? RIGHT_MARGIN : SECOND_AXIS_MARGIN);
  }

  static ChartBuilder twoPhaseChart(RunView view, Axis y) {
    Axis x =
        Axis.linear("")
            .range(-0.6, 1.8)
            .ticks(List.of(new Axis.Tick(0, "marked, |A⟩"), new Axis.Tick(1, "the rest, |B⟩")));
    return Chart.builder(view.title(), x, y).margins(LEFT_MARGIN, RIGHT_MARGIN);
  }

  /** Shades |S_z| ≤ γ/2, where the phase is nearer π than 0. */
  static void shadeCapture(ChartBuilder chart, Moment moment) {
    Run run = moment.run();
    if (run.schedule().layerOf(moment.cycle()) == run.schedule().layers().size()) {
      run.step()
          .ifPresent(
              step ->
                  chart.verticalSpan(
                      -step.gamma() / 2, step.gamma() / 2, "", Pen.of(Ink.CAPTURE).opacity(1.4)));
    }
  }
}
